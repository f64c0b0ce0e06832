import * as z from 'zod'
import { QUOTE_STATUSES } from '../quotes.js'
import { email } from './customers.js'
import { identifier, isoTime, minorUnits, pageFields, pageQuery, text } from './fields.js'

/** What a person wrote. It is kept exactly as it is. */
const writing = (maxLength: number) =>
  z
    .string()
    .max(maxLength)
    .refine((value) => value.trim() !== '', 'Must not be empty')

/** The schema of `QuoteTier`. */
export const quoteTier = z.object({
  id: identifier,
  name: identifier,
  /** In minor units. */
  price: minorUnits.min(1),
  scope: text(2000),
})

const attachmentInput = z.object({
  name: z.string().min(1).max(1024),
  mime: identifier.optional(),
  contentB64: z.string(),
})

/** The schema of `Attachment`. */
export const attachment = z.object({
  attachmentId: z.string(),
  name: z.string(),
  mime: z.string(),
  sizeBytes: z.int(),
  expiresAt: isoTime,
})

// What a desk sends for a customer.

const most = z.int().min(1).max(1_000_000)

/** The schema of `QuoteRequestInput`. */
export const quoteRequestInput = z.object({
  productRef: identifier,
  email,
  workSummary: writing(100_000),
  attachmentsToFollow: z.boolean().optional(),
  attachments: z.array(attachmentInput).max(100).optional(),
  /** The IP address that the request came from, if it is known. */
  clientAddress: identifier.optional(),
  /** New requests an hour. The defaults are 5 and 10. */
  perEmail: most.optional(),
  perAddress: most.optional(),
})

/** The id and the email together. Whatever is wrong with either, the answer is `not_found`. */
export const quoteProof = z.object({
  productRef: identifier,
  requestId: z.string().max(1024),
  email: z.string().max(1024),
})

/** Asks how a quote request stands. */
export const quotePoll = quoteProof.extend({ pollsPerMinute: most.min(3).optional() })
/** A customer's reply to a question. */
export const quoteAnswerInput = quoteProof.extend({
  response: writing(100_000),
  attachmentIds: z.array(identifier).max(100).optional(),
})
/** The quote request to cancel, and why. */
export const quoteCancelInput = quoteProof.extend({ reason: z.string().max(2000).optional() })
/** A file, and the quote request to add it to. */
export const quoteAttachInput = quoteProof.extend(attachmentInput.shape)

/** A request as its customer sees it. */
export const quoteRequest = z.object({
  requestId: z.string(),
  productRef: z.string(),
  email: z.string(),
  status: z.enum(QUOTE_STATUSES),
  currency: z.string(),
  /** It waits for the customer's answer. */
  question: z.string().optional(),
  tier: quoteTier.optional(),
  quoteText: z.string().optional(),
  /** Why the work was turned down. */
  refusal: z.string().optional(),
  approvalUrl: z.string().optional(),
  paymentMethod: z.enum(['card', 'invoice']).optional(),
  createdAt: isoTime,
  /** When it expires, if it is still unpaid. */
  expiresAt: isoTime.optional(),
  /** When its content goes, and when it went. */
  retainedUntil: isoTime,
  erasedAt: isoTime.optional(),
})

/** The schema of `NewQuoteRequest`. */
export const newQuoteRequest = quoteRequest.extend({ attachments: z.array(attachment) })

/** With `overLimit`, in minor units, the quote is still open. */
export const confirmedQuote = quoteRequest.extend({
  overLimit: z.object({ spent: z.int(), limit: z.int() }).optional(),
})

/** It has no `review` once its content has been erased. */
export const reviewedQuote = quoteRequest.extend({ review: z.string().optional() })

// The merchant's side.

const quoteMessage = z.object({
  kind: z.enum(['brief', 'question', 'answer', 'quote', 'refusal', 'review', 'cancellation']),
  text: z.string(),
  attachmentIds: z.array(z.string()).optional(),
  createdAt: isoTime,
})

const quoteConsent = z.object({
  at: isoTime,
  termsUrl: z.string().optional(),
  termsVersion: z.string().optional(),
  privacyUrl: z.string().optional(),
  privacyVersion: z.string().optional(),
})

/** A request with all that belongs to it. */
export const quoteDossier = quoteRequest.extend({
  customerRef: z.string(),
  /** Rises whenever the concierge has something new to read. */
  turn: z.int32(),
  /** How often this turn has been claimed. */
  attempts: z.int(),
  questionsLeft: z.int(),
  attachmentsToFollow: z.boolean(),
  messages: z.array(quoteMessage),
  attachments: z.array(attachment),
  reviewer: z.string().optional(),
  paymentRef: z.string().optional(),
  consent: quoteConsent.optional(),
})

/** Which quote requests to list. */
export const quoteRequestQuery = pageQuery.extend({
  productRef: identifier.optional(),
  status: z.enum(QUOTE_STATUSES).optional(),
})
/** A page of quote requests. */
export const quoteRequestList = z.object({ requests: z.array(quoteRequest), ...pageFields })

const leaseMs = z.int().min(0).max(3_600_000)

/** How many quote requests to claim, and for how long. */
export const quoteClaimInput = z.object({
  productRef: identifier,
  limit: z.int().min(1).max(20),
  leaseMs,
})
/** The quote requests that a desk has claimed. */
export const quoteClaim = z.object({ requests: z.array(quoteDossier) })
/** How much longer a claim is to last. */
export const quoteLeaseInput = z.object({
  turn: z.int32(),
  attempts: z.int32().optional(),
  leaseMs,
})

/** The schema of `QuoteDecision`. */
export const quoteDecision = z.union([
  z.strictObject({ turn: z.int32(), question: writing(10_000) }),
  z.strictObject({ turn: z.int32(), tier: quoteTier, text: writing(10_000) }),
  z.strictObject({ turn: z.int32(), refusal: writing(10_000) }),
])
/** A reviewer's question. */
export const quoteQuestionInput = z.object({ question: writing(10_000) })
/** The review that completes a quote request. */
export const quoteReviewInput = z.object({ review: writing(500_000) })

/** An invoice account's monthly limit. */
export const invoiceAccountInput = z.object({ monthlyLimit: minorUnits })
/** The schema of `InvoiceAccount`. */
export const invoiceAccount = z.object({
  email: z.string(),
  monthlyLimit: z.int(),
  spentThisMonth: z.int(),
})
/** A page of invoice accounts. */
export const invoiceAccountList = z.object({ accounts: z.array(invoiceAccount), ...pageFields })

/** A month, such as `2027-01`. */
export const statementMonth = z
  .string()
  .regex(/^2\d{3}-(0[1-9]|1[0-2])$/, 'Must be a month, such as 2027-01')

/** A month's approvals, and its cancellations as negative lines. It does not change once the month is over. */
export const invoiceStatement = z.object({
  email: z.string(),
  month: z.string(),
  currency: z.string(),
  lines: z.array(
    z.object({ requestId: z.string(), tierName: z.string(), amount: z.int(), at: isoTime }),
  ),
  total: z.int(),
})

/** A size of quoted work, and its price. */
export type QuoteTier = z.infer<typeof quoteTier>
/** A file of a quote request, without its content. */
export type Attachment = z.infer<typeof attachment>
/** A file for a quote request, with its content in Base64. */
export type AttachmentInput = z.infer<typeof attachmentInput>
/** A customer's brief, and the limits on how many they may send. */
export type QuoteRequestInput = z.infer<typeof quoteRequestInput>
/** The id and the email that together open a quote request. */
export type QuoteProof = z.infer<typeof quoteProof>
/** A request for quoted work, as its customer sees it. */
export type QuoteRequest = z.infer<typeof quoteRequest>
/** A quote request that has just been made, with its files. */
export type NewQuoteRequest = z.infer<typeof newQuoteRequest>
/** A quote request after its customer said yes, or the invoice limit that stood in the way. */
export type ConfirmedQuote = z.infer<typeof confirmedQuote>
/** A quote request with its review, unless that has been erased. */
export type ReviewedQuote = z.infer<typeof reviewedQuote>
/** Something that was written in the course of a quote request. */
export type QuoteMessage = z.infer<typeof quoteMessage>
/** A quote request with all that belongs to it, for the merchant. */
export type QuoteDossier = z.infer<typeof quoteDossier>
/** A concierge's answer to one turn: a question, a quote or a refusal. */
export type QuoteDecision = z.infer<typeof quoteDecision>
/** An email that may approve quotes on invoice, with its monthly limit in minor units. */
export type InvoiceAccount = z.infer<typeof invoiceAccount>
/** An invoice account's month, in minor units. */
export type InvoiceStatement = z.infer<typeof invoiceStatement>

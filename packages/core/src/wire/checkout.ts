import * as z from 'zod'
import { identifier, minorUnits, text, webUrl } from './fields.js'

/** The schema of `CheckoutSessionInput`. */
export const checkoutSessionInput = z.object({
  customerRef: identifier,
  productRef: identifier.optional(),
  planRef: identifier.optional(),
  returnUrl: webUrl.optional(),
  purpose: z.literal('credit_topup').optional(),
  /** Answers with the link that a gate would give, if one is open. A link with a `returnUrl` is never shared. */
  reuse: z.boolean().optional(),
})

/** The schema of `CheckoutSession`. */
export const checkoutSession = z.object({ sessionId: z.string(), checkoutUrl: z.string() })

/** The schema of `CardOutcome`. */
export const cardOutcome = z.enum(['succeeded', 'declined'])

/** What a person would do on a checkout or approval page. */
export const sandboxPayInput = z.object({
  checkoutUrl: text(2048).optional(),
  /** In place of `checkoutUrl`: a payment intent's `processorPaymentId`, or a client secret. */
  paymentIntentId: identifier.optional(),
  planRef: identifier.optional(),
  amount: minorUnits.min(1).optional(),
  outcome: cardOutcome.optional(),
})

/** How a sandbox payment ended. */
export const sandboxPayment = z.object({
  status: z.enum(['succeeded', 'declined', 'already_paid']),
  customerRef: z.string(),
  creditBalance: z.int(),
  paymentRef: z.string().optional(),
})

/** Who a checkout link is for, and what it sells. */
export type CheckoutSessionInput = z.infer<typeof checkoutSessionInput>
/** A link at which a customer pays. */
export type CheckoutSession = z.infer<typeof checkoutSession>
/** How a sandbox card answers. */
export type CardOutcome = z.infer<typeof cardOutcome>

import * as z from 'zod'
import { identifier, minorUnits, text, webUrl } from './fields.js'

export const checkoutSessionInput = z.object({
  customerRef: identifier,
  productRef: identifier.optional(),
  planRef: identifier.optional(),
  returnUrl: webUrl.optional(),
  purpose: z.literal('credit_topup').optional(),
  /** Answers with the link that a gate would give, if one is open. A link with a `returnUrl` is never shared. */
  reuse: z.boolean().optional(),
})

export const checkoutSession = z.object({ sessionId: z.string(), checkoutUrl: z.string() })

export const cardOutcome = z.enum(['succeeded', 'declined'])

export const sandboxPayInput = z.object({
  checkoutUrl: text(2048).optional(),
  /** In place of `checkoutUrl`: a payment intent's `processorPaymentId`, or a client secret. */
  paymentIntentId: identifier.optional(),
  planRef: identifier.optional(),
  amount: minorUnits.min(1).optional(),
  outcome: cardOutcome.optional(),
})

export const sandboxPayment = z.object({
  status: z.enum(['succeeded', 'declined', 'already_paid']),
  customerRef: z.string(),
  creditBalance: z.int(),
  paymentRef: z.string().optional(),
})

export type CheckoutSessionInput = z.infer<typeof checkoutSessionInput>
export type CheckoutSession = z.infer<typeof checkoutSession>
export type CardOutcome = z.infer<typeof cardOutcome>

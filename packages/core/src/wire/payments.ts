import * as z from 'zod'
import {
  currencyCode,
  identifier,
  isoTime,
  minorUnits,
  pageFields,
  pageQuery,
  text,
} from './fields.js'
import { purchase } from './purchases.js'

const majorAmount = z.number().positive().max(99_999_999)

/** The amounts are in major units, as the hosted API has them: 9.5 is $9.50. */
export const autoRechargeInput = z.object({
  enabled: z.boolean(),
  triggerType: z.literal('balance').optional(),
  currency: currencyCode.optional(),
  thresholdAmountMajor: majorAmount.optional(),
  topupAmountMajor: majorAmount.optional(),
  maxMonthlySpendMajor: majorAmount.optional(),
})

/** The schema of `SaveAutoRechargeInput`. */
export const saveAutoRechargeInput = autoRechargeInput.extend({
  customerRef: identifier,
  /** With no saved card: wait for the next top-up to save one, rather than ask for it now. */
  deferSetupIntent: z.boolean().optional(),
})

const autoRechargeConfig = z.object({
  enabled: z.boolean(),
  status: z.enum(['active', 'disabled', 'failed', 'pending_setup']),
  trigger: z.object({ type: z.literal('balance'), thresholdAmountMinor: z.int() }),
  topup: z.object({ mode: z.literal('fixed'), amountMinor: z.int(), currency: z.string() }),
  fundingSourceType: z.string(),
  paymentMethodId: z.string().optional(),
  failureCount: z.int(),
  maxMonthlySpendMinor: z.int().optional(),
  monthlySpendMinor: z.int(),
  monthlySpendPeriod: z.string().optional(),
  lastChargeAt: isoTime.optional(),
  updatedAt: isoTime,
})

/** The schema of `AutoRecharge`. */
export const autoRecharge = z.object({
  config: autoRechargeConfig.nullable(),
  display: z
    .object({
      thresholdAmountMajor: z.number(),
      topupAmountMajor: z.number(),
      currency: z.string(),
      formatted: z.object({ threshold: z.string(), topup: z.string() }),
      exchangeRate: z.number(),
      rateSource: z.string(),
    })
    .optional(),
  /** For the processor's own card form, when no card is saved. */
  setupClientSecret: z.string().optional(),
  publishableKey: z.string().optional(),
})

/** The schema of `PaymentMethod`. */
export const paymentMethod = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('card'),
    brand: z.string(),
    last4: z.string(),
    expMonth: z.int(),
    expYear: z.int(),
  }),
  z.object({ kind: z.literal('none') }),
])

/** For a plan: `productRef` and `planRef`. For a top-up: the purpose `credit_topup`, and `amount`. */
export const paymentIntentInput = z.object({
  customerRef: identifier,
  purpose: z.enum(['product', 'credit_topup']).optional(),
  productRef: identifier.optional(),
  planRef: identifier.optional(),
  amount: minorUnits.min(1).optional(),
  currency: currencyCode.optional(),
  description: text(500).optional(),
  autoRecharge: autoRechargeInput.optional(),
})

/** The schema of `PaymentIntent`. */
export const paymentIntent = z.object({
  processorPaymentId: z.string(),
  clientSecret: z.string(),
  publishableKey: z.string(),
  accountId: z.string().optional(),
  amount: z.number().optional(),
  currency: z.string().optional(),
  status: z.string().optional(),
  customerRef: z.string().optional(),
  planRef: z.string().optional(),
  /** The payment's reference on the platform. */
  transactionId: z.string().optional(),
  createdAt: isoTime.optional(),
})

/** The schema of `ProcessedPayment`. */
export const processedPayment = z.object({
  status: z.enum(['succeeded', 'processing', 'timeout', 'failed', 'cancelled']),
  message: z.string().optional(),
  type: z.enum(['recurring', 'one-time']).optional(),
  purchase: purchase.optional(),
  oneTimePurchase: z
    .object({
      reference: z.string(),
      productRef: z.string().optional(),
      amount: z.number(),
      currency: z.string(),
      completedAt: isoTime,
    })
    .optional(),
})

const paymentPurpose = z.enum([
  'plan',
  'renewal',
  'credit_topup',
  'auto_recharge',
  'quote',
  'card_setup',
])
const paymentStatus = z.enum(['pending', 'succeeded', 'failed', 'cancelled'])

/** Money on its way back: a refund, or a dispute. `succeeded` means that the customer has it. */
export const reversal = z.object({
  reference: z.string(),
  paymentRef: z.string(),
  kind: z.enum(['refund', 'dispute']),
  amount: z.int(),
  currency: z.string(),
  status: z.enum(['pending', 'succeeded', 'failed']),
  reason: z.string().optional(),
  createdAt: isoTime,
})

/** The schema of `Payment`. */
export const payment = z.object({
  reference: z.string(),
  customerRef: z.string(),
  purpose: paymentPurpose,
  status: paymentStatus,
  amount: z.int(),
  currency: z.string(),
  productRef: z.string().optional(),
  planRef: z.string().optional(),
  purchaseRef: z.string().optional(),
  processorPaymentId: z.string().optional(),
  /** On one that succeeded, `not_deliverable`: it bought nothing, and is refunded. */
  failureReason: z.string().optional(),
  /** What has been refunded or is disputed. */
  reversedAmount: z.int(),
  /** Credits that could not be taken back, because they had been spent. */
  shortfallCredits: z.int(),
  reversals: z.array(reversal),
  createdAt: isoTime,
})

/** Which payments to list. */
export const paymentQuery = pageQuery.extend({ customerRef: identifier.optional() })
/** A page of payments. */
export const paymentList = z.object({ payments: z.array(payment), ...pageFields })

/** The schema of `RefundInput`. */
export const refundInput = z.object({
  /** In minor units. The default is all that is left. */
  amount: minorUnits.min(1).optional(),
  reason: text(500).optional(),
})

/** When to top a wallet up, and by how much, in major units. */
export type AutoRechargeInput = z.infer<typeof autoRechargeInput>
/** An automatic top-up, and whose it is. */
export type SaveAutoRechargeInput = z.infer<typeof saveAutoRechargeInput>
/** A customer's automatic top-up, if they have one. */
export type AutoRecharge = z.infer<typeof autoRecharge>
/** A customer's saved card, or that they have none. */
export type PaymentMethod = z.infer<typeof paymentMethod>
/** What a payment is for: a plan, or a top-up. */
export type PaymentIntentInput = z.infer<typeof paymentIntentInput>
/** A payment that waits for the processor's card form. */
export type PaymentIntent = z.infer<typeof paymentIntent>
/** How a payment stands, and what it bought. */
export type ProcessedPayment = z.infer<typeof processedPayment>
/** Money that a customer paid, or tried to, in minor units. */
export type Payment = z.infer<typeof payment>
/** A refund or a dispute. */
export type Reversal = z.infer<typeof reversal>
/** How much of a payment to give back, and why. */
export type RefundInput = z.infer<typeof refundInput>

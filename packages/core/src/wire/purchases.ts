import * as z from 'zod'
import { limitPeriod, planType } from './catalog.js'
import { anyObject, identifier, isoTime, pageFields } from './fields.js'

const purchaseStatus = z.enum([
  'pending',
  'active',
  'trialing',
  'past_due',
  'cancelled',
  'expired',
  'suspended',
  'refunded',
])

/** The plan as it was when it was bought. */
const planSnapshot = z.object({
  reference: z.string().optional(),
  name: z.string().optional(),
  planType,
  price: z.number(),
  currency: z.string(),
  billingCycle: z.string().optional(),
  creditsPerUnit: z.number().optional(),
  limit: z.number().optional(),
  freeUnits: z.number().optional(),
  limitPeriod: limitPeriod.optional(),
  tier: z.string().optional(),
  features: anyObject.optional(),
})

/** The schema of `Purchase`. */
export const purchase = z.object({
  reference: z.string(),
  customerRef: z.string().optional(),
  customerEmail: z.string().optional(),
  productRef: z.string().optional(),
  productName: z.string(),
  planRef: z.string().optional(),
  planType: planType.optional(),
  status: purchaseStatus,
  origin: z.string().optional(),
  amount: z.number(),
  currency: z.string(),
  isRecurring: z.boolean().optional(),
  billingCycle: z.string().optional(),
  startDate: isoTime,
  /** The end of the time that is paid for, or of the trial; or when the purchase ended. */
  endDate: isoTime.optional(),
  nextBillingDate: isoTime.optional(),
  autoRenew: z.boolean().optional(),
  cancelledAt: isoTime.optional(),
  cancellationReason: z.string().optional(),
  createdAt: isoTime.optional(),
  planSnapshot: planSnapshot.optional(),
  usage: z
    .object({ used: z.number(), periodStart: isoTime.optional(), periodEnd: isoTime.optional() })
    .optional(),
})

/** A page of purchases. */
export const purchaseList = z.object({ purchases: z.array(purchase), ...pageFields })
/** The answer to a cancellation or a reactivation. */
export const purchaseChange = z.object({ success: z.boolean(), purchase })

/** The schema of `ActivationInput`. */
export const activationInput = z.object({
  customerRef: identifier,
  productRef: identifier,
  planRef: identifier,
})

/** The schema of `Activation`. */
export const activation = z.object({
  status: z.enum(['activated', 'already_active', 'topup_required', 'payment_required', 'invalid']),
  purchaseRef: z.string().optional(),
  message: z.string().optional(),
  creditBalance: z.number().optional(),
  creditsPerUnit: z.number().optional(),
  currency: z.string().optional(),
  checkoutUrl: z.string().optional(),
  checkoutSessionId: z.string().optional(),
})

/** A customer's plan, past or present. */
export type Purchase = z.infer<typeof purchase>
/** The plan to start, and for whom. */
export type ActivationInput = z.infer<typeof activationInput>
/** How a request to start a plan ended, and the link to pay at if it needs money. */
export type Activation = z.infer<typeof activation>

import * as z from 'zod'
import { planSummary } from './catalog.js'
import { identifier, isoTime, units } from './fields.js'

/** The schema of `LimitsInput`. */
export const limitsInput = z.object({
  customerRef: identifier,
  productRef: identifier,
  /** The plan that the checkout page preselects. */
  planRef: identifier.optional(),
  meterName: identifier.optional(),
  usageType: identifier.optional(),
  /** How many units to ask about. The default is 1. */
  units: units.optional(),
  /** Gives a refusal its `checkoutUrl`, opening a checkout session if need be. */
  includeCheckoutSession: z.boolean().optional(),
})

const refusalReason = z.enum([
  'no_plan',
  'plan_lapsed',
  'allowance_spent',
  'insufficient_credits',
  'spend_cap',
])

const creditStanding = z.object({
  creditBalance: z.number(),
  creditsPerUnit: z.number(),
  currency: z.string(),
  remainingUnits: z.number().optional(),
})

/** The schema of `Limits`. */
export const limits = z.object({
  withinLimits: z.boolean(),
  /** Units left before this call; -1 is unlimited. */
  remaining: z.number(),
  meterName: z.string().optional(),
  /** The reference of the customer's plan. */
  plan: z.string().optional(),
  product: z.object({ reference: z.string(), name: z.string().optional() }).optional(),
  creditBalance: z.number().optional(),
  creditsPerUnit: z.number().optional(),
  currency: z.string().optional(),
  /** Present only when the plan draws on the wallet. */
  balance: creditStanding.optional(),
  activationRequired: z.boolean().optional(),
  plans: z.array(planSummary).optional(),
  checkoutUrl: z.string().optional(),
  checkoutSessionId: z.string().optional(),
  confirmationUrl: z.string().optional(),

  // The rest is beyond the hosted contract, and lets a gate say exactly what is wrong.
  reason: refusalReason.optional(),
  planName: z.string().optional(),
  /** The units asked for, and the credits they would take from the wallet. */
  units: z.number().optional(),
  cost: z.number().optional(),
  /** The units that the plan includes, and when they are next refilled. */
  limit: z.number().optional(),
  resetsAt: isoTime.optional(),
  /** The customer's own cap that the call would pass. `resetsAt` is then the cap's. */
  spendCap: z
    .object({ period: z.enum(['call', 'day', 'month']), credits: z.int(), left: z.int() })
    .optional(),
})

/** The call to ask about. */
export type LimitsInput = z.infer<typeof limitsInput>
/** Why the ledger refused a call. */
export type RefusalReason = z.infer<typeof refusalReason>
/** The wallet and the price of a unit, for a plan that draws on the wallet. */
export type CreditStanding = z.infer<typeof creditStanding>
/** Whether a call may run, what is left, and if it is refused, why. */
export type Limits = z.infer<typeof limits>

import type { PlanInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { invalidField, type Problem } from '../http/errors.js'
import { unsupportedFields } from '../http/unsupported.js'
import type { PlanTerms } from './plan.js'

const UNSUPPORTED: Record<string, unknown[]> = {
  pricingOptions: [[]],
  billingModel: ['pre-paid'],
  basePrice: [0],
  setupFee: [0],
  rolloverUnusedUnits: [false],
  usageTracking: [{}],
  usageTiers: [[]],
  overagePolicy: [{}],
  limits: [{}],
  maxActiveUsers: [0],
  accessExpiryDays: [0],
  taxBehavior: ['auto'],
}

export const UNSUPPORTED_PLAN_FIELDS = Object.keys(UNSUPPORTED)

const INTERVALS = {
  week: 'weekly',
  month: 'monthly',
  quarter: 'quarterly',
  year: 'yearly',
} as const

/** A plan as the API and the catalog file take it. */
export const planInput = z.object({
  ...unsupportedFields(UNSUPPORTED),
  ...wire.planInput.shape,
  interval: z
    .union([
      wire.billingCycle,
      z.enum(['week', 'month', 'quarter', 'year']).transform((unit) => INTERVALS[unit]),
    ])
    .optional()
    .describe("The Python SDK's name for billingCycle."),
})

export function withBillingCycle<Input extends Partial<z.infer<typeof planInput>>>({
  interval,
  ...input
}: Input) {
  if (interval === undefined) return input
  if ((input.billingCycle ?? interval) !== interval) {
    throw invalidField('interval', 'Differs from billingCycle.')
  }
  return { ...input, billingCycle: interval }
}

/** What is wrong with a plan whose fields are each valid alone. */
export function planProblems(plan: PlanInput, currency: string): Problem[] {
  const { type = 'recurring', price = 0, creditsPerUnit = 0, limit = 0, freeUnits = 0 } = plan
  const usesWallet = type === 'usage-based' || type === 'hybrid'
  const hasPeriods = type === 'recurring' || type === 'hybrid'

  const rules: [broken: boolean, field: keyof PlanInput, message: string][] = [
    [
      plan.currency !== undefined && plan.currency !== currency,
      'currency',
      `The merchant's currency is ${currency}, and every plan must use it.`,
    ],
    [
      usesWallet && creditsPerUnit === 0,
      'creditsPerUnit',
      `A ${type} plan needs a price for each unit.`,
    ],
    [
      !usesWallet && creditsPerUnit > 0,
      'creditsPerUnit',
      `A ${type} plan has no price for each unit. Use the type usage-based or hybrid.`,
    ],
    [
      type === 'usage-based' && price > 0,
      'price',
      'A usage-based plan is paid only by the unit. For a fee as well, use the type hybrid.',
    ],
    [
      type === 'usage-based' && freeUnits > 0,
      'freeUnits',
      'A usage-based plan includes no units. Use the type hybrid, which may have a price of 0.',
    ],
    [
      usesWallet && limit > 0,
      'limit',
      `A ${type} plan has no limit: it allows what the wallet covers.`,
    ],
    [
      !usesWallet && limit > 0 && freeUnits > 0 && limit !== freeUnits,
      'freeUnits',
      `On a ${type} plan, limit and freeUnits mean the same. Give one of them.`,
    ],
    [
      !hasPeriods && plan.billingCycle !== undefined,
      'billingCycle',
      `A ${type} plan has no billing cycle.`,
    ],
    [
      !hasPeriods && plan.limitPeriod === 'day',
      'limitPeriod',
      `A ${type} plan has no allowance that refills.`,
    ],
    [!hasPeriods && plan.autoRenew === true, 'autoRenew', `A ${type} plan has nothing to renew.`],
    [
      Boolean(plan.trialDays) && !(hasPeriods && price > 0),
      'trialDays',
      'Only a plan with a price for each period can have a trial.',
    ],
  ]
  return rules
    .filter(([broken]) => broken)
    .map(([, field, message]) => ({ path: [field], message }))
}

/** The terms of a plan that has no problems, with the defaults filled in. */
export function termsOf(plan: PlanInput): PlanTerms {
  const type = plan.type ?? 'recurring'
  const hasPeriods = type === 'recurring' || type === 'hybrid'
  return {
    name: plan.name,
    description: plan.description,
    type,
    price: plan.price ?? 0,
    billingCycle: hasPeriods ? (plan.billingCycle ?? 'monthly') : undefined,
    creditsPerUnit: plan.creditsPerUnit || undefined,
    limit: plan.limit,
    freeUnits: plan.freeUnits,
    trialDays: plan.trialDays || undefined,
    autoRenew: hasPeriods ? plan.autoRenew : undefined,
    tier: plan.tier,
    limitPeriod: plan.limitPeriod,
    toolGates: plan.toolGates,
    maxActivations: plan.maxActivations,
    requestsPerMinute: plan.requestsPerMinute,
    hidden: plan.hidden ?? false,
    features: plan.features,
    metadata: plan.metadata,
  }
}

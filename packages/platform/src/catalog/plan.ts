import type { BillingCycle, PlanSummary, PlanType, Plan as PlanView } from '@solvapay/core'
import type { PlanRow } from '../db/schema.js'
import { toIso } from '../time.js'

/** What a plan offers. A purchase keeps a copy, so later changes to the plan do not touch it. */
export interface PlanTerms {
  name: string
  description?: string | undefined
  type: PlanType
  /** In minor units. */
  price: number
  billingCycle?: BillingCycle | undefined
  creditsPerUnit?: number | undefined
  limit?: number | undefined
  freeUnits?: number | undefined
  trialDays?: number | undefined
  autoRenew?: boolean | undefined
  tier?: string | undefined
  limitPeriod?: 'cycle' | 'day' | undefined
  toolGates?: Record<string, boolean> | undefined
  maxActivations?: number | undefined
  requestsPerMinute?: number | undefined
  hidden: boolean
  features?: Record<string, unknown> | undefined
  metadata?: Record<string, unknown> | undefined
}

export interface Plan extends Omit<PlanRow, 'terms' | 'isDefault'> {
  terms: PlanTerms
  isDefault: boolean
}

export function planFromRow(row: PlanRow): Plan {
  return { ...row, terms: JSON.parse(row.terms), isDefault: row.isDefault === 1 }
}

export function planToRow(plan: Plan): PlanRow {
  return { ...plan, terms: JSON.stringify(plan.terms), isDefault: plan.isDefault ? 1 : 0 }
}

/** Whether a customer's first call enrols them. Paying by the unit is always their own choice. */
export function enrolsOnFirstUse(plan: Plan): boolean {
  const { price, type } = plan.terms
  return plan.isDefault && plan.status === 'active' && price === 0 && type !== 'usage-based'
}

/** The names that a plan's gates allow, or those that they refuse. */
export function toolsWhere(toolGates: PlanTerms['toolGates'], isAllowed: boolean): string[] {
  return Object.keys(toolGates ?? {}).filter((tool) => toolGates?.[tool] === isAllowed)
}

export function planSummary(reference: string, terms: PlanTerms, currency: string): PlanSummary {
  const usesWallet = terms.creditsPerUnit !== undefined
  return {
    reference,
    name: terms.name,
    type: terms.type,
    price: terms.price,
    currency,
    requiresPayment: terms.price > 0 || usesWallet,
    billingCycle: terms.billingCycle,
    billingModel: usesWallet ? 'pre-paid' : undefined,
    creditsPerUnit: terms.creditsPerUnit,
    limit: terms.limit,
    freeUnits: terms.freeUnits,
    trialDays: terms.trialDays,
    autoRenew: terms.autoRenew,
    limitPeriod: terms.limitPeriod,
  }
}

export function planView(plan: Plan, currency: string): PlanView {
  return {
    ...planSummary(plan.reference, plan.terms, currency),
    ...plan.terms,
    interval: plan.terms.billingCycle,
    default: plan.isDefault,
    status: plan.status,
    isActive: plan.status === 'active',
    createdAt: toIso(plan.createdAt),
    updatedAt: toIso(plan.updatedAt),
  }
}

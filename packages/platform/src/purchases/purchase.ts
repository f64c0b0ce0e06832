import type { Plan, PlanTerms } from '../catalog/plan.js'
import type { PurchaseRow } from '../db/schema.js'
import { type Period, periodAt } from './periods.js'

/** A customer's time on one plan. */
export interface Purchase extends Omit<PurchaseRow, 'terms'> {
  terms: PlanTerms
}

export function purchaseFromRow(row: PurchaseRow): Purchase {
  return { ...row, terms: JSON.parse(row.terms) }
}

export function purchaseToRow(purchase: Purchase): PurchaseRow {
  return { ...purchase, terms: JSON.stringify(purchase.terms) }
}

export function givesAccess(purchase: Purchase, now: number): boolean {
  return purchase.status === 'active' && (purchase.paidUntil === null || now < purchase.paidUntil)
}

/** The billing period that contains `now`, on a plan that has periods. */
export function currentPeriod(purchase: Purchase, now: number): Period | undefined {
  const { billingCycle } = purchase.terms
  return billingCycle && periodAt(purchase.cycleAnchor, billingCycle, now)
}

export function newPurchase(
  plan: Plan,
  fields: Pick<Purchase, 'reference' | 'customerRef' | 'origin' | 'startedAt' | 'cycleAnchor'>,
): Purchase {
  const { price, billingCycle } = plan.terms
  const runsOut = price > 0 && billingCycle !== undefined
  return {
    ...fields,
    productRef: plan.productRef,
    planRef: plan.reference,
    terms: plan.terms,
    status: 'active',
    paidUntil: runsOut ? periodAt(fields.cycleAnchor, billingCycle, fields.startedAt).end : null,
    replacedAt: null,
  }
}

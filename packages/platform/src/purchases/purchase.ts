import { includedUnits, isPack, toMicroUnits } from '@solvapay/core'
import type { PlanTerms } from '../catalog/plan.js'
import type { PurchaseRow } from '../db/schema.js'
import { DAY, dayOf, MINUTE } from '../time.js'
import { type Period, periodAt } from './periods.js'

/** How long a plan whose renewal has failed goes on giving access. */
export const GRACE_PERIOD = 7 * DAY

/** A customer's time on one plan. */
export interface Purchase extends Omit<PurchaseRow, 'terms'> {
  terms: PlanTerms
}

/** A plan as it was offered. A payment keeps one, so it buys what its customer saw. */
export interface OfferedPlan {
  productRef: string
  reference: string
  terms: PlanTerms
}

export function purchaseFromRow(row: PurchaseRow): Purchase {
  return { ...row, terms: JSON.parse(row.terms) }
}

export function purchaseToRow(purchase: Purchase): PurchaseRow {
  return { ...purchase, terms: JSON.stringify(purchase.terms) }
}

/** The micro-units in one pack. */
export function packSize(terms: PlanTerms): number {
  return toMicroUnits(includedUnits(terms))
}

/** The plan as this customer has it, which is what they renew. */
export function planOf({ productRef, planRef, terms }: Purchase): OfferedPlan {
  return { productRef, reference: planRef, terms }
}

export function hasEnded({ status }: Purchase): boolean {
  return status !== 'active' && status !== 'trialing' && status !== 'past_due'
}

/** Whether another period will follow this one. The first paid one follows a trial in any case. */
export function renews({ terms, cancelledAt, status }: Purchase): boolean {
  if (terms.billingCycle === undefined || cancelledAt !== null) return false
  return terms.autoRenew !== false || status !== 'active'
}

export function givesAccess(purchase: Purchase, now: number): boolean {
  if (hasEnded(purchase)) return false
  if (purchase.paidUntil === null || now < purchase.paidUntil) return true
  // The renewal is being collected. However long that takes, only its outcome ends the purchase.
  return renews(purchase)
}

/** Makes an overdue purchase due at once, when there is something new to pay it with. */
export function retriedNow(purchase: Purchase, now: number): Purchase {
  return { ...purchase, dueAt: now, retryAt: now }
}

/** The trial or billing period that contains `now`, on a plan that has periods. */
export function currentPeriod(purchase: Purchase, now: number): Period | undefined {
  const { startedAt, trialEndsAt, cycleAnchor, terms } = purchase
  if (trialEndsAt !== null && now < trialEndsAt) return { start: startedAt, end: trialEndsAt }
  return terms.billingCycle && periodAt(cycleAnchor, terms.billingCycle, now)
}

/** The stretch of time that the plan's included units are for. */
export function allowancePeriod(purchase: Purchase, now: number): Period | undefined {
  if (purchase.terms.limitPeriod !== 'day') return currentPeriod(purchase, now)
  return { start: dayOf(now), end: dayOf(now) + DAY }
}

export interface NewPurchase extends Pick<Purchase, 'reference' | 'customerRef' | 'origin'> {
  funding?: Purchase['funding']
  paymentRef?: string | undefined
  withTrial?: boolean | undefined
  /** For a free plan that the customer has had before. */
  cycleAnchor?: number | undefined
}

export function newPurchase(plan: OfferedPlan, fields: NewPurchase, now: number): Purchase {
  const { price, billingCycle, trialDays = 0, autoRenew } = plan.terms
  // Periods turn on the minute, which is how their ends are shown to people.
  const thisMinute = now - (now % MINUTE)
  const trialEndsAt = fields.withTrial ? thisMinute + trialDays * DAY : null
  const cycleAnchor = trialEndsAt ?? fields.cycleAnchor ?? thisMinute
  const runsOut = billingCycle !== undefined && (price > 0 || autoRenew === false)
  const paidUntil = trialEndsAt ?? (runsOut ? periodAt(cycleAnchor, billingCycle, now).end : null)
  return {
    reference: fields.reference,
    customerRef: fields.customerRef,
    productRef: plan.productRef,
    planRef: plan.reference,
    terms: plan.terms,
    status: fields.withTrial ? 'trialing' : 'active',
    origin: fields.origin,
    funding: fields.funding ?? null,
    paymentRef: fields.paymentRef ?? null,
    packCount: isPack(plan.terms) ? 1 : 0,
    packUnits: isPack(plan.terms) ? packSize(plan.terms) : 0,
    startedAt: now,
    trialEndsAt,
    cycleAnchor,
    paidUntil,
    dueAt: paidUntil,
    overdueSince: null,
    retryAt: null,
    renewalFailures: 0,
    cancelledAt: null,
    cancellationReason: null,
    endedAt: null,
    replacedAt: null,
  }
}

export function ended(purchase: Purchase, status: Purchase['status'], endedAt: number): Purchase {
  return { ...purchase, status, endedAt, dueAt: null }
}

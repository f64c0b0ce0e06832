import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { spendableCredits } from '../../ledger/account.js'
import type { Decision, Facts, NewEntry, Operation } from '../../ledger/operation.js'
import { DAY } from '../../time.js'
import { periodAt } from '../periods.js'
import { ended, GRACE_PERIOD, hasEnded, type Purchase, renews, retriedNow } from '../purchase.js'
import { change, onPurchase, type PurchaseKey } from './change.js'

// These and the grace period are counted from a renewal's first failure, so an extra attempt costs the customer no time.
const RETRIES_AFTER = [DAY, 3 * DAY, GRACE_PERIOD]

// Each step moves `dueAt` under the customer's lock, so however many processes find a purchase due,
// one of them takes the step. While a card is being charged, `dueAt` is null.

/** Takes a due purchase one step on. Answers with it if its card must now be charged. */
export function stepPurchase(key: PurchaseKey): Operation<Purchase | undefined> {
  return onPurchase<Purchase | undefined>(key, (purchase, account, facts) => {
    const done = (decision: Decision<Purchase>) => ({ ...decision, outcome: undefined })
    if (purchase.dueAt === null || facts.now < purchase.dueAt) return { outcome: undefined }
    if (!renews(purchase)) return done(expire(purchase, facts))
    if (purchase.status === 'past_due' && purchase.retryAt === null) {
      return done(lapse(purchase, facts))
    }

    if (purchase.funding === 'card') {
      const charging = { ...purchase, dueAt: null }
      return { outcome: charging, purchases: [charging] }
    }
    const entry = walletPayment(purchase, facts)
    if (spendableCredits(account) >= -entry.credits) {
      return { ...done(renew(purchase, null, facts)), entries: [entry] }
    }
    // A trial that nobody offered to pay for simply ends.
    if (purchase.status === 'trialing') return done(expire(purchase, facts))
    const unpaid = fail(purchase, true, facts)
    return { ...done(unpaid), shortOf: hasEnded(unpaid.outcome) ? undefined : -entry.credits }
  })
}

export function awaitsCharge(key: PurchaseKey): Operation<boolean> {
  return onPurchase(key, (purchase) => ({ outcome: isBeingCharged(purchase) }))
}

/** Makes a purchase due again, after a charge to a card that is no longer saved has failed. */
export function restartRenewal(key: PurchaseKey): Operation<void> {
  return onPurchase(key, (purchase, _account, { now }) => ({
    outcome: undefined,
    purchases: isBeingCharged(purchase) ? [{ ...purchase, dueAt: now }] : [],
  }))
}

/** Gives the period that a card has paid for. Gives nothing if the purchase ended meanwhile. */
export function completeRenewal(
  key: PurchaseKey,
  paymentRef: string,
): Operation<Purchase | undefined> {
  return onPurchase<Purchase | undefined>(key, (purchase, _account, facts) =>
    isBeingCharged(purchase) ? renew(purchase, paymentRef, facts) : { outcome: undefined },
  )
}

/** `worthRetrying` is false when there is no card, or its bank wants the holder present. */
export function failRenewal(key: PurchaseKey, worthRetrying: boolean): Operation<Purchase> {
  return onPurchase(key, (purchase, _account, facts) =>
    isBeingCharged(purchase) ? fail(purchase, worthRetrying, facts) : { outcome: purchase },
  )
}

/** Overdue plans that a card pays for need not wait for their next retry once there is a new one. */
export function retryCardRenewals(customerRef: string): Operation<void> {
  return {
    customer: { customerRef },
    decide(account, { now }) {
      const waiting = [...account.purchases.values()].filter(
        ({ status, funding, dueAt }) =>
          status === 'past_due' && funding === 'card' && dueAt !== null,
      )
      return { outcome: undefined, purchases: waiting.map((purchase) => retriedNow(purchase, now)) }
    },
  }
}

export function walletPayment(purchase: Purchase, facts: Facts): NewEntry {
  return {
    reference: facts.newReference('plan'),
    kind: 'plan',
    credits: -purchase.terms.price * CREDITS_PER_MINOR_UNIT,
    productRef: purchase.productRef,
    purchaseRef: purchase.reference,
    description: purchase.terms.name,
  }
}

function isBeingCharged(purchase: Purchase): boolean {
  return !hasEnded(purchase) && purchase.dueAt === null
}

/** One period at a time, from the end of the last: a late payment does not shift the calendar. */
export function renew(
  purchase: Purchase,
  paymentRef: string | null,
  facts: Facts,
): Decision<Purchase> {
  const { cycleAnchor, terms, paidUntil, trialEndsAt } = purchase
  if (!terms.billingCycle || paidUntil === null) {
    throw new Error(`${purchase.reference} has no periods`)
  }
  const { end } = periodAt(cycleAnchor, terms.billingCycle, paidUntil)
  const renewed: Purchase = {
    ...purchase,
    status: 'active',
    paymentRef,
    paidUntil: end,
    dueAt: end,
    overdueSince: null,
    retryAt: null,
    renewalFailures: 0,
  }
  const type = paidUntil === trialEndsAt ? 'purchase.trial_converted' : 'purchase.renewed'
  return change(purchase, renewed, facts, type, 'purchase.updated')
}

function fail(purchase: Purchase, worthRetrying: boolean, facts: Facts): Decision<Purchase> {
  const overdueSince = purchase.overdueSince ?? facts.now
  const next = RETRIES_AFTER.map((delay) => overdueSince + delay).find((time) => time > facts.now)
  if (next === undefined) return lapse(purchase, facts)

  const overdue: Purchase = {
    ...purchase,
    status: 'past_due',
    overdueSince,
    retryAt: worthRetrying ? next : null,
    dueAt: worthRetrying ? next : overdueSince + GRACE_PERIOD,
    renewalFailures: purchase.renewalFailures + 1,
  }
  return change(purchase, overdue, facts, 'purchase.past_due', 'purchase.updated')
}

function lapse(purchase: Purchase, facts: Facts): Decision<Purchase> {
  return change(purchase, ended(purchase, 'suspended', facts.now), facts, 'purchase.suspended')
}

function expire(purchase: Purchase, facts: Facts): Decision<Purchase> {
  return change(
    purchase,
    ended(purchase, 'expired', purchase.paidUntil ?? facts.now),
    facts,
    'purchase.expired',
  )
}

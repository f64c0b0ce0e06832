import { spendableCredits } from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { periodAt } from '../periods.js'
import { ended, GRACE_PERIOD, hasEnded, type Purchase, RETRY_DELAYS, renews } from '../purchase.js'
import { walletPayment } from './activation.js'
import { change, onPurchase, type PurchaseKey } from './change.js'

// Each step moves `dueAt` under the customer's lock, so however many processes find a purchase due,
// one of them takes the step. While a card is being charged, `dueAt` is null.

/** Takes a due purchase one step on. Answers with it if its card must now be charged. */
export function stepPurchase(key: PurchaseKey): Operation<Purchase | undefined> {
  return onPurchase<Purchase | undefined>(key, (purchase, account, facts) => {
    const done = (decision: Decision<Purchase>) => ({ ...decision, outcome: undefined })
    if (purchase.dueAt === null || facts.now < purchase.dueAt) return { outcome: undefined }
    if (!renews(purchase)) return done(expire(purchase, facts))
    if (purchase.failedRenewals > RETRY_DELAYS.length) return done(lapse(purchase, facts))

    if (purchase.funding === 'card') {
      const charging = { ...purchase, dueAt: null }
      return { outcome: charging, purchases: [charging] }
    }
    const entry = walletPayment(purchase, facts)
    if (spendableCredits(account) >= -entry.credits) {
      return { ...done(renew(purchase, null, facts)), entries: [entry] }
    }
    // A trial that nobody offered to pay for simply ends.
    const unpaid =
      purchase.status === 'trialing' ? expire(purchase, facts) : fail(purchase, true, facts)
    return { ...done(unpaid), ranShort: true }
  })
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

/** `worthRetrying` is false when the bank wants the cardholder present, which no retry can mend. */
export function failRenewal(key: PurchaseKey, worthRetrying: boolean): Operation<Purchase> {
  return onPurchase(key, (purchase, _account, facts) =>
    isBeingCharged(purchase) ? fail(purchase, worthRetrying, facts) : { outcome: purchase },
  )
}

function isBeingCharged(purchase: Purchase): boolean {
  return !hasEnded(purchase) && purchase.dueAt === null
}

/** One period at a time, from the end of the last: a late payment does not shift the calendar. */
function renew(purchase: Purchase, paymentRef: string | null, facts: Facts): Decision<Purchase> {
  const { cycleAnchor, terms, paidUntil, trialEndsAt } = purchase
  if (!terms.billingCycle || paidUntil === null)
    throw new Error(`${purchase.reference} has no periods`)
  const { end } = periodAt(cycleAnchor, terms.billingCycle, paidUntil)
  const renewed: Purchase = {
    ...purchase,
    status: 'active',
    paymentRef,
    paidUntil: end,
    dueAt: end,
    failedRenewals: 0,
  }
  const type = paidUntil === trialEndsAt ? 'purchase.trial_converted' : 'purchase.renewed'
  return change(purchase, renewed, facts, type, 'purchase.updated')
}

function fail(purchase: Purchase, worthRetrying: boolean, facts: Facts): Decision<Purchase> {
  const delay = RETRY_DELAYS[purchase.failedRenewals]
  if (delay === undefined) return lapse(purchase, facts)

  const next = worthRetrying
    ? { failedRenewals: purchase.failedRenewals + 1, dueAt: facts.now + delay }
    : {
        failedRenewals: RETRY_DELAYS.length + 1,
        dueAt: (purchase.paidUntil ?? facts.now) + GRACE_PERIOD,
      }
  return change(
    purchase,
    { ...purchase, status: 'past_due', ...next },
    facts,
    'purchase.past_due',
    'purchase.updated',
  )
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

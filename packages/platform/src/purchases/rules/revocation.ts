import { type Account, latestPurchase } from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { ended, hasEnded, type Purchase } from '../purchase.js'
import { change, onPurchase, type PurchaseKey, replace } from './change.js'

export type RevocationCause = 'refund' | 'dispute'

/** Ends a purchase if this payment, which has gone back in full, is for the period that is running. */
export function revokePurchase(
  key: PurchaseKey,
  paymentRef: string,
  cause: RevocationCause,
): Operation<Purchase> {
  return onPurchase(key, (purchase, _account, facts) => {
    const paysForNow = purchase.paymentRef === paymentRef && hasTimeLeft(purchase, facts.now)
    return paysForNow && !hasEnded(purchase)
      ? revoke(purchase, cause, facts)
      : { outcome: purchase }
  })
}

/** Undoes {@link revokePurchase}, when the refund failed or the dispute was won. */
export function restorePurchase(key: PurchaseKey, paymentRef: string): Operation<Purchase> {
  return onPurchase(key, (purchase, account, facts) => {
    if (purchase.paymentRef !== paymentRef) return { outcome: purchase }
    return restore(purchase, account, facts) ?? { outcome: purchase }
  })
}

export function revoke(
  purchase: Purchase,
  cause: RevocationCause,
  facts: Facts,
): Decision<Purchase> {
  if (cause === 'dispute') {
    return change(purchase, ended(purchase, 'suspended', facts.now), facts, 'purchase.suspended')
  }
  const refunded = ended(purchase, 'refunded', facts.now)
  return change(purchase, refunded, facts, 'purchase.refunded', 'purchase.expired')
}

/** Gives a revoked purchase back, if any of it is left and no plan with a price has taken its place. */
export function restore(
  purchase: Purchase,
  account: Account,
  facts: Facts,
): Decision<Purchase> | undefined {
  const { status, paidUntil } = purchase
  const wasRevoked = status === 'refunded' || status === 'suspended'
  if (!wasRevoked || !hasTimeLeft(purchase, facts.now) || account.wallet.closedAt !== null) {
    return undefined
  }

  // The customer wanted their money back, so they get the period that they paid for and no renewal.
  const cancelledAt = paidUntil === null ? null : (purchase.cancelledAt ?? facts.now)
  const restored: Purchase = {
    ...purchase,
    status: 'active',
    endedAt: null,
    replacedAt: null,
    dueAt: paidUntil,
    cancelledAt,
  }
  const decision = change(purchase, restored, facts, 'purchase.updated')

  const latest = latestPurchase(account, purchase.productRef)
  if (latest?.reference === purchase.reference) return decision
  const isPaidFor = latest && !hasEnded(latest) && latest.terms.price > 0
  return isPaidFor ? undefined : replace(latest, decision, facts)
}

function hasTimeLeft({ paidUntil }: Purchase, now: number): boolean {
  return paidUntil === null || now < paidUntil
}

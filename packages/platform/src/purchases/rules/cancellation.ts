import { RequestError } from '../../errors.js'
import type { Operation } from '../../ledger/operation.js'
import { currentPeriod, ended, givesAccess, hasEnded, type Purchase } from '../purchase.js'
import { change, onPurchase, type PurchaseKey } from './change.js'

// Other SDKs match on the words "cannot be cancelled" and "cannot be reactivated".

/** Stops renewal. Access lasts to the end of the period, or ends now if there is none left to use. */
export function cancelPurchase(key: PurchaseKey, reason: string | undefined): Operation<Purchase> {
  return onPurchase(key, (purchase, _account, facts) => {
    const { now } = facts
    if (!givesAccess(purchase, now)) throw refusal('cancelled', 'it has already ended')
    if (purchase.cancelledAt !== null) return { outcome: purchase }
    if (purchase.terms.type === 'one-time') {
      throw refusal('cancelled', 'a one-time purchase does not renew')
    }

    const cancelled = { ...purchase, cancelledAt: now, cancellationReason: reason ?? null }
    const endsAt = purchase.paidUntil ?? currentPeriod(purchase, now)?.end ?? now
    if (endsAt <= now) {
      return change(
        purchase,
        ended(cancelled, 'expired', now),
        facts,
        'purchase.cancelled',
        'purchase.expired',
      )
    }
    const ending = { ...cancelled, paidUntil: endsAt, dueAt: endsAt }
    return change(purchase, ending, facts, 'purchase.updated', 'purchase.cancelled')
  })
}

/** Undoes a cancellation whose period has not ended. */
export function reactivatePurchase(key: PurchaseKey): Operation<Purchase> {
  return onPurchase(key, (purchase, _account, facts) => {
    if (!givesAccess(purchase, facts.now)) throw refusal('reactivated', 'it has already ended')
    if (purchase.cancelledAt === null) {
      throw refusal('reactivated', 'it is not pending cancellation')
    }

    // A free plan was given an end only by its cancellation.
    const { price, autoRenew } = purchase.terms
    const paidUntil = price === 0 && autoRenew !== false ? null : purchase.paidUntil
    const restored = {
      ...purchase,
      cancelledAt: null,
      cancellationReason: null,
      paidUntil,
      dueAt: paidUntil,
    }
    return change(purchase, restored, facts, 'purchase.updated', 'purchase.reactivated')
  })
}

/** Ends everything that a deleted customer has. Their entries stay, as the books require. */
export function closeAccount(customerRef: string): Operation<void> {
  return {
    customer: { customerRef },
    decide(account, facts) {
      const changes = [...account.purchases.values()]
        .filter((purchase) => !hasEnded(purchase))
        .map((purchase) =>
          change(purchase, ended(purchase, 'expired', facts.now), facts, 'purchase.expired'),
        )
      return {
        outcome: undefined,
        purchases: changes.map(({ outcome }) => outcome),
        events: changes.flatMap(({ events = [] }) => events),
        wallet: {
          closedAt: facts.now,
          rechargeBelow: null,
          rechargeDueAt: null,
          rechargeFor: null,
        },
      }
    },
  }
}

function refusal(verb: 'cancelled' | 'reactivated', reason: string): RequestError {
  return new RequestError(400, `cannot_be_${verb}`, `This purchase cannot be ${verb}: ${reason}.`)
}

import { notFound } from '../../errors.js'
import type { Account } from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { type PurchaseEventType, purchaseEvent } from '../events.js'
import { ended, hasEnded, type Purchase } from '../purchase.js'

/** Enough to find a purchase in its customer's account. */
export type PurchaseKey = Pick<Purchase, 'customerRef' | 'reference'>

export function onPurchase<Outcome>(
  { customerRef, reference }: PurchaseKey,
  decide: (purchase: Purchase, account: Account, facts: Facts) => Decision<Outcome>,
): Operation<Outcome> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, facts) {
      const purchase = account.purchases.get(reference)
      if (!purchase) throw notFound('Purchase', reference)
      return decide(purchase, account, facts)
    },
  }
}

/** A purchase's new state, and the events that tell of it. */
export function change(
  before: Purchase,
  after: Purchase,
  { currency }: Facts,
  ...types: PurchaseEventType[]
): Decision<Purchase> {
  const events = types.map((type) => purchaseEvent(type, after, currency, before))
  return { outcome: after, purchases: [after], events }
}

/** Ends the customer's latest purchase of a product in the same step as another begins. */
export function replace(
  old: Purchase | undefined,
  beginning: Decision<Purchase>,
  { now, currency }: Facts,
): Decision<Purchase> {
  if (!old) return beginning
  const { outcome: purchase } = beginning
  if (hasEnded(old)) return { ...beginning, purchases: [{ ...old, replacedAt: now }, purchase] }

  const expired = { ...ended(old, 'expired', now), replacedAt: now }
  const events = [
    purchaseEvent('purchase.expired', expired, currency, old),
    ...(beginning.events ?? []),
  ]
  if (old.planRef !== purchase.planRef) {
    events.push({
      ...purchaseEvent('purchase.plan_changed', purchase, currency),
      previous: { plan: old.planRef },
    })
  }
  return { ...beginning, purchases: [expired, purchase], events }
}

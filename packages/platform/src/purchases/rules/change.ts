import { notFound } from '../../errors.js'
import type { Account } from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { type PurchaseEventType, purchaseEvent } from '../events.js'
import type { Purchase } from '../purchase.js'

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

import { plansOnSale } from '../catalog/store.js'
import type { Db } from '../db/schema.js'
import { type OfferedPlan, planOf, purchaseFromRow } from './purchase.js'

export interface PayablePlan extends OfferedPlan {
  /** Paying for it settles a renewal, rather than starts a purchase. */
  isOverdue: boolean
}

interface Buyer {
  customerRef: string
  productRef: string
}

/**
 * The plans on sale, hidden ones included. A plan that the customer is behind with comes first, at
 * the terms on which they have it, whatever has become of it in the catalog.
 */
export async function payablePlans(
  db: Db,
  { customerRef, productRef }: Buyer,
): Promise<PayablePlan[]> {
  const overdue = await db
    .selectFrom('purchases')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('productRef', '=', productRef)
    .where('status', '=', 'past_due')
    .executeTakeFirst()
  const others = (await plansOnSale(db, productRef))
    .filter(({ reference }) => reference !== overdue?.planRef)
    .map(({ reference, terms }) => ({ productRef, reference, terms, isOverdue: false }))
  return overdue ? [{ ...planOf(purchaseFromRow(overdue)), isOverdue: true }, ...others] : others
}

export async function findPayablePlan(
  db: Db,
  buyer: Buyer,
  planRef: string,
): Promise<PayablePlan | undefined> {
  return (await payablePlans(db, buyer)).find(({ reference }) => reference === planRef)
}

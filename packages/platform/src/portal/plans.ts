import type { Purchase as PurchaseView } from '@solvapay/core'
import { plansOf } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { ProductRow } from '../db/schema.js'
import { givesAccess, type Purchase, purchaseFromRow, renews } from '../purchases/purchase.js'
import { purchaseViews, selectPurchases } from '../purchases/views.js'

/** A customer's latest purchase of a product. */
export interface HeldPlan {
  purchase: Purchase
  view: PurchaseView
  isCurrent: boolean
}

/** Those that have ended are included, since choosing a plan again starts from them. */
export async function heldPlans(context: Context, customerRef: string): Promise<HeldPlan[]> {
  const rows = await selectPurchases(context.db)
    .where('customerRef', '=', customerRef)
    .where('replacedAt', 'is', null)
    .orderBy('startedAt')
    .orderBy('productRef')
    .execute()
  const views = await purchaseViews(context, rows)
  return rows.flatMap((row, index) => {
    const purchase = purchaseFromRow(row)
    const isCurrent = givesAccess(purchase, context.clock.now())
    const view = views[index]
    return view ? [{ purchase, view, isCurrent }] : []
  })
}

/** Whether the plan would go on costing money, which is what cancelling stops. */
export function isCancellable({ purchase, isCurrent }: HeldPlan): boolean {
  const { terms, cancelledAt } = purchase
  if (!isCurrent || cancelledAt !== null || terms.type === 'one-time') return false
  return terms.creditsPerUnit !== undefined || (terms.price > 0 && renews(purchase))
}

export type ProductOnSale = Pick<ProductRow, 'reference' | 'name'>

/** The products that have a plan which anyone may take. */
export async function productsOnSale({ db }: Context): Promise<ProductOnSale[]> {
  const products = await db
    .selectFrom('products')
    .select(['reference', 'name'])
    .where('status', '=', 'active')
    .orderBy('searchName')
    .execute()
  const plans = await plansOf(db, ...products.map(({ reference }) => reference))
  const shown = plans.filter(({ status, terms }) => status === 'active' && !terms.hidden)
  const sold = new Set(shown.map(({ productRef }) => productRef))
  return products.filter(({ reference }) => sold.has(reference))
}

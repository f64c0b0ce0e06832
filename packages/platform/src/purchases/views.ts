import { fromMicroUnits, type Purchase as PurchaseView } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, PurchaseRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { allowanceOf } from '../ledger/rules/price.js'
import { toIso } from '../time.js'
import {
  allowancePeriod,
  givesAccess,
  hasEnded,
  type Purchase,
  purchaseFromRow,
  renews,
} from './purchase.js'

type NamedRow = PurchaseRow & { productName: string; customerEmail: string }

/** Purchases, with the names that their views show. */
export function selectPurchases(db: Db) {
  return db
    .selectFrom('purchases')
    .innerJoin('products', 'products.reference', 'purchases.productRef')
    .innerJoin('customers', 'customers.reference', 'purchases.customerRef')
    .selectAll('purchases')
    .select(['products.name as productName', 'customers.email as customerEmail'])
}

export async function readPurchase(context: Context, reference: string): Promise<PurchaseView> {
  const rows = await selectPurchases(context.db)
    .where('purchases.reference', '=', reference)
    .execute()
  const [view] = await purchaseViews(context, rows)
  if (!view) throw notFound('Purchase', reference)
  return view
}

/** The purchases that give a customer access now. */
export async function currentPurchaseViews(
  context: Context,
  customerRef: string,
): Promise<PurchaseView[]> {
  const latest = await selectPurchases(context.db)
    .where('customerRef', '=', customerRef)
    .where('replacedAt', 'is', null)
    .orderBy('startedAt')
    .execute()
  const now = context.clock.now()
  return purchaseViews(
    context,
    latest.filter((row) => givesAccess(purchaseFromRow(row), now)),
  )
}

export async function purchaseViews(context: Context, rows: NamedRow[]): Promise<PurchaseView[]> {
  if (rows.length === 0) return []
  const now = context.clock.now()
  const allowances = await context.db
    .selectFrom('allowances')
    .selectAll()
    .where(
      'customerRef',
      'in',
      rows.map(({ customerRef }) => customerRef),
    )
    .where((where) => where('endsAt', 'is', null).or('endsAt', '>', now))
    .execute()

  return rows.map(({ productName, customerEmail, ...row }) => {
    const purchase = purchaseFromRow(row)
    const view = { ...fieldsOf(purchase, context.merchant.currency), productName, customerEmail }
    const key = givesAccess(purchase, now) ? allowanceOf(purchase, now)?.key : undefined
    if (key === undefined) return view

    const counter = allowances.find(
      (found) => found.customerRef === row.customerRef && found.key === key,
    )
    const period = allowancePeriod(purchase, now)
    const usage = {
      used: fromMicroUnits(counter?.used ?? 0),
      periodStart: toIso(period?.start ?? null),
      periodEnd: toIso(period?.end ?? null),
    }
    return { ...view, usage }
  })
}

function fieldsOf(purchase: Purchase, currency: string): Omit<PurchaseView, 'productName'> {
  const { name, type, price, billingCycle, creditsPerUnit, freeUnits, tier, features } =
    purchase.terms
  const limit = purchase.packUnits > 0 ? fromMicroUnits(purchase.packUnits) : purchase.terms.limit
  const autoRenew = !hasEnded(purchase) && renews(purchase)
  const nextCharge = purchase.status === 'past_due' ? purchase.retryAt : purchase.paidUntil
  return {
    reference: purchase.reference,
    customerRef: purchase.customerRef,
    productRef: purchase.productRef,
    planRef: purchase.planRef,
    planType: type,
    status: purchase.status,
    origin: purchase.origin,
    amount: price,
    currency,
    isRecurring: billingCycle !== undefined,
    billingCycle,
    autoRenew,
    startDate: toIso(purchase.startedAt),
    endDate: toIso(purchase.endedAt ?? purchase.paidUntil),
    nextBillingDate: autoRenew ? toIso(nextCharge) : undefined,
    cancelledAt: toIso(purchase.cancelledAt),
    cancellationReason: purchase.cancellationReason ?? undefined,
    createdAt: toIso(purchase.startedAt),
    planSnapshot: {
      reference: purchase.planRef,
      name,
      planType: type,
      price,
      currency,
      billingCycle,
      creditsPerUnit,
      limit,
      freeUnits,
      limitPeriod: purchase.terms.limitPeriod,
      tier,
      features,
    },
  }
}

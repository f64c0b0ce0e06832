import { fromMicroUnits, type Purchase as PurchaseView } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Account } from '../ledger/account.js'
import { inspect } from '../ledger/operation.js'
import { allowanceOf } from '../ledger/rules/price.js'
import { toIso } from '../time.js'
import { currentPeriod, givesAccess, type Purchase } from './purchase.js'

/** The purchases that give a customer access now. */
export async function currentPurchaseViews(
  context: Context,
  customerRef: string,
): Promise<PurchaseView[]> {
  const current = await context.ledger(
    inspect(customerRef, (account, { now }) =>
      [...account.purchases.values()]
        .filter((purchase) => givesAccess(purchase, now))
        .map((purchase) => ({ purchase, usage: usageOf(account, purchase, now) })),
    ),
  )
  if (current.length === 0) return []

  const products = await context.db
    .selectFrom('products')
    .select(['reference', 'name'])
    .where(
      'reference',
      'in',
      current.map(({ purchase }) => purchase.productRef),
    )
    .execute()
  const names = new Map(products.map(({ reference, name }) => [reference, name]))
  return current.map(({ purchase, usage }) => ({
    ...purchaseView(purchase, context.merchant.currency),
    productName: names.get(purchase.productRef) ?? purchase.productRef,
    usage,
  }))
}

function usageOf(account: Account, purchase: Purchase, now: number): PurchaseView['usage'] {
  const allowance = allowanceOf(purchase, now)
  if (!allowance) return undefined
  const period = currentPeriod(purchase, now)
  return {
    used: fromMicroUnits(account.allowances.get(allowance.key)?.used ?? 0),
    periodStart: toIso(period?.start ?? null),
    periodEnd: toIso(period?.end ?? null),
  }
}

function purchaseView(purchase: Purchase, currency: string): Omit<PurchaseView, 'productName'> {
  const {
    type,
    hidden: _hidden,
    metadata: _metadata,
    description: _text,
    ...terms
  } = purchase.terms
  return {
    reference: purchase.reference,
    customerRef: purchase.customerRef,
    productRef: purchase.productRef,
    planRef: purchase.planRef,
    planType: type,
    status: purchase.status,
    origin: purchase.origin,
    amount: terms.price,
    currency,
    isRecurring: terms.billingCycle !== undefined,
    billingCycle: terms.billingCycle,
    startDate: toIso(purchase.startedAt),
    endDate: toIso(purchase.paidUntil),
    planSnapshot: { reference: purchase.planRef, planType: type, currency, ...terms },
  }
}

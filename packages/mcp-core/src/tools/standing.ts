import type { Balance, Limits, Purchase } from '@solvapay/core'
import type { Caller } from './built-in.js'

/** Where a customer stands with one product. */
export interface Standing {
  productName: string
  purchase: Purchase | undefined
  limits: Limits
  balance: Balance
}

/** Where a customer stands, as the account tools give it in `structuredContent`. */
export interface AccountData {
  customerRef: string
  productRef: string
  productName: string
  /** The current purchase of this product, if there is one. */
  purchases: Purchase[]
  withinLimits: boolean
  /** Units left; -1 is unlimited. */
  remaining: number
  resetsAt: string | undefined
  balance: Balance
}

export async function loadAccount(caller: Caller): Promise<Standing> {
  const { solvaPay, customerRef, productRef } = caller
  // First, since it enrols a new customer in the free plan that the rest should show.
  const limits = await solvaPay.checkLimits({ customerRef, productRef })
  const [purchase, balance] = await Promise.all([
    currentPurchase(caller),
    solvaPay.getCustomerBalance({ customerRef }),
  ])
  return { productName: limits.product?.name ?? productRef, purchase, limits, balance }
}

export function accountData(
  { customerRef, productRef }: Caller,
  { productName, purchase, limits, balance }: Standing,
): AccountData {
  return {
    customerRef,
    productRef,
    productName,
    purchases: purchase ? [purchase] : [],
    withinLimits: limits.withinLimits,
    remaining: limits.remaining,
    resetsAt: limits.resetsAt,
    balance,
  }
}

export async function currentPurchase(caller: Caller): Promise<Purchase | undefined> {
  const { solvaPay, customerRef, productRef } = caller
  const { purchases = [] } = await solvaPay.getCustomer({ customerRef })
  // The hosted service lists top-ups as purchases too, with no plan.
  return purchases.find(
    (purchase) => purchase.productRef === productRef && (purchase.planRef || purchase.planSnapshot),
  )
}

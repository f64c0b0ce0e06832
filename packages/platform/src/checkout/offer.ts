import type { Plan } from '../catalog/plan.js'
import { findProduct, plansOnSale } from '../catalog/store.js'
import type { Context } from '../context.js'
import { latestPurchase, spendableCredits } from '../ledger/account.js'
import { inspect } from '../ledger/operation.js'
import { givesAccess, type Purchase } from '../purchases/purchase.js'
import type { CheckoutSession } from './sessions.js'

/** In minor units, which suits the yen as well as the dollar. */
export const TOPUP_PRESETS = [500, 1000, 2500, 5000]
export const DEFAULT_TOPUP = 1000

/** What a checkout session lets its customer choose from. */
export interface Offer {
  session: CheckoutSession
  productName: string | undefined
  /** The plans that they could move to. */
  plans: Plan[]
  /** The plan to preselect. */
  suggested: Plan | undefined
  current: Purchase | undefined
  credits: number
}

/** In a transaction, this takes the customer's lock. */
export async function loadOffer(context: Context, session: CheckoutSession): Promise<Offer> {
  const { customerRef, productRef, planRef } = session
  const { current, credits } = await context.ledger(
    inspect(customerRef, (account, { now }) => {
      const latest = productRef === null ? undefined : latestPurchase(account, productRef)
      const current = latest && givesAccess(latest, now) ? latest : undefined
      return { current, credits: spendableCredits(account) }
    }),
  )
  const product = productRef === null ? undefined : await findProduct(context.db, productRef)
  const onSale = product ? await plansOnSale(context.db, product.reference) : []
  // A hidden plan is sold only by a link that names it.
  const plans = onSale.filter(
    ({ reference, terms }) =>
      reference !== current?.planRef && (!terms.hidden || reference === planRef),
  )
  const suggested =
    plans.find((plan) => plan.reference === planRef) ?? (plans.length === 1 ? plans[0] : undefined)
  return { session, productName: product?.name, plans, suggested, current, credits }
}

export function usesWallet({ current }: Offer): boolean {
  return current?.terms.creditsPerUnit !== undefined
}

/** Whether the page opens on a top-up rather than on the plans. */
export function leadsWithTopUp(offer: Offer): boolean {
  return offer.session.purpose === 'credit_topup' || (usesWallet(offer) && offer.plans.length === 0)
}

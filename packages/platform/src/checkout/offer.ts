import type { Purchase } from '@solvapay/core'
import { findProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import { type Account, latestPurchase } from '../ledger/account.js'
import { chargesLater } from '../payments/card-saving.js'
import { savedCard } from '../payments/cards.js'
import type { Card } from '../payments/processor.js'
import { type PayablePlan, payablePlans } from '../purchases/payable-plans.js'
import { canBuy, isTrialOpen } from '../purchases/rules/activation.js'
import { currentPurchaseViews } from '../purchases/views.js'
import type { CheckoutSession } from './sessions.js'

/** In minor units, which suits the yen as well as the dollar. */
export const TOPUP_PRESETS = [500, 1000, 2500, 5000]
export const DEFAULT_TOPUP = 1000

export interface PlanOnOffer extends PayablePlan {
  /** Whether this customer would begin with its trial. */
  withTrial: boolean
}

/** What a checkout session lets its customer choose from. */
export interface Offer {
  session: CheckoutSession
  productName: string | undefined
  plans: PlanOnOffer[]
  /** The plan to preselect. */
  suggested: PlanOnOffer | undefined
  current: Purchase | undefined
  wallet: Account['wallet']
  card: Card | undefined
}

/** In a transaction, this takes the customer's lock. */
export async function loadOffer(context: Context, session: CheckoutSession): Promise<Offer> {
  const { customerRef, productRef, planRef } = session
  const product = productRef === null ? undefined : await findProduct(context.db, productRef)
  const payable =
    productRef === null ? [] : await payablePlans(context.db, { customerRef, productRef })

  const { plans, wallet, lastPlanRef } = await context.ledger({
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, { now }) {
      const last = productRef === null ? undefined : latestPurchase(account, productRef)
      // A hidden plan is sold only by a link that names it, or to settle an overdue renewal of it.
      const isShown = (plan: PayablePlan) =>
        !plan.terms.hidden || plan.reference === planRef || plan.isOverdue
      const plans = payable
        .filter((plan) => isShown(plan) && canBuy(plan, account, now))
        .map((plan) => ({ ...plan, withTrial: !plan.isOverdue && isTrialOpen(plan, account) }))
      return { outcome: { plans, wallet: account.wallet, lastPlanRef: last?.planRef } }
    },
  })
  const current = (await currentPurchaseViews(context, customerRef)).find(
    (purchase) => purchase.productRef === productRef,
  )
  const suggested =
    plans.find((plan) => plan.reference === (planRef ?? lastPlanRef)) ??
    (plans.length === 1 ? plans[0] : undefined)
  const card = await savedCard(context.db, customerRef)
  return { session, productName: product?.name, plans, suggested, current, wallet, card }
}

/** What taking this plan costs today, in minor units. */
export function dueNow({ terms, withTrial }: PlanOnOffer): number {
  return withTrial ? 0 : terms.price
}

/** Whether taking this plan means giving a card for later charges. */
export function needsSavedCard({ terms, withTrial }: PlanOnOffer): boolean {
  return withTrial || chargesLater(terms)
}

export function usesWallet({ current }: Offer): boolean {
  return current?.planSnapshot?.creditsPerUnit !== undefined
}

/** Whether the page opens on a top-up rather than on the plans. */
export function leadsWithTopUp(offer: Offer): boolean {
  return offer.session.purpose === 'credit_topup' || (usesWallet(offer) && offer.plans.length === 0)
}

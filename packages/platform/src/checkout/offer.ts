import type { Purchase } from '@solvapay/core'
import type { Plan } from '../catalog/plan.js'
import { findProduct, plansOnSale } from '../catalog/store.js'
import type { Context } from '../context.js'
import { latestPurchase, spendableCredits } from '../ledger/account.js'
import { canBuy, isTrialOpen } from '../purchases/rules/activation.js'
import { currentPurchaseViews } from '../purchases/views.js'
import type { CheckoutSession } from './sessions.js'

/** In minor units, which suits the yen as well as the dollar. */
export const TOPUP_PRESETS = [500, 1000, 2500, 5000]
export const DEFAULT_TOPUP = 1000

export interface PlanOnOffer extends Plan {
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
  credits: number
}

/** In a transaction, this takes the customer's lock. */
export async function loadOffer(context: Context, session: CheckoutSession): Promise<Offer> {
  const { customerRef, productRef, planRef } = session
  const product = productRef === null ? undefined : await findProduct(context.db, productRef)
  const onSale = product ? await plansOnSale(context.db, product.reference) : []

  const { plans, credits, lastPlanRef } = await context.ledger({
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, { now }) {
      const last = productRef === null ? undefined : latestPurchase(account, productRef)
      // A hidden plan is sold only by a link that names it, or to settle an overdue renewal of it.
      const isNamed = (plan: Plan) =>
        plan.reference === planRef ||
        (plan.reference === last?.planRef && last.status === 'past_due')
      const plans = onSale
        .filter((plan) => (!plan.terms.hidden || isNamed(plan)) && canBuy(plan, account, now))
        .map((plan) => ({ ...plan, withTrial: isTrialOpen(plan, account) }))
      return { outcome: { plans, credits: spendableCredits(account), lastPlanRef: last?.planRef } }
    },
  })
  const current = (await currentPurchaseViews(context, customerRef)).find(
    (purchase) => purchase.productRef === productRef,
  )
  const suggested =
    plans.find((plan) => plan.reference === (planRef ?? lastPlanRef)) ??
    (plans.length === 1 ? plans[0] : undefined)
  return { session, productName: product?.name, plans, suggested, current, credits }
}

export function usesWallet({ current }: Offer): boolean {
  return current?.planSnapshot?.creditsPerUnit !== undefined
}

/** Whether the page opens on a top-up rather than on the plans. */
export function leadsWithTopUp(offer: Offer): boolean {
  return offer.session.purpose === 'credit_topup' || (usesWallet(offer) && offer.plans.length === 0)
}

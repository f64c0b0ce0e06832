import { CREDITS_PER_MINOR_UNIT, isPack } from '@solvapay/core'
import {
  type Account,
  assertNotDeleted,
  latestPurchase,
  spendableCredits,
} from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { capsOf, roomUnder } from '../../ledger/rules/caps.js'
import { purchaseEvent } from '../events.js'
import {
  givesAccess,
  type NewPurchase,
  newPurchase,
  type OfferedPlan,
  type Purchase,
} from '../purchase.js'
import { replace } from './change.js'
import { addPack, isEmptyPack } from './packs.js'
import { renew, walletPayment } from './renewal.js'

interface ActivationOutcome {
  status: 'activated' | 'already_active' | 'topup_required' | 'payment_required'
  purchase?: Purchase
  credits: number
  /** The wallet may not pay, because of the customer's own spend cap. */
  isOverCap?: boolean
}

/** Puts a customer on a plan if that needs no card: it is free, on trial, or covered by their wallet. */
export function activatePlan(customerRef: string, plan: OfferedPlan): Operation<ActivationOutcome> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, facts) {
      assertNotDeleted(account)
      const credits = spendableCredits(account)
      const current = purchaseOf(plan, account, facts.now)
      const overdue = current?.status === 'past_due' ? current : undefined
      // A pack is bought again only once it is empty, so that a repeated call does not buy two.
      if (current && !overdue && !isEmptyPack(current, account, facts.now)) {
        return { outcome: { status: 'already_active', purchase: current, credits } }
      }

      const { price, type } = (overdue ?? plan).terms
      const withTrial = !overdue && isTrialOpen(plan, account)
      const cost = withTrial ? 0 : price * CREDITS_PER_MINOR_UNIT
      const isOverCap = cost > roomUnder(capsOf(account, facts.now))
      if (cost > credits || isOverCap) {
        const status = type === 'hybrid' ? 'topup_required' : 'payment_required'
        return { outcome: { status, credits, isOverCap } }
      }
      // Never 'card': nobody has agreed, on a page of ours, to have one charged for this plan.
      const funding = price > 0 ? 'wallet' : null
      const started = overdue
        ? renew({ ...overdue, funding }, null, facts)
        : begin(plan, account, facts, { funding, withTrial })
      return {
        ...started,
        outcome: { status: 'activated', purchase: started.outcome, credits: credits - cost },
        entries: cost > 0 ? [walletPayment(started.outcome, facts)] : [],
      }
    },
  }
}

/**
 * Starts a plan that a person's card has paid for, or its trial, or settles its overdue renewal.
 * Gives nothing if the customer can no longer take it.
 */
export function startCardPlan(
  customerRef: string,
  plan: OfferedPlan,
  payment: { reference: string; amount: number },
): Operation<Purchase | undefined> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, facts) {
      const current = purchaseOf(plan, account, facts.now)
      if (current?.status === 'past_due') {
        if (payment.amount !== current.terms.price) return { outcome: undefined }
        return renew({ ...current, funding: 'card' }, payment.reference, facts)
      }

      const withTrial = payment.amount === 0
      if (!canBuy(plan, account, facts.now) || (withTrial && !isTrialOpen(plan, account))) {
        return { outcome: undefined }
      }
      return begin(plan, account, facts, {
        funding: 'card',
        paymentRef: payment.reference,
        withTrial,
      })
    },
  }
}

/** Paying for the plan that one already has makes sense only to settle it, or to add a pack. */
export function canBuy(plan: OfferedPlan, account: Account, now: number): boolean {
  const current = purchaseOf(plan, account, now)
  return !current || current.status === 'past_due' || isPack(current.terms)
}

/** A trial is given once for a customer and product. The account needs its purchase history. */
export function isTrialOpen({ productRef, terms }: OfferedPlan, account: Account): boolean {
  const hadOne = [...account.purchases.values()].some(
    (purchase) => purchase.productRef === productRef && purchase.trialEndsAt !== null,
  )
  return Boolean(terms.trialDays) && !hadOne
}

function purchaseOf(plan: OfferedPlan, account: Account, now: number): Purchase | undefined {
  const latest = latestPurchase(account, plan.productRef)
  return latest?.planRef === plan.reference && givesAccess(latest, now) ? latest : undefined
}

/** Another of the same pack adds to the purchase that has the first. Anything else replaces it. */
function begin(
  plan: OfferedPlan,
  account: Account,
  facts: Facts,
  fields: Pick<NewPurchase, 'funding' | 'paymentRef' | 'withTrial'>,
): Decision<Purchase> {
  const { now, currency } = facts
  const current = purchaseOf(plan, account, now)
  if (current && isPack(current.terms) && isPack(plan.terms)) {
    return addPack(current, plan.terms, account, facts)
  }

  const isFree = plan.terms.price === 0
  const purchase = newPurchase(
    plan,
    {
      ...fields,
      reference: facts.newReference('pur'),
      customerRef: account.customerRef,
      origin: isFree ? 'manual' : 'paid',
      cycleAnchor: isFree ? firstAnchor(plan, account) : undefined,
    },
    now,
  )
  const events = [purchaseEvent('purchase.created', purchase, currency)]
  const old = latestPurchase(account, plan.productRef)
  return replace(old, { outcome: purchase, purchases: [purchase], events }, facts)
}

/** A free plan's periods run from the first time it was taken, so coming back starts no new one. */
function firstAnchor(plan: OfferedPlan, account: Account): number | undefined {
  const anchors = [...account.purchases.values()]
    .filter(
      ({ productRef, planRef }) => productRef === plan.productRef && planRef === plan.reference,
    )
    .map(({ cycleAnchor }) => cycleAnchor)
  return anchors.length > 0 ? anchors.reduce((a, b) => Math.min(a, b)) : undefined
}

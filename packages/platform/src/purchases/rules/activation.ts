import { CREDITS_PER_MINOR_UNIT, fromMicroUnits, includedUnits, MAX_UNITS } from '@solvapay/core'
import {
  type Account,
  assertNotDeleted,
  latestPurchase,
  spendableCredits,
} from '../../ledger/account.js'
import type { Decision, Facts, NewEntry, Operation } from '../../ledger/operation.js'
import { allowanceOf, availableFunds, priceOf } from '../../ledger/rules/price.js'
import { purchaseEvent } from '../events.js'
import {
  ended,
  givesAccess,
  hasEnded,
  type NewPurchase,
  newPurchase,
  type OfferedPlan,
  type Purchase,
} from '../purchase.js'

export interface ActivationOutcome {
  status: 'activated' | 'already_active' | 'topup_required' | 'payment_required'
  purchase?: Purchase
  credits: number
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
      // A pack is bought again only once it is empty, so that a repeated call does not buy two.
      const isEmptyPack = current && isPack(current) && unitsLeft(current, account, facts.now) < 1
      if (current && current.status !== 'past_due' && !isEmptyPack) {
        return { outcome: { status: 'already_active', purchase: current, credits } }
      }

      const { price, type } = plan.terms
      const withTrial = isTrialOpen(plan, account)
      const cost = withTrial ? 0 : price * CREDITS_PER_MINOR_UNIT
      if (cost > credits) {
        return {
          outcome: { status: type === 'hybrid' ? 'topup_required' : 'payment_required', credits },
        }
      }
      // Never 'card': nobody has agreed, on a page of ours, to have one charged for this plan.
      const started = switchTo(plan, account, facts, {
        funding: price > 0 ? 'wallet' : null,
        withTrial,
      })
      return {
        ...started,
        outcome: { status: 'activated', purchase: started.outcome, credits: credits - cost },
        entries: cost > 0 ? [walletPayment(started.outcome, facts)] : [],
      }
    },
  }
}

/** Starts a plan that a card has paid for, or its trial. Gives nothing if the customer can no longer take it. */
export function startCardPlan(
  customerRef: string,
  plan: OfferedPlan,
  payment: { reference: string; amount: number },
): Operation<Purchase | undefined> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, facts) {
      const withTrial = payment.amount === 0
      if (!canBuy(plan, account, facts.now) || (withTrial && !isTrialOpen(plan, account))) {
        return { outcome: undefined }
      }
      return switchTo(plan, account, facts, {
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
  return !current || current.status === 'past_due' || isPack(current)
}

/** A trial is given once for a customer and product. The account needs its purchase history. */
export function isTrialOpen({ productRef, terms }: OfferedPlan, account: Account): boolean {
  const hadOne = [...account.purchases.values()].some(
    (purchase) => purchase.productRef === productRef && purchase.trialEndsAt !== null,
  )
  return Boolean(terms.trialDays) && !hadOne
}

export function walletPayment(purchase: Purchase, facts: Facts): NewEntry {
  return {
    reference: facts.newReference('plan'),
    kind: 'plan',
    credits: -purchase.terms.price * CREDITS_PER_MINOR_UNIT,
    productRef: purchase.productRef,
    purchaseRef: purchase.reference,
    description: purchase.terms.name,
  }
}

function purchaseOf(plan: OfferedPlan, account: Account, now: number): Purchase | undefined {
  const latest = latestPurchase(account, plan.productRef)
  return latest?.planRef === plan.reference && givesAccess(latest, now) ? latest : undefined
}

/** A number of units, bought once. */
function isPack({ terms }: Purchase): boolean {
  return terms.type === 'one-time' && terms.price > 0 && Number.isFinite(includedUnits(terms))
}

function unitsLeft(purchase: Purchase, account: Account, now: number): number {
  const price = priceOf(purchase, allowanceOf(purchase, now)?.key)
  return fromMicroUnits(availableFunds(account, price).allowanceUnits)
}

/** The old purchase ends in the same step as the new one begins. */
function switchTo(
  plan: OfferedPlan,
  account: Account,
  facts: Facts,
  fields: Pick<NewPurchase, 'funding' | 'paymentRef' | 'withTrial'>,
): Decision<Purchase> {
  const { now, currency } = facts
  const isFree = plan.terms.price === 0
  const purchase = newPurchase(
    withLeftovers(plan, account, now),
    {
      ...fields,
      reference: facts.newReference('pur'),
      customerRef: account.customerRef,
      origin: isFree ? 'manual' : 'paid',
      cycleAnchor: isFree ? firstAnchor(plan, account) : undefined,
    },
    now,
  )
  const created = purchaseEvent('purchase.created', purchase, currency)

  const old = latestPurchase(account, plan.productRef)
  if (!old || hasEnded(old)) {
    const replaced = old ? [{ ...old, replacedAt: now }] : []
    return { outcome: purchase, purchases: [...replaced, purchase], events: [created] }
  }
  const expired = { ...ended(old, 'expired', now), replacedAt: now }
  const events = [purchaseEvent('purchase.expired', expired, currency, old), created]
  if (old.planRef !== purchase.planRef) {
    events.push({
      ...purchaseEvent('purchase.plan_changed', purchase, currency),
      previous: { plan: old.planRef },
    })
  }
  return { outcome: purchase, purchases: [expired, purchase], events }
}

/** Another of the same pack adds to what is left of the first. */
function withLeftovers(plan: OfferedPlan, account: Account, now: number): OfferedPlan {
  const current = purchaseOf(plan, account, now)
  const included = includedUnits(plan.terms)
  if (!current || !isPack(current) || !Number.isFinite(included)) return plan
  const limit = Math.min(MAX_UNITS, included + unitsLeft(current, account, now))
  return { ...plan, terms: { ...plan.terms, limit, freeUnits: undefined } }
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

import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import type { Plan } from '../catalog/plan.js'
import { type Account, latestPurchase, spendableCredits } from '../ledger/account.js'
import type { Decision, Facts, Operation } from '../ledger/operation.js'
import { givesAccess, newPurchase, type Purchase } from './purchase.js'

export interface ActivationOutcome {
  status: 'activated' | 'already_active' | 'topup_required' | 'payment_required'
  purchase?: Purchase
  credits: number
}

/** Puts a customer on a plan if that needs no card: it is free, or their wallet covers its price. */
export function activatePlan(customerRef: string, plan: Plan): Operation<ActivationOutcome> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide(account, facts) {
      const credits = spendableCredits(account)
      const current = latestPurchase(account, plan.productRef)
      if (current?.planRef === plan.reference && givesAccess(current, facts.now)) {
        return { outcome: { status: 'already_active', purchase: current, credits } }
      }
      const cost = plan.terms.price * CREDITS_PER_MINOR_UNIT
      if (cost > credits) {
        const status = plan.terms.type === 'hybrid' ? 'topup_required' : 'payment_required'
        return { outcome: { status, credits } }
      }

      const { outcome: purchase, purchases } = switchTo(plan, account, facts)
      const payment = {
        reference: facts.newReference('plan'),
        kind: 'plan' as const,
        credits: -cost,
        productRef: plan.productRef,
        purchaseRef: purchase.reference,
        description: plan.terms.name,
      }
      return {
        outcome: { status: 'activated', purchase, credits: credits - cost },
        purchases,
        entries: cost > 0 ? [payment] : [],
      }
    },
  }
}

/** Puts a customer on a plan that a card has paid for. */
export function startPaidPlan(customerRef: string, plan: Plan): Operation<Purchase> {
  return {
    customer: { customerRef },
    needs: { purchaseHistory: true },
    decide: (account, facts) => switchTo(plan, account, facts),
  }
}

/** The old purchase ends in the same step as the new one begins. */
function switchTo(plan: Plan, account: Account, facts: Facts): Decision<Purchase> {
  const isFree = plan.terms.price === 0
  const purchase = newPurchase(plan, {
    reference: facts.newReference('pur'),
    customerRef: account.customerRef,
    origin: isFree ? 'manual' : 'paid',
    startedAt: facts.now,
    cycleAnchor: isFree ? firstAnchor(account, plan, facts.now) : facts.now,
  })
  const old = latestPurchase(account, plan.productRef)
  const ended: Purchase[] = old ? [{ ...old, status: 'expired', replacedAt: facts.now }] : []
  return { outcome: purchase, purchases: [...ended, purchase] }
}

/** A free plan's periods run from the first time it was taken, so coming back starts no new one. */
function firstAnchor(account: Account, plan: Plan, now: number): number {
  return [...account.purchases.values()]
    .filter(
      ({ productRef, planRef }) => productRef === plan.productRef && planRef === plan.reference,
    )
    .reduce((earliest, { cycleAnchor }) => Math.min(earliest, cycleAnchor), now)
}

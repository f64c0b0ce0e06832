import { CREDITS_PER_MINOR_UNIT, describeForfeit, isPack, type Plan } from '@solvapay/core'
import type { Account } from './results.js'

export function usesWallet({ purchases: [purchase] }: Account): boolean {
  const type = purchase?.planSnapshot?.planType
  return type === 'usage-based' || type === 'hybrid'
}

export function isCurrent({ purchases: [purchase] }: Account, plan: Plan): boolean {
  return purchase?.planRef === plan.reference
}

/** One's own plan is paid for again only to settle it, or to add another pack. */
export function canTake(account: Account, plan: Plan): boolean {
  if (!isCurrent(account, plan) || account.purchases[0]?.status === 'past_due') return true
  return isPack(plan)
}

export function balanceCovers(account: Account, plan: Plan): boolean {
  const cost = plan.price * CREDITS_PER_MINOR_UNIT
  // The platform adds to a pack from the balance only once that pack is empty.
  return cost > 0 && cost <= account.balance.credits && !isCurrent(account, plan)
}

/** What moving to this plan would give up, if anything. */
export function forfeitFor(account: Account, plan: Plan): string | undefined {
  const [purchase] = account.purchases
  return purchase && !isCurrent(account, plan) ? describeForfeit(purchase) : undefined
}

/** What a payment has changed between two looks at an account, if one has. */
export function paidFor(before: Account, after: Account): 'plan' | 'credit' | undefined {
  const [old] = before.purchases
  const [current] = after.purchases
  const isSettled = old?.status === 'past_due' && current?.status === 'active'
  const hasAnotherPack = (current?.planSnapshot?.limit ?? 0) > (old?.planSnapshot?.limit ?? 0)
  if (current && (current.reference !== old?.reference || isSettled || hasAnotherPack)) {
    return 'plan'
  }
  return funds(after) > funds(before) ? 'credit' : undefined
}

/** With what is held, so that a hold that is released is not taken for a top-up. */
function funds({ balance }: Account): number {
  return balance.credits + (balance.heldCredits ?? 0)
}

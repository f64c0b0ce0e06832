import {
  type Activation,
  describePurchaseTerms,
  formatCredits,
  formatTime,
  formatUnits,
  type Limits,
  type Plan,
  type Purchase,
} from '@solvapay/core'
import { joinParts, literal, planList } from '../gate/phrases.js'
import type { Standing } from './standing.js'

export function summarizeAccount({ productName, purchase, limits, balance }: Standing): string {
  return joinParts(
    '\n',
    literal(productName),
    `Plan: ${purchase ? describePurchase(purchase) : 'none'}`,
    purchase && describeStanding(purchase),
    purchase && `Left: ${describeRemaining(limits)}`,
    `Balance: ${formatCredits(balance.credits, balance.displayCurrency)}`,
  )
}

/** The account with no money in it, for a host that forbids selling. */
export function summarizeLimit({ productName, purchase, limits }: Standing): string {
  return joinParts(
    '\n',
    literal(productName),
    `Plan: ${purchase ? planName(purchase) : 'none'}`,
    purchase && describeStanding(purchase),
    purchase && `Left: ${describeRemaining(limits)}`,
  )
}

function planName({ planSnapshot, planRef, reference }: Purchase): string {
  return literal(planSnapshot?.name ?? planRef ?? reference)
}

function describePurchase(purchase: Purchase): string {
  return joinParts(', ', planName(purchase), describePurchaseTerms(purchase))
}

/** What happens to a purchase next, if anything does. */
function describeStanding(purchase: Purchase): string | undefined {
  const { status, cancelledAt, endDate, nextBillingDate, amount } = purchase
  const end = endDate && formatTime(endDate)
  if (status === 'past_due') {
    const next = nextBillingDate ? 'will be tried again' : 'must be paid at checkout'
    return `The last renewal could not be taken, and ${next}.`
  }
  if (status !== 'active' && status !== 'trialing') return 'It has ended.'
  if (cancelledAt) return joinParts(' ', 'It is cancelled.', end && `It lasts until ${end}.`)
  if (status === 'trialing') return joinParts(' ', 'This is a trial.', end && `It ends on ${end}.`)
  if (amount === 0) return undefined
  if (nextBillingDate) return `It renews on ${formatTime(nextBillingDate)}.`
  return end && `It ends on ${end}.`
}

/** A purchase that has just been cancelled or reactivated. */
export function summarizeRenewal(purchase: Purchase): string {
  return `Plan: ${planName(purchase)}. ${describeStanding(purchase) ?? 'It goes on.'}`
}

/** Each link ends its line, so that no punctuation is taken for a part of it. */
export function summarizeNextSteps(
  { purchase, limits }: Standing,
  { checkoutUrl, customerUrl }: { checkoutUrl: string; customerUrl: string },
): string {
  const accountPage = `The user can see their account at ${customerUrl}`
  if (limits.reason === 'spend_cap') {
    return `The user's own spend cap is reached. No tool can change it: they can, at ${customerUrl}`
  }
  if (limits.reason === 'plan_lapsed') {
    return `The last plan has ended. To start again, ask the user to open ${checkoutUrl}\n${accountPage}`
  }
  return joinParts(
    '\n',
    purchase && renewalStep(purchase),
    'Call `upgrade` to see the plans, or `topup` to add credit.',
    `Or ask the user to open ${checkoutUrl}`,
    accountPage,
  )
}

function renewalStep({ reference, cancelledAt, isRecurring, amount }: Purchase): string | false {
  const argument = `with the purchaseRef \`${reference}\``
  if (cancelledAt) return `To keep the plan, call \`reactivate_renewal\` ${argument}.`
  return !!isRecurring && amount > 0 && `To stop it renewing, call \`cancel_renewal\` ${argument}.`
}

export function summarizeForfeit(current: Purchase, forfeit: string, nextPlan: string): string {
  return joinParts(
    ' ',
    `Nothing has changed yet. Moving to ${literal(nextPlan)} ends ${planName(current)} at once,`,
    `and gives up ${forfeit}, with no refund.`,
    'Tell the user so. If they agree, call `activate_plan` again with `confirm: true`.',
  )
}

function describeRemaining({ remaining, resetsAt, spendCap }: Limits): string {
  if (remaining === -1) return 'unlimited'
  const units = formatUnits(Math.max(0, remaining))
  const limit = spendCap ? 'spend cap' : 'allowance'
  return resetsAt ? `${units}; the ${limit} resets on ${formatTime(resetsAt)}` : units
}

export function summarizePlans(plans: Plan[]): string {
  if (plans.length === 0) return 'There is no other plan to choose.'
  return joinParts(
    '\n',
    `Plans:\n${planList(plans)}`,
    'Once the user has chosen, call the `activate_plan` tool with that planRef.',
  )
}

export function summarizeActivation(activation: Activation, plan: string): string {
  const { status, creditBalance, creditsPerUnit, currency, checkoutUrl } = activation
  const balance =
    creditBalance !== undefined &&
    currency &&
    `The balance is ${formatCredits(creditBalance, currency)}.`
  const needsCredit = creditsPerUnit !== undefined && (creditBalance ?? 0) < creditsPerUnit
  const onward = needsCredit ? 'Call the `topup` tool to add credit.' : 'Try the call again.'
  const link = checkoutUrl ? `Ask the user to pay at ${checkoutUrl}` : 'Call the `topup` tool.'

  switch (status) {
    case 'activated':
      return joinParts(' ', `${literal(plan)} is now active.`, balance, onward)
    case 'already_active':
      return joinParts(' ', `${literal(plan)} was already active.`, balance, needsCredit && onward)
    case 'topup_required':
    case 'payment_required':
      return joinParts(
        ' ',
        `${literal(plan)} must be paid for first.`,
        balance,
        activation.message && literal(activation.message),
        link,
      )
    case 'invalid':
      return `${literal(plan)} is not a plan on sale. Call \`activate_plan\` with no planRef to list them.`
  }
}

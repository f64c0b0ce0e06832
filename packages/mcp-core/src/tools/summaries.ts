import {
  type Activation,
  type Balance,
  describePricing,
  formatCredits,
  formatTime,
  formatUnits,
  type Limits,
  type Plan,
  type Purchase,
} from '@solvapay/core'
import { joinParts, literal, planList } from '../gate/phrases.js'

/** Where a customer stands with one product. */
export interface AccountView {
  productName: string
  purchase: Purchase | undefined
  limits: Limits
  balance: Balance
}

export function summarizeAccount({ productName, purchase, limits, balance }: AccountView): string {
  return joinParts(
    '\n',
    literal(productName),
    `Plan: ${purchase ? describePurchase(purchase) : 'none'}`,
    purchase && `Left: ${describeRemaining(limits)}`,
    `Balance: ${formatCredits(balance.credits, balance.displayCurrency)}`,
  )
}

function describePurchase({ planSnapshot: plan, planRef, reference }: Purchase): string {
  const name = literal(plan?.name ?? planRef ?? reference)
  return plan ? `${name}, ${describePricing({ ...plan, type: plan.planType })}` : name
}

function describeRemaining({ remaining, resetsAt }: Limits): string {
  if (remaining === -1) return 'unlimited'
  const units = formatUnits(Math.max(0, remaining))
  return resetsAt ? `${units}; the allowance resets on ${formatTime(resetsAt)}` : units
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
      return joinParts(' ', `${literal(plan)} must be paid for first.`, balance, link)
    case 'invalid':
      return `${literal(plan)} is not a plan on sale. Call \`activate_plan\` with no planRef to list them.`
  }
}

import { formatCredits, formatMoney, formatUnits, includedUnits, type Plan } from '@solvapay/core'

const PERIODS: Record<string, string> = {
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
}

/** A plan's price as a tag: `$29.00`, and under it `a month`. */
export function priceTag(plan: Plan): { amount: string; per?: string } {
  if (plan.type === 'usage-based') return { amount: unitPrice(plan), per: 'a unit' }
  if (plan.price === 0) return { amount: 'Free' }
  const amount = formatMoney(plan.price, plan.currency)
  if (plan.type === 'one-time') return { amount, per: 'once' }
  return { amount, per: renews(plan) ? `a ${periodOf(plan)}` : `for one ${periodOf(plan)}` }
}

export function describeAllowance(plan: Plan): string {
  if (plan.type === 'usage-based') return 'Pay as you go, from your balance'
  const included = includedUnits(plan)
  if (included === Number.POSITIVE_INFINITY) return 'Unlimited use'
  const units = formatUnits(included)
  const refill = plan.limitPeriod === 'day' ? 'day' : renews(plan) && periodOf(plan)
  const allowance = refill ? `${units} a ${refill}` : units
  return plan.type === 'hybrid' ? `${allowance}, then ${unitPrice(plan)} a unit` : allowance
}

/** What a person agrees to, beyond the first payment. */
export function describeTerms(plan: Plan): string {
  if (plan.price === 0) return 'Starts at once. Nothing is charged now.'
  if (!renews(plan)) return 'One payment. It does not renew.'
  return `Renews each ${periodOf(plan)} until you cancel.`
}

function renews(plan: Plan): boolean {
  return plan.type !== 'one-time' && plan.autoRenew !== false
}

function periodOf(plan: Plan): string {
  return PERIODS[plan.billingCycle ?? ''] ?? 'period'
}

function unitPrice(plan: Plan): string {
  return formatCredits(plan.creditsPerUnit ?? 0, plan.currency)
}

import { formatCredits, formatMoney } from './money/currency.js'
import { formatTime } from './time.js'
import type { PlanSummary } from './wire/catalog.js'
import type { Purchase } from './wire/purchases.js'

type Pricing = Omit<PlanSummary, 'reference' | 'requiresPayment'>

const PERIODS: Record<string, string> = {
  weekly: 'week',
  monthly: 'month',
  quarterly: 'quarter',
  yearly: 'year',
}

/** The units that a plan includes before the wallet pays: 0 for none, `Infinity` for unlimited. */
export function includedUnits(plan: Pick<Pricing, 'type' | 'limit' | 'freeUnits'>): number {
  if (plan.type === 'usage-based') return 0
  if (plan.type === 'hybrid') return plan.freeUnits ?? 0
  return plan.limit || plan.freeUnits || Number.POSITIVE_INFINITY
}

/** Whether a plan is a pack: a number of units that is paid for once, and adds up when it is bought again. */
export function isPack(plan: Pick<Pricing, 'type' | 'price' | 'limit' | 'freeUnits'>): boolean {
  return plan.type === 'one-time' && plan.price > 0 && Number.isFinite(includedUnits(plan))
}

/** A count with its noun: `1 unit`, `2.5 units`, `1,000 units`. */
export function formatUnits(units: number): string {
  const count = units.toLocaleString('en-US', { maximumFractionDigits: 6 })
  return units === 1 ? `${count} unit` : `${count} units`
}

/** What a plan costs and gives, in words: `$29.00 a month for 1,000 units`. */
export function describePricing(plan: Pricing): string {
  const perUnit = `${formatCredits(plan.creditsPerUnit ?? 0, plan.currency)} a unit`
  if (plan.type === 'usage-based') return `${perUnit}, from your balance`

  const included = includedUnits(plan)
  const period = PERIODS[plan.billingCycle ?? ''] ?? 'period'
  const often = plan.type === 'one-time' ? 'once' : `a ${period}`
  const unlimited = included === Number.POSITIVE_INFINITY
  const isDaily = !unlimited && plan.limitPeriod === 'day'
  const allowance = unlimited
    ? 'unlimited use'
    : `${formatUnits(included)}${isDaily ? ' a day' : ''}`
  const overage = plan.type === 'hybrid' ? `, then ${perUnit}` : ''

  if (plan.price > 0) {
    const price = formatMoney(plan.price, plan.currency)
    const when = plan.autoRenew === false ? `for one ${period}, with` : `${often} for`
    return `${price} ${when} ${allowance}${overage}`
  }
  const refills = !unlimited && !isDaily && plan.type !== 'one-time'
  return `free for ${allowance}${refills ? ` ${often}` : ''}${overage}`
}

/** The same for a plan that has been bought. Packs add up, so there the last price is not for all the units. */
export function describePurchaseTerms({ planSnapshot: plan }: Purchase): string | undefined {
  if (!plan) return undefined
  const terms = { ...plan, type: plan.planType }
  return isPack(terms) ? `${formatUnits(includedUnits(terms))} bought` : describePricing(terms)
}

/**
 * What leaving a purchase now gives up, as the object of a sentence: `paid time until 28 February
 * 2027, 10:00 UTC`. Undefined if nothing is lost. Nothing is ever prorated.
 */
export function describeForfeit(purchase: Purchase): string | undefined {
  const { status, amount, endDate, planSnapshot: plan, usage } = purchase
  if (amount === 0 || (status !== 'active' && status !== 'trialing')) return undefined
  if (endDate) {
    return `${status === 'trialing' ? 'trial' : 'paid'} time until ${formatTime(endDate)}`
  }
  const left = includedUnits({ ...plan, type: plan?.planType ?? 'one-time' }) - (usage?.used ?? 0)
  if (left === Number.POSITIVE_INFINITY) return 'unlimited use that is paid for'
  return left > 0 ? `${formatUnits(left)} already paid for` : undefined
}

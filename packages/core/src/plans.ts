import { formatCredits, formatMoney } from './money/currency.js'
import type { PlanSummary } from './wire/catalog.js'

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
  const allowance = unlimited ? 'unlimited use' : formatUnits(included)
  const overage = plan.type === 'hybrid' ? `, then ${perUnit}` : ''

  if (plan.price > 0) {
    return `${formatMoney(plan.price, plan.currency)} ${often} for ${allowance}${overage}`
  }
  const refills = !unlimited && plan.type !== 'one-time'
  return `free for ${allowance}${refills ? ` ${often}` : ''}${overage}`
}

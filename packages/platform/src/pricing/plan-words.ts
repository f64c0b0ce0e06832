import {
  formatCredits,
  formatMoney,
  formatUnits,
  includedUnits,
  isToolAllowed,
} from '@solvapay/core'
import { type PlanTerms, toolsWhere } from '../catalog/plan.js'
import { tierOf } from '../licenses/license.js'
import { counted } from '../pages/parts.js'

/** A plan's price as a headline: `$29.00`, and `a month`. */
export function headlineOf(terms: PlanTerms, currency: string): { amount: string; per: string } {
  const { type, price, creditsPerUnit = 0, autoRenew } = terms
  if (type === 'usage-based') {
    return { amount: formatCredits(creditsPerUnit, currency), per: 'a unit' }
  }
  const amount = formatMoney(price, currency)
  if (price === 0) return { amount, per: '' }
  if (type === 'one-time') return { amount, per: 'once' }
  return { amount, per: `${autoRenew === false ? 'for one' : 'a'} ${periodOf(terms)}` }
}

/** What a plan gives, a line for each thing. Tiers, tools, devices and rates bind only a license key. */
export function benefitsOf(terms: PlanTerms, currency: string, isLicensed: boolean): string[] {
  const { trialDays, requestsPerMinute } = terms
  const ofLicense = [
    describeTools(terms),
    describeDevices(terms),
    requestsPerMinute && `Up to ${counted(requestsPerMinute, 'call')} a minute`,
  ]
  const lines = [
    isLicensed && `Tier: ${tierOf(terms)}`,
    describeAllowance(terms),
    describeWalletUse(terms, currency),
    ...(isLicensed ? ofLicense : []),
    trialDays && `${trialDays}-day free trial, the first time`,
  ]
  return lines.filter((line) => typeof line === 'string')
}

function periodOf({ billingCycle = 'monthly' }: PlanTerms): string {
  return billingCycle.replace(/ly$/, '')
}

function describeAllowance(terms: PlanTerms): string | undefined {
  const included = includedUnits(terms)
  if (included === 0) return undefined
  if (included === Number.POSITIVE_INFINITY) return 'Unlimited use'
  if (terms.type === 'one-time') return `${formatUnits(included)} in all`
  return `${formatUnits(included)} a ${terms.limitPeriod === 'day' ? 'day' : periodOf(terms)}`
}

function describeWalletUse(terms: PlanTerms, currency: string): string | undefined {
  if (terms.creditsPerUnit === undefined) return undefined
  if (terms.type === 'usage-based') return 'Paid from a balance that you top up'
  const each = includedUnits(terms) > 0 ? 'for each further unit' : 'a unit'
  return `${formatCredits(terms.creditsPerUnit, currency)} ${each}, from your balance`
}

function describeTools({ toolGates }: PlanTerms): string | undefined {
  const areOthersAllowed = isToolAllowed(toolGates, '*')
  const exceptions = toolsWhere(toolGates, !areOthersAllowed).join(', ')
  if (!areOthersAllowed) return exceptions ? `Tools: ${exceptions}` : undefined
  return exceptions ? `Every tool of its tier but ${exceptions}` : 'Every tool of its tier'
}

function describeDevices({ maxActivations }: PlanTerms): string {
  return maxActivations === undefined ? 'Any number of devices' : counted(maxActivations, 'device')
}

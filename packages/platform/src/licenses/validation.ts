import { fromMicroUnits, type LicenseValidation } from '@solvapay/core'
import type { Context } from '../context.js'
import { checkLimits } from '../ledger/rules/standing.js'
import { countActivations } from './activations.js'
import { type License, refusalOf, tierOf } from './license.js'
import { pricingUrl } from './projects.js'

export async function validate(context: Context, license: License): Promise<LicenseValidation> {
  const { reference, customerRef, productRef, purchase } = license
  const link = { pricingUrl: pricingUrl(context, productRef) }
  const reason = refusalOf(license, context.clock.now())
  const quote = reason
    ? undefined
    : (await context.ledger(checkLimits(customerRef, productRef, 0))).quote
  if (!quote) {
    return {
      valid: false,
      reason: reason ?? 'key_inactive',
      tier: purchase && tierOf(purchase.terms),
      ...link,
    }
  }

  const { terms } = quote.purchase
  const limit = quote.price.creditsPerUnit === null ? quote.price.allowanceLimit : null
  const { maxActivations } = terms
  return {
    valid: true,
    tier: tierOf(terms),
    tierName: terms.name,
    toolGates: terms.toolGates ?? {},
    requestLimit: limit === null ? null : fromMicroUnits(limit),
    requestsRemaining: limit === null ? null : fromMicroUnits(quote.funds.allowanceUnits),
    activationsRemaining:
      maxActivations === undefined
        ? null
        : Math.max(0, maxActivations - (await countActivations(context.db, reference))),
    ...link,
  }
}

import type { Limits } from '@solvapay/core'
import { gateStateOf } from '@solvapay/core/client'
import { planSummary } from '../catalog/plan.js'
import { plansOnSale } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { Standing } from '../ledger/rules/standing.js'
import { limitsView } from '../ledger/views.js'
import { PORTAL_PATH } from '../portal/paths.js'
import { checkoutUrl, noteFirst, shareSession } from './sessions.js'

type Remedy = Pick<Limits, 'plans' | 'activationRequired' | 'checkoutUrl' | 'checkoutSessionId'>

interface Options {
  /** The plan for checkout to preselect. */
  planRef?: string | undefined
  withCheckout: boolean
  meterName?: string | undefined
}

/** What a refused customer can do. One request's refusals are mostly alike, so each is worked out once. */
export class Remedies {
  readonly #context: Context
  readonly #known = new Map<string, Promise<Remedy>>()

  constructor(context: Context) {
    this.#context = context
  }

  /** How a customer stands, with the remedy if they were refused. */
  async limitsOf(standing: Standing, options: Options): Promise<Limits> {
    const limits = limitsView(standing, this.#context.merchant.currency, options.meterName)
    return { ...limits, ...(await this.#remedy(standing, options)) }
  }

  async #remedy(standing: Standing, options: Options): Promise<Remedy> {
    if (!standing.refusal) return {}
    // Nothing that can be bought mends this. The cap is changed in the portal, after signing in.
    if (standing.refusal === 'spend_cap') return { checkoutUrl: this.#context.url + PORTAL_PATH }
    const key = JSON.stringify([
      standing.customerRef,
      standing.product.reference,
      standing.refusal,
      options.planRef,
      options.withCheckout,
    ])
    const remedy = this.#known.get(key) ?? this.#workOut(standing, options)
    this.#known.set(key, remedy)
    return remedy
  }

  async #workOut({ customerRef, product, refusal }: Standing, options: Options): Promise<Remedy> {
    const context = this.#context
    const onSale = await plansOnSale(context.db, product.reference)
    const offered = onSale.filter((plan) => !plan.terms.hidden)
    const remedy: Remedy = {
      plans: offered.map((plan) =>
        planSummary(plan.reference, plan.terms, context.merchant.currency),
      ),
      activationRequired: refusal === 'no_plan' && offered.some((plan) => plan.terms.price === 0),
    }
    if (!options.withCheckout) return remedy

    const needsCredits = refusal === 'insufficient_credits'
    const preselected = onSale.find((plan) => plan.reference === options.planRef)
    if (options.planRef !== undefined && !preselected) {
      const { planRef } = options
      context.log.warn(
        { productRef: product.reference, planRef },
        'the plan to preselect is not on sale',
      )
    }
    const session = await shareSession(context, {
      customerRef,
      productRef: product.reference,
      planRef: needsCredits ? null : (preselected?.reference ?? null),
      purpose: needsCredits ? 'credit_topup' : 'plan',
    })
    await noteFirst(
      context.db,
      session,
      'gateState',
      gateStateOf(refusal ?? 'no_plan', remedy.activationRequired),
    )
    return { ...remedy, checkoutSessionId: session.id, checkoutUrl: checkoutUrl(context, session) }
  }
}

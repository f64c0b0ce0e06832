import { isPack } from '@solvapay/core'
import type { Plan } from '../catalog/plan.js'
import { checkoutUrl, openSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { issueFirstKey } from '../licenses/keys.js'
import { liveLicenses } from '../licenses/license.js'
import { type Owner, promiseKey } from '../licenses/minting.js'
import { findProject, pricingUrl } from '../licenses/projects.js'
import { heldPlans } from '../portal/plans.js'
import type { Purchase } from '../purchases/purchase.js'
import { activatePlan } from '../purchases/rules/activation.js'
import { keyPath } from './paths.js'

/** What a customer already has of a product. */
export interface Holding {
  /** The purchase that gives them access, if one does. */
  purchase: Purchase | undefined
  /** The product is sold by license key, and they have none. */
  lacksLicense: boolean
}

export async function holdingOf(
  context: Context,
  { customerRef, productRef }: Owner,
): Promise<Holding> {
  const plans = await heldPlans(context, customerRef)
  const held = plans.find(
    ({ purchase, isCurrent }) => isCurrent && purchase.productRef === productRef,
  )
  const project = await findProject(context.db, 'productRef', productRef)
  const licenses = await liveLicenses(context.db, customerRef, productRef)
  return { purchase: held?.purchase, lacksLicense: project !== undefined && licenses.length === 0 }
}

/** What choosing a plan leads to. */
export function stepFor(
  plan: Plan,
  { purchase, lacksLicense }: Holding,
): 'key' | 'activation' | 'checkout' {
  if (purchase?.planRef === plan.reference) {
    const canPayMore = purchase.status === 'past_due' || (isPack(purchase.terms) && !lacksLicense)
    return canPayMore ? 'checkout' : 'key'
  }
  // Leaving a plan that was paid for gives something up, and checkout says what before it happens.
  const involvesMoney = plan.terms.price > 0 || (purchase?.terms.price ?? 0) > 0
  return involvesMoney ? 'checkout' : 'activation'
}

interface Choice {
  nextUrl: string
  /** A new license key, or the one that checkout will bring. A customer who has a key keeps it. */
  key: string | undefined
}

/** Charges nothing, not even to the wallet: only checkout does. The caller holds the customer's lock. */
export async function choosePlan(tx: Context, customerRef: string, plan: Plan): Promise<Choice> {
  const { productRef } = plan
  const owner = { customerRef, productRef }
  const holding = await holdingOf(tx, owner)
  const step = stepFor(plan, holding)

  if (step === 'checkout') {
    const session = await openSession(tx, {
      ...owner,
      planRef: plan.reference,
      purpose: 'plan',
      openedBy: 'pricing',
      returnUrl: pricingUrl(tx, productRef),
    })
    const key = holding.lacksLicense ? await promiseKey(tx, session.id) : undefined
    return { nextUrl: checkoutUrl(tx, session), key }
  }
  if (step === 'activation') await tx.ledger(activatePlan(customerRef, plan))
  const key = holding.lacksLicense ? await issueFirstKey(tx, owner) : undefined
  return { nextUrl: keyPath(productRef), key }
}

import type { Activation, ActivationInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { plansOnSale } from '../catalog/store.js'
import { checkoutUrl, shareSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { route } from '../http/route.js'
import { activatePlan } from './rules.js'

export const purchaseRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/activate',
    summary: 'Put a customer on a plan, if that needs no card',
    body: wire.activationInput,
    response: wire.activation,
    handle: ({ body, write }) => write((tx) => activate(tx, body)),
  }),
]

async function activate(tx: Context, input: ActivationInput): Promise<Activation> {
  const { customerRef, productRef, planRef } = input
  const plan = (await plansOnSale(tx.db, productRef)).find((plan) => plan.reference === planRef)
  if (!plan) {
    return {
      status: 'invalid',
      message: `The product ${productRef} has no plan ${planRef} on sale.`,
    }
  }

  const { status, purchase, credits } = await tx.ledger(activatePlan(customerRef, plan))
  const activation: Activation = {
    status,
    purchaseRef: purchase?.reference,
    creditBalance: credits,
    creditsPerUnit: (purchase ?? plan).terms.creditsPerUnit,
    currency: tx.merchant.currency,
  }
  if (purchase) return activation

  const session = await shareSession(tx, { customerRef, productRef, planRef, purpose: 'plan' })
  return { ...activation, checkoutSessionId: session.id, checkoutUrl: checkoutUrl(tx, session) }
}

import { type Activation, NotFoundError, type Purchase } from '@solvapay/core'
import { text } from '@solvapay/core/wire'
import { plansOnSale } from '@solvapay/mcp-core/internal'
import * as z from 'zod'
import { asCustomer, type RouteOptions, type RouteResult, reference } from './route.js'

const activateBody = z.object({ productRef: reference, planRef: reference })
const reactivateBody = z.object({ purchaseRef: reference })
const cancelBody = reactivateBody.extend({ reason: text(500).nullish() })

/** Starts a plan that is on sale, in place of the current one. A hidden plan is `invalid`. */
export function activatePlanCore(
  request: Request,
  body: z.input<typeof activateBody>,
  options: RouteOptions = {},
): RouteResult<Activation> {
  return asCustomer('Activate plan', request, options, async (caller): Promise<Activation> => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    const { productRef, planRef } = activateBody.parse(body)
    const plans = await plansOnSale(solvaPay, productRef).catch((error) => {
      if (error instanceof NotFoundError) return []
      throw error
    })
    if (!plans.some((plan) => plan.reference === planRef)) {
      return { status: 'invalid', message: 'That plan is not on sale.' }
    }
    return solvaPay.activatePlan({ customerRef, productRef, planRef, idempotencyKey })
  })
}

/** Stops the renewal of one of the user's purchases. Anybody else's is a 404. */
export function cancelPurchaseCore(
  request: Request,
  body: z.input<typeof cancelBody>,
  options: RouteOptions = {},
): RouteResult<Purchase> {
  return asCustomer('Cancel renewal', request, options, ({ selfService, idempotencyKey }) => {
    const { purchaseRef, reason } = cancelBody.parse(body)
    return selfService.cancelRenewal({ purchaseRef, reason: reason ?? undefined, idempotencyKey })
  })
}

/** Undoes a cancellation. Once the purchase has ended, it is a 400. */
export function reactivatePurchaseCore(
  request: Request,
  body: z.input<typeof reactivateBody>,
  options: RouteOptions = {},
): RouteResult<Purchase> {
  return asCustomer('Reactivate renewal', request, options, ({ selfService, idempotencyKey }) =>
    selfService.reactivateRenewal({ ...reactivateBody.parse(body), idempotencyKey }),
  )
}

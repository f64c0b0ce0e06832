import type { AutoRecharge, CheckoutSession, PaymentIntent, ProcessedPayment } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { asCustomer, type RouteOptions, type RouteResult, reference } from './route.js'

// Parsing drops every other field, so a body can never name the customer.
const checkoutBody = z.object({
  productRef: reference,
  planRef: reference.optional(),
  returnUrl: wire.webUrl.optional(),
  purpose: z.literal('credit_topup').optional(),
})
const intentBody = z.object({
  productRef: reference,
  planRef: reference,
  currency: wire.currencyCode.optional(),
})
const topupBody = z.object({
  amount: wire.minorUnits.min(1),
  currency: wire.currencyCode,
  description: wire.text(500).optional(),
  autoRecharge: wire.autoRechargeInput.optional(),
})
const processTopupBody = z.object({ paymentIntentId: reference })
const processBody = processTopupBody.extend({
  productRef: reference,
  planRef: reference.optional(),
})
const autoRechargeBody = wire.saveAutoRechargeInput.omit({ customerRef: true })

/** The options of `createCheckoutSessionCore`. */
export interface CheckoutRouteOptions extends RouteOptions {
  /** Where the checkout page leads back to, unless the body says. The default is the request's origin. */
  returnUrl?: string | undefined
}

/** A link at which the user can buy a plan or add credit. */
export function createCheckoutSessionCore(
  request: Request,
  body: z.input<typeof checkoutBody>,
  options: CheckoutRouteOptions = {},
): RouteResult<CheckoutSession> {
  return asCustomer('Create checkout', request, options, ({ selfService, idempotencyKey }) => {
    const input = checkoutBody.parse(body)
    const returnUrl = input.returnUrl ?? options.returnUrl ?? new URL(request.url).origin
    return selfService.createCheckoutSession({ ...input, returnUrl, idempotencyKey })
  })
}

/** Prepares the user's payment for a plan, for a card form of your own. */
export function createPaymentIntentCore(
  request: Request,
  body: z.input<typeof intentBody>,
  options: RouteOptions = {},
): RouteResult<PaymentIntent & { customerRef: string }> {
  return asCustomer('Create payment intent', request, options, async (caller) => {
    const { selfService, customerRef, idempotencyKey } = caller
    const input = { ...intentBody.parse(body), idempotencyKey }
    return { ...(await selfService.createPaymentIntent(input)), customerRef }
  })
}

/** Prepares the user's payment for credit, for a card form of your own. */
export function createTopupPaymentIntentCore(
  request: Request,
  body: z.input<typeof topupBody>,
  options: RouteOptions = {},
): RouteResult<PaymentIntent & { customerRef: string }> {
  return asCustomer('Create top-up', request, options, async (caller) => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    const input = { ...topupBody.parse(body), customerRef, idempotencyKey }
    return { ...(await solvaPay.createTopupPaymentIntent(input)), customerRef }
  })
}

/** Waits briefly for one of the user's payments. The backend answers 404 for anybody else's. */
export function processPaymentIntentCore(
  request: Request,
  body: z.input<typeof processBody>,
  options: RouteOptions = {},
): RouteResult<ProcessedPayment> {
  return asCustomer('Process payment', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.processPaymentIntent({ ...processBody.parse(body), customerRef }),
  )
}

/** Waits briefly for one of the user's top-ups. */
export function processTopupPaymentIntentCore(
  request: Request,
  body: z.input<typeof processTopupBody>,
  options: RouteOptions = {},
): RouteResult<ProcessedPayment> {
  return asCustomer('Process top-up', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.processPaymentIntent({ ...processTopupBody.parse(body), customerRef }),
  )
}

/** The user's automatic top-up, if they have one. */
export function getAutoRechargeCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<AutoRecharge> {
  return asCustomer('Get auto-recharge', request, options, ({ solvaPay, customerRef }) =>
    solvaPay.getAutoRecharge({ customerRef }),
  )
}

/** Sets the user's automatic top-up. */
export function saveAutoRechargeCore(
  request: Request,
  body: z.input<typeof autoRechargeBody>,
  options: RouteOptions = {},
): RouteResult<AutoRecharge> {
  return asCustomer('Save auto-recharge', request, options, (caller) => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    const input = { ...autoRechargeBody.parse(body), customerRef, idempotencyKey }
    return solvaPay.saveAutoRecharge(input)
  })
}

/** Turns off the user's automatic top-up. */
export function disableAutoRechargeCore(
  request: Request,
  options: RouteOptions = {},
): RouteResult<{ success: boolean }> {
  return asCustomer('Disable auto-recharge', request, options, (caller) => {
    const { solvaPay, customerRef, idempotencyKey } = caller
    return solvaPay.disableAutoRecharge({ customerRef, idempotencyKey })
  })
}

import { readJson } from '../http/body.js'
import * as account from '../routes/account.js'
import * as catalog from '../routes/catalog.js'
import { isErrorResult } from '../routes/errors.js'
import * as payments from '../routes/payments.js'
import * as purchases from '../routes/purchases.js'
import { answer, type RouteOptions } from '../routes/route.js'
import * as usage from '../routes/usage.js'
import { type CorsOptions, withCors } from './cors.js'

/** The options of `createRouteHandlers`. */
export interface FetchRouteOptions extends payments.CheckoutRouteOptions {
  cors?: CorsOptions | undefined
}

/** A route on `Request` and `Response`. */
export type FetchHandler = (request: Request) => Promise<Response>

/** Every route function as `(request) => Response`, with these options. */
export function createRouteHandlers(options: FetchRouteOptions = {}) {
  function handler(run: (request: Request, options: RouteOptions) => Promise<unknown>) {
    const handle: FetchHandler = async (request) => {
      const response =
        request.method === 'OPTIONS'
          ? new Response(null, { status: 204 })
          : toResponse(await answer('Request', options, () => run(request, options)))
      return withCors(response, request, options.cors ?? {})
    }
    return handle
  }

  /** A link or an image on another site makes a GET, with the user's cookies. */
  function write(run: (request: Request, body: never, options: RouteOptions) => Promise<unknown>) {
    return handler(async (request) => {
      if (['GET', 'HEAD'].includes(request.method)) return { error: 'Use POST', status: 405 }
      if (mayBeForged(request)) return { error: 'Send JSON, or a bearer token', status: 403 }
      // Each route function validates its own body.
      const body = (await readJson(request.clone())) ?? {}
      return run(request, body as never, options)
    })
  }

  return {
    syncCustomer: handler(async (request) => {
      const customerRef = await account.syncCustomerCore(request, options)
      return isErrorResult(customerRef) ? customerRef : { customerRef }
    }),
    checkPurchase: handler(account.checkPurchaseCore),
    customerBalance: handler(account.getCustomerBalanceCore),
    getPaymentMethod: handler(account.getPaymentMethodCore),
    createCustomerSession: handler(account.createCustomerSessionCore),
    activatePlan: write(purchases.activatePlanCore),
    cancelRenewal: write(purchases.cancelPurchaseCore),
    reactivateRenewal: write(purchases.reactivatePurchaseCore),
    createCheckoutSession: write(payments.createCheckoutSessionCore),
    createPaymentIntent: write(payments.createPaymentIntentCore),
    createTopupPaymentIntent: write(payments.createTopupPaymentIntentCore),
    processPayment: write(payments.processPaymentIntentCore),
    processTopupPayment: write(payments.processTopupPaymentIntentCore),
    getAutoRecharge: handler(payments.getAutoRechargeCore),
    saveAutoRecharge: write(payments.saveAutoRechargeCore),
    disableAutoRecharge: write((request) => payments.disableAutoRechargeCore(request, options)),
    trackUsage: write(usage.trackUsageCore),
    getUsage: handler(usage.getUsageCore),
    checkLimits: handler(usage.checkLimitsCore),
    listPlans: handler(catalog.listPlansCore),
    getProduct: handler(catalog.getProductCore),
    getMerchant: handler(catalog.getMerchantCore),
  }
}

/** A page on another site can post a form with the user's cookies. JSON or a token needs our consent first. */
function mayBeForged({ headers }: Request): boolean {
  const isJson = /^application\/json\b/i.test(headers.get('content-type') ?? '')
  return headers.get('sec-fetch-site') === 'cross-site' && !isJson && !headers.has('authorization')
}

function toResponse(result: unknown): Response {
  const headers = { 'cache-control': 'no-store' }
  if (!isErrorResult(result)) return Response.json(result, { headers })
  const { status, ...body } = result
  return Response.json(body, { status, headers })
}

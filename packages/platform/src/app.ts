import { type ErrorHandler, Hono, type MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { catalogRoutes } from './catalog/routes.js'
import { checkoutPages } from './checkout/page-routes.js'
import { checkoutRoutes } from './checkout/routes.js'
import { consolePages } from './console/page-routes.js'
import type { Context } from './context.js'
import { customerRoutes } from './customers/routes.js'
import { RequestError } from './errors.js'
import { gatewayApi } from './gateway/api/index.js'
import { gatewayRoutes } from './gateway/routes.js'
import { requireSecretKey, toHandler } from './http/api.js'
import { clientAddress } from './http/client-address.js'
import type { HttpEnv } from './http/env.js'
import { errorBody } from './http/errors.js'
import { openApiDocument } from './http/openapi.js'
import { retryAfter } from './http/retry-after.js'
import type { Route } from './http/route.js'
import { watchDownloads } from './http/streams.js'
import { newReference } from './ids.js'
import { capRoutes } from './ledger/cap-routes.js'
import { ledgerRoutes } from './ledger/routes.js'
import { usageRoutes } from './ledger/usage-routes.js'
import { projectApi } from './licenses/project-api.js'
import { licenseRoutes } from './licenses/routes.js'
import { authorizePages } from './oauth/authorize-routes.js'
import { oauthProtocol } from './oauth/protocol-routes.js'
import { signingKeyRoutes } from './oauth/routes.js'
import { seeOther } from './pages/layout.js'
import { intentRoutes } from './payments/intent-routes.js'
import { paymentRoutes, processorWebhook } from './payments/routes.js'
import { portalPages } from './portal/page-routes.js'
import { portalPath } from './portal/paths.js'
import { portalRoutes } from './portal/routes.js'
import { pricingPages } from './pricing/page-routes.js'
import { proxyRoutes } from './proxy/routes.js'
import { purchaseRoutes } from './purchases/routes.js'
import { deskRoutes } from './quotes/desk-routes.js'
import { approvalPages } from './quotes/page-routes.js'
import { quoteRoutes } from './quotes/routes.js'
import { rechargeRoutes } from './recharge/routes.js'
import { sandboxRoutes } from './sandbox/routes.js'
import { sandboxSignInRoutes } from './sandbox/sign-in-routes.js'
import type { WebhookDispatcher } from './webhooks/dispatcher.js'
import { webhookRoutes } from './webhooks/routes.js'

/** A caller's request id is kept, so that one id follows a call through their logs and ours. */
const USABLE_REQUEST_ID = /^[\w.:-]{1,128}$/

const EMAIL_IN_PATH = /\/[^/]*(?:@|%40)[^/]*/g

/** Routes of the hosted API that are refused by name, so that nobody hunts for a typo. */
const LEFT_OUT = {
  '/v1/sdk/products/mcp/bootstrap': 'the hosted MCP proxy (products/mcp/bootstrap)',
  '/v1/sdk/products/:productRef/mcp/plans': 'the hosted MCP proxy (mcp/plans)',
  '/v1/sdk/payment-intents/:intentId/business-details': 'tax calculation (business-details)',
}

export function createApp(
  context: Context,
  ownKey: string | null,
  dispatcher: WebhookDispatcher,
): Hono<HttpEnv> {
  const routes: Route[] = [
    ...ledgerRoutes,
    ...capRoutes,
    ...usageRoutes,
    ...customerRoutes,
    ...catalogRoutes,
    ...purchaseRoutes,
    ...checkoutRoutes,
    ...portalRoutes,
    ...paymentRoutes,
    ...intentRoutes,
    ...rechargeRoutes,
    ...webhookRoutes,
    ...signingKeyRoutes,
    ...licenseRoutes,
    ...gatewayRoutes,
    ...deskRoutes,
    ...quoteRoutes,
    ...(context.sandbox ? [...sandboxRoutes(dispatcher), ...sandboxSignInRoutes] : []),
  ]
  const app = new Hono<HttpEnv>({ strict: false })
  const authenticate = requireSecretKey(context, ownKey)

  app.use(logRequests(context))
  app.use(retryAfter)
  app.use(watchDownloads)
  app.use(async (_http, next) => {
    context.assertRoom(1)
    await context.clock.sync(context.db)
    await next()
  })
  for (const route of routes) {
    app.on(route.method, route.path, authenticate, toHandler(context, route))
  }
  for (const [path, feature] of Object.entries(LEFT_OUT)) {
    app.all(path, authenticate, () => {
      throw new RequestError(400, 'not_supported', `This platform does not support ${feature}.`)
    })
  }
  let document: object | undefined
  app.get('/v1/openapi.json', (http) => {
    document ??= openApiDocument(routes, context.url)
    return http.json(document)
  })
  app.get('/', () => seeOther(portalPath()))
  app.route('/', checkoutPages(context))
  app.route('/', approvalPages(context))
  app.route('/', portalPages(context))
  app.route('/', pricingPages(context))
  app.route('/', projectApi(context))
  app.route('/', proxyRoutes(context))
  app.route('/', gatewayApi(context))
  app.route('/', consolePages(context))
  app.route('/', authorizePages(context))
  app.route('/', oauthProtocol(context))
  app.route('/', processorWebhook(context))

  const refuse: ErrorHandler<HttpEnv> = (error, http) => {
    const body = errorBody(error, http.var.log)
    return http.json(body, body.statusCode as ContentfulStatusCode)
  }
  app.onError(refuse)
  app.notFound((http) => {
    const message = `There is no route ${http.req.method} ${http.req.path}.`
    return refuse(new RequestError(404, 'route_not_found', message), http)
  })
  const served = new Set(app.routes.map(({ method, path }) => `${method} ${path}`))
  context.log.debug({ routes: [...served] }, 'routes')
  return app
}

function logRequests(context: Context): MiddlewareHandler<HttpEnv> {
  return async (http, next) => {
    const given = http.req.header('x-request-id') ?? ''
    const requestId = USABLE_REQUEST_ID.test(given) ? given : newReference('req')
    const log = context.log.child({ requestId })
    const started = performance.now()
    http.set('log', log)
    http.set('requestId', requestId)

    await next()

    http.res.headers.set('x-request-id', requestId)
    // The query is left out: a checkout link's is a secret, and a lookup's may be an email.
    const { method } = http.req
    const path = http.req.path.replace(EMAIL_IN_PATH, '/{email}')
    const ms = Math.round(performance.now() - started)
    const address = clientAddress(context, http)
    log.info({ method, path, status: http.res.status, ms, address }, 'request')
  }
}

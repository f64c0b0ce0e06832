import { type ErrorHandler, Hono, type MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { catalogRoutes } from './catalog/routes.js'
import { checkoutPages } from './checkout/page-routes.js'
import { checkoutRoutes } from './checkout/routes.js'
import type { Context } from './context.js'
import { customerRoutes } from './customers/routes.js'
import { RequestError } from './errors.js'
import { requireSecretKey, toHandler } from './http/api.js'
import type { HttpEnv } from './http/env.js'
import { errorBody } from './http/errors.js'
import type { Route } from './http/route.js'
import { newReference } from './ids.js'
import { ledgerRoutes } from './ledger/routes.js'
import { usageRoutes } from './ledger/usage-routes.js'
import { purchaseRoutes } from './purchases/routes.js'
import { sandboxRoutes } from './sandbox/routes.js'

/** A caller's request id is kept, so that one id follows a call through their logs and ours. */
const USABLE_REQUEST_ID = /^[\w.:-]{1,128}$/

export function createApp(context: Context, ownKey: string | null): Hono<HttpEnv> {
  const routes: Route[] = [
    ...ledgerRoutes,
    ...usageRoutes,
    ...customerRoutes,
    ...catalogRoutes,
    ...purchaseRoutes,
    ...checkoutRoutes,
    ...(context.sandbox ? sandboxRoutes : []),
  ]
  const app = new Hono<HttpEnv>({ strict: false })
  const authenticate = requireSecretKey(context, ownKey)

  app.use(logRequests(context))
  for (const route of routes) {
    app.on(route.method, route.path, authenticate, toHandler(context, route))
  }
  app.route('/', checkoutPages(context))

  const refuse: ErrorHandler<HttpEnv> = (error, http) => {
    const body = errorBody(error, http.var.log)
    return http.json(body, body.statusCode as ContentfulStatusCode)
  }
  app.onError(refuse)
  app.notFound((http) => {
    const message = `There is no route ${http.req.method} ${http.req.path}.`
    return refuse(new RequestError(404, 'route_not_found', message), http)
  })
  return app
}

function logRequests(context: Context): MiddlewareHandler<HttpEnv> {
  return async (http, next) => {
    const given = http.req.header('x-request-id') ?? ''
    const requestId = USABLE_REQUEST_ID.test(given) ? given : newReference('req')
    const log = context.log.child({ requestId })
    const started = performance.now()
    http.set('log', log)

    await next()

    http.res.headers.set('x-request-id', requestId)
    // The query is left out: a checkout link's is a secret, and a lookup's may be an email.
    const { method, path } = http.req
    const ms = Math.round(performance.now() - started)
    log.info({ method, path, status: http.res.status, ms }, 'request')
  }
}

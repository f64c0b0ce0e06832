import { Hono, type MiddlewareHandler } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Context } from '../context.js'
import { bearerOf, requireSecretKey } from '../http/api.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { sha256 } from '../ids.js'
import type { Metrics } from './metrics.js'
import type { Readiness } from './readiness.js'

const UNCACHED = { 'cache-control': 'no-store' }

export interface MetricsAccess {
  /** The key of the process that started the platform. */
  ownKey: string | null
  metricsToken: string | undefined
}

/** What an orchestrator and a monitor call. It stands outside the app, and so outside its request log. */
export function operatorRoutes(
  context: Context,
  { readiness, metrics }: { readiness: Readiness; metrics: Metrics },
  access: MetricsAccess,
): Hono<HttpEnv> {
  const routes = new Hono<HttpEnv>({ strict: false })
  routes.get('/healthz', (http) => http.json({ status: 'up' }, 200, UNCACHED))
  routes.get('/readyz', async (http) => {
    const status = await readiness.status()
    return http.json({ status }, status === 'ready' ? 200 : 503, UNCACHED)
  })
  routes.get('/metrics', requireTokenOrKey(context, access), () => metrics.scrape())
  routes.onError((error, http) => {
    const body = errorBody(error, context.log)
    return http.json(body, body.statusCode as ContentfulStatusCode)
  })
  return routes
}

/** The token is tried first, because it works while the database is down. */
function requireTokenOrKey(
  context: Context,
  { ownKey, metricsToken }: MetricsAccess,
): MiddlewareHandler {
  const requireKey = requireSecretKey(context, ownKey)
  // Hashes are compared, so that the time taken says nothing about the token.
  const tokenHash = metricsToken && sha256(metricsToken)
  return (http, next) => {
    const bearer = bearerOf(http.req.header('authorization')) ?? ''
    return sha256(bearer) === tokenHash ? next() : requireKey(http, next)
  }
}

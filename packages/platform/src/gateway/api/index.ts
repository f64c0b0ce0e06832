import { type ErrorHandler, Hono } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Context } from '../../context.js'
import type { HttpEnv } from '../../http/env.js'
import { errorBody } from '../../http/errors.js'
import { UpstreamError } from '../../outbound/forward.js'
import { ServiceError } from '../invoke.js'
import { NotCoveredError } from '../refusals.js'
import { callRoutes } from './calls.js'
import { checkRoutes } from './checks.js'
import { usageRoutes } from './usage.js'

/** AgentVend's routes, under its default prefixes and its other ones. */
export function gatewayApi(context: Context): Hono<HttpEnv> {
  const app = new Hono<HttpEnv>()
  const groups = [
    [checkRoutes(context), '/api/v1', '/core/api/v1'],
    [callRoutes(context), '/api', '/gateway/api/v1'],
    [usageRoutes(context), '/api/usage', '/usage/api/v1'],
  ] as const
  for (const [routes, ...prefixes] of groups) {
    for (const prefix of prefixes) app.route(prefix, routes)
  }
  return app.onError(refuse)
}

const refuse: ErrorHandler<HttpEnv> = (error, http) => {
  const { statusCode, code, message } = errorBody(error, http.var.log)
  const gate = error instanceof NotCoveredError ? error : undefined
  const body = {
    code: error instanceof UpstreamError ? 'service_error' : code,
    message,
    retryAfter: gate?.retryAfter,
    checkoutUrl: gate?.checkoutUrl,
    details: error instanceof ServiceError ? error.details : undefined,
  }
  return http.json(body, statusCode as ContentfulStatusCode)
}

import { setTimeout as sleep } from 'node:timers/promises'
import type { Hono } from 'hono'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import type { Handler } from '../http/listen.js'
import { Metrics } from './metrics.js'
import { Readiness } from './readiness.js'
import { labelRequest } from './route-label.js'
import { type MetricsAccess, operatorRoutes } from './routes.js'

/** What stands between the socket and the app. Calls from the same process do not pass through it. */
interface Front {
  fetch: Handler
  /** Turns readiness false, serves on for `drainMs`, and from then on refuses new requests. */
  withdraw(drainMs: number): Promise<void>
}

export function createFront(context: Context, app: Hono<HttpEnv>, access: MetricsAccess): Front {
  const readiness = new Readiness(context)
  const metrics = new Metrics(context)
  const operator = operatorRoutes(context, { readiness, metrics }, access)
  const operatorPaths = new Set(operator.routes.map(({ path }) => path))
  let refusing = false

  function refuse(): Response {
    const error = new RequestError(503, 'stopping', 'The platform is stopping. Try again.')
    const headers = { 'retry-after': '1' }
    return Response.json(errorBody(error, context.log), { status: error.status, headers })
  }

  return {
    async fetch(request, bindings) {
      const { method } = request
      const path = app.getPath(request)
      if (operatorPaths.has(path) && (method === 'GET' || method === 'HEAD')) {
        return operator.fetch(request, bindings)
      }
      const started = performance.now()
      const response = refusing ? refuse() : await app.fetch(request, bindings)
      const seconds = (performance.now() - started) / 1000
      metrics.record({ ...labelRequest(app, method, path), status: response.status, seconds })
      return response
    },
    async withdraw(drainMs) {
      readiness.noteStopping()
      if (drainMs > 0) await sleep(drainMs)
      refusing = true
    },
  }
}

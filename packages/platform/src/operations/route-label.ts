import type { Hono } from 'hono'
import type { HttpEnv } from '../http/env.js'

const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])

/** Names a request by the route that serves it, so that no caller can add a label of their own. */
export function labelRequest(app: Hono<HttpEnv>, method: string, path: string) {
  const [matches] = app.router.match(method === 'HEAD' ? 'GET' : method, path)
  const routes = matches.map(([[, route]]) => route).filter((route) => route.path !== '/*')
  // Middleware is registered for all methods, so a route for this one is the better name.
  const route = routes.find((route) => route.method !== 'ALL') ?? routes.at(-1)
  return { method: METHODS.has(method) ? method : 'other', route: route?.path ?? 'unmatched' }
}

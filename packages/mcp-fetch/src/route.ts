import type { MaybePromise } from '@solvapay/core'
import type { Origins } from './origins.js'
import { pathOf, withoutEndSlash } from './paths.js'

/** Answers the requests that are its own, and gives null for the rest. */
export interface RouteHandler {
  (request: Request): Promise<Response | null>
  /** Whether a path is one of its own, for an adapter that would rather not build a `Request` to ask. */
  serves(path: string): boolean
}

export interface Route {
  method: 'GET' | 'POST'
  paths: string[]
  answer(request: Request): MaybePromise<Response>
}

export function handlerOf(routes: Route[], origins: Origins): RouteHandler {
  const find = (path: string) => routes.find(({ paths }) => paths.includes(withoutEndSlash(path)))

  async function handle(request: Request): Promise<Response | null> {
    const route = find(pathOf(request))
    if (!route) return null
    if (request.method === 'OPTIONS') return origins.preflight(request)

    const method = request.method === 'HEAD' ? 'GET' : request.method
    const response =
      method === route.method
        ? await route.answer(request)
        : new Response(null, { status: 405, headers: { allow: `${route.method}, OPTIONS` } })
    return origins.share(request, response)
  }
  return Object.assign(handle, { serves: (path: string) => find(path) !== undefined })
}

export function oauthError(status: number, error: string, description?: string): Response {
  const headers = { 'cache-control': 'no-store' }
  return Response.json({ error, error_description: description }, { status, headers })
}

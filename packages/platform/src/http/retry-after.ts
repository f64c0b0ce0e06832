import type { MiddlewareHandler } from 'hono'
import { RequestError } from '../errors.js'

/** Each family of routes words its own refusals, and this tells when to return after any that will pass. */
export const retryAfter: MiddlewareHandler = async (http, next) => {
  await next()
  const { status, headers } = http.res
  if (status < 400 || headers.has('retry-after')) return
  const known = http.error instanceof RequestError ? http.error.retryAfter : undefined
  const seconds = known || (status === 503 ? 1 : undefined)
  if (seconds) headers.set('retry-after', String(seconds))
}

import type { MiddlewareHandler } from 'hono'

/** Each family of routes words its own refusals, and this gives every 503 among them a time to return. */
export const retryAfterUnavailable: MiddlewareHandler = async (http, next) => {
  await next()
  const { status, headers } = http.res
  if (status === 503 && !headers.has('retry-after')) headers.set('retry-after', '1')
}

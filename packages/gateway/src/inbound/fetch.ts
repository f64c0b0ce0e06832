import { AgentVendHeaders, type MaybePromise } from '@solvapay/core'
import { createAdmission, type GatewayCall, type GatewayMiddlewareOptions } from './admission.js'

/**
 * Wraps a handler so that it sees only what the gateway signed, in a request whose body is unread.
 * Whatever else the runtime passes, such as a worker's `env`, follows the call.
 */
export function withGateway<Rest extends unknown[]>(
  handler: (request: Request, call: GatewayCall, ...rest: Rest) => MaybePromise<Response>,
  options: GatewayMiddlewareOptions = {},
): (request: Request, ...rest: Rest) => Promise<Response> {
  const admit = createAdmission(options)

  return async (request, ...rest) => {
    const call = await admit(request.headers, request.body)
    if ('status' in call) return Response.json(call.body, { status: call.status })

    const { url, method, signal } = request
    const headers = new Headers(request.headers)
    if (call.user.quotaRemaining === null) headers.delete(AgentVendHeaders.QUOTA_REMAINING)
    const body = call.rawBody.length > 0 ? call.rawBody : null
    return handler(new Request(url, { method, headers, body, signal }), call, ...rest)
  }
}

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Addressed } from '@solvapay/mcp-core/internal'
import * as bridge from '@solvapay/mcp-fetch'
import { type NodeRequest, send, setHeaders, targetsOf, toRequest } from './convert.js'

/** Middleware for Express 4 and 5, Connect, and their like. It never rejects: a fault goes to `next`. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => Promise<void>

/**
 * The discovery documents, the OAuth routes, and a guard that sets `req.auth` on what reaches
 * `mcpPath`. Mount it before your MCP handler, with or without body parsers before it.
 */
export function createMcpOAuthBridge(options: bridge.BridgeOptions): Middleware[] {
  const { router, guards, admit } = bridge.createMcpBridge(options)

  const guard = middleware(async (incoming, outgoing) => {
    if (!targetsOf(incoming).some(guards)) return false
    const admitted = await admit(toRequest(incoming, '/'))
    if (admitted instanceof Response) return send(admitted, outgoing).then(() => true)
    setHeaders(admitted.headers, outgoing)
    incoming.auth = admitted.authInfo
    return false
  })
  return [toMiddleware(router), guard]
}

/** One of the fetch bridge's handlers as middleware. What is not its own goes to `next`. */
export function toMiddleware(handler: bridge.RouteHandler | bridge.McpHandler): Middleware {
  return middleware(async (incoming, outgoing) => {
    const target = targetsOf(incoming).find((target) =>
      handler.serves(target.split('?', 1)[0] ?? ''),
    )
    if (target === undefined) return false

    const hangUp = new AbortController()
    const request = toRequest(incoming, target, hangUp.signal)
    // Naming the request keeps it alive, and with it the link from its signal to ours.
    const noteClose = () => outgoing.writableFinished || request.signal.aborted || hangUp.abort()
    if (outgoing.destroyed) noteClose()
    else outgoing.once('close', noteClose)

    const sender: Addressed = { clientAddress: incoming.ip ?? incoming.socket.remoteAddress }
    const response = await handler(Object.assign(request, sender), incoming)
    if (response) await send(response, outgoing)
    return response !== null
  })
}

/** `POST /oauth/register` alone: it registers a client with the platform, for this product. */
export function createOAuthRegisterHandler(
  options: bridge.OAuthHandlerOptions & { productRef: string },
): Middleware {
  return toMiddleware(bridge.createOAuthRegisterHandler(options))
}

/** `GET /oauth/authorize` alone: it sends the browser on to the platform's sign-in. */
export function createOAuthAuthorizeHandler(options: bridge.OAuthHandlerOptions): Middleware {
  return toMiddleware(bridge.createOAuthAuthorizeHandler(options))
}

/** `POST /oauth/token` alone, passed on to the platform. */
export function createOAuthTokenHandler(options: bridge.OAuthHandlerOptions): Middleware {
  return toMiddleware(bridge.createOAuthTokenHandler(options))
}

/** `POST /oauth/revoke` alone, passed on to the platform. */
export function createOAuthRevokeHandler(options: bridge.OAuthHandlerOptions): Middleware {
  return toMiddleware(bridge.createOAuthRevokeHandler(options))
}

/** `answer` tells whether it has answered. Express 4 does not look at a promise, so faults are passed on here. */
function middleware(
  answer: (incoming: NodeRequest, outgoing: ServerResponse) => Promise<boolean>,
): Middleware {
  return (incoming, outgoing, next) =>
    answer(incoming, outgoing).then((answered) => {
      if (!answered) next()
    }, next)
}

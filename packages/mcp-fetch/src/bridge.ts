import { objectIn } from '@solvapay/core/client'
import { type AuthInfo, McpBearerAuthError } from '@solvapay/mcp-core'
import { readText } from './body.js'
import { challenge, type JsonRpcId, jsonRpcError, resolveBearer } from './challenge.js'
import { routesOf } from './handlers.js'
import { type BridgeOptions, usesOAuth } from './options.js'
import { Origins } from './origins.js'
import { couldReach, pathOf, withoutEndSlash } from './paths.js'
import { handlerOf, type RouteHandler } from './route.js'
import { Site } from './site.js'
import { type Authority, authorityFor } from './verify/authority.js'

/** How much of a refused request is read to find its id. */
const MAX_PEEK_BYTES = 64 * 1024

/** Answers an MCP request. `authInfo` is undefined only under `requireAuth: false` or `oauth: false`. */
export type ServeMcp = (
  request: Request,
  caller: { authInfo: AuthInfo | undefined },
) => Promise<Response>

/** A whole server, as `(request) => response`. */
export interface McpHandler {
  /** `runtime` is what the runtime gives a handler beside the request. */
  (request: Request, runtime?: unknown): Promise<Response>
  /** Whether a path is one of its own. It answers any other with 404. */
  serves(path: string): boolean
}

/** The parts of a bridge, for an adapter to put together. */
export interface McpBridge {
  /** The discovery documents and the OAuth routes. */
  router: RouteHandler
  /** Whether any router could take this request target for the MCP endpoint. */
  guards(target: string): boolean
  /** The answer to a request that may not go on. Otherwise its caller, and the CORS headers to answer it with. */
  admit(request: Request): Promise<Response | { authInfo: AuthInfo | undefined; headers: Headers }>
  /** A whole server: the router, and `serve` behind the guard. */
  protect(serve: ServeMcp): McpHandler
}

/** OAuth for one MCP server: how clients find their way to a token, and the check of every token. */
export function createMcpBridge(options: BridgeOptions): McpBridge {
  const {
    requireAuth = true,
    authInfo: reading = {},
    mcpMethods = ['POST'],
    logger = console,
  } = options
  const site = new Site(options)
  const origins = new Origins(options, site.base)
  const authority = usesOAuth(options) ? authorityFor(options, site) : undefined
  const router = handlerOf(authority ? routesOf(site, authority, options.productRef) : [], origins)
  const mcpPaths = site.arrivals(site.mcpPath)
  const methods = mcpMethods.map((method) => method.toUpperCase())

  async function check(request: Request): Promise<Response | AuthInfo | undefined> {
    const origin = request.headers.get('origin')
    if (origin !== null && !origins.allows(origin)) {
      return jsonRpcError(403, { code: -32000, message: 'This origin is not in allowedOrigins.' })
    }
    if (!methods.includes(request.method)) {
      const headers = { allow: [...methods, 'OPTIONS'].join(', ') }
      return jsonRpcError(405, { code: -32000, message: 'Method not allowed.' }, { headers })
    }
    if (!authority) return undefined
    const token = resolveBearer(request)
    if (token) return verify(request, token, authority)
    if (!requireAuth && !request.headers.has('authorization')) return undefined
    return challenge(site, await idOf(request))
  }

  async function verify(
    request: Request,
    token: string,
    by: Authority,
  ): Promise<Response | AuthInfo> {
    try {
      return await by.verify(token, reading)
    } catch (error) {
      const id = await idOf(request)
      if (error instanceof McpBearerAuthError) return challenge(site, id, error.message)
      // Not 401, on which a client would throw away a token that may well be good.
      logger.error('A token could not be verified.', { error: String(error) })
      const message = 'The token cannot be verified just now. Try again shortly.'
      return jsonRpcError(503, { code: -32603, message }, { id, headers: { 'retry-after': '5' } })
    }
  }

  const admit: McpBridge['admit'] = async (request) => {
    if (request.method === 'OPTIONS') return origins.preflight(request)
    const verdict = await check(request)
    if (verdict instanceof Response) return origins.share(request, verdict)
    const headers = new Headers()
    origins.addHeaders(request.headers, headers)
    return { authInfo: verdict, headers }
  }

  function protect(serve: ServeMcp): McpHandler {
    async function handle(request: Request): Promise<Response> {
      if (!mcpPaths.includes(pathOf(request))) {
        return (await router(request)) ?? new Response('Not found', { status: 404 })
      }
      const admitted = await admit(request)
      if (admitted instanceof Response) return admitted
      try {
        return origins.share(request, await serve(request, { authInfo: admitted.authInfo }))
      } catch (error) {
        logger.error('An MCP request could not be served.', { error: String(error) })
        return origins.share(
          request,
          jsonRpcError(500, { code: -32603, message: 'Internal error' }),
        )
      }
    }
    const serves = (path: string) => mcpPaths.includes(withoutEndSlash(path)) || router.serves(path)
    return Object.assign(handle, { serves })
  }

  const guards = (target: string) => mcpPaths.some((path) => couldReach(target, path))
  return { router, guards, admit, protect }
}

async function idOf(request: Request): Promise<JsonRpcId> {
  // A body of unknown length could be left half read, on which some servers drop the connection.
  if (request.headers.has('transfer-encoding')) return null
  const { id } = objectIn(await readText(request, MAX_PEEK_BYTES).catch(() => undefined))
  return typeof id === 'string' || typeof id === 'number' ? id : null
}

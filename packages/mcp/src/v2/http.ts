import {
  createMcpHandler,
  isLegacyRequest,
  type McpServer,
  type Server,
  WebStandardStreamableHTTPServerTransport,
} from '@modelcontextprotocol/server'
import { invalidOption, type MaybePromise } from '@solvapay/core'
import type { SolvaPayLike } from '@solvapay/mcp-core'
import { type Middleware, toMiddleware } from '@solvapay/mcp-express'
import type { McpHandler } from '@solvapay/mcp-fetch'
import { guarded } from '../http/guard.js'
import { serveWithTransports } from '../http/serve.js'
import { type HandlerOptions, type WholeServerOptions, withServer } from '../http/whole-server.js'
import { V2 } from './server.js'

type HttpTransport = WebStandardStreamableHTTPServerTransport

/** A server of your own, with the options of the bridge and of the transport. */
export type SolvaPayMcpFetchHandlerOptions = HandlerOptions<HttpTransport> & {
  /** Makes a server for each request or session. */
  server: () => MaybePromise<McpServer | Server>
}

/** The options of a whole server: its own, the bridge's and the transport's. */
export type SolvaPayMcpFetchOptions<Client extends SolvaPayLike = SolvaPayLike> =
  WholeServerOptions<McpServer, HttpTransport, Client>

/** Serves an MCP server of your own, with OAuth, to clients of every revision. */
export function createSolvaPayMcpFetchHandler(options: SolvaPayMcpFetchHandlerOptions): McpHandler {
  const { server: build, mode, maxMessageBytes: maxRequestBodySize } = options
  if (typeof build !== 'function') {
    throw invalidOption('server must be a function that makes an MCP server.')
  }

  const legacy = serveWithTransports(options, {
    createTransport: (settings) => new WebStandardStreamableHTTPServerTransport(settings),
    connect: async (transport) => (await build()).connect(transport),
  })
  // The 2026-07-28 revision has no sessions, so of the mode only its framing applies.
  const modern = createMcpHandler(async () => build(), {
    legacy: 'reject',
    responseMode: mode === 'json-stateless' ? 'json' : 'auto',
    maxRequestBodySize,
  })
  return guarded(options, {
    methods: legacy.methods,
    serve: async (request, caller) =>
      (await isLegacyRequest(request, undefined, { maxRequestBodySize }))
        ? legacy.serve(request, caller)
        : modern.fetch(request, caller),
  })
}

/** A whole paid MCP server, with OAuth, as `(request) => response`. */
export function createSolvaPayMcpFetch<Client extends SolvaPayLike>(
  options: SolvaPayMcpFetchOptions<Client>,
): McpHandler {
  return createSolvaPayMcpFetchHandler(withServer(V2, options))
}

/** A whole paid MCP server, with OAuth, for `app.use`. */
export function createSolvaPayMcpExpress<Client extends SolvaPayLike>(
  options: SolvaPayMcpFetchOptions<Client>,
): Middleware {
  return toMiddleware(createSolvaPayMcpFetch(options))
}

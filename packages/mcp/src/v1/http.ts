import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import { invalidOption, type MaybePromise } from '@solvapay/core'
import type { SolvaPayLike } from '@solvapay/mcp-core'
import type { McpHandler } from '@solvapay/mcp-fetch'
import { guarded } from '../http/guard.js'
import { serveWithTransports } from '../http/serve.js'
import { type HandlerOptions, type WholeServerOptions, withServer } from '../http/whole-server.js'
import { V1 } from './server.js'
import { type Connectable, SharedServer } from './shared-server.js'

type HttpTransport = WebStandardStreamableHTTPServerTransport

/** A server of your own, with the options of the bridge and of the transport. */
export type SolvaPayMcpFetchHandlerOptions = HandlerOptions<HttpTransport> & {
  /** A function that makes a server for each request or session, or one server for all of them. */
  server: Connectable | (() => MaybePromise<Connectable>)
}

/** The options of a whole server: its own, the bridge's and the transport's. */
export type SolvaPayMcpFetchOptions<Client extends SolvaPayLike = SolvaPayLike> =
  WholeServerOptions<McpServer, HttpTransport, Client>

/** Serves an MCP server of your own, with OAuth, as `(request) => response`. */
export function createSolvaPayMcpFetchHandler(options: SolvaPayMcpFetchHandlerOptions): McpHandler {
  const serving = serveWithTransports(options, {
    createTransport: (settings) => new WebStandardStreamableHTTPServerTransport(settings),
    connect: connectorFor(options.server),
  })
  return guarded(options, serving)
}

/** A whole paid MCP server, with OAuth, as `(request) => response`. */
export function createSolvaPayMcpFetch<Client extends SolvaPayLike>(
  options: SolvaPayMcpFetchOptions<Client>,
): McpHandler {
  return createSolvaPayMcpFetchHandler(withServer(V1, options))
}

function connectorFor(server: SolvaPayMcpFetchHandlerOptions['server']) {
  if (typeof server === 'function') {
    return async (transport: HttpTransport) => (await server()).connect(transport)
  }
  if (!server?.connect) {
    throw invalidOption('server must be an MCP server, or a function that makes one.')
  }
  const shared = new SharedServer(server)
  return (transport: HttpTransport) => shared.attach(transport)
}

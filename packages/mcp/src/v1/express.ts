import type { SolvaPayLike } from '@solvapay/mcp-core'
import { type Middleware, toMiddleware } from '@solvapay/mcp-express'
import { createSolvaPayMcpFetch, type SolvaPayMcpFetchOptions } from './http.js'

export * from '@solvapay/mcp-express'
export type { McpHandlerMode } from '../http/serve.js'
export type { SolvaPayMcpFetchOptions } from './http.js'

/** A whole paid MCP server, with OAuth, for `app.use`. */
export function createSolvaPayMcpExpress<Client extends SolvaPayLike>(
  options: SolvaPayMcpFetchOptions<Client>,
): Middleware {
  return toMiddleware(createSolvaPayMcpFetch(options))
}

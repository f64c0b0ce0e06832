export * from '@solvapay/mcp-fetch'
export type { McpHandlerMode } from '../http/serve.js'
export {
  createSolvaPayMcpFetch,
  createSolvaPayMcpFetchHandler,
  type SolvaPayMcpFetchHandlerOptions,
  type SolvaPayMcpFetchOptions,
} from './http.js'
export type { Connectable } from './shared-server.js'

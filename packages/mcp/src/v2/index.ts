export type { Middleware } from '@solvapay/mcp-express'
export type {
  AuthInfo,
  BridgeOptions,
  McpHandler,
  TokenClaims,
  VerifyToken,
} from '@solvapay/mcp-fetch'
export * from '../common.js'
export type { McpHandlerMode } from '../http/serve.js'
export {
  createSolvaPayMcpExpress,
  createSolvaPayMcpFetch,
  createSolvaPayMcpFetchHandler,
  type SolvaPayMcpFetchHandlerOptions,
  type SolvaPayMcpFetchOptions,
} from './http.js'
export {
  type AdditionalToolsContext,
  createSolvaPayMcpServer,
  type RegisterPayable,
  registerPayableTool,
  type SolvaPayMcpServerOptions,
} from './server.js'

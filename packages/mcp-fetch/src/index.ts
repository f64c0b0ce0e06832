export {
  type AuthInfo,
  type AuthInfoOptions,
  buildAuthInfoFromBearer,
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
  McpBearerAuthError,
  type OAuthPaths,
} from '@solvapay/mcp-core'
export { createMcpBridge, type McpBridge, type McpHandler, type ServeMcp } from './bridge.js'
export { authChallenge, type JsonRpcId, resolveBearer } from './challenge.js'
export {
  createAuthorizationServerHandler,
  createOAuthAuthorizeHandler,
  createOAuthFetchRouter,
  createOAuthRegisterHandler,
  createOAuthRevokeHandler,
  createOAuthTokenHandler,
  createOpenidNotFoundHandler,
  createProtectedResourceHandler,
  type OAuthHandlerOptions,
} from './handlers.js'
export type {
  BackendOptions,
  BridgeOptions,
  OriginOptions,
  RouterOptions,
  SiteOptions,
  TokenClaims,
  VerifyToken,
} from './options.js'
export { applyNativeCors, corsPreflight, isNativeClientOrigin } from './origins.js'
export type { RouteHandler } from './route.js'

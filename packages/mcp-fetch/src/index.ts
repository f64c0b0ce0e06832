export {
  type AuthInfo,
  buildAuthInfoFromBearer,
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
  McpBearerAuthError,
} from '@solvapay/mcp-core'
export { createMcpBridge, type McpBridge, type McpHandler, type ServeMcp } from './bridge.js'
export { authChallenge, resolveBearer } from './challenge.js'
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
export type { BridgeOptions, RouterOptions, TokenClaims, VerifyToken } from './options.js'
export { applyNativeCors, corsPreflight, isNativeClientOrigin } from './origins.js'
export type { RouteHandler } from './route.js'

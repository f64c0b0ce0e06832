export {
  type AuthInfo,
  type AuthInfoOptions,
  type BearerOptions,
  buildAuthInfoFromBearer,
  decodeJwtPayload,
  extractBearerToken,
  getCustomerRefFromBearerAuthHeader,
  getCustomerRefFromJwtPayload,
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
  McpBearerAuthError,
  type OAuthPaths,
} from '@solvapay/mcp-core'
export type {
  BridgeOptions,
  McpHandler,
  OAuthHandlerOptions,
  RouteHandler,
  TokenClaims,
  VerifyToken,
} from '@solvapay/mcp-fetch'
export {
  createMcpOAuthBridge,
  createOAuthAuthorizeHandler,
  createOAuthRegisterHandler,
  createOAuthRevokeHandler,
  createOAuthTokenHandler,
  type Middleware,
  toMiddleware,
} from './middleware.js'

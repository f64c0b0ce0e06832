export {
  type AuthInfo,
  buildAuthInfoFromBearer,
  decodeJwtPayload,
  extractBearerToken,
  getCustomerRefFromBearerAuthHeader,
  getCustomerRefFromJwtPayload,
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
  McpBearerAuthError,
} from '@solvapay/mcp-core'
export type {
  BridgeOptions,
  OAuthHandlerOptions,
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

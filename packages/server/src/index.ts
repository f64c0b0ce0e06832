export type {
  Activation,
  Balance,
  CheckoutSession,
  LedgerEntry,
  Limits,
  Plan,
  Product,
  Purchase,
} from '@solvapay/core'
export {
  APIConnectionError,
  APIError,
  APIServerError,
  APITimeoutError,
  AuthenticationError,
  InvalidRequestError,
  NotFoundError,
  RateLimitError,
  SolvaPayError,
} from '@solvapay/core'
export {
  type AllowDecision,
  buildAuthInfoFromBearer,
  buildPaywallGate,
  classifyPaywallState,
  decodeJwtPayload,
  extractBearerToken,
  type GateDecision,
  getCustomerRefFromBearerAuthHeader,
  getCustomerRefFromJwtPayload,
  type HeldDecision,
  isPaywallStructuredContent,
  McpBearerAuthError,
  PaywallError,
  type PaywallGate,
  type PaywallGate as PaywallStructuredContent,
  paywallToolResult,
} from '@solvapay/mcp-core'
export { type CustomerRecord, createSolvaPayClient, type SolvaPayClient } from './api/client.js'
export type { ClientOptions, Logger } from './config.js'
export type { PayableContext, PayableOptions } from './payable/options.js'
export type { Payable } from './payable/payable.js'
export { createSolvaPay, type SolvaPay, type SolvaPayOptions } from './solvapay.js'

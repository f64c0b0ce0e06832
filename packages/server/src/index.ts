export type {
  Activation,
  AutoRecharge,
  Balance,
  CheckoutSession,
  CustomerSession,
  LedgerEntry,
  Limits,
  Merchant,
  Payment,
  PaymentIntent,
  PaymentMethod,
  Plan,
  ProcessedPayment,
  Product,
  Purchase,
  Reversal,
  SpendCaps,
  SpendCapsInput,
  UserInfo,
  WebhookEvent,
  WebhookEventType,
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
  buildGateMessage,
  buildNudgeMessage,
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
export { type CustomClient, createSolvaPayClient, type SolvaPayClient } from './api/client.js'
export type { CustomerRecord } from './api/customers.js'
export type { AuthOptions } from './auth/authenticate.js'
export { FORWARDED_USER_HEADER, signForwardedUser } from './auth/forwarded.js'
export type { User } from './auth/user.js'
export type { ClientOptions, Logger } from './config.js'
export { type PaywallClientPayload, paywallErrorToClientPayload } from './http/failures.js'
export type { GateOptions, GateResult } from './http/gate-adapter.js'
export type { HttpContext } from './http/node-adapter.js'
export { fromPayload } from './idempotency.js'
export type { PayableContext, PayableOptions } from './payable/options.js'
export type { Payable } from './payable/payable.js'
export { decide, gate, PaywallState, type PaywallVerdict } from './paywall-state.js'
export {
  checkPurchaseCore,
  createCustomerSessionCore,
  getAuthenticatedUserCore,
  getCustomerBalanceCore,
  getPaymentMethodCore,
  type PurchaseCheck,
  syncCustomerCore,
} from './routes/account.js'
export {
  type CatalogRouteOptions,
  getMerchantCore,
  getProductCore,
  listPlansCore,
  type PublicProduct,
} from './routes/catalog.js'
export { type ErrorResult, handleRouteError, isErrorResult } from './routes/errors.js'
export {
  type CheckoutRouteOptions,
  createCheckoutSessionCore,
  createPaymentIntentCore,
  createTopupPaymentIntentCore,
  disableAutoRechargeCore,
  getAutoRechargeCore,
  processPaymentIntentCore,
  processTopupPaymentIntentCore,
  saveAutoRechargeCore,
} from './routes/payments.js'
export { activatePlanCore, cancelPurchaseCore, reactivatePurchaseCore } from './routes/purchases.js'
export type { RouteOptions } from './routes/route.js'
export { checkLimitsCore, getUsageCore, trackUsageCore, type UsageSummary } from './routes/usage.js'
export { createSolvaPay, type SolvaPay, type SolvaPayOptions } from './solvapay.js'
export {
  jsonSchemaToZodRawShape,
  type RegisterVirtualToolsOptions,
  registerVirtualToolsMcpImpl,
} from './virtual-tools/register.js'
export {
  createVirtualTools,
  VIRTUAL_TOOL_DEFINITIONS,
  type VirtualTool,
  type VirtualToolsOptions,
} from './virtual-tools/tools.js'
export {
  solvapayWebhook,
  solvapayWebhookMiddleware,
  type WebhookOptions,
} from './webhooks/handlers.js'
export { type VerifyWebhookInput, verifyWebhook } from './webhooks/verify.js'
export { type RetryOptions, withRetry } from './with-retry.js'

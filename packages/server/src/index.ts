export type {
  Activation,
  ActivationInput,
  AutoRecharge,
  AutoRechargeInput,
  Balance,
  BulkUsageReceipt,
  CheckoutSession,
  CheckoutSessionInput,
  Customer,
  CustomerInput,
  CustomerSession,
  CustomerSessionInput,
  Grant,
  Job,
  JobInput,
  LedgerEntry,
  LedgerPage,
  Limits,
  LimitsInput,
  Merchant,
  Payment,
  PaymentIntent,
  PaymentMethod,
  Plan,
  PlanInput,
  PlatformConfig,
  ProcessedPayment,
  Product,
  ProductInput,
  Purchase,
  RefundInput,
  Reversal,
  SaveAutoRechargeInput,
  Service,
  ServiceInput,
  ServiceKey,
  ServiceKeyInput,
  SpendCaps,
  SpendCapsInput,
  StartedJob,
  UsageInput,
  UsageReceipt,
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
  type DecideOptions,
  decodeJwtPayload,
  extractBearerToken,
  type GateDecision,
  type GateWording,
  type GetCustomerRef,
  getCustomerRefFromBearerAuthHeader,
  getCustomerRefFromJwtPayload,
  type HeldDecision,
  type HoldOptions,
  isPaywallStructuredContent,
  McpBearerAuthError,
  type Paywall,
  PaywallError,
  type PaywallGate,
  type PaywallGate as PaywallStructuredContent,
  paywallToolResult,
} from '@solvapay/mcp-core'
export { type CustomClient, createSolvaPayClient, type SolvaPayClient } from './api/client.js'
export type { CustomerLookup, CustomerRecord } from './api/customers.js'
export type { PaymentPage, ProcessPaymentInput, TopupInput } from './api/payments.js'
export type { Idempotent, PageInput, WriteOptions } from './api/requests.js'
export type { AuthOptions } from './auth/authenticate.js'
export { FORWARDED_USER_HEADER, signForwardedUser } from './auth/forwarded.js'
export type { User } from './auth/user.js'
export type { ClientOptions, Logger } from './config.js'
export type { CustomerDetails } from './customers.js'
export { type PaywallClientPayload, paywallErrorToClientPayload } from './http/failures.js'
export type {
  GateAllowed,
  GateOptions,
  GateRefused,
  GateResult,
  TrackOptions,
} from './http/gate-adapter.js'
export type { NextAdapterOptions, NextHandler, RouteContext } from './http/next-adapter.js'
export type { HttpAdapterOptions, HttpContext } from './http/node-adapter.js'
export type { HttpReply, HttpRequest } from './http/node-reply.js'
export { fromPayload } from './idempotency.js'
export type {
  BusinessLogic,
  CallOptions,
  PayableContext,
  PayableOptions,
  RequestContext,
} from './payable/options.js'
export type { CallerArgs, McpAdapterOptions, Payable } from './payable/payable.js'
export {
  decide,
  type GateQuestion,
  gate,
  PaywallState,
  type PaywallVerdict,
} from './paywall-state.js'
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
export type { RouteOptions, RouteResult } from './routes/route.js'
export { checkLimitsCore, getUsageCore, trackUsageCore, type UsageSummary } from './routes/usage.js'
export { createSolvaPay, type SolvaPay, type SolvaPayOptions } from './solvapay.js'
export type {
  McpServerLike,
  RegisterVirtualToolsOptions,
} from './virtual-tools/register.js'
export {
  createVirtualTools,
  VIRTUAL_TOOL_DEFINITIONS,
  type VirtualTool,
  type VirtualToolDefinition,
  type VirtualToolsOptions,
} from './virtual-tools/tools.js'
export {
  solvapayWebhook,
  solvapayWebhookMiddleware,
  type WebhookOptions,
} from './webhooks/handlers.js'
export { type VerifyWebhookInput, verifyWebhook } from './webhooks/verify.js'
export { type RetryOptions, withRetry } from './with-retry.js'

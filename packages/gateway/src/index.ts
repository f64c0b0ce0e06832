export {
  AgentVendHeaders,
  APIConnectionError,
  APIError,
  APIServerError,
  APITimeoutError,
  AuthenticationError,
  InvalidRequestError,
  NotFoundError,
  RateLimitError,
  type SignedUserContext,
  SolvaPayError,
} from '@solvapay/core'
export type {
  AcceptedJob,
  GatewayRefusal,
  JobState,
  ReportReceipt,
  RequestResult,
  RequestStatus,
  ServiceKeyValidation,
  UsageBreakdown,
  UsageEstimate,
} from './api/answers.js'
export {
  type CompletionOptions,
  CompletionStatus,
  type ProgressOptions,
  reportCompletion,
  reportCompletion as reportCompletionFull,
  reportCompletionWithResult,
  reportProgress,
} from './api/callbacks.js'
export {
  type CoreOptions,
  estimateUsage,
  estimateUsageWithJwt,
  type KeyCheckOptions,
  validateServiceKey,
} from './api/checks.js'
export {
  type GatewayOptions,
  type InvokeOptions,
  type InvokeResult,
  invokeService,
} from './api/invoke.js'
export {
  getRequestResult,
  getRequestStatus,
  type WaitOptions,
  waitForResult,
} from './api/polling.js'
export type { RequestOptions } from './api/request.js'
export { buildUsageReportUrl } from './api/urls.js'
export { type ReportOptions, reportUsage, reportUsage as reportUsageAt } from './api/usage.js'
export { AgentVendClient, type AgentVendClientOptions } from './client.js'
export type { GatewayCall, GatewayMiddlewareOptions } from './inbound/admission.js'
export { type GatewayMiddleware, gatewayCallOf, gatewayMiddleware } from './inbound/express.js'
export { withGateway } from './inbound/fetch.js'
export { getUserContext, type HeaderSource, type UserContext } from './inbound/headers.js'
export {
  type InboundHmacRequest,
  type SignatureInput,
  verifyInboundContext,
  verifyInboundContext as verifySignatureFromHeadersAndGetUserContext,
  verifyInboundHmac,
  verifySignature,
  verifySignatureFromHeaders,
} from './inbound/verify.js'
export { createJobs, type Jobs, type JobsOptions, type StartOptions } from './mcp/jobs.js'
export type { JobReport } from './mcp/report.js'
export type { ReceivedJob } from './received-job.js'
export {
  DEFAULT_API_URL,
  DEFAULT_CORE_PATH_PREFIX,
  DEFAULT_GATEWAY_PATH_PREFIX,
  DEFAULT_USAGE_PATH_PREFIX,
} from './settings.js'
export {
  buildGatewayUserContextString,
  buildGatewayUserContextStringV2,
  calculateHmac,
  calculateHmacWithTimestamp,
  constantTimeEquals,
  type RawBody,
  validateHmacSignature,
} from './signatures.js'
export { createValidationCache, type ValidationCache } from './validation-cache.js'

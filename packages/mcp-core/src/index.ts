export {
  type AuthInfoOptions,
  authInfoFromClaims,
  type BearerOptions,
  buildAuthInfoFromBearer,
  decodeJwtPayload,
  extractBearerToken,
  getCustomerRefFromBearerAuthHeader,
  getCustomerRefFromJwtPayload,
  McpBearerAuthError,
} from './bearer.js'
export {
  buildSolvaPayDescriptors,
  type DescriptorOptions,
  type SolvaPayDescriptors,
} from './bundle.js'
export type { AuthInfo, ProgressUpdate, ToolExtra } from './call.js'
export {
  type AuthorizationServerMetadata,
  DEFAULT_OAUTH_PATHS,
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
  type OAuthPaths,
  type ProtectedResourceMetadata,
} from './discovery.js'
export { type FaultLogger, toolErrorResult } from './faults.js'
export {
  buildGateMessage,
  buildPaywallGate,
  isPaywallStructuredContent,
  PaywallError,
  type PaywallGate,
  type PaywallGateInput,
} from './gate/gate.js'
export { buildNudgeMessage, type GateWording } from './gate/narration.js'
export type { Selling } from './gate/selling.js'
export { classifyPaywallState, type GateState, type RecoveryTool } from './gate/state.js'
export {
  GATE_META_KEY,
  type PaywallToolResultOptions,
  paywallToolResult,
} from './gate/tool-result.js'
export type { CustomerRefResult } from './identity.js'
export type {
  CustomerSnapshot,
  NudgeSpec,
  ResponseContext,
  ResponseOptions,
  ResponseResult,
} from './payable/context.js'
export type { Units } from './payable/deliver.js'
export {
  buildPayableHandler,
  type PayableHandler,
  type PayableHandlerOptions,
} from './payable/handler.js'
export type { InferArgs, InferData, ObjectSchema, Schema } from './payable/schema.js'
export type {
  AllowDecision,
  DecideOptions,
  GateDecision,
  GetCustomerRef,
  HeldDecision,
  HoldOptions,
  Paywall,
  SolvaPayLike,
  ToolArgs,
} from './paywall.js'
export type { PromptDescriptor, PromptResult } from './prompts.js'
export type { Branding } from './resources/branding.js'
export { mergeCsp, SOLVAPAY_DEFAULT_CSP, type WidgetCsp } from './resources/csp.js'
export type { DocsResourceDescriptor } from './resources/overview.js'
export type {
  ResourceDescriptor,
  WidgetOptions,
  WidgetSettings,
  WidgetView,
} from './resources/widget.js'
export type { ContentBlock, ToolResult } from './results.js'
export type {
  Icon,
  ToolAnnotations,
  ToolDescriptor,
} from './tools/descriptor.js'
export type { BuiltInToolOptions } from './tools/dispatch.js'
export { MCP_TOOL_NAMES, type McpToolName } from './tools/names.js'
export type { AccountData } from './tools/standing.js'

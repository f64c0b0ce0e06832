// What the entry points for both lines of the MCP SDK export alike.
export {
  type Branding,
  type ContentBlock,
  type CustomerSnapshot,
  GATE_META_KEY,
  type GateState,
  type Icon,
  type InferArgs,
  type InferData,
  MCP_TOOL_NAMES,
  type McpToolName,
  type NudgeSpec,
  type ObjectSchema,
  type PayableHandler,
  type PaywallGate,
  type PaywallGateInput,
  type PaywallToolResultOptions,
  type ProgressUpdate,
  type PromptDescriptor,
  paywallToolResult,
  type RecoveryTool,
  type ResponseContext,
  type ResponseOptions,
  type ResponseResult,
  type Selling,
  type SolvaPayLike,
  type ToolAnnotations,
  type ToolDescriptor,
  type ToolExtra,
  type ToolResult,
  type Units,
  type WidgetCsp,
  type WidgetView,
} from '@solvapay/mcp-core'
export type { AnyMcpServer } from './line.js'
export type { HiddenAudiences } from './listing.js'
export { type OptionalSchema, type PayableToolOptions, registerTools } from './register.js'
export { registerPrompt } from './register-content.js'
export { readWidgetHtml } from './widget-source.js'

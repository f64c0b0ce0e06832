// What the entry points for both lines of the MCP SDK export alike.
export {
  type Branding,
  type ContentBlock,
  type CustomerSnapshot,
  GATE_META_KEY,
  MCP_TOOL_NAMES,
  type NudgeSpec,
  type PayableHandler,
  type PaywallGate,
  type PromptDescriptor,
  paywallToolResult,
  type ResponseContext,
  type ResponseOptions,
  type ResponseResult,
  type Selling,
  type ToolDescriptor,
  type WidgetCsp,
  type WidgetView,
} from '@solvapay/mcp-core'
export { type PayableToolOptions, registerTools } from './register.js'
export { registerPrompt } from './register-content.js'
export { readWidgetHtml } from './widget-source.js'

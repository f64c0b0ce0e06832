// What the entry points for both lines of the MCP SDK export alike.
export {
  type ContentBlock,
  type CustomerSnapshot,
  GATE_META_KEY,
  type NudgeSpec,
  type PayableHandler,
  type PaywallGate,
  paywallToolResult,
  type ResponseContext,
  type ResponseOptions,
  type ResponseResult,
  type ToolDescriptor,
} from '@solvapay/mcp-core'
export { type PayableToolOptions, registerTools } from './register.js'

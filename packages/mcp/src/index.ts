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
export { type PayableToolOptions, registerPayableTool, registerTools } from './register.js'
export {
  type AdditionalToolsContext,
  createSolvaPayMcpServer,
  type RegisterPayable,
  type SolvaPayMcpServerOptions,
} from './server.js'

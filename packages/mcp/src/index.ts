export * from './common.js'
export {
  type AdditionalToolsContext,
  createSolvaPayMcpServer,
  type RegisterPayable,
  registerPayableTool,
  type SolvaPayMcpServerOptions,
} from './v1/server.js'

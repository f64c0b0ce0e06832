import { McpServer, type RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js'
import {
  type AnySchema,
  normalizeObjectSchema,
} from '@modelcontextprotocol/sdk/server/zod-compat.js'
import { toJsonSchemaCompat } from '@modelcontextprotocol/sdk/server/zod-json-schema-compat.js'
import { CfWorkerJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/cfworker'
import type { SolvaPayLike } from '@solvapay/mcp-core'
import type { SdkLine } from '../line.js'
import { type OptionalSchema, type PayableToolOptions, registerPaid } from '../register.js'
import {
  type RegisterPayableOn,
  type ServerOptions,
  serverFactory,
  type ToolsContext,
} from '../server.js'

export const V1: SdkLine<McpServer> = {
  createServer: (identity, capabilities) =>
    // The default validator takes ten times as long to make as the rest of a server, and needs `eval`.
    new McpServer(identity, {
      capabilities,
      jsonSchemaValidator: new CfWorkerJsonSchemaValidator(),
    }),
  publishedSchema(outputSchema) {
    const schema = normalizeObjectSchema(outputSchema as AnySchema)
    return schema ? toJsonSchemaCompat(schema, { strictUnions: true, pipeStrategy: 'output' }) : {}
  },
}

/** The `registerPayable` that `additionalTools` is given. */
export type RegisterPayable = RegisterPayableOn<McpServer>
/** What `additionalTools` is given. */
export type AdditionalToolsContext<Client extends SolvaPayLike = SolvaPayLike> = ToolsContext<
  McpServer,
  Client
>
/** The options of `createSolvaPayMcpServer`. */
export type SolvaPayMcpServerOptions<Client extends SolvaPayLike = SolvaPayLike> = ServerOptions<
  McpServer,
  Client
>

/** An MCP server with the tools that gates point to, and your own beside them. */
export function createSolvaPayMcpServer<Client extends SolvaPayLike>(
  options: SolvaPayMcpServerOptions<Client>,
): McpServer {
  return serverFactory(V1, options)()
}

/** Adds a paid tool to a server. The customer comes from a verified token or `getCustomerRef`, never from arguments. */
export function registerPayableTool<
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(server: McpServer, name: string, options: PayableToolOptions<Input, Output>): RegisteredTool {
  return registerPaid(V1, server, name, options)
}

import { McpServer, type RegisteredTool } from '@modelcontextprotocol/server'
import type { SolvaPayLike } from '@solvapay/mcp-core'
import * as z from 'zod'
import type { SdkLine } from '../line.js'
import { type OptionalSchema, type PayableToolOptions, registerPaid } from '../register.js'
import {
  type RegisterPayableOn,
  type ServerOptions,
  serverFactory,
  type ToolsContext,
} from '../server.js'

export const V2: SdkLine<McpServer> = {
  createServer: (identity, capabilities) => new McpServer(identity, { capabilities }),
  publishedSchema(outputSchema) {
    const schema = '~standard' in outputSchema ? outputSchema : z.object(outputSchema)
    return z.toJSONSchema(schema as z.ZodType, { io: 'output' })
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
  return serverFactory(V2, options)()
}

/** Adds a paid tool to a server. The customer comes from a verified token or `getCustomerRef`, never from arguments. */
export function registerPayableTool<
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(server: McpServer, name: string, options: PayableToolOptions<Input, Output>): RegisteredTool {
  return registerPaid(V2, server, name, options)
}

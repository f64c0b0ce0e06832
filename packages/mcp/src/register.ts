import type { McpServer, RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { AnySchema } from '@modelcontextprotocol/sdk/server/zod-compat.js'
import { invalidOption } from '@solvapay/core'
import {
  buildPayableHandler,
  type InferArgs,
  type InferData,
  type ObjectSchema,
  type PayableHandler,
  type PayableHandlerOptions,
  type SolvaPayLike,
  type ToolAnnotations,
  type ToolArgs,
  type ToolDescriptor,
  type ToolExtra,
} from '@solvapay/mcp-core'

export type OptionalSchema = ObjectSchema | undefined

export interface PayableToolOptions<
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
> extends Omit<PayableHandlerOptions<InferArgs<Input>>, 'tool' | 'outputSchema'> {
  solvaPay: SolvaPayLike
  /** The arguments: an object of zod fields, or a `z.object`. */
  schema?: Input
  /** The result's data. A result that does not match it is an error, and is free. */
  outputSchema?: Output
  handler: PayableHandler<InferArgs<Input>, NoInfer<InferData<Output>>>
  title?: string | undefined
  description?: string | undefined
  annotations?: ToolAnnotations | undefined
  /** The tool definition's `_meta`. */
  meta?: Record<string, unknown> | undefined
}

/** Adds a paid tool to a server. The customer comes from a verified token or `getCustomerRef`, never from arguments. */
export function registerPayableTool<
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(server: McpServer, name: string, options: PayableToolOptions<Input, Output>): RegisteredTool {
  const { solvaPay, product, schema, outputSchema, handler } = options
  if (!solvaPay?.paywall || !product || typeof handler !== 'function') {
    throw invalidOption(`The payable tool ${name} needs a solvaPay, a product and a handler.`)
  }
  const paid = buildPayableHandler<InferArgs<Input>>(solvaPay, { ...options, tool: name }, handler)

  return register(server, {
    name,
    title: options.title,
    description: options.description,
    inputSchema: schema ?? {},
    outputSchema,
    // Not read-only by default: a call spends money, and hosts skip confirmation for read-only tools.
    annotations: { openWorldHint: true, ...options.annotations },
    meta: options.meta,
    handler: (args, extra) => paid(args as InferArgs<Input>, extra),
  })
}

/** Adds framework-neutral tool descriptors to a server. */
export function registerTools(
  server: McpServer,
  descriptors: readonly ToolDescriptor[],
): RegisteredTool[] {
  return descriptors.map((descriptor) => register(server, descriptor))
}

interface Tool extends Omit<ToolDescriptor, 'description' | 'inputSchema' | 'outputSchema'> {
  description: string | undefined
  inputSchema: ObjectSchema
  outputSchema?: OptionalSchema
}

function register(server: McpServer, tool: Tool): RegisteredTool {
  const config = {
    title: tool.title,
    description: tool.description,
    // Our types name zod's schemas by their standard interface, and the SDK's by zod's own.
    inputSchema: tool.inputSchema as AnySchema,
    outputSchema: tool.outputSchema as AnySchema | undefined,
    annotations: tool.annotations,
    _meta: tool.meta,
  }
  const callback = async (args: unknown, extra: ToolExtra) => tool.handler(args as ToolArgs, extra)
  return server.registerTool<AnySchema, AnySchema>(tool.name, config, callback)
}

import { invalidOption } from '@solvapay/core'
import {
  buildPayableHandler,
  type Icon,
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
import type { AnyMcpServer, SdkLine } from './line.js'
import { clientObjections } from './published-schema.js'
import { notesOf } from './server-notes.js'

/** A tool's schema for its arguments or its result, if it has one. */
export type OptionalSchema = ObjectSchema | undefined

/** A paid tool: its definition, its price in units, and its handler. */
export interface PayableToolOptions<
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
> extends Omit<PayableHandlerOptions<InferArgs<Input>>, 'tool' | 'outputSchema' | 'checkOutput'> {
  solvaPay: SolvaPayLike
  /** The arguments: an object of zod fields, or a `z.object`. */
  schema?: Input
  /** The result's data. A result that does not match it is an error, and is free. */
  outputSchema?: Output
  handler: PayableHandler<InferArgs<Input>, NoInfer<InferData<Output>>>
  title?: string | undefined
  description?: string | undefined
  annotations?: ToolAnnotations | undefined
  icons?: Icon[] | undefined
  /** The tool definition's `_meta`. */
  meta?: Record<string, unknown> | undefined
}

export function registerPaid<Tool, Input extends OptionalSchema, Output extends OptionalSchema>(
  line: SdkLine<AnyMcpServer>,
  server: AnyMcpServer<Tool>,
  name: string,
  options: PayableToolOptions<Input, Output>,
): Tool {
  const { solvaPay, product, schema, outputSchema, handler } = options
  if (!solvaPay?.paywall || !product || typeof handler !== 'function') {
    throw invalidOption(`The payable tool ${name} needs a solvaPay, a product and a handler.`)
  }
  let published: object | undefined
  function checkOutput(data: unknown): string[] {
    published ??= outputSchema ? line.publishedSchema(outputSchema) : {}
    return clientObjections(published, data)
  }
  const notes = notesOf(server)
  if (notes?.hasAccountTools === false) {
    throw invalidOption(`The payable tool ${name} needs accountTools, since its gates name them.`)
  }
  const selling = options.selling ?? notes?.selling
  const defaultProduct = options.defaultProduct ?? notes?.defaultProduct
  const paid = buildPayableHandler<InferArgs<Input>>(
    solvaPay,
    { ...options, selling, defaultProduct, tool: name, checkOutput },
    handler,
  )

  return register(server, {
    name,
    title: options.title,
    description: options.description,
    inputSchema: schema ?? {},
    outputSchema,
    // Not read-only by default: a call spends money, and hosts skip confirmation for read-only tools.
    annotations: { openWorldHint: true, ...options.annotations },
    icons: options.icons,
    meta: options.meta,
    handler: (args, extra) => paid(args as InferArgs<Input>, extra),
  })
}

/** Adds framework-neutral tool descriptors to an `McpServer`. */
export function registerTools<Tool>(
  server: AnyMcpServer<Tool>,
  descriptors: readonly ToolDescriptor[],
): Tool[] {
  return descriptors.map((descriptor) => register(server, descriptor))
}

interface Definition extends Omit<ToolDescriptor, 'description' | 'inputSchema' | 'outputSchema'> {
  description: string | undefined
  inputSchema: ObjectSchema
  outputSchema?: OptionalSchema
}

function register<Tool>(server: AnyMcpServer<Tool>, tool: Definition): Tool {
  const { title, description, outputSchema, annotations, icons, meta: _meta } = tool
  const inputSchema = tool.inputObject ?? tool.inputSchema
  const config = { title, description, inputSchema, outputSchema, annotations, icons, _meta }
  const notes = notesOf(server)
  if (icons) notes?.icons.set(tool.name, icons)
  if (notes && tool.maxMessageBytes) {
    notes.maxMessageBytes = Math.max(notes.maxMessageBytes ?? 0, tool.maxMessageBytes)
  }
  const callback = async (args: ToolArgs, extra: ToolExtra) => tool.handler(args, extra)
  return server.registerTool(tool.name, config as never, callback as never)
}

import * as z from 'zod'
import { aboutProduct } from '../gate/phrases.js'
import type { SolvaPayLike, ToolArgs } from '../paywall.js'
import type { WidgetView } from '../resources/widget.js'
import { narrated, type ToolResult } from '../results.js'
import type { ToolDescriptor } from './descriptor.js'
import type { McpToolName } from './names.js'

/** The customer on whose behalf a tool runs, and the product that the call is about. */
export interface Caller {
  solvaPay: SolvaPayLike
  customerRef: string
  productRef: string
  /** The server's own product. */
  defaultProduct: string
}

export interface BuiltInTool extends Omit<ToolDescriptor, 'handler'> {
  name: McpToolName
  /** The widget's view that the host should show with the result. */
  opens?: WidgetView
  /** Whether the tool is offered where selling is forbidden. There it only explains the limit. */
  explainsLimit?: boolean
  run(caller: Caller, args: ToolArgs): Promise<ToolResult>
}

// Defined once: a stateless HTTP server registers its tools anew for every request.
export function builtInTool<Shape extends z.ZodRawShape & ToolDescriptor['inputSchema']>(
  tool: Omit<BuiltInTool, 'inputSchema' | 'inputObject' | 'run'> & {
    inputSchema: Shape
    run(caller: Caller, args: z.infer<z.ZodObject<Shape>>): Promise<ToolResult>
  },
): BuiltInTool {
  const inputObject = z.object(tool.inputSchema)
  return { ...tool, inputObject, run: (caller, args) => tool.run(caller, inputObject.parse(args)) }
}

/** A result whose text names further tools, which must be called for the same product. */
export function withNextStep(caller: Caller, text: string, data: object): ToolResult {
  const { productRef, defaultProduct } = caller
  const told = productRef === defaultProduct ? text : aboutProduct(productRef, text)
  return narrated(told, { ...data, productRef })
}

export const READS = { readOnlyHint: true, idempotentHint: true, openWorldHint: true }

export const reference = z.string().min(1).max(256)

export const productRef = reference.optional().describe("The default is this server's product")

import * as z from 'zod'
import type { SolvaPayLike, ToolArgs } from '../paywall.js'
import type { ToolResult } from '../results.js'
import type { ToolDescriptor } from './descriptor.js'

/** The customer on whose behalf a tool runs. */
export interface Caller {
  solvaPay: SolvaPayLike
  productRef: string
  customerRef: string
}

export interface AccountTool extends Omit<ToolDescriptor, 'handler'> {
  /** Whether the host should show the widget, if there is one, with the result. */
  opensWidget?: boolean
  run(caller: Caller, args: ToolArgs): Promise<ToolResult>
}

// Defined once: a stateless HTTP server registers its tools anew for every request.
export function accountTool<Shape extends z.ZodRawShape & ToolDescriptor['inputSchema']>(
  tool: Omit<AccountTool, 'inputSchema' | 'run'> & {
    inputSchema: Shape
    run(caller: Caller, args: z.infer<z.ZodObject<Shape>>): Promise<ToolResult>
  },
): AccountTool {
  const input = z.object(tool.inputSchema)
  return { ...tool, run: (caller, args) => tool.run(caller, input.parse(args)) }
}

export const READS = { readOnlyHint: true, idempotentHint: true, openWorldHint: true }

export const reference = z.string().min(1).max(256)

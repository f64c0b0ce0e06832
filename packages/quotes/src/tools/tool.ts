import { SolvaPayError } from '@solvapay/core'
import type { ToolAnnotations, ToolDescriptor, ToolResult } from '@solvapay/mcp-core'
import { readExtra } from '@solvapay/mcp-core/internal'
import type * as z from 'zod'
import type { Settings } from '../options.js'
import { failureAnswer } from './failures.js'

interface DeskContext extends Settings {
  wakeConcierge(): void
}

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string
  title: string
  description: string
  /** Types alone. The platform checks the values, so that what it refuses has a code. */
  input: Input
  annotations: ToolAnnotations
  maxMessageBytes?: number
  run(args: z.infer<Input>, desk: DeskContext, clientAddress?: string): Promise<ToolResult>
}

/** Ties a tool's arguments to its schema. */
export function tool<Input extends z.ZodObject>(definition: Tool<Input>): Tool {
  return definition as Tool
}

/** A tool of one desk, as any MCP framework can register it. Its handler never throws. */
export function describeTool(
  { input, run, ...definition }: Tool,
  desk: DeskContext,
): ToolDescriptor {
  return {
    ...definition,
    inputSchema: input.shape,
    inputObject: input,
    async handler(args, extra) {
      try {
        return await run(checked(input, args), desk, readExtra(extra)?.requestInfo?.clientAddress)
      } catch (error) {
        return failureAnswer(definition.name, error, desk.solvaPay.logger)
      }
    },
  }
}

/** Not every framework checks arguments before it calls a tool. */
function checked(input: z.ZodObject, args: unknown): Record<string, unknown> {
  const { data, error } = input.safeParse(args)
  if (!error) return data
  const problems = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)
  throw new SolvaPayError(problems.join('; '), { code: 'validation_failed' })
}

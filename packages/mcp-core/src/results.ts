import { SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import * as z from 'zod'

type Extras = {
  annotations?: { audience?: ('user' | 'assistant')[]; priority?: number; lastModified?: string }
  _meta?: Record<string, unknown>
}
type ResourceBody = { uri: string; mimeType?: string } & ({ text: string } | { blob: string })

/** One block of an MCP tool result. */
export type ContentBlock = Extras &
  (
    | { type: 'text'; text: string }
    | { type: 'image'; data: string; mimeType: string }
    | { type: 'audio'; data: string; mimeType: string }
    | { type: 'resource_link'; uri: string; name: string; description?: string; mimeType?: string }
    | { type: 'resource'; resource: ResourceBody }
  )

/** An MCP tool result. */
export type ToolResult = {
  content: ContentBlock[]
  structuredContent?: Record<string, unknown>
  isError?: boolean
  _meta?: Record<string, unknown>
}

// An MCP server refuses to send a malformed result, so it must be caught before it is charged for.
const record = z.record(z.string(), z.unknown())
const extras = z.object({
  annotations: z
    .object({
      audience: z.array(z.enum(['user', 'assistant'])).optional(),
      priority: z.number().min(0).max(1).optional(),
      lastModified: z.iso.datetime({ offset: true }).optional(),
    })
    .optional(),
  _meta: record.optional(),
})
const located = z.object({ uri: z.string(), mimeType: z.string().optional() })
const contentBlock = z.discriminatedUnion('type', [
  extras.extend({ type: z.literal('text'), text: z.string() }),
  extras.extend({ type: z.enum(['image', 'audio']), data: z.base64(), mimeType: z.string() }),
  extras.extend({
    ...located.shape,
    type: z.literal('resource_link'),
    name: z.string(),
    title: z.string().optional(),
    description: z.string().optional(),
    size: z.number().optional(),
  }),
  extras.extend({
    type: z.literal('resource'),
    resource: z.union([located.extend({ text: z.string() }), located.extend({ blob: z.base64() })]),
  }),
])
const toolResult = z.strictObject({
  content: z.array(contentBlock),
  structuredContent: record.optional(),
  isError: z.boolean().optional(),
  _meta: record.optional(),
})

/** Whether a handler's return value says that it failed. */
export function isErrorValue(value: unknown): boolean {
  return isRecord(value) && value.isError === true
}

/** A copy of a value as it will be on the wire. Throws if it cannot be sent. */
export function asSent(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value) ?? 'null')
  } catch (cause) {
    throw invalidResult(`cannot be written as JSON: ${(cause as Error).message}`, cause)
  }
}

export function checkedBlock(block: unknown): ContentBlock {
  const { data, error } = contentBlock.safeParse(asSent(block))
  if (error) throw invalidResult(`has a malformed content block: ${z.prettifyError(error)}`)
  return data as ContentBlock
}

export function invalidResult(problem: string, cause?: unknown): SolvaPayError {
  return new SolvaPayError(`Nothing was charged, because the tool's result ${problem}`, {
    code: 'invalid_result',
    cause,
  })
}

/** Any return value as a tool result. One that is already a tool result stays as it is. */
export function toToolResult(value: unknown): ToolResult {
  const data = asSent(value)
  if (isRecord(data) && 'content' in data && toolResult.safeParse(data).success) {
    return data as ToolResult
  }
  return {
    content: [{ type: 'text', text: JSON.stringify(data, null, 2) }],
    ...(isRecord(data) && { structuredContent: data }),
    ...(isErrorValue(data) && { isError: true }),
  }
}

/** Text for a model and the same facts as data. The data repeats the text, as some hosts show only one. */
export function narrated(text: string, data: object): ToolResult {
  return { content: [{ type: 'text', text }], structuredContent: { ...data, message: text } }
}

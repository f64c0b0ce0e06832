import { type MaybePromise, SolvaPayError } from '@solvapay/core'
import * as z from 'zod'
import type { ToolExtra } from '../call.js'
import type { Schema } from '../payable/schema.js'
import type { ToolArgs } from '../paywall.js'
import type { ToolResult } from '../results.js'

export interface ToolAnnotations {
  title?: string
  readOnlyHint?: boolean
  destructiveHint?: boolean
  idempotentHint?: boolean
  openWorldHint?: boolean
}

/** An image for a host to show beside a tool or a server. */
export interface Icon {
  src: string
  mimeType?: string
  /** Such as `48x48`, or `any`. */
  sizes?: string[]
  theme?: 'light' | 'dark'
}

/** A tool, in terms that any MCP framework can register. */
export interface ToolDescriptor {
  name: string
  title?: string | undefined
  description: string
  /** An object of zod fields. */
  inputSchema: Record<string, Schema>
  /** The same fields as one `z.object`, which saves making one for every server. */
  inputObject?: Schema<object, object> | undefined
  outputSchema?: Record<string, Schema> | undefined
  annotations?: ToolAnnotations | undefined
  icons?: Icon[] | undefined
  /** The tool definition's `_meta`. */
  meta?: Record<string, unknown> | undefined
  /** The largest call that it takes, if that is more than the 4 MiB that HTTP transports allow. */
  maxMessageBytes?: number | undefined
  handler(args: ToolArgs, extra?: ToolExtra): MaybePromise<ToolResult>
}

/** Text for a model and the same facts as data. The data repeats the text, as some hosts show only one. */
export function narrated(text: string, data: object): ToolResult {
  return { content: [{ type: 'text', text }], structuredContent: { ...data, message: text } }
}

/** An error as a tool result. */
export function toolErrorResult(error: unknown): ToolResult {
  const text = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)
  const code = error instanceof SolvaPayError ? error.code : undefined
  const status = code === 'unauthenticated' ? 401 : statusOf(error)
  return {
    isError: true,
    content: [{ type: 'text', text }],
    structuredContent: { error: text, status, ...(code && { code }) },
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

function statusOf(error: unknown): number {
  if (error instanceof z.ZodError) return 400
  return (error instanceof SolvaPayError && error.status) || 500
}

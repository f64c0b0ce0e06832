import type { MaybePromise } from '@solvapay/core'
import type { ToolExtra } from '../call.js'
import type { Schema } from '../payable/schema.js'
import type { ToolArgs } from '../paywall.js'
import type { ToolResult } from '../results.js'

/** MCP's hints on what a tool does, by which a host decides whether to ask first. */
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

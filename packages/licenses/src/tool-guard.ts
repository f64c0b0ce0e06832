import { invalidOption, type MaybePromise } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import { readExtra, runHeld } from '@solvapay/mcp-core/internal'
import type { LicenseHoldOptions } from './calls.js'
import type { VendGuard } from './guard.js'

/** The options of `createToolGuard`. */
export interface ToolGuardOptions extends LicenseHoldOptions {
  /** Counts a call that succeeds after it was cancelled. For tools whose effect lies outside their result. */
  chargeIfCancelled?: boolean | undefined
}

/** What a guarded tool gives when it may not run. It is an error result, because a tool with an output schema may give no other without its data. */
export type ToolRefusal = { content: [{ type: 'text'; text: string }]; isError: true }

type Handler<Args extends unknown[], Result> = (...args: Args) => MaybePromise<Result>
type Guarded<Args extends unknown[], Result> = (...args: Args) => Promise<Result | ToolRefusal>

/** Wraps a tool's handler, so that it runs only if the license allows it. */
export interface ToolGuard {
  /** Guards a handler of `tools/call` requests, each of which names its tool. */
  <Args extends [request: { params: { name: string } }, ...rest: unknown[]], Result>(
    handler: Handler<Args, Result>,
  ): Guarded<Args, Result>
  /** Guards a `registerTool` callback, which is not told the name of its tool. */
  <Args extends unknown[], Result>(
    toolName: string,
    callback: Handler<Args, Result>,
  ): Guarded<Args, Result>
}

/**
 * Wraps MCP tool handlers, so that each runs only if the license allows it. A request is reserved
 * first, and counted only if the tool succeeds.
 */
export function createToolGuard(guard: VendGuard, options: ToolGuardOptions = {}): ToolGuard {
  const { offlineGrace, chargeIfCancelled } = options

  function wrap(toolOf: (args: unknown[]) => string, handler: Handler<unknown[], unknown>) {
    return async (...args: unknown[]) => {
      const call = await guard.hold(toolOf(args), { offlineGrace })
      if (!call.allowed) return refusal(call.message)
      return runHeld(call, { signal: signalOf(args.at(-1)), chargeIfCancelled }, async () => {
        const value = await handler(...args)
        return { value, succeeded: isDelivered(value) }
      })
    }
  }

  return ((first: unknown, second?: unknown) => {
    if (typeof first === 'string' && isHandler(second)) return wrap(() => first, second)
    if (isHandler(first)) return wrap(([request]) => toolNameOf(request), first)
    throw invalidOption('A tool guard takes a tools/call handler, or a tool name and a callback.')
  }) as ToolGuard
}

function isHandler(value: unknown): value is Handler<unknown[], unknown> {
  return typeof value === 'function'
}

function toolNameOf(request: unknown): string {
  const name = isRecord(request) && isRecord(request.params) ? request.params.name : undefined
  if (typeof name === 'string') return name
  throw invalidOption(
    "This is no tools/call request. With registerTool, give the guard the tool's name first.",
  )
}

/** A handler that is called by hand may have no context as its last argument. */
function signalOf(context: unknown): AbortSignal | undefined {
  const signal = isRecord(context) && readExtra(context)?.signal
  return signal instanceof AbortSignal ? signal : undefined
}

/** A tool that asks for more input is called again with it, and only that call delivers. */
function isDelivered(result: unknown): boolean {
  return isRecord(result) && result.isError !== true && result.resultType !== 'input_required'
}

function refusal(text: string): ToolRefusal {
  return { content: [{ type: 'text', text }], isError: true }
}

import { SolvaPayError } from '@solvapay/core'
import {
  PaywallError,
  paywallToolResult,
  type ToolArgs,
  type ToolExtra,
  type ToolResult,
} from '@solvapay/mcp-core'
import { isErrorValue, readExtra, runHeld, toToolResult } from '@solvapay/mcp-core/internal'
import { type GateOptions, type GateResult, gateRequest } from '../http/gate-adapter.js'
import { type NextAdapterOptions, type NextHandler, nextHandler } from '../http/next-adapter.js'
import { type HttpAdapterOptions, type HttpContext, httpHandler } from '../http/node-adapter.js'
import type { HttpReply, HttpRequest } from '../http/node-reply.js'
import type { BusinessLogic, CallOptions, PayableOptions, RequestContext } from './options.js'
import { Seller, type SellerParts } from './seller.js'

/** The options of `payable().mcp`. */
export interface McpAdapterOptions<Args, Result> extends CallOptions<Args> {
  /** Turns the function's return value into the tool's result. */
  transformResponse?: ((result: Result) => unknown) | undefined
  /** Set this on a tool that declares an `outputSchema`, so that its gates take a shape that clients accept. */
  hasOutputSchema?: boolean | undefined
}

/** What a caller may add to a paid function's own arguments, to say who pays. */
export type CallerArgs = { auth?: { customer_ref: string }; customer_ref?: string }

/** Wraps functions so that each call is paid for. */
export interface Payable {
  /** An MCP tool handler. A gate is a result; the function's own error is rethrown, free of charge. */
  mcp<Args = ToolArgs, Result = unknown>(
    logic: BusinessLogic<Args, Result>,
    options?: McpAdapterOptions<NoInfer<Args>, NoInfer<Result>>,
  ): (args: ToolArgs | undefined, extra?: ToolExtra) => Promise<ToolResult>
  /** A plain function. A gate is thrown as a `PaywallError`. */
  function<Args = ToolArgs, Result = unknown>(
    logic: BusinessLogic<Args, Result>,
    options?: CallOptions<NoInfer<Args>>,
  ): Promise<(args?: Args extends object ? Args & CallerArgs : Args) => Promise<Result>>
  /** An Express or Fastify route. A gate is a 402. */
  http<
    Args = ToolArgs,
    Result = unknown,
    Incoming extends HttpRequest = HttpRequest,
    Reply extends HttpReply = HttpReply,
  >(
    logic: BusinessLogic<Args, Result, HttpContext<Incoming, Reply>>,
    options?: HttpAdapterOptions<NoInfer<Args>, NoInfer<Result>, Incoming, Reply>,
  ): (request: Incoming, reply: Reply) => Promise<unknown>
  /** A route on `Request` and `Response`, for Next.js and its like. A gate is a 402. */
  next<Args = ToolArgs, Result = unknown, Incoming extends Request = Request>(
    logic: BusinessLogic<Args, Result, RequestContext<Incoming>>,
    options?: NextAdapterOptions<NoInfer<Args>, NoInfer<Result>, Incoming>,
  ): NextHandler<Incoming>
  /** Holds the funds for a request, and leaves the rest of the route to you. */
  gate<Incoming extends Request>(
    request: Incoming,
    options?: GateOptions<Incoming>,
  ): Promise<GateResult>
}

export function createPayable(parts: SellerParts, shared: PayableOptions): Payable {
  const seller = new Seller(parts, shared)

  /** Holds, runs the logic, presents its result, and only then charges. Throws a gate. */
  async function call<Args, Result, Presented>(
    logic: BusinessLogic<Args, Result>,
    options: CallOptions<Args>,
    { args, extra }: { args: ToolArgs; extra?: ToolExtra | undefined },
    present: (result: Result) => Promise<Presented> | Presented,
  ): Promise<Presented> {
    const { hold, chargeIfCancelled } = await seller.holdForCall(options, logic.name, args, extra)
    return runHeld(hold, { signal: extra?.signal, chargeIfCancelled }, async () => {
      const { customerRef, limits } = hold
      const given = isPlainObject(args) ? hold.args : args
      const result = await logic(given as Args, { customerRef, limits, extra })
      assertHasRun(result)
      const value = await present(result)
      return { value, succeeded: !isErrorValue(result) && !isErrorValue(value) }
    })
  }

  return {
    mcp(logic, options = {}) {
      const { transformResponse = (result) => result, hasOutputSchema } = options
      return async (args = {}, extra) => {
        try {
          return await call(logic, options, readCall(args, extra), async (result) =>
            toToolResult(await transformResponse(result)),
          )
        } catch (error) {
          if (error instanceof PaywallError) return paywallToolResult(error, { hasOutputSchema })
          throw error
        }
      }
    },

    async function(logic, options = {}) {
      return (args) => call(logic, options, { args: (args ?? {}) as ToolArgs }, (result) => result)
    },

    http: (logic, options = {}) => httpHandler(seller, logic, options),
    next: (logic, options = {}) => nextHandler(seller, logic, options),
    gate: (request, options = {}) => gateRequest(seller, request, options),
  }
}

/** An `McpServer` gives a tool that has no input schema its context alone. No JSON holds a signal. */
function readCall(args: ToolArgs, extra: ToolExtra | undefined) {
  const context = readExtra(extra ?? args)
  if (extra) return { args, extra: context }
  return context?.signal instanceof AbortSignal ? { args: {}, extra: context } : { args }
}

/** Anything else, such as a string or a `Date`, would not survive being copied. */
function isPlainObject(value: unknown): boolean {
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** A generator returns before any of its work is done, so its return says nothing of delivery. */
function assertHasRun(result: unknown): void {
  if (!/Generator\]$/.test(Object.prototype.toString.call(result))) return
  throw new SolvaPayError(
    'Nothing was charged, because a generator cannot be sold this way. Use paywall.hold.',
    { code: 'invalid_result' },
  )
}

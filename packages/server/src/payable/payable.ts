import {
  isErrorValue,
  PaywallError,
  paywallToolResult,
  runHeld,
  type ToolArgs,
  type ToolExtra,
  type ToolResult,
  toToolResult,
} from '@solvapay/mcp-core'
import { type GateOptions, type GateResult, gateRequest } from '../http/gate-adapter.js'
import { type NextAdapterOptions, type NextHandler, nextHandler } from '../http/next-adapter.js'
import { type HttpAdapterOptions, type HttpContext, httpHandler } from '../http/node-adapter.js'
import type { HttpReply, HttpRequest } from '../http/node-reply.js'
import type { BusinessLogic, CallOptions, PayableOptions, RequestContext } from './options.js'
import { Seller, type SellerParts } from './seller.js'

export interface McpAdapterOptions<Args, Result> extends CallOptions<Args> {
  /** Turns the function's return value into the tool's result. */
  transformResponse?: ((result: Result) => unknown) | undefined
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
  ): Promise<(args?: Args & CallerArgs) => Promise<Result>>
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
      const result = await logic(hold.args as Args, { customerRef, limits, extra })
      const value = await present(result)
      return { value, succeeded: !isErrorValue(result) && !isErrorValue(value) }
    })
  }

  return {
    mcp(logic, options = {}) {
      const { transformResponse = (result) => result } = options
      return async (args = {}, extra) => {
        try {
          return await call(logic, options, { args, extra }, async (result) =>
            toToolResult(await transformResponse(result)),
          )
        } catch (error) {
          if (error instanceof PaywallError) return paywallToolResult(error)
          throw error
        }
      }
    },

    async function(logic, options = {}) {
      return (args) => call(logic, options, { args: args ?? {} }, (result) => result)
    },

    http: (logic, options = {}) => httpHandler(seller, logic, options),
    next: (logic, options = {}) => nextHandler(seller, logic, options),
    gate: (request, options = {}) => gateRequest(seller, request, options),
  }
}

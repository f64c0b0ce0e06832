import {
  isErrorValue,
  type Paywall,
  PaywallError,
  paywallToolResult,
  runHeld,
  type ToolArgs,
  type ToolExtra,
  type ToolResult,
  toToolResult,
  unitsFor,
} from '@solvapay/mcp-core'
import { resolveProduct } from '../paywall.js'
import type { BusinessLogic, CallOptions, PayableOptions } from './options.js'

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
}

export function createPayable(paywall: Paywall, shared: PayableOptions): Payable {
  const { plan, usageType } = shared
  const product = resolveProduct(shared.productRef ?? shared.product)

  /** Holds, runs the logic, presents its result, and only then charges. Throws a gate. */
  async function call<Args, Result, Presented>(
    logic: BusinessLogic<Args, Result>,
    options: CallOptions<Args>,
    { args: given, extra }: { args: ToolArgs; extra?: ToolExtra | undefined },
    present: (result: Result) => Promise<Presented> | Presented,
  ): Promise<Presented> {
    const args = given as Args & ToolArgs
    const getCustomerRef = options.getCustomerRef ?? shared.getCustomerRef
    const units = await unitsFor(options.units ?? shared.units, args)
    const tool = options.tool ?? shared.tool ?? (logic.name || undefined)
    const decision = await paywall.hold(
      args,
      { product, plan, usageType, units, tool, extra },
      getCustomerRef && (() => getCustomerRef(args, extra)),
    )
    if (decision.outcome === 'gate') throw new PaywallError(decision.gate.message, decision.gate)

    const chargeIfCancelled = options.chargeIfCancelled ?? shared.chargeIfCancelled
    return runHeld(decision, { signal: extra?.signal, chargeIfCancelled }, async () => {
      const { customerRef, limits } = decision
      const result = await logic(decision.args as Args, { customerRef, limits, extra })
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
  }
}

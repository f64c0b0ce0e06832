import type { ToolExtra } from '../call.js'
import { toolErrorResult } from '../faults.js'
import { maySell, type Selling } from '../gate/selling.js'
import { type CustomerRefResult, identifyCaller } from '../identity.js'
import type { SolvaPayLike, ToolArgs } from '../paywall.js'
import { resultMeta, type Widget } from '../resources/widget.js'
import type { ToolResult } from '../results.js'
import { explainLimit } from './account-tools.js'
import { type BuiltInTool, type Caller, productRef } from './built-in.js'

/** For whom the built-in tools act, and who observes them. */
export interface BuiltInToolOptions {
  solvaPay: SolvaPayLike
  productRef: string
  /** Names the customer when no verified token does, as on stdio. Null, or a throw, refuses the call. */
  getCustomerRef?: ((extra?: ToolExtra) => CustomerRefResult) | undefined
  /** False for a host that forbids selling: limits are explained with no price, plan list or link. */
  selling?: Selling | undefined
  /** Called before and after each of these tools. A hook that throws changes nothing. */
  onToolCall?: ((name: string, args: ToolArgs, extra?: ToolExtra) => unknown) | undefined
  onToolResult?:
    | ((name: string, result: ToolResult, info: { durationMs: number }) => unknown)
    | undefined
}

/** Runs a built-in tool for whoever is calling. A failure is a result. */
export async function callTool(
  tool: BuiltInTool,
  options: BuiltInToolOptions & { widget: Widget | undefined },
  args: ToolArgs,
  extra: ToolExtra | undefined,
): Promise<ToolResult> {
  const { onToolCall, onToolResult, widget } = options
  const started = Date.now()
  void notify(() => onToolCall?.(tool.name, args, extra))

  let selling = false
  let result: ToolResult
  try {
    selling = await maySell(options.selling, extra)
    const caller = await identify(options, args, extra)
    // A client with an old list may still call a tool that sells.
    result = await (selling ? tool.run(caller, args) : explainLimit(caller))
  } catch (error) {
    result = toolErrorResult(error, options.solvaPay.logger)
  }
  if (widget && selling && tool.opens) result._meta = resultMeta(widget, tool.opens, args.mode)

  void notify(() => onToolResult?.(tool.name, result, { durationMs: Date.now() - started }))
  return result
}

async function identify(
  { solvaPay, productRef: defaultProduct, getCustomerRef }: BuiltInToolOptions,
  args: ToolArgs,
  extra: ToolExtra | undefined,
): Promise<Caller> {
  const identity = await identifyCaller({
    extra,
    getCustomerRef: getCustomerRef && (() => getCustomerRef(extra)),
  })
  return {
    solvaPay,
    customerRef: await solvaPay.ensureCustomer(identity),
    productRef: productRef.parse(args.productRef) ?? defaultProduct,
    defaultProduct,
  }
}

async function notify(hook: () => unknown): Promise<void> {
  try {
    await hook()
  } catch {
    // An observer must not undo, or hide, something that has already happened.
  }
}

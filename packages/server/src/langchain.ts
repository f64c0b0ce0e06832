import { ensureConfig, mergeConfigs, type RunnableConfig } from '@langchain/core/runnables'
import {
  DynamicStructuredTool,
  type StructuredTool,
  type ToolRunnableConfig,
} from '@langchain/core/tools'
import { SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import {
  buildPaywallGate,
  type CustomerRefResult,
  type GateState,
  type ToolArgs,
  type Units,
} from '@solvapay/mcp-core'
import { isErrorValue, runHeld, unitsFor } from '@solvapay/mcp-core/internal'
import { resolveProduct } from './paywall.js'
import { createSolvaPay, type SolvaPay } from './solvapay.js'

/** The options of `monetizeTool`. */
export interface MonetizeToolOptions {
  /** The default is made from the environment. */
  solvaPay?: SolvaPay | undefined
  /** The product's reference. The default is `SOLVAPAY_PRODUCT`. */
  product?: string | undefined
  /** The plan that a gate's checkout page preselects. */
  plan?: string | undefined
  /** Names the customer from the run's config, which the model cannot write to. */
  getCustomerRef?: ((config: RunnableConfig) => CustomerRefResult) | undefined
  /** With no `getCustomerRef`, the argument that names the customer. The default is `customer_ref`. */
  customerRefArg?: string | undefined
  /** The units that a call costs. A function is given the arguments before they are validated. */
  units?: Units<ToolArgs> | undefined
  usageType?: string | undefined
  chargeIfCancelled?: boolean | undefined
}

/** What a paid tool returns in place of its result, for the model to pass on. */
export interface ToolGate {
  paywall_required: true
  state: GateState
  message: string
  checkout_url: string
}

/**
 * A tool with the same name and schema, each call of which is paid for. A gate is returned as data,
 * so the agent's run goes on. The tool that was given is not changed.
 */
export function monetizeTool<Schema, Parsed, Input, Output>(
  tool: StructuredTool<Schema, Parsed, Input, Output>,
  options: MonetizeToolOptions = {},
): StructuredTool<Schema, Parsed, Input, Output | ToolGate> {
  const { solvaPay = createSolvaPay(), customerRefArg = 'customer_ref' } = options
  const { getCustomerRef, plan, usageType, chargeIfCancelled } = options
  const product = resolveProduct(options.product)

  async function invoke(input: never, given?: ToolRunnableConfig): Promise<unknown> {
    const config = ensureConfig(mergeConfigs(tool.defaultConfig, given))
    const args = argumentsOf(input)
    const units = await unitsFor(options.units, args)
    const decision = await solvaPay.paywall.hold(
      {},
      { product, plan, usageType, units, tool: tool.name },
      () => (getCustomerRef ? getCustomerRef(config) : customerNamedIn(args, customerRefArg)),
    )
    if (decision.outcome === 'gate') {
      const { state, message, checkoutUrl } = buildPaywallGate(product, decision.limits, {
        hasTools: false,
      })
      const gate: ToolGate = { paywall_required: true, state, message, checkout_url: checkoutUrl }
      return answering(tool, gate).invoke(input, config)
    }
    return runHeld(decision, { signal: config.signal, chargeIfCancelled }, async () => {
      const value = await tool.invoke(input, given)
      return { value, succeeded: !isFailure(value) }
    })
  }

  // Inheriting keeps the tool's class and fields. `batch` and `stream` both go through `invoke`.
  return Object.assign(Object.create(tool), { invoke, call: invoke })
}

/** A tool is invoked with its arguments, with a model's tool call, or with one string. */
function argumentsOf(input: unknown): ToolArgs {
  const args = isRecord(input) && input.type === 'tool_call' ? input.args : input
  return isRecord(args) ? args : { input: args }
}

function customerNamedIn(args: ToolArgs, name: string): string {
  if (args[name]) return args[name] as string
  throw new SolvaPayError(
    `Unauthorized: this call needs a known customer. Pass the argument ${name}, or give monetizeTool a getCustomerRef.`,
    { code: 'unauthenticated' },
  )
}

/** A stand-in, so that LangChain traces the gate and answers a tool call with a `ToolMessage`. */
function answering({ name, description }: { name: string; description: string }, gate: ToolGate) {
  return new DynamicStructuredTool({ name, description, schema: {}, func: async () => gate })
}

function isFailure(output: unknown): boolean {
  const isFailedMessage = isRecord(output) && 'tool_call_id' in output && output.status === 'error'
  return isFailedMessage || isErrorValue(output)
}

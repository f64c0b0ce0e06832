import { invalidOption, type MaybePromise } from '@solvapay/core'
import { readExtra, type ToolExtra } from '../call.js'
import { type CustomerRefResult, identifyCaller } from '../identity.js'
import type { SolvaPayLike, ToolArgs } from '../paywall.js'
import type { ToolResult } from '../results.js'
import type { AccountTool } from './account-tool.js'
import { ACCOUNT_TOOLS } from './account-tools.js'
import { type ToolDescriptor, toolErrorResult } from './descriptor.js'
import { PURCHASE_TOOLS } from './purchase-tools.js'

const DEFAULT_RESOURCE_URI = 'ui://solvapay/mcp-app.html'

export interface DescriptorOptions {
  solvaPay: SolvaPayLike
  productRef: string
  /** Names the customer when no verified token does, as on stdio. Null, or a throw, refuses the call. */
  getCustomerRef?: ((extra?: ToolExtra) => CustomerRefResult) | undefined
  /** Gives the HTML of a widget for `upgrade`, `topup` and `activate_plan`. Without it they are text only. */
  readHtml?: (() => MaybePromise<string>) | undefined
  /** The widget's `ui://` address. */
  resourceUri?: string | undefined
  /** Called before and after each of these tools. A hook that throws changes nothing. */
  onToolCall?: ((name: string, args: ToolArgs, extra?: ToolExtra) => unknown) | undefined
  onToolResult?:
    | ((name: string, result: ToolResult, info: { durationMs: number }) => unknown)
    | undefined
}

export interface ResourceDescriptor {
  uri: string
  mimeType: string
  readHtml(): MaybePromise<string>
}

export interface SolvaPayDescriptors {
  tools: ToolDescriptor[]
  /** The widget, if there is one. */
  resource: ResourceDescriptor | undefined
}

/** The tools for an account and its purchases, ready for any MCP framework. Building them does no I/O. */
export function buildSolvaPayDescriptors(options: DescriptorOptions): SolvaPayDescriptors {
  const { solvaPay, productRef, readHtml, resourceUri = DEFAULT_RESOURCE_URI } = options
  if (!solvaPay?.paywall) throw invalidOption('solvaPay must be what createSolvaPay() returned.')
  if (!productRef) throw invalidOption("productRef must be the product's reference.")
  if (!resourceUri.startsWith('ui://')) throw invalidOption('resourceUri must start with ui://.')

  const resource = readHtml && { uri: resourceUri, mimeType: 'text/html;profile=mcp-app', readHtml }
  const tools = [...ACCOUNT_TOOLS, ...PURCHASE_TOOLS].map((tool): ToolDescriptor => {
    const { run: _run, opensWidget, ...definition } = tool
    return {
      ...definition,
      ...(resource && opensWidget && { meta: { ui: { resourceUri } } }),
      handler: (args, extra) => callTool(tool, options, args ?? {}, readExtra(extra)),
    }
  })
  return { tools, resource }
}

async function callTool(
  tool: AccountTool,
  { solvaPay, productRef, getCustomerRef, onToolCall, onToolResult }: DescriptorOptions,
  args: ToolArgs,
  extra: ToolExtra | undefined,
): Promise<ToolResult> {
  const started = Date.now()
  void notify(() => onToolCall?.(tool.name, args, extra))
  let result: ToolResult
  try {
    const identity = await identifyCaller({
      extra,
      getCustomerRef: getCustomerRef && (() => getCustomerRef(extra)),
    })
    const customerRef = await solvaPay.ensureCustomer(identity)
    result = await tool.run({ solvaPay, productRef, customerRef }, args)
  } catch (error) {
    result = toolErrorResult(error)
  }
  void notify(() => onToolResult?.(tool.name, result, { durationMs: Date.now() - started }))
  return result
}

async function notify(hook: () => unknown): Promise<void> {
  try {
    await hook()
  } catch {
    // An observer must not undo, or hide, something that has already happened.
  }
}

import { invalidOption } from '@solvapay/core'
import { readExtra } from './call.js'
import { assertSelling } from './gate/selling.js'
import { buildPrompts, type PromptDescriptor } from './prompts.js'
import { brandIcons } from './resources/branding.js'
import { type DocsResourceDescriptor, overviewResource } from './resources/overview.js'
import {
  buildWidget,
  chosenViews,
  type ResourceDescriptor,
  toolMeta,
  type WidgetOptions,
} from './resources/widget.js'
import { ACCOUNT_TOOLS } from './tools/account-tools.js'
import type { Icon, ToolDescriptor } from './tools/descriptor.js'
import { type BuiltInToolOptions, callTool } from './tools/dispatch.js'
import { PURCHASE_TOOLS } from './tools/purchase-tools.js'

/** The options of `buildSolvaPayDescriptors`. */
export interface DescriptorOptions extends BuiltInToolOptions, WidgetOptions {}

/** All that is built in, for an MCP framework to register. */
export interface SolvaPayDescriptors {
  tools: ToolDescriptor[]
  /** The widget, if there is one. */
  resource: ResourceDescriptor | undefined
  prompts: PromptDescriptor[]
  docsResources: DocsResourceDescriptor[]
  /** The brand's icon, for the server itself. */
  icons: Icon[] | undefined
}

const TOOLS = [...ACCOUNT_TOOLS, ...PURCHASE_TOOLS]

/**
 * The tools, prompts and resources for an account and its purchases, ready for any MCP framework.
 * Building them does no I/O.
 */
export function buildSolvaPayDescriptors(options: DescriptorOptions): SolvaPayDescriptors {
  const { solvaPay, productRef, selling } = options
  if (!solvaPay?.paywall) throw invalidOption('solvaPay must be what createSolvaPay() returned.')
  if (!productRef) throw invalidOption("productRef must be the product's reference.")
  assertSelling(selling)

  const neverSells = selling === false
  const icons = brandIcons(options.branding)
  const widget = neverSells ? undefined : buildWidget(options)
  const callOptions = { ...options, widget }

  const offered = neverSells ? TOOLS.filter((tool) => tool.explainsLimit) : TOOLS
  const tools = offered.map((tool): ToolDescriptor => {
    const { run: _run, explainsLimit: _explainsLimit, opens, ...definition } = tool
    return {
      ...definition,
      ...(icons && { icons }),
      ...(opens && widget?.views.includes(opens) && { meta: toolMeta(widget) }),
      handler: (args, extra) => callTool(tool, callOptions, args ?? {}, readExtra(extra)),
    }
  })
  return {
    tools,
    resource: widget?.resource,
    prompts: buildPrompts(chosenViews(options), selling),
    docsResources: [overviewResource(selling)],
    icons,
  }
}

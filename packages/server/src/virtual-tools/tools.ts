import {
  type GetCustomerRef,
  type SolvaPayLike,
  type ToolArgs,
  type ToolExtra,
  type ToolResult,
  toolErrorResult,
} from '@solvapay/mcp-core'
import {
  identifyCaller,
  narrated,
  planList,
  plansOnSale,
  readExtra,
  SelfService,
} from '@solvapay/mcp-core/internal'
import * as z from 'zod'
import type { SolvaPayClient } from '../api/client.js'
import { resolveProduct } from '../paywall.js'

/** An account tool as `tools/list` shows it. */
export interface VirtualToolDefinition {
  name: string
  description: string
  /** A JSON Schema. */
  inputSchema: { type: 'object'; properties: Record<string, object>; required?: string[] }
}

/** An account tool with its handler. */
export interface VirtualTool extends VirtualToolDefinition {
  handler(args?: ToolArgs, extra?: ToolExtra): Promise<ToolResult>
}

/** The options of `solvaPay.getVirtualTools`. */
export interface VirtualToolsOptions {
  /** The product's reference. The default is `SOLVAPAY_PRODUCT`. */
  product?: string | undefined
  /** Names the customer when no verified token does. Null, or a throw, refuses the call. */
  getCustomerRef?: GetCustomerRef | undefined
  /** The names of tools to leave out. */
  exclude?: string[] | undefined
}

export type VirtualToolsClient = SolvaPayLike & Pick<SolvaPayClient, 'getUserInfo'>

type Account = { customerRef: string; productRef: string }
type Run = (solvaPay: VirtualToolsClient, account: Account, args: ToolArgs) => Promise<ToolResult>

const upgradeInput = z.object({ planRef: z.string().min(1).optional() })

const TOOLS: readonly (VirtualToolDefinition & { run: Run })[] = [
  {
    name: 'get_user_info',
    description: 'Shows who the user is, their plan, and how much of it they have used.',
    inputSchema: { type: 'object', properties: {} },
    async run(solvaPay, account) {
      const info = await solvaPay.getUserInfo(account)
      return { content: [{ type: 'text', text: JSON.stringify(info) }], structuredContent: info }
    },
  },
  {
    name: 'upgrade',
    description:
      'Lists the plans, and gives a link at which the user can buy one or add credit. Charges nothing.',
    inputSchema: {
      type: 'object',
      properties: { planRef: { type: 'string', description: 'The plan to preselect' } },
    },
    async run(solvaPay, { customerRef, productRef }, args) {
      const choice = { ...upgradeInput.parse(args), productRef, reuse: true }
      const [plans, { checkoutUrl }] = await Promise.all([
        plansOnSale(solvaPay, productRef),
        new SelfService(solvaPay, customerRef).createCheckoutSession(choice),
      ])
      const text = `Plans:\n${planList(plans)}\nAsk the user to open ${checkoutUrl}`
      return narrated(text, { plans, checkoutUrl })
    },
  },
  {
    name: 'manage_account',
    description: "Gives a short-lived link to the user's own account page.",
    inputSchema: { type: 'object', properties: {} },
    async run(solvaPay, account) {
      const session = await solvaPay.createCustomerSession(account)
      return narrated(`Ask the user to open ${session.customerUrl}`, session)
    },
  },
]

/** The three account tools, without their handlers. */
export const VIRTUAL_TOOL_DEFINITIONS: readonly VirtualToolDefinition[] = TOOLS.map(
  ({ run: _run, ...definition }) => definition,
)

/** Account tools that are free to call. Their arguments never name the customer. */
export function createVirtualTools(
  solvaPay: VirtualToolsClient,
  { product, getCustomerRef, exclude = [] }: VirtualToolsOptions,
): VirtualTool[] {
  const productRef = resolveProduct(product)
  return TOOLS.filter(({ name }) => !exclude.includes(name)).map(({ run, ...definition }) => ({
    ...definition,
    async handler(args = {}, extra) {
      try {
        const identity = await identifyCaller({
          extra,
          getCustomerRef: getCustomerRef && (() => getCustomerRef(args, readExtra(extra))),
        })
        const customerRef = await solvaPay.ensureCustomer(identity)
        return await run(solvaPay, { customerRef, productRef }, args)
      } catch (error) {
        return toolErrorResult(error, solvaPay.logger)
      }
    },
  }))
}

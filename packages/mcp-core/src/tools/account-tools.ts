import type { Plan } from '@solvapay/core'
import * as z from 'zod'
import { joinParts } from '../gate/phrases.js'
import type { SolvaPayLike, ToolArgs } from '../paywall.js'
import type { ToolResult } from '../results.js'
import { narrated, type ToolDescriptor } from './descriptor.js'
import {
  type AccountView,
  summarizeAccount,
  summarizeActivation,
  summarizePlans,
} from './summaries.js'

/** The customer on whose behalf a tool runs. */
export interface Caller {
  solvaPay: SolvaPayLike
  productRef: string
  customerRef: string
}

export interface AccountTool extends Omit<ToolDescriptor, 'handler'> {
  /** Whether the host should show the widget, if there is one, with the result. */
  opensWidget?: boolean
  run(caller: Caller, args: ToolArgs): Promise<ToolResult>
}

// Defined once: a stateless HTTP server registers its tools anew for every request.
function accountTool<Shape extends z.ZodRawShape & ToolDescriptor['inputSchema']>(
  tool: Omit<AccountTool, 'inputSchema' | 'run'> & {
    inputSchema: Shape
    run(caller: Caller, args: z.infer<z.ZodObject<Shape>>): Promise<ToolResult>
  },
): AccountTool {
  const input = z.object(tool.inputSchema)
  return { ...tool, run: (caller, args) => tool.run(caller, input.parse(args)) }
}

const READS = { readOnlyHint: true, idempotentHint: true, openWorldHint: true }
const planRef = z.string().min(1).optional()

export const ACCOUNT_TOOLS: readonly AccountTool[] = [
  accountTool({
    name: 'upgrade',
    title: 'Choose a plan',
    description:
      'Lists the plans with their prices, and gives a checkout link for the user to open. Charges nothing.',
    inputSchema: { planRef: planRef.describe('The plan for the checkout page to preselect') },
    annotations: READS,
    opensWidget: true,
    run: (caller, args) => showPlans(caller, args.planRef),
  }),

  accountTool({
    name: 'topup',
    title: 'Add credit',
    description:
      'Shows the balance, and gives a link at which the user can add credit. Charges nothing.',
    inputSchema: {},
    annotations: READS,
    opensWidget: true,
    async run(caller) {
      const [account, checkoutUrl] = await Promise.all([
        loadAccount(caller),
        checkoutLink(caller, { purpose: 'credit_topup' }),
      ])
      const text = `${summarizeAccount(account)}\nTo add credit, ask the user to open ${checkoutUrl}`
      return narrated(text, { view: 'topup', ...accountData(caller, account), checkoutUrl })
    },
  }),

  accountTool({
    name: 'activate_plan',
    title: 'Activate a plan',
    description:
      'Moves the user to a plan, in place of their current one. A plan with a price is paid from ' +
      'their balance if that covers it, so ask them first. Never charges a card. With no planRef, lists the plans.',
    inputSchema: { planRef: planRef.describe('The plan to activate') },
    annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: true },
    opensWidget: true,
    run: (caller, args) => (args.planRef ? activate(caller, args.planRef) : showPlans(caller)),
  }),

  accountTool({
    name: 'manage_account',
    title: 'Show the account',
    description:
      "Shows the user's plan, what is left of it, their balance, and a link to change them.",
    inputSchema: {},
    annotations: READS,
    async run(caller) {
      const [account, checkoutUrl] = await Promise.all([loadAccount(caller), checkoutLink(caller)])
      const text = joinParts(
        '\n',
        summarizeAccount(account),
        'Call `upgrade` to see the plans, or `topup` to add credit.',
        `Or ask the user to open ${checkoutUrl}`,
      )
      return narrated(text, { view: 'account', ...accountData(caller, account), checkoutUrl })
    },
  }),

  accountTool({
    name: 'check_purchase',
    title: 'Check the purchase',
    description:
      'Tells whether the user has an active plan. Call it to see whether a payment has arrived.',
    inputSchema: {},
    annotations: READS,
    async run(caller) {
      const account = await loadAccount(caller)
      return narrated(summarizeAccount(account), accountData(caller, account))
    },
  }),
]

async function loadAccount({ solvaPay, customerRef, productRef }: Caller): Promise<AccountView> {
  // First, since it enrols a new customer in the free plan that the rest should show.
  const limits = await solvaPay.checkLimits({ customerRef, productRef })
  const [{ purchases = [] }, balance] = await Promise.all([
    solvaPay.getCustomer({ customerRef }),
    solvaPay.getCustomerBalance({ customerRef }),
  ])
  const purchase = purchases.find((purchase) => purchase.productRef === productRef)
  return { productName: limits.product?.name ?? productRef, purchase, limits, balance }
}

function accountData(
  { customerRef, productRef }: Caller,
  { purchase, limits, balance }: AccountView,
) {
  return {
    customerRef,
    productRef,
    purchases: purchase ? [purchase] : [],
    withinLimits: limits.withinLimits,
    remaining: limits.remaining,
    resetsAt: limits.resetsAt,
    balance,
  }
}

async function checkoutLink(
  { solvaPay, customerRef, productRef }: Caller,
  choice: { planRef?: string | undefined; purpose?: 'credit_topup' } = {},
): Promise<string> {
  const input = { customerRef, productRef, ...choice, reuse: true }
  return (await solvaPay.createCheckoutSession(input)).checkoutUrl
}

async function visiblePlans({ solvaPay, productRef }: Caller): Promise<Plan[]> {
  return (await solvaPay.listPlans(productRef)).filter((plan) => plan.isActive && !plan.hidden)
}

async function showPlans(caller: Caller, planRef?: string): Promise<ToolResult> {
  const [account, plans] = await Promise.all([loadAccount(caller), visiblePlans(caller)])
  if (planRef && !plans.some(({ reference }) => reference === planRef)) return notOnSale(planRef)

  const checkoutUrl = await checkoutLink(caller, { planRef })
  const text = joinParts(
    '\n',
    summarizeAccount(account),
    summarizePlans(plans.filter(({ reference }) => reference !== account.purchase?.planRef)),
    `Or ask the user to open ${checkoutUrl}`,
  )
  return narrated(text, { view: 'checkout', ...accountData(caller, account), plans, checkoutUrl })
}

async function activate(caller: Caller, planRef: string): Promise<ToolResult> {
  // A hidden plan is the merchant's to give. A caller who guesses its reference must not get it.
  const plan = (await visiblePlans(caller)).find(({ reference }) => reference === planRef)
  if (!plan) return notOnSale(planRef)

  const { solvaPay, customerRef, productRef } = caller
  const activation = await solvaPay.activatePlan({ customerRef, productRef, planRef })
  return narrated(summarizeActivation(activation, plan.name ?? planRef), activation)
}

function notOnSale(planRef: string): ToolResult {
  const invalid = { status: 'invalid' } as const
  return { ...narrated(summarizeActivation(invalid, planRef), invalid), isError: true }
}

import { describeForfeit } from '@solvapay/core'
import * as z from 'zod'
import { joinParts, otherPlans } from '../gate/phrases.js'
import { narrated, type ToolResult } from '../results.js'
import { plansOnSale } from '../self-service.js'
import {
  type BuiltInTool,
  builtInTool,
  type Caller,
  productRef,
  READS,
  reference,
  withNextStep,
} from './built-in.js'
import { accountData, currentPurchase, loadAccount } from './standing.js'
import {
  summarizeAccount,
  summarizeActivation,
  summarizeForfeit,
  summarizeLimit,
  summarizeNextSteps,
  summarizePlans,
} from './summaries.js'

const planRef = reference.optional()
const preselected = planRef.describe('The plan for the checkout page to preselect')
const mode = z
  .enum(['auto', 'ui', 'text'])
  .optional()
  .describe('`text` leaves out the widget. The others show it where the host can')

export const ACCOUNT_TOOLS: readonly BuiltInTool[] = [
  builtInTool({
    name: 'upgrade',
    title: 'Choose a plan',
    description:
      'Lists the plans with their prices, and gives a checkout link for the user to open. Charges nothing.',
    inputSchema: { planRef: preselected, productRef, mode },
    annotations: READS,
    opens: 'checkout',
    run: (caller, args) => showPlans(caller, args.planRef),
  }),

  builtInTool({
    name: 'topup',
    title: 'Add credit',
    description:
      'Shows the balance, and gives a link at which the user can add credit. Charges nothing.',
    inputSchema: { productRef, mode },
    annotations: READS,
    opens: 'topup',
    async run(caller) {
      const [account, checkoutUrl] = await Promise.all([
        loadAccount(caller),
        checkoutLink(caller, { purpose: 'credit_topup' }),
      ])
      const text = `${summarizeAccount(account)}\nTo add credit, ask the user to open ${checkoutUrl}`
      return narrated(text, { view: 'topup', ...accountData(caller, account), checkoutUrl })
    },
  }),

  builtInTool({
    name: 'activate_plan',
    title: 'Activate a plan',
    description:
      'Moves the user to a plan, in place of their current one. A plan with a price is paid from ' +
      'their balance if that covers it, so ask them first. Never charges a card. With no planRef, lists the plans.',
    inputSchema: {
      planRef: planRef.describe('The plan to activate'),
      confirm: z
        .boolean()
        .optional()
        .describe('True only once the user has agreed to lose what an earlier call named'),
      productRef,
      mode,
    },
    annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: true },
    opens: 'checkout',
    run: (caller, { planRef, confirm = false }) =>
      planRef ? activate(caller, planRef, confirm) : showPlans(caller),
  }),

  builtInTool({
    name: 'manage_account',
    title: 'Show the account',
    description: "Shows the user's plan, what is left of it, and what they can do next.",
    inputSchema: { productRef },
    annotations: READS,
    explainsLimit: true,
    async run(caller) {
      const { solvaPay, customerRef, productRef } = caller
      const [account, checkoutUrl, { customerUrl }] = await Promise.all([
        loadAccount(caller),
        checkoutLink(caller),
        solvaPay.createCustomerSession({ customerRef, productRef }),
      ])
      const links = { checkoutUrl, customerUrl }
      const text = `${summarizeAccount(account)}\n${summarizeNextSteps(account, links)}`
      return withNextStep(caller, text, {
        view: 'account',
        ...accountData(caller, account),
        ...links,
      })
    },
  }),

  builtInTool({
    name: 'open_checkout',
    title: 'Open the checkout',
    description: 'Gives the plans and the checkout link as text, with no widget. Charges nothing.',
    inputSchema: { planRef: preselected, productRef },
    annotations: READS,
    run: (caller, args) => showPlans(caller, args.planRef),
  }),

  builtInTool({
    name: 'check_purchase',
    title: 'Check the purchase',
    description:
      'Tells whether the user has an active plan. Call it to see whether their account has changed.',
    inputSchema: { productRef },
    annotations: READS,
    explainsLimit: true,
    async run(caller) {
      const account = await loadAccount(caller)
      return narrated(summarizeAccount(account), accountData(caller, account))
    },
  }),
]

/** What every tool answers on a host that forbids selling. */
export async function explainLimit(caller: Caller): Promise<ToolResult> {
  const account = await loadAccount(caller)
  const { purchases: _purchases, balance: _balance, ...limits } = accountData(caller, account)
  const planName = account.purchase?.planSnapshot?.name
  return narrated(summarizeLimit(account), { ...limits, planName })
}

async function checkoutLink(
  { solvaPay, customerRef, productRef }: Caller,
  choice: { planRef?: string | undefined; purpose?: 'credit_topup' } = {},
): Promise<string> {
  const input = { customerRef, productRef, ...choice, reuse: true }
  return (await solvaPay.createCheckoutSession(input)).checkoutUrl
}

async function showPlans(caller: Caller, planRef?: string): Promise<ToolResult> {
  const [account, plans] = await Promise.all([
    loadAccount(caller),
    plansOnSale(caller.solvaPay, caller.productRef),
  ])
  if (planRef && !plans.some(({ reference }) => reference === planRef)) {
    return notOnSale(caller, planRef)
  }

  const checkoutUrl = await checkoutLink(caller, { planRef })
  const text = joinParts(
    '\n',
    summarizeAccount(account),
    summarizePlans(otherPlans(plans, account.purchase?.planRef)),
    `Or ask the user to open ${checkoutUrl}`,
  )
  const offer = { plans, planRef, checkoutUrl }
  return withNextStep(caller, text, { view: 'checkout', ...accountData(caller, account), ...offer })
}

async function activate(caller: Caller, planRef: string, confirmed: boolean): Promise<ToolResult> {
  const { solvaPay, customerRef, productRef } = caller
  const [plans, current] = await Promise.all([
    plansOnSale(solvaPay, productRef),
    currentPurchase(caller),
  ])
  const plan = plans.find(({ reference }) => reference === planRef)
  if (!plan) return notOnSale(caller, planRef)
  const name = plan.name ?? planRef

  const forfeit = current && current.planRef !== planRef && describeForfeit(current)
  if (forfeit && !confirmed) {
    const question = { status: 'confirmation_required', purchaseRef: current.reference, forfeit }
    return withNextStep(caller, summarizeForfeit(current, forfeit, name), { ...question, planRef })
  }
  const activation = await solvaPay.activatePlan({ customerRef, productRef, planRef })
  return withNextStep(caller, summarizeActivation(activation, name), { ...activation, planRef })
}

function notOnSale(caller: Caller, planRef: string): ToolResult {
  const invalid = { status: 'invalid' } as const
  return { ...withNextStep(caller, summarizeActivation(invalid, planRef), invalid), isError: true }
}

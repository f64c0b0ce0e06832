import { describeForfeit, type Purchase } from '@solvapay/core'
import * as z from 'zod'
import { joinParts, otherPlans } from '../gate/phrases.js'
import type { ToolResult } from '../results.js'
import { plansOnSale } from '../self-service.js'
import { type AccountTool, accountTool, type Caller, READS, reference } from './account-tool.js'
import { narrated } from './descriptor.js'
import {
  type AccountView,
  summarizeAccount,
  summarizeActivation,
  summarizeForfeit,
  summarizeNextSteps,
  summarizePlans,
} from './summaries.js'

const planRef = reference.optional()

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
    inputSchema: {
      planRef: planRef.describe('The plan to activate'),
      confirm: z
        .boolean()
        .optional()
        .describe('True only once the user has agreed to lose what an earlier call named'),
    },
    annotations: { destructiveHint: true, idempotentHint: true, openWorldHint: true },
    opensWidget: true,
    run: (caller, { planRef, confirm = false }) =>
      planRef ? activate(caller, planRef, confirm) : showPlans(caller),
  }),

  accountTool({
    name: 'manage_account',
    title: 'Show the account',
    description:
      "Shows the user's plan, what is left of it, their balance, and a link to change them.",
    inputSchema: {},
    annotations: READS,
    async run(caller) {
      const { solvaPay, customerRef, productRef } = caller
      const [account, checkoutUrl, { customerUrl }] = await Promise.all([
        loadAccount(caller),
        checkoutLink(caller),
        solvaPay.createCustomerSession({ customerRef, productRef }),
      ])
      const links = { checkoutUrl, customerUrl }
      const text = `${summarizeAccount(account)}\n${summarizeNextSteps(account, links)}`
      return narrated(text, { view: 'account', ...accountData(caller, account), ...links })
    },
  }),

  accountTool({
    name: 'open_checkout',
    title: 'Open the checkout',
    description: 'Gives the plans and the checkout link as text, with no widget. Charges nothing.',
    inputSchema: { planRef: planRef.describe('The plan for the checkout page to preselect') },
    annotations: READS,
    run: (caller, args) => showPlans(caller, args.planRef),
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

async function loadAccount(caller: Caller): Promise<AccountView> {
  const { solvaPay, customerRef, productRef } = caller
  // First, since it enrols a new customer in the free plan that the rest should show.
  const limits = await solvaPay.checkLimits({ customerRef, productRef })
  const [purchase, balance] = await Promise.all([
    currentPurchase(caller),
    solvaPay.getCustomerBalance({ customerRef }),
  ])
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

async function currentPurchase(caller: Caller): Promise<Purchase | undefined> {
  const { solvaPay, customerRef, productRef } = caller
  const { purchases = [] } = await solvaPay.getCustomer({ customerRef })
  // The hosted service lists top-ups as purchases too, with no plan.
  return purchases.find(
    (purchase) => purchase.productRef === productRef && (purchase.planRef || purchase.planSnapshot),
  )
}

async function showPlans(caller: Caller, planRef?: string): Promise<ToolResult> {
  const [account, plans] = await Promise.all([
    loadAccount(caller),
    plansOnSale(caller.solvaPay, caller.productRef),
  ])
  if (planRef && !plans.some(({ reference }) => reference === planRef)) return notOnSale(planRef)

  const checkoutUrl = await checkoutLink(caller, { planRef })
  const text = joinParts(
    '\n',
    summarizeAccount(account),
    summarizePlans(otherPlans(plans, account.purchase?.planRef)),
    `Or ask the user to open ${checkoutUrl}`,
  )
  return narrated(text, { view: 'checkout', ...accountData(caller, account), plans, checkoutUrl })
}

async function activate(caller: Caller, planRef: string, confirmed: boolean): Promise<ToolResult> {
  const { solvaPay, customerRef, productRef } = caller
  const [plans, current] = await Promise.all([
    plansOnSale(solvaPay, productRef),
    currentPurchase(caller),
  ])
  const plan = plans.find(({ reference }) => reference === planRef)
  if (!plan) return notOnSale(planRef)
  const name = plan.name ?? planRef

  const forfeit = current && current.planRef !== planRef && describeForfeit(current)
  if (forfeit && !confirmed) {
    const question = { status: 'confirmation_required', purchaseRef: current.reference, forfeit }
    return narrated(summarizeForfeit(current, forfeit, name), question)
  }
  const activation = await solvaPay.activatePlan({ customerRef, productRef, planRef })
  return narrated(summarizeActivation(activation, name), activation)
}

function notOnSale(planRef: string): ToolResult {
  const invalid = { status: 'invalid' } as const
  return { ...narrated(summarizeActivation(invalid, planRef), invalid), isError: true }
}

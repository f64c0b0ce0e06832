import type { Limits, Purchase } from '@solvapay/core'
import { buildPaywallGate, classifyPaywallState, type RecoveryTool } from '@solvapay/mcp-core'
import { resolveProduct } from './paywall.js'
import type { SolvaPay } from './solvapay.js'

/** Every state that `gate` and `decide` can give. */
export const PaywallState = {
  OK: 'ok',
  ACTIVATION_REQUIRED: 'activation_required',
  UPGRADE_REQUIRED: 'upgrade_required',
  TOPUP_REQUIRED: 'topup_required',
  REACTIVATION_REQUIRED: 'reactivation_required',
  SPEND_CAP_REACHED: 'spend_cap_reached',
  /** There is no answer. This is no reason to ask for money, nor to do the work. */
  UNAVAILABLE: 'unavailable',
} as const

export type PaywallState = (typeof PaywallState)[keyof typeof PaywallState]

/** Whether a customer may go on, and if not, the step that mends it. */
export interface PaywallVerdict {
  state: PaywallState
  message: string
  recoveryTool?: RecoveryTool
  checkoutUrl?: string
  /** Why the state is `unavailable`. */
  error?: unknown
}

/** Who `gate` is asked about, and for which product. */
export interface GateQuestion {
  /** A `cus_…` reference, or your id for a user. */
  customerRef: string
  /** The default is `SOLVAPAY_PRODUCT`. */
  productRef?: string | undefined
  /** The plan that the checkout page preselects. */
  planRef?: string | undefined
}

/** What an answer of `checkLimits` means, and the step that mends it. It does no I/O. */
export function decide(limits: Limits): PaywallVerdict {
  if (limits.withinLimits === true) return { state: 'ok', message: 'The call may run.' }
  const { state, message, recoveryTool, checkoutUrl } = buildPaywallGate('', limits, {
    hasTools: false,
  })
  return { state, message, recoveryTool, ...(checkoutUrl && { checkoutUrl }) }
}

/** Asks whether a customer may go on, and never throws. It reserves nothing and charges nothing. */
export async function gate(solvaPay: SolvaPay, question: GateQuestion): Promise<PaywallVerdict> {
  try {
    const productRef = resolveProduct(question.productRef)
    const customerRef = await solvaPay.ensureCustomer(question.customerRef)
    const input = { customerRef, productRef, planRef: question.planRef }
    const limits = await solvaPay.checkLimits({ ...input, includeCheckoutSession: true })
    return decide(limits.withinLimits === true ? limits : await filledIn(solvaPay, input, limits))
  } catch (error) {
    return { state: 'unavailable', message: 'Billing cannot be checked just now.', error }
  }
}

/** The hosted service may refuse with a bare verdict. What cannot be looked up is left out. */
async function filledIn(
  solvaPay: SolvaPay,
  input: { customerRef: string; productRef: string; planRef: string | undefined },
  bare: Limits,
): Promise<Limits> {
  const { customerRef, productRef, planRef } = input
  let limits = bare
  if (!limits.reason && !limits.plan) {
    const customer = await solvaPay.getCustomer({ customerRef }).catch(() => undefined)
    const purchase = customer?.purchases?.find(
      (one) => one.productRef === productRef && one.planRef,
    )
    if (purchase) limits = { ...limits, ...planFields(purchase) }
  }
  if (limits.checkoutUrl || limits.confirmationUrl) return limits

  const needsCredit = classifyPaywallState(limits).kind === 'topup_required'
  const choice = needsCredit ? { purpose: 'credit_topup' as const } : { planRef }
  const session = await solvaPay
    .createCheckoutSession({ customerRef, productRef, ...choice })
    .catch(() => undefined)
  return { ...limits, checkoutUrl: session?.checkoutUrl }
}

function planFields({ planRef, planSnapshot }: Purchase): Partial<Limits> {
  const paysFromWallet = ['usage-based', 'hybrid'].includes(planSnapshot?.planType ?? '')
  return {
    plan: planRef,
    planName: planSnapshot?.name,
    reason: paysFromWallet ? 'insufficient_credits' : 'allowance_spent',
  }
}

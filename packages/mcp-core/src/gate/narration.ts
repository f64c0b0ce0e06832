import { formatCredits, formatTime, formatUnits, type Limits } from '@solvapay/core'
import { joinParts, literal, otherPlans, planList } from './phrases.js'
import { type GateState, RECOVERY_TOOLS } from './state.js'

const GOALS: Record<GateState, string> = {
  activation_required: 'to activate a plan',
  upgrade_required: 'to choose a plan',
  topup_required: 'to add credit',
  reactivation_required: 'to renew the plan',
  spend_cap_reached: 'to review the cap',
}

/** How a gate's message is put. */
export interface GateWording {
  /** The reason in the merchant's own words, in place of the figures. */
  cause?: string | undefined
  /** False for a reader who has none of the account tools, and is given only the link. */
  hasTools?: boolean | undefined
}

/** A gate in plain sentences: what the call costs, what is left, when it resets, and the next step. */
export function narrateGate(
  state: GateState,
  limits: Limits,
  link: string,
  { cause, hasTools = true }: GateWording = {},
): string {
  const plans = otherPlans(limits.plans ?? [], limits.plan)
  const offersPlans = state === 'activation_required' || state === 'upgrade_required'
  return joinParts(
    '\n',
    `${cause ?? explain(state, limits)} Nothing was charged.`,
    offersPlans && plans.length > 0 && `Plans:\n${planList(plans)}`,
    hasTools ? toolStep(state, link) : linkStep(state, link),
  )
}

/** A refusal on a host that forbids selling: what is left and when it resets, with no money in it. */
export function narrateLimit(state: GateState, limits: Limits, cause?: string): string {
  return joinParts(
    '\n',
    `${cause ?? explainWithoutMoney(state, limits)} Nothing was charged.`,
    'Tell the user so. The `manage_account` tool shows where they stand.',
  )
}

export function narrateRemaining(limits: Limits): string {
  const left = `You have ${formatUnits(limits.remaining)} left.`
  return joinParts(' ', left, resets('The allowance', limits))
}

/** An early warning, for `ctx.respond(data, { nudge })`: what is left, and how to get more. */
export function buildNudgeMessage({ kind }: { kind: GateState }, limits?: Limits | null): string {
  const isCounted = limits && limits.remaining >= 0
  return joinParts(
    ' ',
    isCounted ? `You have ${formatUnits(limits.remaining)} left.` : 'You are close to a limit.',
    resets('The allowance', limits ?? {}),
    `Call the \`${RECOVERY_TOOLS[kind]}\` tool ${GOALS[kind]}.`,
    limits?.checkoutUrl && `Or ask the user to open ${limits.checkoutUrl}`,
  )
}

function linkStep(state: GateState, link: string): string {
  return link && `The user can open this link ${GOALS[state]}: ${link}`
}

function toolStep(state: GateState, link: string): string {
  const call = `Call the \`${RECOVERY_TOOLS[state]}\` tool ${GOALS[state]}, then try again.`
  // The link ends the text, so that no punctuation is taken for a part of it.
  return link ? `${call} Or ask the user to open ${link}` : call
}

function explain(state: GateState, limits: Limits): string {
  const product = literal(limits.product?.name ?? 'This tool')
  switch (state) {
    case 'activation_required':
      return `${product} needs a plan, and one can be activated without paying.`
    case 'upgrade_required':
      if (limits.plan) return explainAllowance(limits)
      return limits.reason
        ? `${product} needs a paid plan.`
        : `${product} needs a plan with usage left.`
    case 'topup_required':
      return explainBalance(limits)
    case 'reactivation_required':
      return `Your plan for ${product} has ended.`
    case 'spend_cap_reached':
      return explainCap(limits)
  }
}

function explainCap({ spendCap, cost, currency, resetsAt }: Partial<Limits>): string {
  const only = 'Only the user can change it.'
  if (!spendCap || cost === undefined || !currency) {
    return joinParts(
      ' ',
      'This call would go over the spend cap that you set.',
      resets('It', { resetsAt }),
      only,
    )
  }
  const money = (credits: number) => formatCredits(credits, currency)
  const { period, credits, left } = spendCap
  const standing = period === 'call' ? 'does not allow that' : `has ${money(left)} left`
  return joinParts(
    ' ',
    `This call costs ${money(cost)}, and your spend cap of ${money(credits)} a ${period} ${standing}.`,
    resets('It', { resetsAt }),
    only,
  )
}

function explainWithoutMoney(state: GateState, limits: Limits): string {
  if (state === 'spend_cap_reached') return explainCap({ resetsAt: limits.resetsAt })
  if (state === 'reactivation_required') return explain(state, limits)
  if (state === 'upgrade_required' && limits.plan) return explainAllowance(limits)
  if (state === 'activation_required' || limits.reason === 'no_plan') {
    return `Your account has no plan for ${literal(limits.product?.name ?? 'this tool')}.`
  }
  const left = limits.remaining >= 0 && narrateRemaining(limits)
  return joinParts(' ', 'Your account does not cover this call.', left)
}

function explainAllowance(limits: Limits): string {
  const { units = 1, remaining, limit, planName } = limits
  const plan = planName ? `your ${literal(planName)} plan` : 'your plan'
  const left = Math.max(0, remaining)
  const standing =
    limit === undefined
      ? formatUnits(left)
      : `${left.toLocaleString('en-US', { maximumFractionDigits: 6 })} of its ${formatUnits(limit)}`
  return joinParts(
    ' ',
    `This call needs ${formatUnits(units)}, and ${plan} has ${standing} left.`,
    resets('The allowance', limits),
  )
}

function explainBalance(limits: Limits): string {
  const { creditBalance, creditsPerUnit, currency } = { ...limits, ...limits.balance }
  const cost = limits.cost ?? creditsPerUnit
  if (cost === undefined || creditBalance === undefined || !currency) {
    return 'Your balance does not cover this call.'
  }
  return joinParts(
    ' ',
    `This call costs ${formatCredits(cost, currency)},`,
    `and your balance is ${formatCredits(creditBalance, currency)}.`,
    resets("The plan's included allowance", limits),
  )
}

function resets(subject: string, { resetsAt }: Pick<Limits, 'resetsAt'>): string | undefined {
  return resetsAt && `${subject} resets on ${formatTime(resetsAt)}.`
}

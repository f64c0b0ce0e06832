import type { Limits, RefusalReason } from '@solvapay/core'

/** Why a call was refused. */
export type GateState =
  | 'activation_required'
  | 'upgrade_required'
  | 'topup_required'
  | 'reactivation_required'
  | 'spend_cap_reached'

/** The built-in tool that a gate tells the model to call. */
export type RecoveryTool = 'activate_plan' | 'upgrade' | 'topup' | 'manage_account'

/** The one tool that mends each state. */
export const RECOVERY_TOOLS: Readonly<Record<GateState, RecoveryTool>> = {
  activation_required: 'activate_plan',
  upgrade_required: 'upgrade',
  topup_required: 'topup',
  reactivation_required: 'manage_account',
  spend_cap_reached: 'manage_account',
}

const STATE_FOR_REASON: Record<RefusalReason, GateState> = {
  no_plan: 'upgrade_required',
  allowance_spent: 'upgrade_required',
  insufficient_credits: 'topup_required',
  plan_lapsed: 'reactivation_required',
  spend_cap: 'spend_cap_reached',
}

/** The state of a customer whom `limits` refuses. */
export function classifyPaywallState(limits: Limits | null | undefined): { kind: GateState } {
  if (!limits) return { kind: 'upgrade_required' }
  if (limits.activationRequired) return { kind: 'activation_required' }
  if (limits.reason) return { kind: STATE_FOR_REASON[limits.reason] ?? 'upgrade_required' }

  // The hosted service gives no reason, so it is inferred from how the plan is paid for.
  const planType = limits.plans?.find(({ reference }) => reference === limits.plan)?.type
  const paysFromWallet = limits.balance !== undefined || planType === 'usage-based'
  return { kind: paysFromWallet ? 'topup_required' : 'upgrade_required' }
}

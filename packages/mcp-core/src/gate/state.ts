import type { Limits } from '@solvapay/core'
import { type GateState, gateStateOf } from '@solvapay/core/client'

export type { GateState }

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

/** The state of a customer whom `limits` refuses. */
export function classifyPaywallState(limits: Limits | null | undefined): { kind: GateState } {
  if (!limits) return { kind: 'upgrade_required' }
  if (limits.activationRequired) return { kind: 'activation_required' }
  if (limits.reason) return { kind: gateStateOf(limits.reason) }

  // The hosted service gives no reason, so it is inferred from how the plan is paid for.
  const planType = limits.plans?.find(({ reference }) => reference === limits.plan)?.type
  const paysFromWallet = limits.balance !== undefined || planType === 'usage-based'
  return { kind: paysFromWallet ? 'topup_required' : 'upgrade_required' }
}

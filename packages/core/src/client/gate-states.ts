import type { RefusalReason } from '../wire/limits.js'

/** Why a call was refused. */
export type GateState =
  | 'activation_required'
  | 'upgrade_required'
  | 'topup_required'
  | 'reactivation_required'
  | 'spend_cap_reached'

const STATE_FOR_REASON: Record<RefusalReason, GateState> = {
  no_plan: 'upgrade_required',
  allowance_spent: 'upgrade_required',
  insufficient_credits: 'topup_required',
  plan_lapsed: 'reactivation_required',
  spend_cap: 'spend_cap_reached',
}

/** The state of the gate for a refusal, as the SDK gives it and the platform counts it. */
export function gateStateOf(reason: RefusalReason, activationRequired?: boolean): GateState {
  if (activationRequired) return 'activation_required'
  // A newer platform may give a reason that this version has not met.
  return STATE_FOR_REASON[reason] ?? 'upgrade_required'
}

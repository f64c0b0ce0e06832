import type { Limits } from '@solvapay/core'
import type { Context } from '../context.js'
import { dayOf } from '../time.js'
import { addTo } from './counters.js'

export const GATE_STATES = [
  'activation_required',
  'upgrade_required',
  'topup_required',
  'reactivation_required',
  'spend_cap_reached',
] as const

export type GateState = (typeof GATE_STATES)[number]

const STATE_FOR_REASON = {
  no_plan: 'upgrade_required',
  allowance_spent: 'upgrade_required',
  insufficient_credits: 'topup_required',
  plan_lapsed: 'reactivation_required',
  spend_cap: 'spend_cap_reached',
} as const

/** The state that the SDK gives the gate for this refusal. */
export function gateStateOf(
  reason: NonNullable<Limits['reason']>,
  activationRequired?: boolean,
): GateState {
  return activationRequired ? 'activation_required' : STATE_FOR_REASON[reason]
}

/** Counts the refusals among some answers. A figure is not worth failing a request for. */
export async function countGates(
  { db, clock, log }: Context,
  answers: (Limits | undefined)[],
): Promise<void> {
  const rows = answers.flatMap((limits) => {
    if (!limits?.reason) return []
    const state = gateStateOf(limits.reason, limits.activationRequired)
    return [{ day: dayOf(clock.now()), state, gates: 1 }]
  })
  if (rows.length === 0) return
  await addTo(db, 'dailyGates', ['day', 'state'], rows).catch((err) =>
    log.warn({ err }, 'gates could not be counted'),
  )
}

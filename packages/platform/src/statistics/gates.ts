import type { Limits } from '@solvapay/core'
import type { Context } from '../context.js'
import { dayOf } from '../time.js'
import { addTo } from './counters.js'

export type GateState =
  'activation_required' | (typeof STATE_FOR_REASON)[keyof typeof STATE_FOR_REASON]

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

/** Counts the refusals among some answers. */
export function countGates(context: Context, answers: (Limits | undefined)[]): Promise<void> {
  const states = answers.flatMap((limits) =>
    limits?.reason ? [gateStateOf(limits.reason, limits.activationRequired)] : [],
  )
  return countGate(context, ...states)
}

/** A figure is not worth failing a request for. */
export async function countGate(
  { db, clock, log }: Context,
  ...states: GateState[]
): Promise<void> {
  if (states.length === 0) return
  const rows = states.map((state) => ({ day: dayOf(clock.now()), state, gates: 1 }))
  await addTo(db, 'dailyGates', ['day', 'state'], rows).catch((err) =>
    log.warn({ err }, 'gates could not be counted'),
  )
}

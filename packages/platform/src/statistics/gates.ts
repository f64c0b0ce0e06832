import type { Limits } from '@solvapay/core'
import { type GateState, gateStateOf } from '@solvapay/core/client'
import type { Context } from '../context.js'
import { dayOf } from '../time.js'
import { addTo } from './counters.js'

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

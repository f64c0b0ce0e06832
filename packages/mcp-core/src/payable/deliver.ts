import type { MaybePromise } from '@solvapay/core'
import type { HeldDecision } from '../paywall.js'

/** How many units a call needs: a number, or a function of its arguments. */
export type Units<Args> = number | ((args: Args) => MaybePromise<number>)

/** The units that a call with these arguments needs. The default is 1. */
export async function unitsFor<Args>(units: Units<Args> | undefined, args: Args): Promise<number> {
  if (typeof units !== 'function') return units ?? 1
  // A function that gives nothing has a bug, which must not quietly become the default.
  return (await units(args)) ?? Number.NaN
}

/** What paid work gave, and whether it is to be charged for. */
export interface Attempt<Value> {
  value: Value
  /** False for an error result, which goes to the caller free of charge. */
  succeeded: boolean
  /** The units to charge, if not those that were held. */
  units?: number | undefined
}

/** How `runHeld` treats a call that is cancelled. */
interface DeliveryOptions {
  signal?: AbortSignal | undefined
  chargeIfCancelled?: boolean | undefined
}

/**
 * Runs paid work and ends its hold: captured if the work was delivered, released in every other case.
 * Whatever could still make the result undeliverable must happen inside `work`.
 */
export async function runHeld<Value>(
  hold: Pick<HeldDecision, 'capture' | 'release'>,
  { signal, chargeIfCancelled }: DeliveryOptions,
  work: () => Promise<Attempt<Value>>,
): Promise<Value> {
  try {
    signal?.throwIfAborted()
    const { value, succeeded, units } = await work()
    // Thrown rather than returned: a result that is not charged for must not leave.
    if (!chargeIfCancelled) signal?.throwIfAborted()
    if (succeeded) await hold.capture({ units })
    return value
  } finally {
    await hold.release()
  }
}

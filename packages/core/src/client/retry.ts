import { SolvaPayError } from '../errors.js'
import { isTransient } from './api-errors.js'
import { type Deadline, sleep } from './timers.js'

/** Enough to get past a dropped connection, and short enough that an outage is reported quickly. */
const PAUSES_MS = [25, 150]

/** Repeats an attempt that carries its own id, for as long as the deadline allows. */
export async function retryBriefly<Result>(
  attempt: () => Promise<Result>,
  deadline: Deadline,
): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt()
    } catch (error) {
      const wait = Math.max(pause, requestedPauseMs(error))
      if (!isTransient(error) || wait >= deadline.remainingMs()) throw error
      await sleep(wait)
    }
  }
  return attempt()
}

export function requestedPauseMs(error: unknown): number {
  return error instanceof SolvaPayError ? (error.retryAfter ?? 0) * 1000 : 0
}

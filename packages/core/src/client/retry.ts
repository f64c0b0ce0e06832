import { SolvaPayError } from '../errors.js'
import { isTransient } from './api-errors.js'
import { type Deadline, sleep, withDeadline } from './timers.js'

/** Enough to get past a dropped connection, and short enough that an outage is reported quickly. */
const PAUSES_MS = [25, 150]

const FIRST_PATIENT_PAUSE_MS = 250
const PATIENCE_MS = 60 * 60 * 1000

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

/** `retryBriefly` under a time limit of its own. */
export function retryWithin<Result>(
  timeoutMs: number,
  attempt: (deadline: Deadline) => Promise<Result>,
): Promise<Result> {
  return withDeadline(timeoutMs, (deadline) => retryBriefly(() => attempt(deadline), deadline))
}

/**
 * Repeats an attempt that has just failed with `error`, through an outage that lasts up to an hour
 * from `since`. Its pauses do not keep a process alive.
 */
export async function retryPatiently<Result>(
  attempt: () => Promise<Result>,
  { error, since, maxPauseMs }: { error: unknown; since: number; maxPauseMs: number },
): Promise<Result> {
  let latest = error
  for (let pause = FIRST_PATIENT_PAUSE_MS; ; pause = Math.min(pause * 2, maxPauseMs)) {
    const wait = Math.max(pause, requestedPauseMs(latest))
    if (!isTransient(latest) || Date.now() + wait > since + PATIENCE_MS) throw latest
    await sleep(wait, { background: true })
    try {
      return await attempt()
    } catch (failure) {
      latest = failure
    }
  }
}

/** The wait that an error's `Retry-After` asks for, or 0. */
export function requestedPauseMs(error: unknown): number {
  return error instanceof SolvaPayError ? (error.retryAfter ?? 0) * 1000 : 0
}

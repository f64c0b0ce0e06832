import { unref } from './timers.js'

/** The longest that a hold is kept alive, so that one which nobody ends does not keep its funds for ever. */
export const MAX_HOLD_LIFE_MS = 24 * 60 * 60 * 1000

/** So that one may be lost. */
const BEATS_PER_LIFETIME = 3

/**
 * Keeps a hold or a lease of `ttlMs` alive, and gives the function that stops doing so. `extend`
 * answers whether to go on, and must never reject.
 */
export function startHeartbeat(ttlMs: number, extend: () => Promise<boolean>): () => void {
  const lastUntil = Date.now() + MAX_HOLD_LIFE_MS
  const stop = () => clearInterval(timer)
  const beat = async () => {
    if (Date.now() > lastUntil || !(await extend())) stop()
  }
  const timer = unref(setInterval(beat, ttlMs / BEATS_PER_LIFETIME))
  return stop
}

import { onTestFinished } from 'vitest'
import { fromRoot, startNode } from './processes.js'

/** Above the run's own limit, so that a run that is stuck says where. */
export const SOAK_TIMEOUT_MS = 600_000

/** Runs `soak/run.js` to its end. */
export function soak(flags, env) {
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, String(value)])
  const run = startNode([fromRoot('soak/run.js'), ...args], { env })
  // So that a run whose test is over gets to stop its PostgreSQL.
  onTestFinished(() => run.kill('SIGTERM'))
  return run.finished
}

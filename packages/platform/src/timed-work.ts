import type { Context } from './context.js'
import { sweepExpiredHolds } from './ledger/expiry.js'

const POLL_MS = 1000

/** Does a share of what has fallen due, and answers whether there may be more. Safe in any number of processes. */
type Job = (context: Context) => Promise<boolean>

const JOBS: Job[] = [sweepExpiredHolds]

/** Polls for due work until `stop`, which waits for the round in progress. */
export function startTimedWork(context: Context): { stop(): Promise<void> } {
  let stopped = false
  let round: Promise<void> | undefined

  async function runRound(): Promise<void> {
    for (const job of JOBS) {
      try {
        while (!stopped && (await job(context))) {}
      } catch (error) {
        context.log.error({ err: error, job: job.name }, 'timed work failed, and will be retried')
      }
    }
    round = undefined
  }

  const timer = setInterval(() => {
    round ??= runRound()
  }, POLL_MS).unref()

  return {
    async stop() {
      stopped = true
      clearInterval(timer)
      await round
    },
  }
}

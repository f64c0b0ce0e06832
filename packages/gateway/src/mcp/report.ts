import type { Job } from '@solvapay/core'
import { literal } from '@solvapay/mcp-core/internal'

const MIN_WAIT_SECONDS = 2
const MAX_WAIT_SECONDS = 60

/** How a job stands, for a model. */
export type JobReport = {
  requestId: string
  status: Job['status']
  /** The same in sentences, with the next step. */
  message: string
  stage?: string | undefined
  percentageComplete?: number
  /** While it runs: when to ask again. */
  retryAfterSeconds?: number
}

export function reportOn(job: Job, resultToolName: string): JobReport {
  const { requestId, status, percentageComplete } = job
  const nextCall = `Call ${resultToolName} with requestId "${requestId}"`
  if (status === 'COMPLETED' || status === 'FAILED') {
    return { requestId, status, message: `The job has ended. ${nextCall} for its outcome.` }
  }
  const stage = job.currentStage ?? undefined
  const retryAfterSeconds = waitFor(job)
  const standing = status === 'PENDING' ? 'waiting to start' : `${percentageComplete}% done`
  const message =
    `The job is ${standing}${stage ? ` (${literal(stage)})` : ''}. ` +
    `${nextCall} in about ${retryAfterSeconds} seconds. Asking is free. Do not start the job again.`
  return { requestId, status, message, stage, percentageComplete, retryAfterSeconds }
}

/** A quarter of the time so far, so that a long job is asked about less often. */
function waitFor({ elapsedHours }: Job): number {
  const seconds = Math.round((elapsedHours * 3600) / 4)
  return Math.min(Math.max(seconds, MIN_WAIT_SECONDS), MAX_WAIT_SECONDS)
}

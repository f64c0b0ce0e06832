import { isRecord } from '@solvapay/core/client'
import { timestampIn } from './api/callbacks.js'

/** A job, as a backend is handed it. */
export interface ReceivedJob {
  /** A job may be delivered twice, and then has the same id. */
  requestId: string
  /** What the caller sent. Check it as you would any input. */
  payload: unknown
  progressUrl: string
  callbackUrl: string
}

/**
 * The gateway signs whatever a caller sends, and only ours refuses a plain call that imitates a job.
 * The URLs are therefore made anew under `usageUrl`, and only their timestamp is kept.
 */
export function readJob(usageUrl: string, body: unknown): ReceivedJob | null {
  if (!isRecord(body)) return null
  const { request_id: requestId, payload } = body
  const timestamp = timestampIn(body.callback_url)
  if (typeof requestId !== 'string' || !/^[\w-]{1,256}$/.test(requestId) || !timestamp) return null

  const urlOf = (step: string) => `${usageUrl}/${step}/${requestId}?timestamp=${timestamp}`
  return { requestId, payload, progressUrl: urlOf('progress'), callbackUrl: urlOf('complete') }
}

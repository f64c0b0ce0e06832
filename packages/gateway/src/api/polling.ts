import { duration, isTransient, requestedPauseMs } from '@solvapay/core/client'
import type { JobState, RequestResult, RequestStatus } from './answers.js'
import type { GatewayOptions } from './invoke.js'
import { bearer, faultOf, send } from './request.js'
import { gatewayUrl, segment } from './urls.js'

const UNFINISHED: readonly unknown[] = ['PENDING', 'RUNNING'] satisfies JobState[]
const ENDED: readonly unknown[] = ['COMPLETED', 'FAILED', 'ERROR'] satisfies JobState[]

/** A job outlives a restart of the platform, so a wait for it should too. */
const MAX_FAILED_POLLS = 30
const MAX_REQUESTED_PAUSE_MS = 60_000

/** The options of `waitForResult`. */
export interface WaitOptions extends GatewayOptions {
  /** Called with the first status that is seen, and then whenever the job has moved on. */
  onProgress?: ((status: RequestStatus) => unknown) | undefined
  /** The pause between two polls. The default is a second. */
  intervalMs?: number | undefined
}

/** How far a job has come. */
export function getRequestStatus(
  baseUrl: string,
  requestId: string,
  serviceKey: string,
  options: GatewayOptions = {},
): Promise<RequestStatus> {
  return readRequest('status', baseUrl, requestId, serviceKey, options)
}

/** A job's outcome so far. One that is running or has failed is a value too: see its `status`. */
export function getRequestResult(
  baseUrl: string,
  requestId: string,
  serviceKey: string,
  options: GatewayOptions = {},
): Promise<RequestResult> {
  return readRequest('result', baseUrl, requestId, serviceKey, options)
}

/** Polls until a job has completed or failed. `signal` ends the wait, and not the job. */
export async function waitForResult(
  baseUrl: string,
  requestId: string,
  serviceKey: string,
  options: WaitOptions = {},
): Promise<RequestResult> {
  const { onProgress, signal } = options
  const intervalMs = duration('intervalMs', options.intervalMs ?? 1000, 1)

  async function patiently<Result>(poll: () => Promise<Result>): Promise<Result> {
    for (let failures = 1; ; failures++) {
      try {
        return await poll()
      } catch (error) {
        if (!isTransient(error) || failures === MAX_FAILED_POLLS) throw error
        const requestedMs = Math.min(requestedPauseMs(error), MAX_REQUESTED_PAUSE_MS)
        await pause(Math.max(intervalMs, requestedMs), signal)
      }
    }
  }

  let previous: RequestStatus | undefined
  for (;;) {
    const current = await patiently(() => getRequestStatus(baseUrl, requestId, serviceKey, options))
    if (hasMoved(previous, current)) await onProgress?.(current)
    if (ENDED.includes(current.status)) break
    previous = current
    await pause(intervalMs, signal)
  }
  return patiently(() => getRequestResult(baseUrl, requestId, serviceKey, options))
}

async function readRequest<Part>(
  part: 'status' | 'result',
  baseUrl: string,
  requestId: string,
  serviceKey: string,
  options: GatewayOptions,
): Promise<Part> {
  const url = `${gatewayUrl(baseUrl, options)}/requests/${segment('requestId', requestId)}/${part}`
  const request = { url, method: 'GET', headers: bearer(serviceKey), credentials: [serviceKey] }

  // A failed job is answered with a 500, so only the body tells it from an outage.
  return send(request, options, (answer) => {
    const { fields } = answer
    const isJob = 'requestId' in fields && [...UNFINISHED, ...ENDED].includes(fields.status)
    if (!isJob) throw faultOf(answer)
    return fields as Part
  })
}

function hasMoved(previous: RequestStatus | undefined, current: RequestStatus): boolean {
  const watched = ['status', 'currentStage', 'percentageComplete', 'errorMessage'] as const
  return watched.some((field) => previous?.[field] !== current[field])
}

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  signal?.throwIfAborted()
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort)
      resolve()
    }, milliseconds)
    function abort() {
      clearTimeout(timer)
      reject(signal?.reason)
    }
    signal?.addEventListener('abort', abort, { once: true })
  })
}

import { gatewaySignature } from '@solvapay/core'
import { startHeartbeat } from '@solvapay/core/client'
import type { Context } from '../context.js'
import type { JobRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { forward, UpstreamError } from '../outbound/forward.js'
import { ROWS_PER_ROUND } from '../timed-work/chore.js'
import { claim } from '../timed-work/claim.js'
import { endJob, type JobRequest, markRunning } from './jobs.js'
import { endpointUrl, getService, type Service } from './services.js'
import { signRequest } from './signing.js'

/** After this long without a sign of life, a job whose process died while sending it is sent again. */
const LEASE_MS = 6000
/** For each service, so that a silent one delays no other. */
const MAX_SENDING = 32
/** A refused connection means that nothing arrived, so a backend that is restarting is given a moment. */
const RETRIES_MS = [500, 1500]

/** Hands jobs to their backends: at least once, and always under the same request id. */
export class JobDispatcher {
  readonly #context: Context
  readonly #sending = new Map<string, number>()

  constructor(context: Context) {
    this.#context = context
  }

  /** Starts to send a share of the jobs that are due. It does not wait for their backends. */
  async dispatch(): Promise<boolean> {
    const { db, clock, log, lifetime } = this.#context
    const busy = [...this.#sending].filter(([, count]) => count >= MAX_SENDING).map(([id]) => id)
    const due = await db
      .selectFrom('jobs')
      .select(['id', 'serviceId'])
      .where('dispatchDueAt', '<=', Date.now())
      .where('dueAt', '>', clock.now())
      .$if(busy.length > 0, (query) => query.where('serviceId', 'not in', busy))
      .orderBy('dispatchDueAt')
      .limit(ROWS_PER_ROUND)
      .execute()

    for (const { id, serviceId } of due) {
      if (this.#count(serviceId, 0) >= MAX_SENDING) continue
      const job = await this.#lease(id)
      if (!job) continue
      this.#count(serviceId, 1)
      const sent = this.#send(job)
        .catch((err) => log.error({ err, requestId: id }, 'a job could not be dispatched'))
        .finally(() => this.#count(serviceId, -1))
      lifetime.waitFor(sent)
    }
    return due.length === ROWS_PER_ROUND
  }

  #count(serviceId: string, change: number): number {
    const count = (this.#sending.get(serviceId) ?? 0) + change
    if (count === 0) this.#sending.delete(serviceId)
    else this.#sending.set(serviceId, count)
    return count
  }

  #lease(id: string): Promise<JobRow | undefined> {
    const now = Date.now()
    return claim(this.#context.db, 'jobs', 'dispatchDueAt', { now, until: now + LEASE_MS })
      .set((row) => ({ attempts: row('attempts', '+', 1) }))
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst()
  }

  #postpone({ id }: JobRow, waitMs: number): Promise<unknown> {
    return this.#context.db
      .updateTable('jobs')
      .set({ dispatchDueAt: Date.now() + waitMs })
      .where('id', '=', id)
      .where('dispatchDueAt', 'is not', null)
      .execute()
  }

  async #send(job: JobRow): Promise<unknown> {
    const context = this.#context
    const fail = (errorMessage: string) =>
      endJob(context, job, { status: 'FAILED', errorMessage, onlyIfPending: true })
    const stopRenewing = startHeartbeat(LEASE_MS, async () => {
      // If this fails the lease runs out, and the worst is a second delivery.
      await this.#postpone(job, LEASE_MS).catch(() => {})
      return true
    })
    try {
      const status = await deliver(context, job).finally(stopRenewing)
      // A backend may call a job that it already has a conflict.
      const isAccepted = status < 300 || (status === 409 && job.attempts > 1)
      return isAccepted ? markRunning(context.db, job.id) : fail(`The service answered ${status}.`)
    } catch (error) {
      if (context.lifetime.over.aborted) return this.#postpone(job, 0)
      if (!(error instanceof RequestError)) throw error
      const isRefused = error instanceof UpstreamError && error.detail.reason === 'ECONNREFUSED'
      const waitMs = isRefused ? RETRIES_MS[job.attempts - 1] : undefined
      return waitMs === undefined ? fail(error.message) : this.#postpone(job, waitMs)
    }
  }
}

async function deliver(context: Context, job: JobRow): Promise<number> {
  const service = await getService(context.db, job.serviceId)
  const { payload, search, user }: JobRequest = JSON.parse(job.request ?? '')
  const url = endpointUrl(service, job.endpointId)
  url.search = search
  const urlOf = (step: string) => JSON.stringify(callbackUrl(context, service, job, step))
  // Written out, so that the payload keeps the caller's own text.
  const body = `{"request_id":"${job.id}","payload":${payload},"progress_url":${urlOf('progress')},"callback_url":${urlOf('complete')}}`

  const upstream = await forward(context, {
    method: 'POST',
    url,
    headers: { 'content-type': 'application/json' },
    credentials: signRequest(service, user, body),
    body,
    silenceMs: service.timeoutMs,
  })
  upstream.close()
  return upstream.status
}

/** AgentVend's SDKs send nothing unless the URL has both parameters. They then drop them. */
function callbackUrl({ url }: Context, { secret }: Service, job: JobRow, step: string): string {
  const timestamp = String(job.timestamp)
  const query = new URLSearchParams({
    signature: gatewaySignature(secret, job.id, timestamp),
    timestamp,
  })
  return `${url}/api/usage/${step}/${job.id}?${query}`
}

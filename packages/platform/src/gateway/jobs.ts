import {
  type Job as JobView,
  type Limits,
  type SignedUserContext,
  toMicroUnits,
} from '@solvapay/core'
import type * as wire from '@solvapay/core/wire'
import { sql } from 'kysely'
import type * as z from 'zod'
import type { Context } from '../context.js'
import type { Db, JobRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { sha256 } from '../ids.js'
import { lockCustomer } from '../ledger/operation.js'
import { captureHold, releaseHold } from '../ledger/rules/holds.js'
import { DAY, HOUR, toIso, toSeconds } from '../time.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { endCall, holdForCall, holdIdOf } from './holds.js'
import { gateFor } from './refusals.js'
import { findService, type Service } from './services.js'
import { userContextOf } from './signing.js'

const RETENTION = 7 * DAY
const MAX_NOTE_LENGTH = 2000

interface JobOrder {
  service: Service
  customerRef: string
  endpointId: string
  tool: string
  /** JSON, as it was written. */
  payload: string
  /** From its `?`, or empty. */
  search: string
  idempotencyKey: string | undefined
}

/** What is kept until the backend accepts a job. */
export type JobRequest = Pick<JobOrder, 'payload' | 'search'> & { user: SignedUserContext }

export type Progress = Pick<JobView, 'currentStage' | 'percentageComplete' | 'errorMessage'>
type Result = Pick<JobView, 'result' | 'contentType' | 'resultUrl'>

export function findJob(db: Db, id: string): Promise<JobRow | undefined> {
  return db.selectFrom('jobs').selectAll().where('id', '=', id).executeTakeFirst()
}

/** The same answer for a job that is another's as for one that is not there. */
export function jobNotFound(): RequestError {
  return new RequestError(
    404,
    'request_not_found',
    'There is no such request, or it has been erased.',
  )
}

/** Holds a job's price for as long as the job may take, and puts it on record for dispatch. */
export async function startJob(
  context: Context,
  order: JobOrder,
): Promise<{ job: JobRow } | { limits: Limits }> {
  const { service, customerRef, endpointId, payload, search } = order
  const id = jobIdOf(order)
  const fingerprint = sha256(JSON.stringify([service.id, endpointId, search, payload]))

  const started = await context.transaction(async (tx) => {
    await tx.ledger(lockCustomer(customerRef))
    const first = await findJob(tx.db, id)
    if (first?.fingerprint === fingerprint) return { job: first }
    if (first) {
      const message = 'This Idempotency-Key was used for a different job.'
      throw new RequestError(409, 'idempotency_key_reused', message)
    }
    const call = { service, customerRef, requestId: id }
    const { hold, standing } = await tx.ledger(holdForCall(call, order.tool, service.jobTimeoutMs))
    if (!hold) return { standing }

    const request: JobRequest = { payload, search, user: userContextOf(service, standing) }
    const progress: Progress = { currentStage: null, percentageComplete: 0, errorMessage: null }
    const job: JobRow = {
      id,
      serviceId: service.id,
      endpointId,
      customerRef,
      status: 'PENDING',
      pricing: service.pricing,
      fingerprint,
      request: JSON.stringify(request),
      timestamp: await nextTimestamp(tx.db, service),
      dispatchDueAt: Date.now(),
      attempts: 0,
      progress: JSON.stringify(progress),
      result: null,
      credits: 0,
      createdAt: hold.createdAt,
      endedAt: null,
      dueAt: hold.expiresAt,
    }
    await tx.db.insertInto('jobs').values(job).execute()
    return { job }
  })
  return started.job ? { job: started.job } : { limits: await gateFor(context, started.standing) }
}

function jobIdOf({ customerRef, idempotencyKey }: JobOrder): string {
  if (idempotencyKey === undefined) return crypto.randomUUID()
  const digits = /^(.{8})(.{4})(.{3})(.{3})(.{12}).*/
  return sha256(`${customerRef}/${idempotencyKey}`).replace(digits, '$1-$2-4$3-8$4-$5')
}

/** The path is not signed, so only a timestamp of its own keeps one job's completion from serving for another. */
async function nextTimestamp(db: Db, { id }: Service): Promise<number> {
  const now = toSeconds(Date.now())
  const { lastTimestamp } = await db
    .updateTable('services')
    .set({
      lastTimestamp: sql`case when last_timestamp < ${now} then ${now} else last_timestamp + 1 end`,
    })
    .where('id', '=', id)
    .returning('lastTimestamp')
    .executeTakeFirstOrThrow()
  return lastTimestamp
}

/** Notes that the backend has a job, and how far it has come. One that has ended is left as it is. */
export async function markRunning(
  db: Db,
  id: string,
  update?: z.infer<typeof wire.jobProgress>,
): Promise<void> {
  const progress: Progress | undefined = update && {
    currentStage: update.stage.slice(0, MAX_NOTE_LENGTH),
    percentageComplete: update.percentageComplete,
    errorMessage: update.errorMessage?.slice(0, MAX_NOTE_LENGTH) ?? null,
  }
  await db
    .updateTable('jobs')
    .set({
      status: 'RUNNING',
      request: null,
      dispatchDueAt: null,
      progress: JSON.stringify(progress),
    })
    .where('id', '=', id)
    .where('endedAt', 'is', null)
    .execute()
}

export type Ending =
  | { status: 'COMPLETED'; result: Result; units: number }
  | { status: 'FAILED'; errorMessage: string; onlyIfPending?: true }

const TOO_LATE: Ending = { status: 'FAILED', errorMessage: 'The job did not finish in time.' }

/** Ends a job and its hold together, once. Gives the status that it then has. */
export function endJob(
  context: Context,
  found: Pick<JobRow, 'id' | 'customerRef' | 'serviceId'>,
  asked: Ending,
): Promise<JobRow['status']> {
  const { id, customerRef } = found
  return context.transaction(async (tx) => {
    await tx.ledger(lockCustomer(customerRef))
    const job = await findJob(tx.db, id)
    const service = await findService(tx.db, found.serviceId)
    if (!job || !service) throw jobNotFound()
    if (job.endedAt !== null) return job.status
    if ('onlyIfPending' in asked && job.status !== 'PENDING') return job.status

    const now = tx.clock.now()
    const ending = now < job.dueAt ? asked : TOO_LATE
    const call = { service: { ...service, pricing: job.pricing }, customerRef, requestId: id }
    const isCompleted = ending.status === 'COMPLETED'
    const units = isCompleted && job.pricing === 'reported' ? toMicroUnits(ending.units) : undefined
    const change = isCompleted
      ? captureHold({ customerRef }, holdIdOf(call), units)
      : releaseHold({ customerRef }, holdIdOf(call))
    const hold = await endCall(tx, call, change)

    const progress: Progress = {
      ...JSON.parse(job.progress),
      ...(isCompleted
        ? { percentageComplete: 100, errorMessage: null }
        : { errorMessage: ending.errorMessage.slice(0, MAX_NOTE_LENGTH) }),
    }
    await tx.db
      .updateTable('jobs')
      .set({
        status: ending.status,
        request: null,
        dispatchDueAt: null,
        progress: JSON.stringify(progress),
        result: isCompleted ? JSON.stringify(ending.result) : null,
        credits: hold.capturedCredits ?? 0,
        endedAt: now,
        dueAt: Math.min(now, job.dueAt) + RETENTION,
      })
      .where('id', '=', id)
      .execute()
    return ending.status
  })
}

/** Fails the jobs that are past their deadline, and erases those that ended long enough ago. */
export async function expireJobs(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('jobs')
    .select(['id', 'customerRef', 'serviceId', 'endedAt'])
    .where('dueAt', '<=', context.clock.now())
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, (job) =>
    job.endedAt === null
      ? endJob(context, job, TOO_LATE)
      : context.db.deleteFrom('jobs').where('id', '=', job.id).execute(),
  )
}

export function jobView(job: JobRow, now: number): JobView {
  const progress: Progress = JSON.parse(job.progress)
  const result: Result = job.result ? JSON.parse(job.result) : { result: null, contentType: null }
  return {
    requestId: job.id,
    serviceId: job.serviceId,
    status: job.status,
    startTime: toIso(job.createdAt),
    ...progress,
    elapsedHours: ((job.endedAt ?? now) - job.createdAt) / HOUR,
    currentCost: job.credits,
    ...result,
    size: Buffer.byteLength(result.result ?? ''),
    completedAt: toIso(job.endedAt) ?? null,
  }
}

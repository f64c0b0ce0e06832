import type { QuoteObject, QuoteProof, QuoteTier } from '@solvapay/core'
import { QUOTE_RETENTION_DAYS } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import type { Db, QuoteRequestRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { event } from '../events/event.js'
import { publish } from '../events/publish.js'
import { lockCustomer } from '../ledger/operation.js'
import { DAY, toSeconds } from '../time.js'
import { allows, isTerminal, nextStatus, type Step } from './states.js'

export type Request = QuoteRequestRow

const RETENTION = QUOTE_RETENTION_DAYS * DAY
/** How long an unpaid request waits for its next step. */
export const PATIENCE = 7 * DAY

export function retainedUntil({ createdAt }: Pick<Request, 'createdAt'>): number {
  return createdAt + RETENTION
}

export function tierOf({ tier }: Request): QuoteTier | undefined {
  return tier === null ? undefined : JSON.parse(tier)
}

/** One answer for an unknown id and a wrong email. */
function requestNotFound(): RequestError {
  return new RequestError(404, 'not_found', 'No request has this id and this email.')
}

export async function findRequest(db: Db, id: string): Promise<Request | undefined> {
  const tidied = id.trim().toLowerCase()
  const query = db.selectFrom('quoteRequests').selectAll().where('id', '=', tidied)
  return /^[\da-f-]{36}$/.test(tidied) ? query.executeTakeFirst() : undefined
}

export async function getRequest(db: Db, id: string): Promise<Request> {
  const request = await findRequest(db, id)
  if (!request) throw requestNotFound()
  return request
}

export async function provenRequest(db: Db, proof: QuoteProof): Promise<Request> {
  const request = await getRequest(db, proof.requestId)
  const isTheirs = request.email === wire.email.safeParse(proof.email).data
  if (!isTheirs || request.productRef !== proof.productRef) throw requestNotFound()
  return request
}

/** Takes the lock that the request's payments take too, and reads it as it then is. */
export async function lockRequest(tx: Context, id: string): Promise<Request> {
  await tx.ledger(lockCustomer((await getRequest(tx.db, id)).customerRef))
  return getRequest(tx.db, id)
}

export async function updateRequest(
  db: Db,
  request: Request,
  changes: Partial<Request>,
): Promise<Request> {
  await db.updateTable('quoteRequests').set(changes).where('id', '=', request.id).execute()
  return { ...request, ...changes }
}

/** A step that a request's status does not allow. */
export class InvalidStateError extends RequestError {
  readonly rule: string

  constructor({ status }: Request, rule: string) {
    super(409, 'invalid_state', `This request is ${status}. ${rule}`)
    this.rule = rule
  }
}

/** The only way in which a status changes. The caller holds the request's lock. */
export async function takeStep(
  tx: Context,
  request: Request,
  step: Step,
  changes: Partial<Request> = {},
): Promise<Request> {
  const status = nextStatus(request.status, step)
  if (!status) throw new InvalidStateError(request, `It cannot take the step "${step}".`)
  const now = tx.clock.now()
  const mayExpire = allows(status, 'expire')
  const moved = await updateRequest(tx.db, request, {
    status,
    workDueAt: status === 'received' ? now : null,
    dueAt: Math.min(retainedUntil(request), mayExpire ? now + PATIENCE : Number.POSITIVE_INFINITY),
    endedAt: isTerminal(status) ? now : null,
    ...changes,
  })
  if (status !== request.status) await announce(tx, moved)
  return moved
}

/** An event holds only what the shell does. */
export function announce(
  tx: Context,
  request: Request,
  what: Request['status'] | 'erased' = request.status,
) {
  const object: QuoteObject = {
    id: request.id,
    status: request.status,
    customer: request.customerRef,
    product: request.productRef,
    tier: tierOf(request)?.id ?? null,
    amount: request.price,
    currency: tx.merchant.currency.toLowerCase(),
    payment_method: request.paymentMethod,
    created: toSeconds(request.createdAt),
  }
  return publish(tx, [event(`quote.${what}`, request.customerRef, object)])
}

import type { Context } from '../context.js'
import { withoutTraces } from '../db/dialect.js'
import type { Db } from '../db/schema.js'
import { getPayment, type Payment, updatePayment } from '../payments/payment.js'
import { beginRefund } from '../payments/reversals.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { eraseFiles } from './attachments.js'
import { mailCancellation } from './letters.js'
import { addMessage } from './messages.js'
import {
  announce,
  InvalidStateError,
  lockRequest,
  type Request,
  retainedUntil,
  takeStep,
  updateRequest,
} from './request.js'
import { allows, isTerminal } from './states.js'

// How a request ends, other than with its review. Where one is given, the caller holds its lock.

export async function latestPayment(db: Db, { paymentRef }: Request): Promise<Payment | undefined> {
  return paymentRef === null ? undefined : getPayment(db, paymentRef)
}

/** If someone pays on it all the same, that payment buys nothing and is refunded. */
export async function closePaymentPage({ db, clock }: Context, request: Request): Promise<void> {
  const payment = await latestPayment(db, request)
  const now = clock.now()
  if (payment?.status === 'pending') {
    await updatePayment(db, payment, { expiresAt: now, dueAt: now })
  }
}

/** Free before payment, and refunded after it. Gives the reference of a refund that is to be sent. */
export async function cancel(
  tx: Context,
  request: Request,
  reason?: string,
): Promise<string | undefined> {
  if (request.status === 'cancelled' || request.status === 'refunded') return undefined
  if (!allows(request.status, 'cancel')) {
    throw new InvalidStateError(request, 'It has ended, and cannot be cancelled.')
  }
  if (reason) await addMessage(tx, request.id, 'cancellation', { text: reason })
  await takeStep(tx, request, 'cancel')
  // The merchant may have done it, or the end of its retention.
  if (request.paidAt !== null) await mailCancellation(tx, request)
  await closePaymentPage(tx, request)

  const payment = request.paidAt === null ? undefined : await latestPayment(tx.db, request)
  const amount = payment ? payment.amount - payment.reversedAmount : 0
  if (!payment || amount === 0) return undefined
  return beginRefund(tx, payment, { amount, reason: 'request_cancelled', sendAt: tx.clock.now() })
}

/** Removes all that says what the work was about. */
export async function erase(tx: Context, request: Request): Promise<void> {
  if (!isTerminal(request.status)) {
    throw new InvalidStateError(request, 'Cancel it first, or wait for its review.')
  }
  if (request.erasedAt !== null) return
  await withoutTraces(tx.db, async () => {
    await eraseFiles(tx.db, request.id)
    await tx.db.deleteFrom('quoteMessages').where('requestId', '=', request.id).execute()
  })
  await announce(
    tx,
    await updateRequest(tx.db, request, { erasedAt: tx.clock.now(), dueAt: null }),
    'erased',
  )
}

/** Does what time has made due, and gives the request as it then is. */
async function catchUp(tx: Context, request: Request): Promise<Request> {
  const now = tx.clock.now()
  if (request.dueAt === null || now < request.dueAt) return request

  if (allows(request.status, 'expire')) {
    const wasDeclined = Boolean((await latestPayment(tx.db, request))?.failureReason)
    await takeStep(tx, request, wasDeclined ? 'giveUp' : 'expire')
    await closePaymentPage(tx, request)
  } else if (allows(request.status, 'cancel')) {
    // Its content is about to go, so the work can no longer be delivered.
    await cancel(tx, request)
  }
  if (now >= retainedUntil(request)) await erase(tx, await lockRequest(tx, request.id))
  return lockRequest(tx, request.id)
}

/** Runs `work` under a request's lock, and never on one that is past its time. */
export function withRequest<Result>(
  context: Context,
  id: string,
  work: (tx: Context, request: Request) => Promise<Result>,
): Promise<Result> {
  return context.transaction(async (tx) => work(tx, await catchUp(tx, await lockRequest(tx, id))))
}

/** The same, for reading. It takes no lock unless something is due. */
export function current(context: Context, request: Request): Promise<Request> | Request {
  const isDue = request.dueAt !== null && request.dueAt <= context.clock.now()
  return isDue ? withRequest(context, request.id, async (_tx, caughtUp) => caughtUp) : request
}

export async function expireRequests(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('quoteRequests')
    .selectAll()
    .where('dueAt', '<=', context.clock.now())
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, async (request) => current(context, request))
}

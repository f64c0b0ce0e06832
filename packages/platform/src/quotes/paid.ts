import type { Context } from '../context.js'
import type { Payment } from '../payments/payment.js'
import { attachmentsOf } from './attachments.js'
import { getRequest, type Request, takeStep } from './request.js'
import { allows, nextStatus } from './states.js'

// What money does to a request. The caller holds its lock, which is its payments' lock too.

export async function markPaid(
  tx: Context,
  request: Request,
  paymentRef: string | null,
): Promise<Request> {
  const hasFiles = (await attachmentsOf(tx.db, request.id)).length > 0
  const awaitsDocuments = hasFiles ? 0 : request.awaitsDocuments
  return takeStep(tx, request, 'pay', {
    paymentRef,
    paidAt: tx.clock.now(),
    codeHash: null,
    awaitsDocuments,
  })
}

/** Answers whether the payment bought the work. If not, it is refunded. */
export async function payRequest(
  tx: Context,
  requestId: string,
  payment: Payment,
): Promise<boolean> {
  const request = await getRequest(tx.db, requestId)
  if (!allows(request.status, 'pay')) return false
  await markPaid(tx, request, payment.reference)
  return true
}

/** Stops work whose whole payment has gone back, by a refund or a dispute. */
export async function undoRequest(tx: Context, requestId: string, payment: Payment): Promise<void> {
  const request = await getRequest(tx.db, requestId)
  const isOpenAndPaid = nextStatus(request.status, 'cancel') === 'refunded'
  if (isOpenAndPaid && request.paymentRef === payment.reference) {
    await takeStep(tx, request, 'cancel')
  }
}

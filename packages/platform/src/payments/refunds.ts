import { formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { requireProcessor } from './cards.js'
import { FIRST_CHECK_AFTER, lockPayment } from './payment.js'
import { advanceReversal } from './reconcile.js'
import { beginRefund } from './reversals.js'

/** Puts the merchant's refund on record, and gives its reference. With no amount, it is for all that is left. */
export async function requestRefund(
  tx: Context,
  paymentRef: string,
  asked: { amount?: number | undefined; reason?: string | undefined },
): Promise<string> {
  requireProcessor(tx)
  const payment = await lockPayment(tx, paymentRef)
  const left = payment.status === 'succeeded' ? payment.amount - payment.reversedAmount : 0
  const { amount = left, reason = null } = asked
  if (left === 0 || amount > left) {
    const message = `This payment has ${formatMoney(left, tx.merchant.currency)} left to refund.`
    throw new RequestError(400, 'refund_too_large', message)
  }
  return beginRefund(tx, payment, { amount, reason, sendAt: tx.clock.now() + FIRST_CHECK_AFTER })
}

/** Never throws. The refund is on record and will be sent, and an error would invite a second one. */
export async function sendRefund(context: Context, reference: string): Promise<void> {
  await advanceReversal(context, reference).catch((err) =>
    context.log.warn({ err, reference }, 'a refund will be sent later'),
  )
}

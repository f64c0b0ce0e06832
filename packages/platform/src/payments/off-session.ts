import { findSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { awaitsCharge } from '../purchases/rules/renewal.js'
import { isRechargeWanted } from '../recharge/limits.js'
import { isCardStillSaved, requireProcessor } from './cards.js'
import {
  isAutomaticRenewal,
  isSavedCardOrder,
  lockPayment,
  type Payment,
  updatePayment,
} from './payment.js'
import type { Charge, ChargeState } from './processor.js'

/**
 * Charges a saved card, if that is still wanted: after an outage, hours may lie between a payment's
 * record and its start. Otherwise it only looks for an earlier attempt. Not for use in a transaction.
 */
export async function startOffSession(context: Context, charge: Charge): Promise<ChargeState> {
  const processor = requireProcessor(context)
  const { isWanted, mayBeUnderWay } = await context.transaction(async (tx) => {
    const payment = await lockPayment(tx, charge.reference)
    const now = tx.clock.now()
    const isWanted = payment.status === 'pending' && (await isStillWanted(tx, payment))
    if (isWanted) await updatePayment(tx.db, payment, { attemptedAt: now })
    const { attemptedAt } = payment
    return {
      isWanted,
      mayBeUnderWay: attemptedAt !== null && now < attemptedAt + processor.startWindow,
    }
  })
  // A trial charges nothing now, and the card that it needs is saved already.
  if (isWanted && charge.amount === 0) return { status: 'succeeded' }
  if (isWanted) return processor.start(charge)

  // Were it cancelled while another process is sending it, money would be taken with no record.
  return (await processor.find(charge)) ?? { status: mayBeUnderWay ? 'processing' : 'cancelled' }
}

async function isStillWanted(tx: Context, payment: Payment): Promise<boolean> {
  if (!(await isCardStillSaved(tx.db, payment))) return false
  if (isSavedCardOrder(payment)) return isOrderOpen(tx, payment)
  if (!isAutomaticRenewal(payment)) return isRechargeWanted(tx, payment)
  return tx.ledger(
    awaitsCharge({ customerRef: payment.customerRef, reference: payment.purchaseRef }),
  )
}

/** An order expires when its person has left, or has chosen something else. */
async function isOrderOpen(tx: Context, payment: Payment): Promise<boolean> {
  const session = await findSession(tx.db, payment.checkoutSessionId ?? '')
  return session?.status === 'open' && tx.clock.now() < payment.expiresAt
}

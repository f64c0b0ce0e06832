import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { completeSession, findSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { publish } from '../events/publish.js'
import { inspect } from '../ledger/operation.js'
import { addCredits } from '../ledger/rules/credits.js'
import { keepProduct } from '../purchases/product-lock.js'
import { activatePlan, startCardPlan } from '../purchases/rules/activation.js'
import { completeRenewal, failRenewal, restartRenewal } from '../purchases/rules/renewal.js'
import { payRequest } from '../quotes/paid.js'
import { disableRecharge, enableRecharge, noteRechargeResult } from '../recharge/settings.js'
import { keepCard } from './card-saving.js'
import { isCardStillSaved } from './cards.js'
import { paymentEvent } from './events.js'
import {
  buysCredits,
  hasStarted,
  isAutomaticRenewal,
  isSavedCardOrder,
  lockPayment,
  NEEDS_CARDHOLDER,
  NOT_DELIVERABLE,
  type Payment,
  updatePayment,
} from './payment.js'
import type { ChargeState } from './processor.js'
import { issueReceipt } from './receipts.js'
import { beginRefund } from './reversals.js'

export interface Settled {
  payment: Payment
  /** Whether this call is the one that ended the payment. */
  changed: boolean
}

/**
 * Records a payment's state and delivers what it bought, in one transaction. A payment leaves
 * `pending` once, under its customer's lock, so no repeat and no race can deliver twice.
 */
export function settlePayment(
  context: Context,
  reference: string,
  state: ChargeState,
): Promise<Settled> {
  return context.transaction(async (tx) => {
    const stored = await lockPayment(tx, reference)
    if (stored.status !== 'pending') return { payment: stored, changed: false }

    const ids = {
      processorId: state.processorId ?? stored.processorId,
      processorPageId: state.processorPageId ?? stored.processorPageId,
    }
    if (state.status === 'open' || state.status === 'processing') {
      const failureReason = state.failureReason ?? stored.failureReason
      const payment = await updatePayment(tx.db, stored, { ...ids, failureReason })
      if (failureReason !== stored.failureReason) await announce(tx, 'payment.failed', payment)
      return { payment, changed: false }
    }

    const mismatch = state.status === 'succeeded' && !isSumAsked(tx, stored, state.received)
    const payment = await updatePayment(tx.db, stored, {
      ...ids,
      status: mismatch ? 'failed' : state.status,
      failureReason: mismatch ? 'amount_mismatch' : failureReasonOf(stored, state),
      dueAt: null,
      settledAt: tx.clock.now(),
    })
    if (payment.status !== 'succeeded') {
      await fail(tx, payment, state)
      return { payment, changed: true }
    }
    const paid = await succeed(tx, payment, state)
    return { payment: await issueReceipt(tx, paid, state.card), changed: true }
  })
}

/** Checkout reads this from the record, so that a repeated request takes the same way on. */
function failureReasonOf(payment: Payment, state: ChargeState): string | null {
  if (state.needsCardholder && isSavedCardOrder(payment)) return NEEDS_CARDHOLDER
  return state.failureReason ?? null
}

export function isSumAsked(
  context: Context,
  payment: Payment,
  sum: ChargeState['received'],
): boolean {
  if (!sum || (sum.amount === payment.amount && sum.currency === context.merchant.currency)) {
    return true
  }
  const facts = { paymentRef: payment.reference, asked: payment.amount, reported: sum }
  context.log.error(
    facts,
    'the processor reports another sum than was asked, so nothing is granted for it',
  )
  return false
}

async function announce(
  tx: Context,
  type: Parameters<typeof paymentEvent>[0],
  payment: Payment,
): Promise<void> {
  if (payment.amount > 0) await publish(tx, [paymentEvent(type, payment, tx.merchant.currency)])
}

async function fail(
  tx: Context,
  payment: Payment,
  { needsCardholder = false }: ChargeState,
): Promise<void> {
  const { customerRef, purpose, status } = payment
  if (status === 'failed') await announce(tx, 'payment.failed', payment)
  if (isAutomaticRenewal(payment)) {
    const key = { customerRef, reference: payment.purchaseRef }
    if (await isCardStillSaved(tx.db, payment)) await tx.ledger(failRenewal(key, !needsCardholder))
    else await tx.ledger(restartRenewal(key))
  }
  // A charge that we withdrew says nothing about the card.
  const wasWithdrawn = status === 'cancelled' && !hasStarted(payment)
  if (purpose === 'auto_recharge' && !wasWithdrawn) {
    await announce(tx, 'customer.credit.auto_topup_failed', payment)
    await noteRechargeResult(tx, payment, needsCardholder ? 'needs_cardholder' : 'declined')
  }
}

async function succeed(tx: Context, payment: Payment, { card }: ChargeState): Promise<Payment> {
  const { customerRef, details, amount } = payment
  await announce(tx, 'payment.succeeded', payment)
  if (buysCredits(payment)) {
    const credits = amount * CREDITS_PER_MINOR_UNIT
    await tx.ledger(
      addCredits(customerRef, { kind: 'topup', credits, paymentRef: payment.reference }),
    )
  }

  const session = payment.checkoutSessionId
    ? await findSession(tx.db, payment.checkoutSessionId)
    : undefined
  const isDeleted = await tx.ledger(inspect(customerRef, ({ wallet }) => wallet.closedAt !== null))
  const delivered =
    isDeleted || session?.status === 'complete' ? undefined : await deliver(tx, payment)
  if (!delivered) {
    // Paid twice over, or for something that ended while the card was being charged.
    if (amount > 0) {
      await beginRefund(tx, payment, { amount, reason: NOT_DELIVERABLE, sendAt: tx.clock.now() })
    }
    return updatePayment(tx.db, payment, { failureReason: NOT_DELIVERABLE })
  }

  if (card) await keepCard(tx, payment, card)
  if (details.recharge) await enableRecharge(tx, customerRef, details.recharge)
  if (details.endsRecharge) await disableRecharge(tx, customerRef)
  if (payment.purpose === 'auto_recharge') await noteRechargeResult(tx, payment, 'succeeded')
  if (session) await completeSession(tx, session, { amount, planRef: details.plan?.reference })
  return delivered
}

/** Starts what was paid for, or renews it. Gives nothing if that is no longer possible. */
async function deliver(tx: Context, payment: Payment): Promise<Payment | undefined> {
  const { customerRef, reference } = payment
  const { plan, quote } = payment.details
  if (quote) return (await payRequest(tx, quote.requestId, payment)) ? payment : undefined
  if (isAutomaticRenewal(payment)) {
    const key = { customerRef, reference: payment.purchaseRef }
    return (await tx.ledger(completeRenewal(key, reference))) && payment
  }
  if (!plan) return payment

  const productExists = await keepProduct(tx.db, plan.productRef)
  if (buysCredits(payment)) {
    if (productExists) await tx.ledger(activatePlan(customerRef, plan))
    return payment
  }
  if (!productExists) return undefined
  const purchase = await tx.ledger(startCardPlan(customerRef, plan, payment))
  return purchase && updatePayment(tx.db, payment, { purchaseRef: purchase.reference })
}

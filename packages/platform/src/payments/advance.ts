import type { CardOutcome } from '@solvapay/core'
import { checkoutUrl } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { outageOf } from '../db/outages.js'
import { RequestError } from '../errors.js'
import { ensurePayer, requireProcessor } from './cards.js'
import { startOffSession } from './off-session.js'
import { getPayment, hasStarted, type Payment } from './payment.js'
import type { Charge, ChargeState } from './processor.js'
import { type Settled, settlePayment } from './settle.js'

export interface Advanced extends Settled {
  state: ChargeState
}

/**
 * Asks the processor how a payment stands, starting or cancelling it if that is due, and makes our
 * books agree. Requests, webhooks and reconciliation all come through here, in any order and any
 * number of times. Not for use in a transaction.
 */
export async function advancePayment(
  context: Context,
  reference: string,
  testOutcome?: CardOutcome,
): Promise<Advanced> {
  const payment = await getPayment(context.db, reference)
  if (payment.status !== 'pending') {
    return { payment, changed: false, state: { status: payment.status } }
  }

  const state = await withProcessor(context, () => askProcessor(context, payment, testOutcome))
  return { ...(await settlePayment(context, reference, state)), state }
}

/** Someone who comes back from the processor's page may be here before its webhook, so their payments are asked about. */
export async function isAnyProcessing(context: Context, payments: Payment[]): Promise<boolean> {
  const started = payments.filter((payment) => hasStarted(payment) || payment.attemptedAt !== null)
  const results = await Promise.allSettled(
    started.map(({ reference }) => advancePayment(context, reference)),
  )
  // Not knowing is treated as waiting, so that nobody is asked to pay twice.
  return results.some(
    (result) => result.status === 'rejected' || result.value.state.status === 'processing',
  )
}

async function askProcessor(
  context: Context,
  payment: Payment,
  testOutcome: CardOutcome | undefined,
): Promise<ChargeState> {
  const processor = requireProcessor(context)
  const isOverdue = payment.channel !== 'saved_card' && payment.expiresAt <= context.clock.now()
  // If it never started, nobody was given a way to pay it.
  if (isOverdue && !hasStarted(payment)) return { status: 'cancelled' }

  const payer = await ensurePayer(context, payment.customerRef)
  const { checkoutSessionId: sessionId } = payment
  const charge: Charge = {
    ...payment,
    description: payment.details.description,
    processorCustomerId: payer.processorCustomerId,
    cardId: payment.details.cardId,
    savesCard: payment.details.saveCard !== undefined,
    returnUrl:
      sessionId === null ? payment.details.returnUrl : checkoutUrl(context, { id: sessionId }),
    testOutcome:
      payment.channel === 'saved_card' ? payer.testOutcome : (testOutcome ?? 'succeeded'),
  }
  if (!hasStarted(payment)) {
    return payment.channel === 'saved_card'
      ? startOffSession(context, charge)
      : processor.start(charge)
  }
  const state = await processor.check(charge)
  return state.status === 'open' && isOverdue ? processor.cancel(charge) : state
}

/** Logs a processor's fault, and tells the caller only that it is worth trying again. */
export async function withProcessor<Result>(
  context: Context,
  call: () => Promise<Result>,
): Promise<Result> {
  try {
    return await call()
  } catch (error) {
    if (error instanceof RequestError || outageOf(error)) throw error
    // Only these fields: Stripe's error also carries the request, with its client secret.
    const { name, code, statusCode, message } = error as Record<string, unknown>
    const text = String(message).replace(/\b[sr]k_\S+/g, '[secret key]')
    context.log.error({ name, code, statusCode, message: text }, 'the payment processor failed')
    throw new RequestError(
      502,
      'processor_unavailable',
      'The payment processor could not be reached. Please try again.',
    )
  }
}

import type { PaymentObject, ReversalObject } from '@solvapay/core'
import type { ReversalRow } from '../db/schema.js'
import { event, type NewEvent } from '../events/event.js'
import { toSeconds } from '../time.js'
import type { Payment } from './payment.js'

export function paymentEvent(
  type: 'payment.succeeded' | 'payment.failed' | 'customer.credit.auto_topup_failed',
  payment: Payment,
  currency: string,
): NewEvent {
  const object: PaymentObject = {
    id: payment.reference,
    transaction_reference: payment.reference,
    stripe_payment_intent: payment.processorId,
    purpose: payment.purpose,
    amount: payment.amount,
    currency: currency.toLowerCase(),
    customer: payment.customerRef,
    product: payment.details.plan?.productRef ?? null,
    plan: payment.details.plan?.reference ?? null,
    failure_reason: payment.failureReason ?? undefined,
    created: toSeconds(payment.createdAt),
  }
  return event(type, payment.customerRef, object)
}

const DISPUTE_STATUSES = { pending: 'open', succeeded: 'lost', failed: 'won' }

/** The events for a reversal that is new, or whose status has changed. */
export function reversalEvents(
  reversal: ReversalRow,
  isNew: boolean,
  currency: string,
): NewEvent[] {
  const { kind, status, customerRef } = reversal
  const object: ReversalObject = {
    id: reversal.reference,
    transaction_reference: reversal.paymentRef,
    [kind === 'refund' ? 'stripe_refund' : 'stripe_dispute']: reversal.processorId,
    amount: reversal.amount,
    currency: currency.toLowerCase(),
    customer: customerRef,
    status: kind === 'dispute' ? DISPUTE_STATUSES[status] : status,
    reason: reversal.reason,
    failure_reason: reversal.failureReason ?? undefined,
    created: toSeconds(reversal.createdAt),
  }
  if (kind === 'refund') {
    if (status === 'pending') return []
    return [
      event(
        status === 'succeeded' ? 'payment.refunded' : 'payment.refund_failed',
        customerRef,
        object,
      ),
    ]
  }
  return [
    ...(isNew ? [event('payment.disputed', customerRef, object)] : []),
    ...(status === 'pending' ? [] : [event('payment.dispute_closed', customerRef, object)]),
  ]
}

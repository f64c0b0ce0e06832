import type Stripe from 'stripe'
import type { Card, Charge, ChargeState, ReversalState } from '../processor.js'
import { fromStripe } from './amounts.js'

export type Intent = Stripe.PaymentIntent | Stripe.SetupIntent

/** The id of a field that Stripe gives as an id or, if it was expanded, as an object. */
export function idOf(field: string | { id: string } | null | undefined): string | undefined {
  return typeof field === 'string' ? field : field?.id
}

export function intentState(intent: Intent, channel: Charge['channel']): ChargeState {
  const isPayment = intent.object === 'payment_intent'
  const error = isPayment ? intent.last_payment_error : intent.last_setup_error
  const state = { processorId: intent.id, clientSecret: intent.client_secret ?? undefined }

  switch (intent.status) {
    case 'succeeded': {
      const received = isPayment ? fromStripe(intent.amount_received, intent.currency) : undefined
      return { ...state, status: 'succeeded', received, card: cardOf(intent.payment_method) }
    }
    case 'canceled':
      return { ...state, status: 'cancelled' }
    case 'requires_payment_method':
    case 'requires_confirmation':
    case 'requires_action': {
      const failureReason = error?.decline_code ?? error?.code
      if (channel !== 'saved_card') return { ...state, status: 'open', failureReason }
      // Nobody is there to try again, so for us this is the end.
      const needsCardholder =
        intent.status === 'requires_action' || error?.code === 'authentication_required'
      return {
        ...state,
        status: 'failed',
        failureReason: failureReason ?? intent.status,
        needsCardholder,
      }
    }
    default:
      return { ...state, status: 'processing' }
  }
}

function cardOf(method: Intent['payment_method']): Card | undefined {
  if (typeof method !== 'object' || !method?.card) return undefined
  const { brand, last4, exp_month: expMonth, exp_year: expYear } = method.card
  return { id: method.id, brand, last4, expMonth, expYear }
}

export function refundState(refund: Stripe.Refund): ReversalState {
  const failed = refund.status === 'failed' || refund.status === 'canceled'
  const unfinished = failed ? 'failed' : 'pending'
  return {
    kind: 'refund',
    reference: refund.metadata?.refund_ref,
    processorId: refund.id,
    amount: fromStripe(refund.amount, refund.currency).amount,
    status: refund.status === 'succeeded' ? 'succeeded' : unfinished,
    reason: refund.reason,
    failureReason: refund.failure_reason,
  }
}

/** A bank's inquiry takes no money, and so is no dispute to us until it becomes one. */
export function isInquiry({ status }: Stripe.Dispute): boolean {
  return status.startsWith('warning_')
}

export function disputeState(dispute: Stripe.Dispute): ReversalState {
  const endings: Record<string, ReversalState['status']> = {
    lost: 'succeeded',
    won: 'failed',
    prevented: 'failed',
  }
  return {
    kind: 'dispute',
    processorId: dispute.id,
    amount: fromStripe(dispute.amount, dispute.currency).amount,
    // Stripe may add statuses. One that we do not know leaves the dispute open.
    status: endings[dispute.status] ?? 'pending',
    reason: dispute.reason,
  }
}

import { CREDITS_PER_MINOR_UNIT, type Payment as PaymentView } from '@solvapay/core'
import type { Context } from '../context.js'
import type { ReversalRow } from '../db/schema.js'
import { toIso } from '../time.js'
import { buysCredits, getPayment, type Payment } from './payment.js'
import { reversalsOf } from './reversals.js'

export async function readPayment(context: Context, reference: string): Promise<PaymentView> {
  return paymentView(
    context,
    await getPayment(context.db, reference),
    await reversalsOf(context.db, reference),
  )
}

export function paymentView(
  { merchant: { currency } }: Context,
  payment: Payment,
  reversals: ReversalRow[],
): PaymentView {
  const owedCredits = buysCredits(payment) ? payment.reversedAmount * CREDITS_PER_MINOR_UNIT : 0
  return {
    reference: payment.reference,
    customerRef: payment.customerRef,
    purpose: payment.purpose,
    status: payment.status,
    amount: payment.amount,
    currency,
    productRef: payment.details.plan?.productRef,
    planRef: payment.details.plan?.reference,
    purchaseRef: payment.purchaseRef ?? undefined,
    processorPaymentId: payment.processorId ?? undefined,
    failureReason: payment.failureReason ?? undefined,
    reversedAmount: payment.reversedAmount,
    shortfallCredits: owedCredits - payment.reclaimedCredits,
    reversals: reversals
      .filter(({ paymentRef }) => paymentRef === payment.reference)
      .map(({ reference, paymentRef, kind, amount, status, reason, createdAt }) => ({
        reference,
        paymentRef,
        kind,
        amount,
        currency,
        status,
        reason: reason ?? undefined,
        createdAt: toIso(createdAt),
      })),
    createdAt: toIso(payment.createdAt),
  }
}

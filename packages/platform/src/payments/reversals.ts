import type { Context } from '../context.js'
import type { Db, ReversalRow } from '../db/schema.js'
import { publish } from '../events/publish.js'
import { newReference } from '../ids.js'
import { forgetCard } from './card-saving.js'
import { reversalEvents } from './events.js'
import { lockPayment, type Payment } from './payment.js'
import type { ReversalState } from './processor.js'
import { takeBack } from './take-back.js'

export async function reversalsOf(db: Db, ...paymentRefs: string[]): Promise<ReversalRow[]> {
  if (paymentRefs.length === 0) return []
  const query = db.selectFrom('reversals').selectAll().where('paymentRef', 'in', paymentRefs)
  return query.orderBy('createdAt').orderBy('reference').execute()
}

/**
 * Puts a refund on record, to be sent to the processor afterwards. Its credits are taken now,
 * so that they cannot be spent meanwhile. The caller holds the customer's lock.
 */
export async function beginRefund(
  tx: Context,
  payment: Payment,
  { amount, reason, sendAt }: { amount: number; reason: string | null; sendAt: number },
): Promise<string> {
  const state = { kind: 'refund', processorId: null, amount, status: 'pending', reason } as const
  const refund = { ...newReversal(tx, payment, state), dueAt: sendAt }
  const before = await reversalsOf(tx.db, payment.reference)
  await tx.db.insertInto('reversals').values(refund).execute()
  await takeBack(tx, payment, { before, after: [...before, refund] })
  return refund.reference
}

/** Makes our books agree with what the processor says of a payment's refunds and disputes. */
export function recordReversals(
  context: Context,
  paymentRef: string,
  states: ReversalState[],
): Promise<void> {
  return context.transaction(async (tx) => {
    const payment = await lockPayment(tx, paymentRef)
    if (payment.status !== 'succeeded') return
    const known = await reversalsOf(tx.db, paymentRef)

    for (const state of states) {
      const old = known.find(
        ({ reference, processorId }) =>
          reference === state.reference ||
          (processorId !== null && processorId === state.processorId),
      )
      const reversal = old ? updated(old, state) : newReversal(tx, payment, state)
      await tx.db
        .insertInto('reversals')
        .values(reversal)
        .onConflict((conflict) => conflict.column('reference').doUpdateSet(reversal))
        .execute()
      if (reversal.status !== old?.status) {
        await publish(tx, reversalEvents(reversal, !old, tx.merchant.currency))
      }
      // Whichever payment it is: the same card has a new id each time that it is presented.
      if (!old && state.kind === 'dispute') await forgetCard(tx, payment.customerRef)
    }
    await takeBack(tx, payment, { before: known, after: await reversalsOf(tx.db, paymentRef) })
  })
}

function newReversal(tx: Context, payment: Payment, state: ReversalState): ReversalRow {
  const now = tx.clock.now()
  return {
    reference: newReference(state.kind === 'refund' ? 'rfd' : 'dsp'),
    paymentRef: payment.reference,
    customerRef: payment.customerRef,
    kind: state.kind,
    processorId: state.processorId,
    amount: Math.ceil(state.amount),
    status: state.status,
    reason: state.reason,
    failureReason: state.failureReason ?? null,
    dueAt: state.status === 'pending' ? now : null,
    createdAt: now,
  }
}

function updated(old: ReversalRow, state: ReversalState): ReversalRow {
  // Nothing is reopened, and a failed refund stays so. A bank, though, can change its verdict.
  const isFinal = old.kind === 'refund' && old.status === 'failed'
  const status = isFinal || state.status === 'pending' ? old.status : state.status
  return {
    ...old,
    status,
    processorId: old.processorId ?? state.processorId,
    failureReason: old.failureReason ?? state.failureReason ?? null,
    dueAt: status === 'pending' ? old.dueAt : null,
  }
}

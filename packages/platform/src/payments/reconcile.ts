import { isDeepStrictEqual } from 'node:util'
import type { Context } from '../context.js'
import type { ReversalRow } from '../db/schema.js'
import { HOUR, MINUTE } from '../time.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { claim } from '../timed-work/claim.js'
import { advancePayment, withProcessor } from './advance.js'
import { requireProcessor } from './cards.js'
import { findPayment, getPayment, hasStarted, lockPayment } from './payment.js'
import type { Notice } from './processor.js'
import { recordReversals, reversalsOf } from './reversals.js'
import { isSumAsked } from './settle.js'

// Webhooks only make things prompt. Whatever is unfinished is asked about until it ends.

/** Acts on a processor's webhook. If this throws, the processor sends it again. */
export async function handleNotice(context: Context, notice: Notice): Promise<void> {
  // Another program may share the processor's account.
  const known = await findPayment(context.db, 'reference', notice.paymentRef)
  if (!known || !isSumAsked(context, known, notice.claimed)) return
  if (known.channel !== 'saved_card' && !hasStarted(known)) return

  const { payment } = await advancePayment(context, known.reference)
  if (notice.aboutReversals && payment.status === 'succeeded') {
    await syncReversals(context, payment.reference)
  }
}

export async function reconcilePayments(context: Context): Promise<boolean> {
  return forEachClaimed(context, 'payments', async (reference) => {
    const payment = await getPayment(context.db, reference)
    // Its request died before anybody was given a way to pay. It is left to expire, not started.
    const isStranded = payment.channel !== 'saved_card' && !hasStarted(payment)
    if (isStranded && context.clock.now() < payment.expiresAt) return

    const advanced = await advancePayment(context, reference)
    // If this payment's webhook was lost, so may a refund's have been.
    if (advanced.changed && advanced.payment.status === 'succeeded' && payment.amount > 0) {
      await syncReversals(context, reference)
    }
  })
}

export async function reconcileRefunds(context: Context): Promise<boolean> {
  return forEachClaimed(context, 'reversals', (reference) => advanceReversal(context, reference))
}

/** Sends a refund to the processor, or asks how a refund or dispute stands. Not for use in a transaction. */
export async function advanceReversal(context: Context, reference: string): Promise<ReversalRow> {
  const read = () =>
    context.db
      .selectFrom('reversals')
      .selectAll()
      .where('reference', '=', reference)
      .executeTakeFirstOrThrow()
  const reversal = await read()
  if (reversal.status !== 'pending') return reversal

  if (reversal.processorId === null) {
    const { processorId } = await getPayment(context.db, reversal.paymentRef)
    const state = await withProcessor(context, () =>
      requireProcessor(context).refund(processorId ?? '', reversal),
    )
    await recordReversals(context, reversal.paymentRef, [state])
  } else {
    await syncReversals(context, reversal.paymentRef)
  }
  return read()
}

/** Asks again if another answer was recorded meanwhile, since nothing tells which is newer. */
async function syncReversals(context: Context, paymentRef: string): Promise<void> {
  const { processorId } = await getPayment(context.db, paymentRef)
  const before = await reversalStatuses(context, paymentRef)
  const states = await withProcessor(context, () =>
    requireProcessor(context).listReversals(processorId ?? ''),
  )
  if (states.length === 0) return

  const wasOvertaken = await context.transaction(async (tx) => {
    await lockPayment(tx, paymentRef)
    if (!isDeepStrictEqual(before, await reversalStatuses(tx, paymentRef))) return true
    await recordReversals(tx, paymentRef, states)
    return false
  })
  if (wasOvertaken) await syncReversals(context, paymentRef)
}

async function reversalStatuses({ db }: Context, paymentRef: string): Promise<string[]> {
  return (await reversalsOf(db, paymentRef)).map(({ status }) => status)
}

/** Moving a row's next check is what claims it, and also what spaces out the checks as it ages. */
async function forEachClaimed(
  { db, clock }: Context,
  table: 'payments' | 'reversals',
  work: (reference: string) => Promise<unknown>,
): Promise<boolean> {
  const now = clock.now()
  const due = await db
    .selectFrom(table)
    .select(['reference', 'createdAt'])
    .where('dueAt', '<=', now)
    .orderBy('dueAt')
    .limit(ROWS_PER_ROUND)
    .execute()

  return forEachDue(due, async ({ reference, createdAt }) => {
    const wait = Math.min(HOUR, Math.max(MINUTE, Math.round((now - createdAt) / 4)))
    const { numUpdatedRows } = await claim(db, table, 'dueAt', { now, until: now + wait })
      .where('reference', '=', reference)
      .executeTakeFirst()
    if (numUpdatedRows > 0) await work(reference)
  })
}

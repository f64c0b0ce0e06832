import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { advancePayment } from './advance.js'
import { requireProcessor } from './cards.js'
import { createPayment, hasStarted, paymentFromRow, updatePayment } from './payment.js'

/**
 * Puts on record that a customer is to give a card on the processor's page, and closes any earlier
 * such page. Gives the payment to advance. The caller holds their lock.
 */
export async function beginCardSetup(
  tx: Context,
  customerRef: string,
  returnUrl: string,
): Promise<string> {
  requireProcessor(tx)
  const now = tx.clock.now()
  for (const earlier of await pendingSetups(tx, customerRef)) {
    await updatePayment(tx.db, earlier, { expiresAt: now, dueAt: now })
  }
  const setup = await createPayment(tx, {
    customerRef,
    purpose: 'card_setup',
    channel: 'checkout',
    amount: 0,
    details: { description: 'Saved card', saveCard: 'always', returnUrl },
  })
  return setup.reference
}

/** Someone who comes back from the processor's page may be here before its webhook. */
export async function catchUpCardSetup(context: Context, customerRef: string): Promise<void> {
  const started = (await pendingSetups(context, customerRef)).filter(hasStarted)
  for (const { reference } of started) {
    try {
      await advancePayment(context, reference)
    } catch (error) {
      // The processor is out of reach, which is logged. Reconciliation asks it again.
      if (!(error instanceof RequestError)) throw error
    }
  }
}

async function pendingSetups({ db }: Context, customerRef: string) {
  const rows = await db
    .selectFrom('payments')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('purpose', '=', 'card_setup')
    .where('channel', '=', 'checkout')
    .where('status', '=', 'pending')
    .execute()
  return rows.map(paymentFromRow)
}

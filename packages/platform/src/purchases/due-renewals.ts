import type { Context } from '../context.js'
import { advancePayment } from '../payments/advance.js'
import { savedCard } from '../payments/cards.js'
import { createPayment, type Payment } from '../payments/payment.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { planOf } from './purchase.js'
import type { PurchaseKey } from './rules/change.js'
import { failRenewal, stepPurchase } from './rules/renewal.js'

/** Renews, retries or ends the purchases whose time has come. */
export async function renewDuePurchases(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('purchases')
    .select(['customerRef', 'reference'])
    .where('dueAt', '<=', context.clock.now())
    .orderBy('dueAt')
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, async (key) => {
    // The payment is on record before the card is charged, so a crash between the two loses nothing.
    const payment = await context.transaction((tx) => step(tx, key))
    if (payment) await advancePayment(context, payment.reference)
  })
}

async function step(tx: Context, key: PurchaseKey): Promise<Payment | undefined> {
  const purchase = await tx.ledger(stepPurchase(key))
  if (!purchase) return undefined

  const { customerRef, terms } = purchase
  const card = await savedCard(tx.db, customerRef)
  if (!card) {
    await tx.ledger(failRenewal(key, false))
    return undefined
  }
  return createPayment(tx, {
    customerRef,
    purpose: 'renewal',
    channel: 'saved_card',
    amount: terms.price,
    purchaseRef: purchase.reference,
    details: {
      description: `${terms.name}, renewal`,
      cardId: card.id,
      plan: planOf(purchase),
    },
  })
}

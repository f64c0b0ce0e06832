import type { PlanTerms } from '../catalog/plan.js'
import type { Context } from '../context.js'
import type { Db } from '../db/schema.js'
import { retryCardRenewals } from '../purchases/rules/renewal.js'
import { noteCardForgotten, noteCardSaved } from '../recharge/settings.js'
import { savedCard, setSavedCard } from './cards.js'
import type { Payment, PaymentDetails } from './payment.js'
import type { Card } from './processor.js'

/** Whether a plan is charged for again after the day on which it is taken. */
export function chargesLater({ price, billingCycle, autoRenew }: PlanTerms): boolean {
  return price > 0 && billingCycle !== undefined && autoRenew !== false
}

/**
 * A card that is given for later charges replaces the saved one. One that pays once is saved only
 * if there is none. This is fixed with the payment, so that it is what the person was told.
 */
export async function cardSaving(
  db: Db,
  customerRef: string,
  isForLaterCharges: boolean,
): Promise<PaymentDetails['saveCard']> {
  if (isForLaterCharges) return 'always'
  return (await savedCard(db, customerRef)) ? undefined : 'if_none'
}

/** Saves the card that has paid, if its payment says so. The caller holds the customer's lock. */
export async function keepCard(tx: Context, payment: Payment, card: Card): Promise<void> {
  const { customerRef, details } = payment
  if (details.saveCard === undefined) return
  if (details.saveCard === 'if_none' && (await savedCard(tx.db, customerRef))) return
  await saveCard(tx, customerRef, card)
}

/** Whatever was waiting for a card is tried with this one. The caller holds the customer's lock. */
export async function saveCard(tx: Context, customerRef: string, card: Card): Promise<void> {
  await setSavedCard(tx.db, customerRef, card)
  await tx.ledger(retryCardRenewals(customerRef))
  await noteCardSaved(tx, customerRef)
}

/** Stops all charges without the customer, until they present a card. The caller holds their lock. */
export async function forgetCard(tx: Context, customerRef: string): Promise<void> {
  await setSavedCard(tx.db, customerRef, null)
  await noteCardForgotten(tx, customerRef)
}

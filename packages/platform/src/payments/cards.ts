import { PLACEHOLDER_EMAIL_DOMAIN } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, PayerRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import type { Card, Processor } from './processor.js'

export function requireProcessor({ processor }: Context): Processor {
  if (processor) return processor
  throw new RequestError(
    501,
    'no_processor',
    'This platform has no Stripe account, and cannot take payments.',
  )
}

function findPayer(db: Db, customerRef: string): Promise<PayerRow | undefined> {
  return db
    .selectFrom('payers')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .executeTakeFirst()
}

/** The customer as the processor knows them, made on first need. Not for use in a transaction. */
export async function ensurePayer(context: Context, customerRef: string): Promise<PayerRow> {
  const { db } = context
  const known = await findPayer(db, customerRef)
  if (known) return known

  const { email } = await db
    .selectFrom('customers')
    .select('email')
    .where('reference', '=', customerRef)
    .executeTakeFirstOrThrow()
  const processorCustomerId = await requireProcessor(context).createCustomer({
    reference: customerRef,
    email: email.endsWith(`@${PLACEHOLDER_EMAIL_DOMAIN}`) ? undefined : email,
  })
  // If two processes get here together, the first row stands and the other customer is never used.
  await db
    .insertInto('payers')
    .values({ customerRef, processorCustomerId, card: null, testOutcome: 'succeeded' })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return ensurePayer(context, customerRef)
}

/** The one card that renewals and auto-recharge use. */
export async function savedCard(db: Db, customerRef: string): Promise<Card | undefined> {
  const card = (await findPayer(db, customerRef))?.card
  return card ? JSON.parse(card) : undefined
}

export async function isCardStillSaved(
  db: Db,
  { customerRef, details }: { customerRef: string; details: { cardId?: string | undefined } },
): Promise<boolean> {
  const card = await savedCard(db, customerRef)
  return card !== undefined && card.id === details.cardId
}

export async function setSavedCard(db: Db, customerRef: string, card: Card | null): Promise<void> {
  await db
    .updateTable('payers')
    .set({ card: card && JSON.stringify(card) })
    .where('customerRef', '=', customerRef)
    .execute()
}

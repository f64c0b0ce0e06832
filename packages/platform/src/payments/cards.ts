import type { Context } from '../context.js'
import type { Db, PayerRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { isPlaceholder } from '../mail/addresses.js'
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
    email: isPlaceholder(email) ? undefined : email,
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

const BRANDS: Record<string, string> = {
  amex: 'American Express',
  diners: 'Diners Club',
  discover: 'Discover',
  jcb: 'JCB',
  mastercard: 'Mastercard',
  unionpay: 'UnionPay',
  visa: 'Visa',
}

/** `Visa ending in 4242` */
export function describeCard({ brand, last4 }: Card): string {
  return `${BRANDS[brand] ?? 'Card'} ending in ${last4}`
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

import type { Transaction } from '../environment.js'
import { DAY } from '../time.js'
import { isPlaceholder } from './addresses.js'
import { queueMail } from './queue.js'

/** After this long, the news is stale. */
const LIFETIME = 3 * DAY

interface Recipient {
  email: string
  name: string
}

/** What we have to tell a customer, without its greeting and signature. */
export interface Letter {
  subject: string
  paragraphs: string[]
}

/** Gives nothing if no mail can reach this customer. */
export async function findRecipient(
  { db, mailer }: Transaction,
  customerRef: string,
): Promise<Recipient | undefined> {
  if (!mailer) return undefined
  const customer = await db
    .selectFrom('customers')
    .select(['email', 'name'])
    .where('reference', '=', customerRef)
    .where('deletedAt', 'is', null)
    .executeTakeFirst()
  return customer && !isPlaceholder(customer.email) ? customer : undefined
}

export function queueLetter(
  tx: Transaction,
  { email, name }: Recipient,
  { subject, paragraphs }: Letter,
): Promise<void> {
  // On one line, so that a name cannot pass for a paragraph of ours.
  const addressee = name.replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const greeting = addressee ? `Hello ${addressee},` : 'Hello,'
  const { supportUrl, supportEmail } = tx.merchant
  const support = supportUrl ?? supportEmail
  const signature = support ? `${tx.merchant.name}\nFor help: ${support}` : tx.merchant.name
  const text = [greeting, ...paragraphs, signature].join('\n\n')
  return queueMail(tx, { to: email, subject, text }, LIFETIME)
}

import type { Transaction } from '../environment.js'
import { newReference } from '../ids.js'
import type { Mail } from './mailer.js'

/** Queues a message in the caller's transaction. It is dropped if it cannot be sent within `lifetimeMs`. */
export async function queueMail(tx: Transaction, mail: Mail, lifetimeMs: number): Promise<void> {
  const now = tx.clock.realNow()
  const { last } = await tx.db
    .selectFrom('mails')
    .select(({ fn }) => fn.max<number | null>('sequence').as('last'))
    .where('recipient', '=', mail.to)
    .executeTakeFirstOrThrow()
  await tx.db
    .insertInto('mails')
    .values({
      reference: newReference('mail'),
      sequence: (last ?? 0) + 1,
      recipient: mail.to,
      subject: mail.subject.replace(/[\s\p{Cc}]+/gu, ' '),
      text: mail.text,
      failures: 0,
      createdAt: now,
      dueAt: now,
      expiresAt: now + lifetimeMs,
    })
    .execute()
}

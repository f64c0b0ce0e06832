import type { Context } from '../context.js'
import { withoutTraces } from '../db/dialect.js'
import type { Db, MailRow } from '../db/schema.js'
import { HOUR } from '../time.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { claim } from '../timed-work/claim.js'
import { type Mail, type Mailer, SMTP_TIMEOUT_MS } from './mailer.js'

/** After this long, a message whose process died while sending it is tried again. */
const LEASE_MS = 6 * SMTP_TIMEOUT_MS
const FIRST_RETRY_MS = 5000

export async function sendDueMail(context: Context): Promise<boolean> {
  const { db, clock, mailer } = context
  if (!mailer) return false
  const due = await db
    .selectFrom('mails')
    .selectAll()
    .where('dueAt', '<=', clock.realNow())
    .orderBy('dueAt')
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, (row) => send(context, mailer, row))
}

async function send({ db, clock, log, sandbox }: Context, mailer: Mailer, row: MailRow) {
  const { reference, failures } = row
  const change = () => db.updateTable('mails').where('reference', '=', reference)
  const now = clock.realNow()
  const { numUpdatedRows } = await claim(db, 'mails', 'dueAt', { now, until: now + LEASE_MS })
    .where('reference', '=', reference)
    // Another process may have tried it since it was read.
    .where('failures', '=', failures)
    .executeTakeFirst()
  if (numUpdatedRows === 0n) return

  try {
    if (clock.realNow() < row.expiresAt) await mailer(mailOf(row))
  } catch (error) {
    // Only these fields: the rest of an SMTP error quotes addresses.
    const { code, command, responseCode } = Object(error)
    log.error({ reference, code, command, responseCode }, 'mail could not be sent')
    const dueAt = clock.realNow() + Math.min(FIRST_RETRY_MS * 2 ** failures, HOUR)
    await change()
      .set({ failures: failures + 1, dueAt })
      .execute()
    return
  }
  if (sandbox) await change().set({ dueAt: null }).execute()
  else await erase(db, reference)
}

/** It may carry a key or a code. */
function erase(db: Db, reference: string): Promise<void> {
  return db
    .transaction()
    .execute((trx) =>
      withoutTraces(trx, () =>
        trx.deleteFrom('mails').where('reference', '=', reference).execute(),
      ),
    )
}

/** A sandbox's latest hundred messages, oldest first. */
export async function readMailbox(db: Db, to: string | undefined): Promise<Mail[]> {
  const all = db.selectFrom('mails').selectAll().limit(100)
  const latest =
    to === undefined
      ? all.orderBy('createdAt', 'desc').orderBy('sequence', 'desc')
      : all.where('recipient', '=', to).orderBy('sequence', 'desc')
  return (await latest.execute()).reverse().map(mailOf)
}

function mailOf({ recipient, subject, text }: MailRow): Mail {
  return { to: recipient, subject, text }
}

import { type RawBuilder, sql } from 'kysely'
import type { Context } from '../context.js'
import { DAY } from '../time.js'

// What is removed once it has served. No reader counts on a row being gone, and nothing here is
// part of the books. docs/operating.md states these times.

const ROWS_PER_STATEMENT = 500

interface Rule {
  table: string
  /** The columns of its primary key. */
  key: string
  /** Spelled as its index spells it, so that a round reads only what is to go. */
  condition: RawBuilder<unknown>
}

/** A row goes before those that it refers to. */
function rules({ clock }: Context): Rule[] {
  const daysAgo = (days: number) => clock.realNow() - days * DAY
  const hasExpired = sql`expires_at <= ${clock.realNow()}`
  return [
    { table: 'rate_limits', key: 'key', condition: sql`ends_at <= ${clock.realNow()}` },
    { table: 'sign_ins', key: 'hash', condition: hasExpired },
    { table: 'browser_sessions', key: 'hash', condition: hasExpired },
    { table: 'portal_links', key: 'hash', condition: hasExpired },
    { table: 'console_links', key: 'hash', condition: hasExpired },
    { table: 'oauth_refresh_tokens', key: 'hash', condition: hasExpired },
    { table: 'oauth_grants', key: 'reference', condition: hasExpired },
    {
      table: 'oauth_clients',
      key: 'id',
      condition: sql`${hasExpired}
        and not exists (select 1 from oauth_grants where client_id = oauth_clients.id)`,
    },
    {
      table: 'webhook_deliveries',
      key: 'reference',
      condition: sql`created_at < ${clock.now() - 30 * DAY}
        and (status = 'delivered' or (status = 'failed' and created_at < ${daysAgo(90)}))`,
    },
    // Nothing was charged for these, so to use one's id again cannot charge twice.
    {
      table: 'holds',
      key: 'id, customer_ref',
      condition: sql`status in ('released', 'expired') and expires_at < ${daysAgo(90)}`,
    },
    // The console's funnel looks back 90 days.
    {
      table: 'checkout_sessions',
      key: 'id',
      condition: sql`status = 'expired' and expires_at < ${daysAgo(90)}
        and not exists (select 1 from payments where checkout_session_id = checkout_sessions.id)`,
    },
  ]
}

export async function removeOldRows(context: Context): Promise<boolean> {
  let hasMore = false
  for (const rule of rules(context)) {
    const table = sql.table(rule.table)
    const key = sql.raw(rule.key)
    const share = sql`select ${key} from ${table} where ${rule.condition} limit ${sql.lit(ROWS_PER_STATEMENT)}`
    // The condition is asked again, since PostgreSQL may have waited for a row that then changed.
    const removal = sql`delete from ${table} where (${key}) in (${share}) and ${rule.condition}`
    const { numAffectedRows } = await removal.execute(context.db)
    hasMore ||= Number(numAffectedRows) === ROWS_PER_STATEMENT
  }
  return hasMore
}

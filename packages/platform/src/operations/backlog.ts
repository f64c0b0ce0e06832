import type { Context } from '../context.js'
import { query } from '../db/statements.js'

// Each statement reads a partial index that holds only unfinished work, so its cost does not grow
// with the history. The conditions are spelled as the indexes spell them.

/** A count stops here: past it, the exact figure tells an operator nothing more. */
const MAX_COUNT = 100_000

const QUEUES = {
  openHolds: `holds where status = 'open'`,
  pendingDeliveries: 'webhook_deliveries where due_at is not null',
  queuedMail: 'mails where due_at is not null',
  pendingPayments: 'payments where due_at is not null',
  pendingRefunds: 'reversals where due_at is not null',
}

/** When the first row of each kind of timed work is due. */
const FIRST_DUE = {
  renewals: 'select min(due_at) as value from purchases where due_at is not null',
  recharges: 'select min(recharge_due_at) as value from wallets where recharge_due_at is not null',
  payments: 'select min(due_at) as value from payments where due_at is not null',
  refunds: 'select min(due_at) as value from reversals where due_at is not null',
  holds: `select min(expires_at) as value from holds where status = 'open'`,
  checkouts: `select min(expires_at) as value from checkout_sessions where status = 'open'`,
  mail: 'select min(due_at) as value from mails where due_at is not null',
}

const OLDEST_DELIVERY = `
  select min((
    select created_at from webhook_deliveries
    where endpoint_ref = webhook_endpoints.reference and due_at is not null
    order by sequence limit 1
  )) as value
  from webhook_endpoints`

/** The work that is waiting in the database, for all the processes that share it. */
export interface Backlog extends Record<keyof typeof QUEUES, number> {
  oldestDeliverySeconds: number
  /** For each kind of timed work, how long its first row has been due. */
  overdueSeconds: Record<string, number>
}

export async function readBacklog({ db, clock }: Context): Promise<Backlog> {
  async function read(statement: string): Promise<number | undefined> {
    const [row] = await query<{ value: number | null }>(db, statement, [])
    return row?.value ?? undefined
  }
  async function count(rows: string): Promise<number> {
    const capped = `select 1 from ${rows} limit ${MAX_COUNT}`
    return (await read(`select count(*) as value from (${capped}) as capped`)) ?? 0
  }
  async function secondsSince(statement: string, now: number): Promise<number> {
    return Math.max(0, now - ((await read(statement)) ?? now)) / 1000
  }

  await clock.sync(db)
  const overdueSeconds: Record<string, number> = {}
  for (const [work, statement] of Object.entries(FIRST_DUE)) {
    const now = work === 'mail' ? clock.realNow() : clock.now()
    overdueSeconds[work] = await secondsSince(statement, now)
  }
  return {
    openHolds: await count(QUEUES.openHolds),
    pendingDeliveries: await count(QUEUES.pendingDeliveries),
    queuedMail: await count(QUEUES.queuedMail),
    pendingPayments: await count(QUEUES.pendingPayments),
    pendingRefunds: await count(QUEUES.pendingRefunds),
    oldestDeliverySeconds: await secondsSince(OLDEST_DELIVERY, clock.now()),
    overdueSeconds,
  }
}

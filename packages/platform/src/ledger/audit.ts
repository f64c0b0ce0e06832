import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { type RawBuilder, sql } from 'kysely'
import { connect } from '../db/connect.js'
import { withSnapshot } from '../db/dialect.js'
import { schemaState } from '../db/migrate.js'
import type { Db } from '../db/schema.js'
import { SetupError } from '../errors.js'

/** A stored figure that its rows do not add up to. */
export interface AuditDifference {
  customerRef: string
  /** Which figure: `balance`, `held credits`, `used micro-units of allowance …`. */
  figure: string
  stored: number
  computed: number
}

export interface AuditReport {
  ok: boolean
  customers: number
  entries: number
  openHolds: number
  /** At most 100 for each check. */
  differences: AuditDifference[]
}

const MAX_DIFFERENCES_PER_CHECK = 100

/**
 * Each check lists what is stored, and the rows that it must be the sum of, as
 * (customer, figure, amount). A figure that is missing on one side counts as 0 there.
 */
const CHECKS: { stored: RawBuilder<unknown>; computed: RawBuilder<unknown> }[] = [
  {
    stored: sql`select customer_ref, 'balance', balance from wallets`,
    computed: sql`select customer_ref, 'balance', credits from entries`,
  },
  {
    stored: sql`select customer_ref, 'number of entries', entry_count from wallets`,
    computed: sql`select customer_ref, 'number of entries', 1 from entries`,
  },
  {
    stored: sql`select customer_ref, 'held credits', held from wallets`,
    computed: sql`select customer_ref, 'held credits', credits from holds where status = 'open'`,
  },
  {
    stored: sql`
      select customer_ref, 'spending of the day', day_spend from wallets
      union all select customer_ref, 'spending of the month', month_spend from wallets`,
    computed: sql`
      select customer_ref, 'spending of the day', -credits from entries join wallets using (customer_ref)
      where kind in ('usage', 'plan') and credits < 0 and created_at >= spend_day
      union all
      select customer_ref, 'spending of the month', -credits from entries join wallets using (customer_ref)
      where kind in ('usage', 'plan') and credits < 0 and created_at >= spend_month`,
  },
  {
    stored: sql`select customer_ref, 'used micro-units of allowance ' || key, used from allowances`,
    computed: sql`
      select customer_ref, 'used micro-units of allowance ' || allowance_key, allowance_units
      from entries where allowance_key is not null`,
  },
  {
    stored: sql`select customer_ref, 'held micro-units of allowance ' || key, held from allowances`,
    computed: sql`
      select customer_ref, 'held micro-units of allowance ' || allowance_key, allowance_units
      from holds where status = 'open' and allowance_key is not null`,
  },
  {
    stored: sql`select customer_ref, 'captures of hold ' || id, 1 from holds where status = 'captured'`,
    computed: sql`
      select customer_ref, 'captures of hold ' || hold_id, 1 from entries where hold_id is not null`,
  },
  {
    stored: sql`
      select customer_ref, 'credits for payment ' || reference, amount * ${sql.lit(CREDITS_PER_MINOR_UNIT)}
      from payments where status = 'succeeded' and purpose in ('credit_topup', 'auto_recharge')`,
    computed: sql`
      select customer_ref, 'credits for payment ' || payment_ref, credits
      from entries where kind = 'topup'`,
  },
  {
    stored: sql`
      select customer_ref, 'credits reclaimed for payment ' || reference, reclaimed_credits from payments`,
    computed: sql`
      select customer_ref, 'credits reclaimed for payment ' || payment_ref, -credits
      from entries where kind = 'refund'`,
  },
  {
    stored: sql`
      select customer_ref, 'credits reversed for payment ' || reference, reversed_amount * ${sql.lit(CREDITS_PER_MINOR_UNIT)}
      from payments where purpose in ('credit_topup', 'auto_recharge')`,
    computed: sql`
      select customer_ref, 'credits reversed for payment ' || payment_ref, unbilled_credits - credits
      from entries where kind = 'refund'`,
  },
]

/** Every entry records the balance after it, which must follow from the entries before. */
const RUNNING_BALANCES = sql<AuditDifference>`
  select customer_ref, 'balance after entry ' || sequence as figure, stored, computed
  from (
    select customer_ref, sequence, balance_after as stored,
      sum(credits) over (partition by customer_ref order by sequence) as computed
    from entries
  ) as running
  where stored <> computed
  order by customer_ref, sequence
  limit ${sql.lit(MAX_DIFFERENCES_PER_CHECK)}`

/** Recomputes every total from the entries and holds. It only reads, and may run while serving. */
export async function auditLedger(database: string): Promise<AuditReport> {
  const db = await connect(database, { mustExist: true })
  try {
    const state = await schemaState(db)
    if (state !== 'current') {
      const problem = state === 'empty' ? 'holds no ledger' : 'is from an older version'
      const message = `This database ${problem}. Start the platform on it first.`
      throw new SetupError('database_not_ready', message)
    }
    return await withSnapshot(db, audit)
  } finally {
    await db.destroy()
  }
}

async function audit(db: Db): Promise<AuditReport> {
  const differences: AuditDifference[] = []
  for (const query of [...CHECKS.map(differencesQuery), RUNNING_BALANCES]) {
    differences.push(...(await query.execute(db)).rows)
  }
  const counts = await db
    .selectNoFrom([
      sql<number>`(select count(*) from wallets)`.as('customers'),
      sql<number>`(select count(*) from entries)`.as('entries'),
      sql<number>`(select count(*) from holds where status = 'open')`.as('openHolds'),
    ])
    .executeTakeFirstOrThrow()
  return { ok: differences.length === 0, ...counts, differences }
}

function differencesQuery({ stored, computed }: (typeof CHECKS)[number]) {
  return sql<AuditDifference>`
    with stored_rows (customer_ref, figure, amount) as (${stored}),
      computed_rows (customer_ref, figure, amount) as (${computed})
    select customer_ref, figure, sum(stored) as stored, sum(computed) as computed
    from (
      select customer_ref, figure, amount as stored, 0 as computed from stored_rows
      union all
      select customer_ref, figure, 0, amount from computed_rows
    ) as sides
    group by customer_ref, figure
    having sum(sides.stored) <> sum(sides.computed)
    order by customer_ref, figure
    limit ${sql.lit(MAX_DIFFERENCES_PER_CHECK)}`
}

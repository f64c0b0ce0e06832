import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { type RawBuilder, sql } from 'kysely'

/** A stored figure that its rows do not add up to. */
export interface AuditDifference {
  customerRef: string
  /** Which figure: `balance`, `held credits`, `used micro-units of allowance …`. */
  figure: string
  stored: number
  computed: number
}

const MAX_DIFFERENCES = sql.lit(100)
const CREDITS = sql.lit(CREDITS_PER_MINOR_UNIT)

type Check = RawBuilder<AuditDifference>

/**
 * Compares what is stored with the rows that it must be the sum of. Both sides list
 * (customer, subject, amount), and a subject that one lacks counts as 0 there. A difference is named
 * by `label` and its subject.
 */
function sums(label: string, stored: RawBuilder<unknown>, computed: RawBuilder<unknown>): Check {
  return sql`
    with stored_rows (customer_ref, subject, amount) as (${stored}),
      computed_rows (customer_ref, subject, amount) as (${computed})
    select customer_ref, ${sql.lit(label)} || subject as figure,
      sum(stored) as stored, sum(computed) as computed
    from (
      select customer_ref, subject, amount as stored, 0 as computed from stored_rows
      union all
      select customer_ref, subject, 0, amount from computed_rows
    ) as sides
    group by subject, customer_ref
    having sum(sides.stored) <> sum(sides.computed)
    order by subject, customer_ref
    limit ${MAX_DIFFERENCES}`
}

const spentSince = (start: string) => sql`
  sum(case when kind in ('usage', 'plan') and credits < 0 and created_at >= ${sql.ref(start)}
    then -credits else 0 end)`

// Grouping by an expression keeps SQLite off the index, which would read a page for each entry.
const WALLET_TOTALS = sums(
  '',
  sql`
    select customer_ref, 'balance', balance from wallets
    union all select customer_ref, 'number of entries', entry_count from wallets
    union all select customer_ref, 'spending of the day', day_spend from wallets
    union all select customer_ref, 'spending of the month', month_spend from wallets`,
  sql`
    with totals (customer_ref, balance, entry_count, day_spend, month_spend) as (
      select customer_ref || '', sum(credits), count(*),
        ${spentSince('spend_day')}, ${spentSince('spend_month')}
      from entries left join wallets using (customer_ref)
      group by 1
    )
    select customer_ref, 'balance', balance from totals
    union all select customer_ref, 'number of entries', entry_count from totals
    union all select customer_ref, 'spending of the day', day_spend from totals
    union all select customer_ref, 'spending of the month', month_spend from totals`,
)

/** Every entry records the balance after it, which must follow from the entry before. */
const RUNNING_BALANCES: Check = sql`
  select customer_ref, 'balance after entry ' || sequence as figure, stored, computed
  from (
    select entry.customer_ref, entry.sequence, entry.balance_after as stored,
      coalesce(previous.balance_after, 0) + entry.credits as computed
    from entries as entry
    left join entries as previous
      on previous.customer_ref = entry.customer_ref and previous.sequence = entry.sequence - 1
  ) as steps
  where stored <> computed
  order by figure
  limit ${MAX_DIFFERENCES}`

/** Each gives the figures that are wrong. */
export const AUDIT_CHECKS: Check[] = [
  WALLET_TOTALS,
  RUNNING_BALANCES,
  sums(
    '',
    sql`select customer_ref, 'held credits', held from wallets`,
    sql`select customer_ref, 'held credits', credits from holds where status = 'open'`,
  ),
  sums(
    'used micro-units of allowance ',
    sql`select customer_ref, key, used from allowances`,
    sql`
      select customer_ref, allowance_key, allowance_units
      from entries where allowance_key is not null`,
  ),
  sums(
    'held micro-units of allowance ',
    sql`select customer_ref, key, held from allowances`,
    sql`
      select customer_ref, allowance_key, allowance_units
      from holds where status = 'open' and allowance_key is not null`,
  ),
  sums(
    'captures of hold ',
    sql`select customer_ref, id, 1 from holds where status = 'captured'`,
    sql`select customer_ref, hold_id, 1 from entries where hold_id is not null`,
  ),
  sums(
    'credits for payment ',
    sql`
      select customer_ref, reference, amount * ${CREDITS}
      from payments where status = 'succeeded' and purpose in ('credit_topup', 'auto_recharge')`,
    sql`select customer_ref, payment_ref, credits from entries where kind = 'topup'`,
  ),
  sums(
    'credits reclaimed for payment ',
    sql`select customer_ref, reference, reclaimed_credits from payments`,
    sql`select customer_ref, payment_ref, -credits from entries where kind = 'refund'`,
  ),
  sums(
    'credits reversed for payment ',
    sql`
      select customer_ref, reference, reversed_amount * ${CREDITS}
      from payments where purpose in ('credit_topup', 'auto_recharge')`,
    sql`
      select customer_ref, payment_ref, unbilled_credits - credits
      from entries where kind = 'refund'`,
  ),
]

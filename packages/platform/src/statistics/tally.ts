import { setImmediate as nextTurn } from 'node:timers/promises'
import { sql } from 'kysely'
import type { Context } from '../context.js'
import { insertRows } from '../db/insert.js'
import type { ActiveDayRow, DailyUsageRow, Db, TallyRow } from '../db/schema.js'
import { placeholders, query } from '../db/statements.js'
import { inspect, setWallet } from '../ledger/operation.js'
import { DAY } from '../time.js'
import { addTo } from './counters.js'

// The daily figures are sums of entries, added some moments after them. A paid call thus writes no
// row that is shared between customers, and a page never reads more than a row for each day and tool.

const CUSTOMERS_PER_ROUND = 200
/** Bounds how long a round keeps its customers locked. */
const ENTRIES_PER_ROUND = 10_000
const ROUNDS_TO_CATCH_UP = 500

type Sum = DailyUsageRow & { customerRef: string }

interface Stretch {
  tally: TallyRow
  /** The last entry to add now. */
  upTo: number
  isAll: boolean
}

/** Adds a share of the new entries to the daily figures. Answers whether it is worth calling again at once. */
export async function tallyEntries(context: Context): Promise<boolean> {
  const waiting = await context.db
    .selectFrom('wallets')
    .select('customerRef')
    .where('untallied', '=', sql.lit(1))
    .limit(CUSTOMERS_PER_ROUND)
    .execute()
  if (waiting.length === 0) return false

  return context.transaction(async (tx) => {
    const stretches = await lockStretches(
      tx,
      waiting.map(({ customerRef }) => customerRef),
    )
    const sums = await sumUp(tx.db, stretches)
    const tallies = new Map(
      stretches.map(({ tally, upTo }) => [tally.customerRef, { ...tally, entryCount: upTo }]),
    )

    await addTo(
      tx.db,
      'dailyUsage',
      ['day', 'productRef', 'tool'],
      sums.map(({ customerRef: _, ...sum }) => sum),
    )
    await addTo(tx.db, 'activeDays', ['day', 'previousDay'], noteActiveDays(sums, tallies))
    await insertRows(tx.db, 'tallies', [...tallies.values()], {
      key: ['customerRef'],
      update: ['entryCount', 'lastActiveDay'],
    })

    const finished = stretches.filter(({ isAll }) => isAll)
    await tx.ledgerAll(finished.map(({ tally }) => setWallet(tally.customerRef, { untallied: 0 })))
    return waiting.length === CUSTOMERS_PER_ROUND || finished.length < stretches.length
  })
}

/** Brings the figures up to the present, or as near as a busy ledger lets it come. */
export async function catchUp(context: Context): Promise<void> {
  for (let left = ROUNDS_TO_CATCH_UP; left > 0 && (await tallyEntries(context)); left--)
    await nextTurn()
}

async function lockStretches(tx: Context, customerRefs: string[]): Promise<Stretch[]> {
  const wallets = await tx.ledgerAll(
    customerRefs.map((customerRef) => inspect(customerRef, ({ wallet }) => wallet)),
  )
  const tallies = await tx.db
    .selectFrom('tallies')
    .selectAll()
    .where('customerRef', 'in', customerRefs)
    .execute()

  let budget = ENTRIES_PER_ROUND
  return wallets.map(({ customerRef, entryCount }) => {
    const tally = tallies.find((row) => row.customerRef === customerRef) ?? {
      customerRef,
      entryCount: 0,
      lastActiveDay: 0,
    }
    const taken = Math.min(budget, entryCount - tally.entryCount)
    budget -= taken
    const upTo = tally.entryCount + taken
    return { tally, upTo, isAll: upTo === entryCount }
  })
}

function sumUp(db: Db, stretches: Stretch[]): Promise<Sum[]> {
  return query<Sum>(
    db,
    `with stretches (customer_ref, done, up_to) as (values ${placeholders(stretches.length, 3)})
     select entries.customer_ref, entries.created_at / ${DAY} * ${DAY} as day,
       coalesce(entries.product_ref, '') as product_ref, coalesce(tool, '') as tool,
       count(*) as calls, -sum(credits) as credits,
       count(case when credits < 0 or (allowance_units > 0 and funding is not null) then 1 end) as paid_calls
     from stretches cross join entries left join purchases on purchases.reference = entries.purchase_ref
     where entries.customer_ref = stretches.customer_ref and outcome = 'success'
       and sequence > cast(done as bigint) and sequence <= cast(up_to as bigint)
     group by 1, 2, 3, 4 order by 2`,
    stretches.flatMap(({ tally, upTo }) => [tally.customerRef, tally.entryCount, upTo]),
  )
}

/** Moves each customer's last active day on, and gives a row for each day that is new for them. */
function noteActiveDays(sumsByDay: Sum[], tallies: Map<string, TallyRow>): ActiveDayRow[] {
  return sumsByDay.flatMap(({ customerRef, day }) => {
    const tally = tallies.get(customerRef)
    if (!tally || day <= tally.lastActiveDay) return []
    const row = { day, previousDay: tally.lastActiveDay, customers: 1 }
    tally.lastActiveDay = day
    return [row]
  })
}

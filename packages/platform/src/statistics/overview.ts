import type { BillingCycle } from '@solvapay/core'
import type { PlanTerms } from '../catalog/plan.js'
import type { Context } from '../context.js'
import type { Db } from '../db/schema.js'
import { query } from '../db/statements.js'
import { DAY, dayOf } from '../time.js'
import { catchUp } from './tally.js'

const TOP_TOOLS = 10
const PERIODS_A_YEAR: Record<BillingCycle, number> = {
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  yearly: 1,
}

/** A figure for a period, for the period before it, and for each of its days. */
export interface Series {
  value: number
  before: number
  byDay: number[]
}

interface ToolFigures {
  productName: string | null
  tool: string
  calls: number
  paidCalls: number
  credits: number
}

export interface FunnelRow {
  /** Empty for the links that no gate gave. */
  state: string
  gates: number
  opened: number
  paid: number
}

export interface Overview {
  days: number[]
  /** In minor units: what cards paid, less what went back to them. */
  revenue: Series
  /** In minor units a month, at the end of each day. */
  recurring: Series
  paidCalls: Series
  activeCustomers: Series
  tools: ToolFigures[]
  funnel: FunnelRow[]
}

/** The days of a period, and where the one before it begins. */
interface Span {
  days: number[]
  from: number
  beforeFrom: number
}

type Daily = { day: number; value: number }

const dayIn = (column: string) => `${column} / ${DAY} * ${DAY}`

/** The figures for the last `dayCount` UTC days, today included. No query reads an entry. */
export async function readOverview(context: Context, dayCount: number): Promise<Overview> {
  await catchUp(context)
  const { db } = context
  const now = context.clock.now()
  const from = dayOf(now) - (dayCount - 1) * DAY
  const days = Array.from({ length: dayCount }, (_, index) => from + index * DAY)
  const span = { days, from, beforeFrom: from - dayCount * DAY }
  return {
    days,
    revenue: await revenue(db, span),
    recurring: await recurring(db, span, now),
    paidCalls: await paidCalls(db, span),
    activeCustomers: await activeCustomers(db, span),
    tools: await topTools(db, span),
    funnel: await funnel(db, span),
  }
}

async function revenue(db: Db, span: Span): Promise<Series> {
  const rows = await query<Daily>(
    db,
    `select ${dayIn('settled_at')} as day, sum(amount) as value from payments
     where settled_at >= ? and status = 'succeeded' group by 1
     union all
     select ${dayIn('created_at')}, -sum(amount) from reversals
     where created_at >= ? and status <> 'failed' group by 1`,
    [span.beforeFrom, span.beforeFrom],
  )
  return summed(rows, span)
}

async function paidCalls(db: Db, span: Span): Promise<Series> {
  const statement =
    'select day, sum(paid_calls) as value from daily_usage where day >= ? group by day'
  return summed(await query<Daily>(db, statement, [span.beforeFrom]), span)
}

/** A plan counts from its first paid period until it has ended, so a cancelled one counts while it lasts. */
async function recurring(db: Db, { days, from }: Span, now: number): Promise<Series> {
  const start = 'coalesce(trial_ends_at, started_at)'
  const rows = await query<{
    terms: string
    startDay: number
    endDay: number | null
    count: number
  }>(
    db,
    `select terms, ${dayIn(start)} as start_day, ${dayIn('ended_at')} as end_day, count(*) as count
     from purchases
     where funding is not null and ${start} <= ? and (ended_at is null or ended_at >= ?)
     group by 1, 2, 3`,
    [now, from],
  )
  const groups = rows.map(({ terms, count, ...group }) => {
    const { price, billingCycle, autoRenew }: PlanTerms = JSON.parse(terms)
    const periods = billingCycle && autoRenew !== false ? PERIODS_A_YEAR[billingCycle] : 0
    return { ...group, aYear: price * periods * count }
  })
  const at = (day: number) => {
    const running = groups.filter(
      ({ startDay, endDay }) => startDay <= day && (endDay ?? Number.POSITIVE_INFINITY) > day,
    )
    return Math.round(total(running.map(({ aYear }) => aYear)) / 12)
  }
  const byDay = days.map(at)
  return { value: byDay.at(-1) ?? 0, before: at(from - DAY), byDay }
}

async function activeCustomers(db: Db, span: Span): Promise<Series> {
  const rows = await db
    .selectFrom('activeDays')
    .selectAll()
    .where('day', '>=', span.beforeFrom)
    .execute()
  const distinct = (from: number, until: number) =>
    total(
      rows
        .filter(({ day, previousDay }) => day >= from && day < until && previousDay < from)
        .map(({ customers }) => customers),
    )
  return {
    value: distinct(span.from, Number.POSITIVE_INFINITY),
    before: distinct(span.beforeFrom, span.from),
    byDay: summed(
      rows.map(({ day, customers }) => ({ day, value: customers })),
      span,
    ).byDay,
  }
}

function topTools(db: Db, { from }: Span): Promise<ToolFigures[]> {
  return query<ToolFigures>(
    db,
    `select products.name as product_name, tool,
       sum(calls) as calls, sum(paid_calls) as paid_calls, sum(credits) as credits
     from daily_usage left join products on products.reference = product_ref
     where day >= ? group by product_ref, products.name, tool
     order by 3 desc, 2 limit ${TOP_TOOLS}`,
    [from],
  )
}

/** A link counts on the day that it was made, under the first gate that gave it. */
function funnel(db: Db, { from }: Span): Promise<FunnelRow[]> {
  return query<FunnelRow>(
    db,
    `select state, sum(gates) as gates, sum(opened) as opened, sum(paid) as paid from (
       select state, gates, 0 as opened, 0 as paid from daily_gates where day >= ?
       union all
       select coalesce(gate_state, ''), 0,
         case when viewed_at is not null or status = 'complete' then 1 else 0 end,
         case when exists (
           select 1 from payments where checkout_session_id = checkout_sessions.id
             and payments.status = 'succeeded' and amount > 0
         ) then 1 else 0 end
       from checkout_sessions where created_at >= ?
     ) as steps
     group by state having sum(gates) + sum(opened) > 0 order by 2 desc, 1`,
    [from, from],
  )
}

function summed(rows: Daily[], { days, from }: Span): Series {
  const sums = new Map<number, number>()
  for (const { day, value } of rows) sums.set(day, (sums.get(day) ?? 0) + value)
  const byDay = days.map((day) => sums.get(day) ?? 0)
  const before = total(rows.filter(({ day }) => day < from).map(({ value }) => value))
  return { value: total(byDay), before, byDay }
}

export function total(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0)
}

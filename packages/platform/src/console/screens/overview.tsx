import { formatCredits, formatMoney } from '@solvapay/core'
import type { Context } from '../../context.js'
import { Empty, formatCount, Panel, shortDate } from '../../pages/parts.js'
import { Table } from '../../pages/table.js'
import {
  type FunnelRow,
  type Overview,
  readOverview,
  type Series,
  total,
} from '../../statistics/overview.js'
import { Chart } from '../chart.js'
import { pathTo } from '../parts.js'
import type { Screen } from '../screen.js'

const RANGES = [7, 30, 90]

const GATES: Record<string, string> = {
  activation_required: 'No plan yet',
  upgrade_required: 'Needs a bigger plan',
  topup_required: 'Out of credit',
  reactivation_required: 'Plan ended',
  spend_cap_reached: 'Own spend cap',
  '': 'Links from tools and your app',
}

interface Figure {
  label: string
  meaning: string
  kind: 'bars' | 'line'
  series: Series
  format(value: number): string
}

export const overviewScreen: Screen = {
  path: '',
  label: 'Overview',
  async show({ context, url }) {
    const range = RANGES.find((days) => String(days) === url.searchParams.get('days')) ?? 30
    const overview = await readOverview(context, range)
    const figures = figuresOf(overview, context.merchant.currency)
    return {
      title: 'Overview',
      controls: (
        <nav class="tabs" aria-label="Period">
          {RANGES.map((days) => (
            <a href={`${pathTo()}?days=${days}`} aria-current={days === range ? 'true' : undefined}>
              {days} days
            </a>
          ))}
        </nav>
      ),
      body: (
        <>
          {await firstSteps(context)}
          <div class="columns">
            {figures.map((figure) => (
              <FigurePanel figure={figure} days={overview.days} />
            ))}
          </div>
          <Funnel rows={overview.funnel} />
          <TopTools overview={overview} currency={context.merchant.currency} />
          <DailyTable days={overview.days} figures={figures} />
        </>
      ),
    }
  },
}

function figuresOf(
  { revenue, recurring, paidCalls, activeCustomers }: Overview,
  currency: string,
): Figure[] {
  const money = (amount: number) => formatMoney(amount, currency)
  return [
    {
      label: 'Revenue',
      meaning: 'Card payments, less refunds and disputes',
      kind: 'bars',
      series: revenue,
      format: money,
    },
    {
      label: 'Monthly recurring revenue',
      meaning: 'Plans that renew, past their trial',
      kind: 'line',
      series: recurring,
      format: money,
    },
    {
      label: 'Paid calls',
      meaning: 'From a balance, or a plan with a price',
      kind: 'bars',
      series: paidCalls,
      format: formatCount,
    },
    {
      label: 'Active customers',
      meaning: 'Made a call, paid or free',
      kind: 'line',
      series: activeCustomers,
      format: formatCount,
    },
  ]
}

function FigurePanel({ figure, days }: { figure: Figure; days: number[] }) {
  const { label, meaning, kind, series, format } = figure
  const change =
    series.before > 0 ? Math.round((100 * (series.value - series.before)) / series.before) : 0
  return (
    <section class="panel figure">
      <h2>{label}</h2>
      <div class="row">
        <span class="big">{format(series.value)}</span>
        {change !== 0 && (
          <span class={change > 0 ? 'badge good' : 'badge bad'}>
            {`${change > 0 ? '+' : '−'}${formatCount(Math.abs(change))}%`}
          </span>
        )}
        <small>{format(series.before)} the period before</small>
      </div>
      <small>{meaning}</small>
      <Chart label={label} kind={kind} days={days} values={series.byDay} format={format} />
    </section>
  )
}

function Funnel({ rows }: { rows: FunnelRow[] }) {
  const fromGates = rows.filter(({ state }) => state !== '')
  const sum = (step: 'gates' | 'opened' | 'paid') =>
    formatCount(total(fromGates.map((row) => row[step])))
  const aside = (
    <small>{`Gates ${sum('gates')} → their checkouts opened ${sum('opened')} → paid ${sum('paid')}`}</small>
  )
  return (
    <Panel title="Paywall funnel" aside={fromGates.length > 0 && aside}>
      <Table
        label="Paywall funnel"
        rows={rows}
        empty={
          <Empty title="Nobody has met the paywall in this period">
            When a call is refused, this shows why, and whether its customer went on to pay.
          </Empty>
        }
        columns={[
          {
            heading: 'Why a call was refused',
            kind: 'prose',
            cell: ({ state }) => (
              <>
                {GATES[state] ?? state}
                {state && (
                  <small>
                    <code>{state}</code>
                  </small>
                )}
              </>
            ),
          },
          {
            heading: 'Gates',
            kind: 'number',
            cell: ({ state, gates }) => (state ? formatCount(gates) : '–'),
          },
          {
            heading: 'Checkouts opened',
            kind: 'number',
            cell: ({ opened }) => formatCount(opened),
          },
          { heading: 'Paid', kind: 'number', cell: ({ paid }) => formatCount(paid) },
          {
            heading: 'Paid of opened',
            kind: 'number',
            cell: ({ opened, paid }) =>
              opened > 0 ? `${Math.round((100 * paid) / opened)}%` : '–',
          },
        ]}
      />
    </Panel>
  )
}

function TopTools({ overview: { tools }, currency }: { overview: Overview; currency: string }) {
  return (
    <Panel title="Top tools">
      <Table
        label="Top tools"
        rows={tools}
        empty={
          <Empty title="No calls in this period">
            Each paid tool appears here under its own name.
          </Empty>
        }
        columns={[
          {
            heading: 'Tool',
            kind: 'prose',
            cell: ({ tool, productName }) => (
              <>
                {tool || 'Unnamed'}
                <small>{productName}</small>
              </>
            ),
          },
          {
            heading: 'Share',
            cell: ({ calls }) => (
              <meter
                value={calls}
                max={tools[0]?.calls}
                aria-label="Calls, against the busiest tool"
              />
            ),
          },
          { heading: 'Calls', kind: 'number', cell: ({ calls }) => formatCount(calls) },
          {
            heading: 'Paid calls',
            kind: 'number',
            cell: ({ paidCalls }) => formatCount(paidCalls),
          },
          {
            heading: 'From balances',
            kind: 'number',
            cell: ({ credits }) => formatCredits(credits, currency),
          },
        ]}
      />
    </Panel>
  )
}

function DailyTable({ days, figures }: { days: number[]; figures: Figure[] }) {
  const columns = figures.map(({ label, series, format }) => ({
    heading: label,
    kind: 'number' as const,
    cell: (index: number) => format(series.byDay[index] ?? 0),
  }))
  return (
    <details class="panel">
      <summary>The charts as a table</summary>
      <Table
        label="Figures by day"
        rows={[...days.keys()].reverse()}
        columns={[
          { heading: 'Day (UTC)', cell: (index) => shortDate(days[index] ?? 0) },
          ...columns,
        ]}
      />
    </details>
  )
}

/** What to do first, until the first call or request for a quote has been made. */
async function firstSteps({ db }: Context) {
  if (await db.selectFrom('dailyUsage').select('day').limit(1).executeTakeFirst()) return null
  if (await db.selectFrom('quoteRequests').select('id').limit(1).executeTakeFirst()) return null
  const hasPlans = await db.selectFrom('plans').select('reference').limit(1).executeTakeFirst()
  return (
    <Panel title="Get started">
      <ol>
        {!hasPlans && (
          <li>
            Say what you sell, in <code>solvapay.yaml</code> or under{' '}
            <a href={pathTo('products')}>Products</a>.
          </li>
        )}
        <li>
          Give your server a <a href={pathTo('keys')}>secret key</a>, and wrap a tool with{' '}
          <code>registerPayable</code>. <code>solvapay init</code> writes such a server.
        </li>
        <li>Call the tool from an MCP client. The call and its customer appear here.</li>
      </ol>
    </Panel>
  )
}

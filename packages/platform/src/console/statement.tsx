import { formatMoney, type InvoiceStatement } from '@solvapay/core'
import type { Context } from '../context.js'
import { Empty, Panel, shortDate } from '../pages/parts.js'
import { Table } from '../pages/table.js'
import { monthAt } from '../quotes/invoices.js'
import { inCurrency, sendCsv } from './csv.js'
import { pathTo } from './parts.js'

const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' })
const CSV_COLUMNS = ['email', 'request', 'kind', 'tier', 'amount', 'currency', 'at']

/** `January 2027` */
export function monthName(month: string): string {
  return MONTH.format(new Date(`${month}-01T00:00:00Z`))
}

/** It names both parties, since it is printed without the rest of the page. */
export function StatementPanel({
  context,
  statement,
}: {
  context: Context
  statement: InvoiceStatement
}) {
  const { email, month, currency, lines, total } = statement
  const isOver = month < monthAt(context.clock.now())
  const download = (
    <a class="button plain" href={`${pathTo('invoices', email, 'statement.csv')}?month=${month}`}>
      Download CSV
    </a>
  )
  return (
    <Panel title={`Statement for ${monthName(month)}`} aside={download}>
      <p>
        From {context.merchant.name} to {email}. Dates are UTC.
        {!isOver && ' The month is not over, so this may change.'}
      </p>
      <Table
        label="Statement"
        rows={lines}
        total={formatMoney(total, currency)}
        empty={
          <Empty title="Nothing to invoice">No work was approved or cancelled in this month.</Empty>
        }
        columns={[
          {
            heading: 'Work',
            kind: 'prose',
            cell: ({ tierName, amount, requestId }) => (
              <>
                <a href={pathTo('reviews', requestId)}>
                  {amount < 0 ? `Cancelled: ${tierName}` : tierName}
                </a>
                <small>{requestId}</small>
              </>
            ),
          },
          { heading: 'Date', cell: ({ at }) => shortDate(at) },
          {
            heading: 'Amount',
            kind: 'number',
            cell: ({ amount }) => formatMoney(amount, currency),
          },
        ]}
      />
    </Panel>
  )
}

export function sendStatementCsv(context: Context, statement: InvoiceStatement): Response {
  const { email, month, currency, lines } = statement
  const rows = lines.map(({ requestId, tierName, amount, at }) => [
    email,
    requestId,
    amount < 0 ? 'cancellation' : 'approval',
    tierName,
    inCurrency(context, amount),
    currency,
    at,
  ])
  const account = email.replace(/[^\w.@-]/g, '_')
  return sendCsv(`statement-${month}-${account}.csv`, CSV_COLUMNS, [rows])
}

import { formatMoney, type QuoteStatus } from '@solvapay/core'
import type { Child } from 'hono/jsx'
import type { Db } from '../db/schema.js'
import { counted, Panel, Time } from '../pages/parts.js'
import { Pager, Table } from '../pages/table.js'
import { type Request, tierOf } from '../quotes/request.js'
import { pathTo } from './parts.js'
import type { Visit } from './screen.js'

const STATES: Record<QuoteStatus, { label: string; tone?: string }> = {
  received: { label: 'With the concierge' },
  analysing: { label: 'Being clarified' },
  quoted: { label: 'Quoted' },
  awaiting_payment: { label: 'Awaiting approval' },
  paid: { label: 'Needs a reviewer', tone: 'warn' },
  delegated: { label: 'Ready to start', tone: 'info' },
  reviewing: { label: 'In review', tone: 'info' },
  awaiting_review_response: { label: 'Awaiting an answer' },
  completed: { label: 'Delivered', tone: 'good' },
  cancelled: { label: 'Cancelled' },
  refunded: { label: 'Refunded' },
  expired: { label: 'Expired' },
  payment_failed: { label: 'Payment failed', tone: 'bad' },
}

export function awaitsDocuments({ status, awaitsDocuments }: Request): boolean {
  return status === 'paid' && awaitsDocuments === 1
}

export function stateOf(request: Request): { label: string; tone?: string } {
  return awaitsDocuments(request) ? { label: 'Awaiting documents' } : STATES[request.status]
}

export function RequestStatus({ request }: { request: Request }) {
  const { label, tone = '' } = stateOf(request)
  return <span class={`badge ${tone}`}>{label}</span>
}

export function newestRequests(db: Db) {
  return db.selectFrom('quoteRequests').selectAll().orderBy('createdAt', 'desc').orderBy('id')
}

interface Props {
  visit: Visit
  rows: Request[]
  total: number
  /** The time that the rows are in order of. */
  by?: 'createdAt' | 'paidAt'
  aside?: Child
  empty?: Child
}

/** It shows nothing of what the work is about. */
export function RequestsPanel({ visit, rows, total, by = 'createdAt', aside, empty }: Props) {
  const { currency } = visit.context.merchant
  return (
    <Panel title={counted(total, 'request')} aside={aside}>
      <Table
        label="Requests"
        rows={rows}
        empty={empty}
        columns={[
          {
            heading: 'Request',
            cell: (request) => (
              <>
                <a href={pathTo('reviews', request.id)}>{request.email}</a>
                <small>
                  {[request.id.slice(0, 8), tierOf(request)?.name].filter(Boolean).join(' · ')}
                </small>
              </>
            ),
          },
          {
            heading: 'Status',
            cell: (request) => (
              <>
                <RequestStatus request={request} />
                {request.reviewer && <small>{request.reviewer}</small>}
              </>
            ),
          },
          {
            heading: 'Price',
            kind: 'number',
            cell: ({ price, paymentMethod }) => (
              <>
                {price === null ? '–' : formatMoney(price, currency)}
                {paymentMethod === 'invoice' && <small>On invoice</small>}
              </>
            ),
          },
          {
            heading: by === 'paidAt' ? 'Approved (UTC)' : 'Received (UTC)',
            kind: 'number',
            cell: (request) => <Time at={request[by] ?? request.createdAt} />,
          },
        ]}
      />
      <Pager url={visit.url} total={total} />
    </Panel>
  )
}

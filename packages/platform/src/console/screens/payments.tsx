import { formatCredits, formatMoney } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { readPage } from '../../db/paging.js'
import { parseInput } from '../../http/route.js'
import { readPositiveAmount } from '../../pages/amounts.js'
import { Fact } from '../../pages/facts.js'
import { Field } from '../../pages/forms.js'
import { Empty, Panel, Status, Time } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { buysCredits, getPayment, type Payment, paymentFromRow } from '../../payments/payment.js'
import { requestRefund, sendRefund } from '../../payments/refunds.js'
import { readPayment } from '../../payments/views.js'
import { ActionForm, customerColumn, ExportLink, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'

const DISPUTES: Record<string, string> = { pending: 'Open', succeeded: 'Lost', failed: 'Won' }

export const paymentsScreen: Screen = {
  path: '/payments',
  label: 'Payments',
  show: async (visit) => ({
    title: 'Payments',
    controls: <ExportLink name="payments" />,
    body: await paymentsPanel(visit),
  }),
}

/** Everyone's payments, or one customer's. */
export async function paymentsPanel(
  { context: { db, merchant }, url }: Visit,
  customerRef?: string,
) {
  const all = db
    .selectFrom('payments')
    .selectAll()
    .where('amount', '>', 0)
    .orderBy('createdAt', 'desc')
    .orderBy('reference')
  const { rows, total } = await readPage(
    customerRef ? all.where('customerRef', '=', customerRef) : all,
    pageAt(url, 'payments'),
  )
  const payments = rows.map(paymentFromRow)
  return (
    <Panel title={customerRef ? 'Payments' : 'Card payments'}>
      <Table
        label="Payments"
        rows={payments}
        empty={
          <Empty title="No payments yet">
            One is made when a customer pays by card for a plan, credit or quoted work.
          </Empty>
        }
        columns={[
          {
            heading: 'For',
            kind: 'prose',
            cell: ({ reference, details }) => (
              <a href={pathTo('payments', reference)}>{details.description}</a>
            ),
          },
          {
            heading: 'Amount',
            kind: 'number',
            cell: ({ amount }) => formatMoney(amount, merchant.currency),
          },
          { heading: 'Status', cell: (payment) => <Status value={statusOf(payment)} /> },
          ...(customerRef ? [] : [await customerColumn(db, payments)]),
          {
            heading: 'Time (UTC)',
            kind: 'number',
            cell: ({ createdAt }) => <Time at={createdAt} />,
          },
        ]}
      />
      <Pager url={url} total={total} name="payments" />
    </Panel>
  )
}

export const paymentScreen: Screen = {
  path: '/payments/:paymentRef',
  async show(visit) {
    const { context } = visit
    const { currency } = context.merchant
    const payment = await getPayment(context.db, visit.param('paymentRef'))
    const { reversals, shortfallCredits = 0 } = await readPayment(context, payment.reference)
    const payer = await customerColumn(context.db, [payment])
    const requestId = payment.details.quote?.requestId
    return {
      title: formatMoney(payment.amount, currency),
      note: payment.details.description,
      controls: <Status value={statusOf(payment)} />,
      body: (
        <>
          <Panel title="Details">
            <dl class="facts">
              <Fact label="Customer">{payer.cell(payment)}</Fact>
              {requestId && (
                <Fact label="Request">
                  <a href={pathTo('reviews', requestId)}>{requestId}</a>
                </Fact>
              )}
              <Fact label="Time (UTC)">
                <Time at={payment.settledAt ?? payment.createdAt} />
              </Fact>
              <Fact label="Reference">{payment.reference}</Fact>
              {payment.processorId && <Fact label="At the processor">{payment.processorId}</Fact>}
              {payment.failureReason && (
                <Fact label="What went wrong">{payment.failureReason}</Fact>
              )}
              {shortfallCredits > 0 && (
                <Fact label="Credit that was already spent">
                  {formatCredits(shortfallCredits, currency)}
                </Fact>
              )}
            </dl>
          </Panel>
          {reversals.length > 0 && (
            <Panel title="Refunds and disputes">
              <Table
                label="Refunds and disputes"
                rows={reversals}
                columns={[
                  {
                    heading: 'What',
                    kind: 'prose',
                    cell: ({ kind, reason }) => (
                      <>
                        {kind === 'refund' ? 'Refund' : 'Dispute'}
                        <small>
                          {reason === 'request_cancelled' ? 'Its request was cancelled' : reason}
                        </small>
                      </>
                    ),
                  },
                  {
                    heading: 'Amount',
                    kind: 'number',
                    cell: ({ amount }) => formatMoney(amount, currency),
                  },
                  {
                    heading: 'Status',
                    cell: ({ kind, status }) => (
                      <Status value={kind === 'dispute' ? (DISPUTES[status] ?? status) : status} />
                    ),
                  },
                  {
                    heading: 'Time (UTC)',
                    kind: 'number',
                    cell: ({ createdAt }) => <Time at={createdAt} />,
                  },
                ]}
              />
            </Panel>
          )}
          <RefundPanel visit={visit} payment={payment} />
        </>
      ),
    }
  },

  actions: {
    refund: {
      done: 'The refund is on record.',
      async run({ context, param, fields, act }) {
        const { currency } = context.merchant
        const input = parseInput(wire.refundInput, {
          amount: readPositiveAmount(fields.amount, currency, 'minor unit'),
          reason: fields.reason,
        })
        const change = await act(async (tx) => {
          const { reference, customerRef } = await getPayment(tx.db, param('paymentRef'))
          const made = await requestRefund(tx, reference, input)
          return {
            action: `Refunded ${formatMoney(input.amount ?? 0, currency)} of ${reference}`,
            customerRef,
            made,
          }
        })
        if (change.made) await sendRefund(context, change.made)
        return change
      },
    },
  },
}

function RefundPanel({ visit, payment }: { visit: Visit; payment: Payment }) {
  const left = payment.amount - payment.reversedAmount
  if (payment.status !== 'succeeded' || left === 0) return null
  const { currency } = visit.context.merchant
  const typed = visit.typed('refund')
  const whole = formatMoney(left, currency)
  return (
    <Panel title="Refund">
      <p>
        Up to {whole} can go back to the card. This cannot be undone. {effectOfRefund(payment)}
      </p>
      <ActionForm visit={visit} name="refund" class="row">
        <Field label={`Amount, in ${currency}`} name="amount" value={typed?.amount} required />
        <Field label="Reason" name="reason" value={typed?.reason} />
        <button type="submit" class="danger">
          Refund
        </button>
      </ActionForm>
    </Panel>
  )
}

function effectOfRefund(payment: Payment): string {
  if (buysCredits(payment)) return 'The same credit is taken back, as far as it is unspent.'
  if (payment.details.quote) return 'A whole refund cancels the work, unless it has been delivered.'
  return 'A whole refund takes back what was bought.'
}

function statusOf({ status, amount, reversedAmount }: Payment): string {
  if (reversedAmount === 0) return status
  return reversedAmount === amount ? 'returned' : 'partly_returned'
}

import { formatMoney, formatTime } from '@solvapay/core'
import { readPage } from '../../db/paging.js'
import type { Db, ReversalRow } from '../../db/schema.js'
import { RequestError } from '../../errors.js'
import { Fact } from '../../pages/facts.js'
import { Empty, Panel, shortDate } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { type Payment, paymentFromRow } from '../../payments/payment.js'
import { paidAt } from '../../payments/receipts.js'
import { reversalsOf } from '../../payments/reversals.js'
import { toIso } from '../../time.js'
import type { PortalPage } from '../page.js'
import { portalPath } from '../paths.js'

export const receiptsPage: PortalPage = {
  path: '/receipts',
  label: 'Receipts',

  async show({ context, customer, url }) {
    const newestFirst = receiptsOf(context.db, customer.reference)
      .orderBy('settledAt', 'desc')
      .orderBy('reference')
    const { rows, total } = await readPage(newestFirst, pageAt(url))
    const reversals = await standingReversals(context.db, rows)
    return {
      title: 'Receipts',
      note: 'Everything that you have paid by card.',
      body: (
        <Panel title="Payments">
          <Table
            label="Receipts"
            rows={rows.map(paymentFromRow)}
            empty={
              <Empty title="No payments yet">Each one gets a receipt, here and by email.</Empty>
            }
            columns={[
              {
                heading: 'For',
                kind: 'prose',
                cell: (payment) => (
                  <>
                    <a href={portalPath(`/receipts/${payment.reference}`)}>
                      {payment.details.description}
                    </a>
                    <small>{shortDate(paidAt(payment))}</small>
                  </>
                ),
              },
              {
                heading: 'Amount',
                kind: 'number',
                cell: (payment) => (
                  <>
                    <div>{formatMoney(payment.amount, context.merchant.currency)}</div>
                    <Standing payment={payment} reversals={reversals} />
                  </>
                ),
              },
            ]}
          />
          <Pager url={url} total={total} />
        </Panel>
      ),
    }
  },
}

export const receiptPage: PortalPage = {
  path: '/receipts/:reference',

  async show({ context: { db, merchant }, customer, reference }) {
    const row = await receiptsOf(db, customer.reference)
      .where('reference', '=', reference)
      .executeTakeFirst()
    if (!row) throw new RequestError(404, 'receipt_not_found', 'You have no such receipt.')
    const payment = paymentFromRow(row)
    const reversals = await standingReversals(db, [payment])
    const money = (amount: number) => formatMoney(amount, merchant.currency)
    const support = merchant.supportEmail ?? merchant.supportUrl
    return {
      title: 'Receipt',
      note: payment.reference,
      body: (
        <>
          <Panel
            title={merchant.legalName ?? merchant.name}
            aside={<Standing payment={payment} reversals={reversals} />}
          >
            <dl class="facts">
              <Fact label="Paid on">{formatTime(toIso(paidAt(payment)))}</Fact>
              <Fact label="Paid by" notes={customer.name && <small>{customer.email}</small>}>
                {customer.name || customer.email}
              </Fact>
              <Fact label="Paid with">{payment.details.paidWith ?? 'Card'}</Fact>
            </dl>
          </Panel>
          <Panel title="Summary">
            <dl class="facts">
              <Fact label={payment.details.description}>{money(payment.amount)}</Fact>
              {reversals.map((reversal) => (
                <Fact label={describeReversal(reversal)}>−{money(reversal.amount)}</Fact>
              ))}
              <Fact label="Total paid">
                <span class="big">{money(payment.amount - payment.reversedAmount)}</span>
              </Fact>
            </dl>
          </Panel>
          {support && <p>Questions about this payment? Contact {support}.</p>}
        </>
      ),
    }
  },
}

/** The payments that took money. */
function receiptsOf(db: Db, customerRef: string) {
  return db
    .selectFrom('payments')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('status', '=', 'succeeded')
    .where('amount', '>', 0)
}

async function standingReversals(db: Db, payments: { reference: string }[]) {
  const all = await reversalsOf(db, ...payments.map(({ reference }) => reference))
  return all.filter(({ status }) => status !== 'failed')
}

function describeReversal({ kind, status, createdAt }: ReversalRow): string {
  const what = kind === 'refund' ? 'Refund' : 'Dispute'
  return `${what}, ${shortDate(createdAt)}${status === 'pending' ? ' (under way)' : ''}`
}

function Standing({ payment, reversals }: { payment: Payment; reversals: ReversalRow[] }) {
  const own = reversals.filter(({ paymentRef }) => paymentRef === payment.reference)
  if (own.length === 0) return <span class="badge good">Paid</span>
  if (own.some(({ kind }) => kind === 'dispute')) return <span class="badge warn">Disputed</span>
  const isWhole = payment.reversedAmount >= payment.amount
  return <span class="badge info">{isWhole ? 'Refunded' : 'Partly refunded'}</span>
}

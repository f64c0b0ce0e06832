import { fromMicroUnits } from '@solvapay/core'
import type { Context } from '../../context.js'
import type { CustomerRow, EntryRow, PaymentRow } from '../../db/schema.js'
import { notFound } from '../../errors.js'
import { paymentFromRow } from '../../payments/payment.js'
import { toIso } from '../../time.js'
import { type Cell, inCurrency, sendCsv } from '../csv.js'
import { emailOf } from '../parts.js'
import type { Screen } from '../screen.js'

const ROWS_PER_QUERY = 1000

interface Export {
  columns: string[]
  /** Read by key a page at a time, so that a large table takes no more memory than a small one. */
  pages(context: Context): AsyncGenerator<Cell[][]>
}

export const exportScreen: Screen = {
  path: '/exports/:file',
  async show({ context, param, record }) {
    const file = param('file')
    const chosen = EXPORTS.get(file)
    if (!chosen) throw notFound('Export', file)
    await record(`Exported ${file}`)
    return sendCsv(file, chosen.columns, chosen.pages(context))
  },
}

async function* paged<Row>(
  read: (last: Row | undefined) => Promise<Row[]>,
  cells: (row: Row) => Cell[],
): AsyncGenerator<Cell[][]> {
  for (let rows = await read(undefined); rows.length > 0; rows = await read(rows.at(-1))) {
    yield rows.map(cells)
  }
}

const customers: Export = {
  columns: [
    'reference',
    'name',
    'email',
    'external_ref',
    'balance',
    'held',
    'currency',
    'created_at',
  ],
  pages: (context) =>
    paged(
      (last: (CustomerRow & { balance: number; held: number }) | undefined) =>
        context.db
          .selectFrom('customers')
          .innerJoin('wallets', 'wallets.customerRef', 'customers.reference')
          .selectAll('customers')
          .select(['balance', 'held'])
          .where('deletedAt', 'is', null)
          .where('reference', '>', last?.reference ?? '')
          .orderBy('reference')
          .limit(ROWS_PER_QUERY)
          .execute(),
      (row) => [
        row.reference,
        row.name,
        emailOf(row),
        row.externalRef,
        inCurrency(context, row.balance - row.held, 2),
        inCurrency(context, row.held, 2),
        context.merchant.currency,
        toIso(row.createdAt),
      ],
    ),
}

const payments: Export = {
  columns: [
    'reference',
    'customer',
    'purpose',
    'description',
    'status',
    'amount',
    'returned',
    'currency',
    'processor_id',
    'created_at',
    'settled_at',
  ],
  pages: (context) =>
    paged(
      (last: PaymentRow | undefined) =>
        context.db
          .selectFrom('payments')
          .selectAll()
          .where('amount', '>', 0)
          .where('reference', '>', last?.reference ?? '')
          .orderBy('reference')
          .limit(ROWS_PER_QUERY)
          .execute(),
      (row) => [
        row.reference,
        row.customerRef,
        row.purpose,
        paymentFromRow(row).details.description,
        row.status,
        inCurrency(context, row.amount),
        inCurrency(context, row.reversedAmount),
        context.merchant.currency,
        row.processorId,
        toIso(row.createdAt),
        toIso(row.settledAt),
      ],
    ),
}

const ledger: Export = {
  columns: [
    'customer',
    'sequence',
    'kind',
    'product',
    'tool',
    'units',
    'outcome',
    'amount',
    'balance_after',
    'currency',
    'payment',
    'description',
    'created_at',
  ],
  pages: (context) =>
    paged(
      (last: EntryRow | undefined) =>
        context.db
          .selectFrom('entries')
          .selectAll()
          .where(({ eb, refTuple, tuple }) =>
            eb(
              refTuple('customerRef', 'sequence'),
              '>',
              tuple(last?.customerRef ?? '', last?.sequence ?? 0),
            ),
          )
          .orderBy('customerRef')
          .orderBy('sequence')
          .limit(ROWS_PER_QUERY)
          .execute(),
      (row) => [
        row.customerRef,
        row.sequence,
        row.kind,
        row.productRef,
        row.tool,
        fromMicroUnits(row.units),
        row.outcome,
        inCurrency(context, row.credits, 2),
        inCurrency(context, row.balanceAfter, 2),
        context.merchant.currency,
        row.paymentRef,
        row.description,
        toIso(row.createdAt),
      ],
    ),
}

const EXPORTS = new Map(
  Object.entries({ 'customers.csv': customers, 'payments.csv': payments, 'ledger.csv': ledger }),
)

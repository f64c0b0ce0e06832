import { setImmediate as nextTurn } from 'node:timers/promises'
import { currencyDecimals, fromMicroUnits } from '@solvapay/core'
import { stringify } from 'csv-stringify/sync'
import type { Context } from '../../context.js'
import type { CustomerRow, EntryRow, PaymentRow } from '../../db/schema.js'
import { notFound } from '../../errors.js'
import { paymentFromRow } from '../../payments/payment.js'
import { toIso } from '../../time.js'
import { emailOf } from '../parts.js'
import type { Screen } from '../screen.js'

const ROWS_PER_QUERY = 1000

type Cell = string | number | null | undefined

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
    const headers = {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${file}"`,
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    }
    return new Response(csvOf(chosen, context), { headers })
  },
}

async function* csvOf({ columns, pages }: Export, context: Context): AsyncGenerator<Uint8Array> {
  // The mark tells Excel that this is UTF-8.
  yield Buffer.from(stringify([columns], { bom: true, record_delimiter: 'windows' }))
  for await (const rows of pages(context)) {
    const cells = rows.map((row) => row.map(inert))
    yield Buffer.from(stringify(cells, { quoted_string: true, record_delimiter: 'windows' }))
    await nextTurn()
  }
}

/** Text that a spreadsheet would run as a formula gets an apostrophe. Numbers stay numbers. */
function inert(cell: Cell): Cell {
  return typeof cell === 'string' && /^\s*[=+\-@\t\r]/.test(cell.normalize('NFKC'))
    ? `'${cell}`
    : cell
}

async function* paged<Row>(
  read: (last: Row | undefined) => Promise<Row[]>,
  cells: (row: Row) => Cell[],
): AsyncGenerator<Cell[][]> {
  for (let rows = await read(undefined); rows.length > 0; rows = await read(rows.at(-1))) {
    yield rows.map(cells)
  }
}

/** Minor units, or with `extraPlaces` credits, as a decimal amount of the currency. */
function inCurrency({ merchant }: Context, amount: number, extraPlaces = 0): number {
  return Number(`${amount}e-${currencyDecimals(merchant.currency) + extraPlaces}`)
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

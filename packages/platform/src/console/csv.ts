import { setImmediate as nextTurn } from 'node:timers/promises'
import { currencyDecimals } from '@solvapay/core'
import { stringify } from 'csv-stringify/sync'
import type { Context } from '../context.js'

export type Cell = string | number | null | undefined

type Pages = AsyncIterable<Cell[][]> | Iterable<Cell[][]>

/** A download that is safe to open in a spreadsheet. `fileName` must need no quoting. */
export function sendCsv(fileName: string, columns: string[], pages: Pages): Response {
  const headers = {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${fileName}"`,
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  }
  return new Response(csvOf(columns, pages), { headers })
}

async function* csvOf(columns: string[], pages: Pages): AsyncGenerator<Uint8Array> {
  // The mark tells Excel that this is UTF-8.
  yield Buffer.from(stringify([columns], { bom: true, record_delimiter: 'windows' }))
  for await (const rows of pages) {
    // Node's Response stalls for good on an empty chunk.
    if (rows.length === 0) continue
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

/** Minor units, or with `extraPlaces` credits, as a decimal amount of the currency. */
export function inCurrency({ merchant }: Context, amount: number, extraPlaces = 0): number {
  return Number(`${amount}e-${currencyDecimals(merchant.currency) + extraPlaces}`)
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import { withSnapshot } from '../../db/dialect.js'
import type { Db } from '../../db/schema.js'
import { SetupError } from '../../errors.js'
import { type MeasuredTable, measure, readPages, writePage } from './pages.js'
import { describeTables, parentsFirst, type Table } from './tables.js'

/** How far a backup, a restore or a copy has come. */
export type CopyProgress = { step: 'copy'; rows: number; totalRows: number } | { step: 'audit' }

export interface CopyControls {
  onProgress?: ((progress: CopyProgress) => void) | undefined
  /** Stops the copying, which then leaves nothing behind. */
  signal?: AbortSignal | undefined
}

export interface Copied {
  tables: number
  rows: number
  /** Tables and columns of the source that are no part of the platform's schema. */
  leftOut: string[]
}

/** Copies one snapshot of `source` into `target`, a transaction on our schema with no rows yet. */
export function copyTables(source: Db, target: Db, controls: CopyControls): Promise<Copied> {
  const { onProgress, signal } = controls
  return withSnapshot(source, async (snapshot) => {
    const tables = parentsFirst(await describeTables(target))
    const sourceTables = await describeTables(snapshot)
    const missing = namesOnlyIn(tables, sourceTables)
    if (missing.length > 0) {
      throw new SetupError('copy_failed', `The database to copy lacks ${missing.join(', ')}.`)
    }

    const measured: MeasuredTable[] = []
    for (const table of tables) measured.push(await measure(snapshot, table))
    const totalRows = measured.reduce((sum, { rowCount }) => sum + rowCount, 0)
    let rows = 0
    for (const table of measured) {
      for await (const page of readPages(snapshot, table)) {
        await writePage(target, table, page)
        rows += page.length
        onProgress?.({ step: 'copy', rows, totalRows })
        // SQLite never yields by itself, and a signal must be able to arrive.
        await nextTurn()
        signal?.throwIfAborted()
      }
    }
    if (rows !== totalRows) {
      throw new SetupError('copy_failed', `Only ${rows} of ${totalRows} rows could be read.`)
    }
    return { tables: tables.length, rows, leftOut: namesOnlyIn(sourceTables, tables) }
  })
}

/** The tables, and the columns as `table.column`, that `others` does not have. */
function namesOnlyIn(tables: Table[], others: Table[]): string[] {
  return tables.flatMap(({ name, columns }) => {
    const other = others.find((table) => table.name === name)
    if (!other) return [name]
    return columns
      .filter((column) => !other.columns.includes(column))
      .map((column) => `${name}.${column}`)
  })
}

import { snakeCase } from '../db/naming.js'
import type { Db, Tables } from '../db/schema.js'
import { placeholders, query } from '../db/statements.js'

const ROWS_PER_STATEMENT = 500

/** Adds rows to a table of sums: every column that is not in `key` is added to what is there. */
export async function addTo<Table extends 'dailyUsage' | 'activeDays' | 'dailyGates'>(
  db: Db,
  table: Table,
  key: (keyof Tables[Table] & string)[],
  rows: Tables[Table][],
): Promise<void> {
  const summed = Object.keys(rows[0] ?? {}).filter((column) => !key.some((name) => name === column))
  const merged = new Map<string, { key: unknown[]; sums: number[] }>()
  for (const row of rows) {
    const values = key.map((column) => row[column])
    const id = JSON.stringify(values)
    const before = merged.get(id)?.sums ?? []
    const sums = summed.map(
      (column, index) => (before[index] ?? 0) + Number(Reflect.get(row, column)),
    )
    merged.set(id, { key: values, sums })
  }
  // In one order, so that two processes cannot deadlock on these rows.
  const ordered = [...merged]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, row]) => [...row.key, ...row.sums])

  const name = snakeCase(table)
  const columns = [...key, ...summed].map(snakeCase)
  const additions = summed
    .map(snakeCase)
    .map((column) => `${column} = ${name}.${column} + excluded.${column}`)
  for (let start = 0; start < ordered.length; start += ROWS_PER_STATEMENT) {
    const chunk = ordered.slice(start, start + ROWS_PER_STATEMENT)
    await query(
      db,
      `insert into ${name} (${columns}) values ${placeholders(chunk.length, columns.length)}
       on conflict (${key.map(snakeCase)}) do update set ${additions}`,
      chunk.flat(),
    )
  }
}

import { CompiledQuery } from 'kysely'
import { isPostgres } from './dialect.js'
import { snakeCase } from './naming.js'
import type { Db, Tables } from './schema.js'

// The statements of a paid call. They are written out rather than built, because building them
// took as long as running them. Values are always parameters; only names from the code are spliced in.

/** Keeps a statement well under both databases' limits on parameters. */
const ROWS_PER_STATEMENT = 500

/** Runs SQL that has a `?` for each parameter. */
export async function query<Row>(db: Db, sql: string, parameters: unknown[]): Promise<Row[]> {
  let count = 0
  const native = isPostgres(db) ? sql.replaceAll('?', () => `$${++count}`) : sql
  return (await db.executeQuery<Row>(CompiledQuery.raw(native, parameters))).rows
}

/**
 * A table of texts, with the column `value`, from one parameter made by {@link list}. A join with it
 * is much cheaper on SQLite than `in (…)`, and one prepared statement serves any length.
 */
export function listTable(db: Db): string {
  return isPostgres(db) ? '(select unnest(?::text[]) as value)' : 'json_each(?)'
}

export function list(db: Db, values: Iterable<string>): unknown {
  return isPostgres(db) ? [...values] : JSON.stringify([...values])
}

/** `(?, ?), (?, ?)` */
export function placeholders(rows: number, columns: number): string {
  return Array(rows)
    .fill(`(${Array(columns).fill('?').join(', ')})`)
    .join(', ')
}

/** Inserts whole rows. With `upsert`, a row whose key exists has the named columns updated instead. */
export async function insertRows<Table extends keyof Tables, Row extends Tables[Table]>(
  db: Db,
  table: Table,
  rows: Row[],
  upsert?: Record<'key' | 'update', (keyof Row & string)[]>,
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {}) as (keyof Row & string)[]
  const names = (keys: string[]) => keys.map(snakeCase).join(', ')
  const updates = upsert?.update.map(snakeCase).map((column) => `${column} = excluded.${column}`)
  const onConflict = upsert ? `on conflict (${names(upsert.key)}) do update set ${updates}` : ''

  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const chunk = rows.slice(start, start + ROWS_PER_STATEMENT)
    const values: unknown[] = []
    for (const row of chunk) for (const column of columns) values.push(row[column])
    const tuples = placeholders(chunk.length, columns.length)
    await query(
      db,
      `insert into ${snakeCase(table)} (${names(columns)}) values ${tuples} ${onConflict}`,
      values,
    )
  }
}

import { CompiledQuery } from 'kysely'
import { isPostgres } from './dialect.js'
import { withCamelCase } from './naming.js'
import type { Db } from './schema.js'

// The statements of a paid call. They are written out rather than built, because building them
// took as long as running them. Values are always parameters; only names from the code are spliced in.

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

/** SQL that has a `?` for each parameter. */
export type Statement = [sql: string, parameters: unknown[]]

/** The rows of several reads, which PostgreSQL is sent as one. An absent read gives none. */
export async function queryAll(db: Db, reads: (Statement | undefined)[]): Promise<unknown[][]> {
  if (!isPostgres(db)) {
    const results: unknown[][] = []
    for (const read of reads) results.push(read ? await query(db, ...read) : [])
    return results
  }
  const columns = reads.map((read, index) => {
    const rows = read ? `(select json_agg(found) from (${read[0]}) as found)` : 'null'
    return `${rows} as c${index}`
  })
  const parameters = reads.flatMap((read) => read?.[1] ?? [])
  const [row] = await query<Record<string, object[] | null>>(db, `select ${columns}`, parameters)
  return Object.values(row ?? {}).map((rows) => withCamelCase(rows ?? []))
}

import { CompiledQuery } from 'kysely'
import { isPostgres } from './dialect.js'
import { snakeCase, withCamelCase } from './naming.js'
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

/** Whole rows for one table. With `upsert`, a row whose key exists has the named columns updated instead. */
export interface Insertion {
  table: keyof Tables
  rows: object[]
  upsert: Record<'key' | 'update', string[]> | undefined
}

export function insertion<Table extends keyof Tables, Row extends Tables[Table]>(
  table: Table,
  rows: Row[],
  upsert?: Record<'key' | 'update', (keyof Row & string)[]>,
): Insertion {
  return { table, rows, upsert }
}

export function insertRows<Table extends keyof Tables, Row extends Tables[Table]>(
  db: Db,
  table: Table,
  rows: Row[],
  upsert?: Record<'key' | 'update', (keyof Row & string)[]>,
): Promise<void> {
  return insertAll(db, [insertion(table, rows, upsert)])
}

/** Writes to several tables, which PostgreSQL is sent as one statement. The rows must be plain JSON. */
export async function insertAll(db: Db, insertions: Insertion[]): Promise<void> {
  const wanted = insertions.filter(({ rows }) => rows.length > 0)
  if (wanted.length === 0) return
  if (!isPostgres(db)) {
    for (const statement of wanted.flatMap(withValues)) await query(db, ...statement)
    return
  }
  const statements = wanted.map(withJson)
  const steps = statements.map(([sql], index) => `step${index} as (${sql})`)
  await query(
    db,
    `with ${steps} select 1`,
    statements.flatMap(([, parameters]) => parameters),
  )
}

function withValues(insertion: Insertion): Statement[] {
  const { rows } = insertion
  const columns = Object.keys(rows[0] ?? {})
  const statements: Statement[] = []
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const chunk = rows.slice(start, start + ROWS_PER_STATEMENT) as Record<string, unknown>[]
    const values: unknown[] = []
    for (const row of chunk) for (const column of columns) values.push(row[column])
    const source = `values ${placeholders(chunk.length, columns.length)}`
    statements.push([insertSql(insertion, columns, source), values])
  }
  return statements
}

/** PostgreSQL reads one JSON parameter much faster than it plans a thousand plain ones. */
function withJson(insertion: Insertion): Statement {
  const rows = insertion.rows as Record<string, unknown>[]
  const columns = Object.keys(rows[0] ?? {})
  const names = columns.map(snakeCase)
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {}
    columns.forEach((column, index) => {
      if (row[column] !== null) record[names[index] as string] = row[column]
    })
    return record
  })
  const source = `select ${names} from json_populate_recordset(null::${snakeCase(insertion.table)}, ?)`
  return [insertSql(insertion, columns, source), [JSON.stringify(records)]]
}

function insertSql({ table, upsert }: Insertion, columns: string[], source: string): string {
  const updates = upsert?.update.map(snakeCase).map((column) => `${column} = excluded.${column}`)
  const onConflict = upsert
    ? `on conflict (${upsert.key.map(snakeCase)}) do update set ${updates}`
    : ''
  return `insert into ${snakeCase(table)} (${columns.map(snakeCase)}) ${source} ${onConflict}`
}

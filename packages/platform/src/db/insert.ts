import { isPostgres } from './dialect.js'
import { snakeCase } from './naming.js'
import type { Db, Tables } from './schema.js'
import { ForEach } from './sqlite.js'
import { placeholders, query, type Statement } from './statements.js'

/** Whole rows for one table. With `upsert`, a row whose key exists has the named columns updated instead. */
interface Insertion {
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
    for (const each of wanted) await query(db, ...rowByRow(each))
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

function rowByRow(insertion: Insertion): Statement {
  const rows = insertion.rows as Record<string, unknown>[]
  const columns = Object.keys(rows[0] ?? {})
  const values = rows.map((row) => columns.map((column) => row[column]))
  const source = `values ${placeholders(1, columns.length)}`
  return [insertSql(insertion, columns, source), [new ForEach(values)]]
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

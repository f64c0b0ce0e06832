import { isPostgres } from '../../db/dialect.js'
import type { Db } from '../../db/schema.js'
import { placeholders, query } from '../../db/statements.js'
import { quoted, type Table } from './tables.js'

/** Rows, each as its values in the order of the table's columns. */
type Page = unknown[][]

/** Small enough for one insert, under both databases' limits on parameters, up to 65 columns. */
const MAX_PAGE_ROWS = 500
const MAX_PAGE_BYTES = 8 * 1024 * 1024

export interface MeasuredTable extends Table {
  rowCount: number
  /** Few enough that a page of its largest rows fits in memory. */
  pageRows: number
}

export async function measure(db: Db, table: Table): Promise<MeasuredTable> {
  const sizes = table.wideColumns.map((column) => `coalesce(octet_length(${quoted(column)}), 0)`)
  const [{ count = 0, largest = null } = {}] = await query<{
    count: number
    largest: number | null
  }>(
    db,
    `select count(*) as count, max(${['0', ...sizes].join(' + ')}) as largest from ${quoted(table.name)}`,
    [],
  )
  const fitting = Math.floor(MAX_PAGE_BYTES / (largest || 1))
  return { ...table, rowCount: count, pageRows: Math.max(1, Math.min(MAX_PAGE_ROWS, fitting)) }
}

/** Reads a whole table in bounded memory. `snapshot` must be a transaction. */
export function readPages(snapshot: Db, table: MeasuredTable): AsyncGenerator<Page> {
  return isPostgres(snapshot) ? readByCursor(snapshot, table) : readByKey(snapshot, table)
}

export async function writePage(db: Db, { name, columns }: Table, page: Page): Promise<void> {
  const tuples = placeholders(page.length, columns.length)
  const statement = `insert into ${quoted(name)} (${columns.map(quoted)}) values ${tuples}`
  await query(db, statement, page.flat())
}

async function* readByCursor(
  db: Db,
  { name, columns, pageRows }: MeasuredTable,
): AsyncGenerator<Page> {
  const select = `select ${numbered(columns)} from ${quoted(name)}`
  await query(db, `declare pages no scroll cursor for ${select}`, [])
  for (;;) {
    const page = await readValues(db, `fetch ${pageRows} from pages`, [])
    if (page.length === 0) break
    yield page
  }
  await query(db, 'close pages', [])
}

async function* readByKey(
  db: Db,
  { name, columns, pageRows }: MeasuredTable,
): AsyncGenerator<Page> {
  const key = await storageKey(db, name)
  const select = `select ${numbered([...columns, ...key])} from ${quoted(name)}`
  const order = `order by ${key.map(quoted)} limit ${pageRows}`
  const after = `where (${key.map(quoted)}) > ${placeholders(1, key.length)}`

  let rows = await readValues(db, `${select} ${order}`, [])
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows.map((row) => row.slice(0, columns.length))
    rows = await readValues(db, `${select} ${after} ${order}`, last.slice(columns.length))
  }
}

/** The columns by which SQLite stores a table, and so reads it fastest. */
async function storageKey(db: Db, table: string): Promise<string[]> {
  const primaryKey = await query<{ name: string }>(
    db,
    `select columns.name from pragma_table_list(?) as tables, pragma_table_info(tables.name) as columns
     where tables.wr = 1 and columns.pk > 0 order by columns.pk`,
    [table],
  )
  return primaryKey.length > 0 ? primaryKey.map(({ name }) => name) : ['rowid']
}

/** Aliases keep the values apart and in order, whatever the columns are called. */
function numbered(columns: string[]): string {
  return columns.map((column, index) => `${quoted(column)} as c${index}`).join(', ')
}

async function readValues(db: Db, statement: string, parameters: unknown[]): Promise<Page> {
  return (await query<object>(db, statement, parameters)).map(Object.values)
}

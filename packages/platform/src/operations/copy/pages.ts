import { isPostgres } from '../../db/dialect.js'
import type { Db } from '../../db/schema.js'
import { placeholders, query } from '../../db/statements.js'
import { quoted, type Table } from './tables.js'

/** Rows, each as its values in the order of the table's columns. */
type Page = unknown[][]

/** Small enough for one insert, under both databases' limits on parameters, up to 65 columns. */
const ROWS_PER_PAGE = 500

/** Reads a whole table in bounded memory. `snapshot` must be a transaction. */
export function readPages(snapshot: Db, table: Table): AsyncGenerator<Page> {
  return isPostgres(snapshot) ? readByCursor(snapshot, table) : readByKey(snapshot, table)
}

export async function writePage(db: Db, { name, columns }: Table, page: Page): Promise<void> {
  const tuples = placeholders(page.length, columns.length)
  const statement = `insert into ${quoted(name)} (${columns.map(quoted)}) values ${tuples}`
  await query(db, statement, page.flat())
}

async function* readByCursor(db: Db, { name, columns }: Table): AsyncGenerator<Page> {
  const select = `select ${numbered(columns)} from ${quoted(name)}`
  await query(db, `declare pages no scroll cursor for ${select}`, [])
  for (;;) {
    const page = await readValues(db, `fetch ${ROWS_PER_PAGE} from pages`, [])
    if (page.length === 0) break
    yield page
  }
  await query(db, 'close pages', [])
}

async function* readByKey(db: Db, { name, columns }: Table): AsyncGenerator<Page> {
  const key = await storageKey(db, name)
  const select = `select ${numbered([...columns, ...key])} from ${quoted(name)}`
  const order = `order by ${key.map(quoted)} limit ${ROWS_PER_PAGE}`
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

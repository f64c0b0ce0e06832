import { isPostgres } from '../../db/dialect.js'
import type { Db } from '../../db/schema.js'
import { query } from '../../db/statements.js'
import { SetupError } from '../../errors.js'

/** A table as the database itself describes it, so that a new one needs no mention here. */
export interface Table {
  name: string
  columns: string[]
  /** Those of text or bytes, which can be of any size. */
  wideColumns: string[]
  /** The tables that its foreign keys point to. */
  parents: string[]
}

type Named = { owner: string; name: string }
type Column = Named & { type: string }

const SQLITE = {
  columns: `
    select tables.name as owner, columns.name as name, lower(columns.type) as type
    from sqlite_master as tables, pragma_table_info(tables.name) as columns
    where tables.type = 'table' and tables.name not glob 'sqlite_*'
    order by tables.name, columns.cid`,
  parents: `
    select tables.name as owner, keys."table" as name
    from sqlite_master as tables, pragma_foreign_key_list(tables.name) as keys
    where tables.type = 'table'`,
}

const POSTGRES = {
  columns: `
    select tables.relname as owner, columns.attname as name, columns.atttypid::regtype::text as type
    from pg_class as tables
    join pg_namespace as schemas on schemas.oid = tables.relnamespace
    join pg_attribute as columns on columns.attrelid = tables.oid
    where schemas.nspname = current_schema() and tables.relkind in ('r', 'p')
      and not tables.relispartition and columns.attnum > 0 and not columns.attisdropped
    order by tables.relname, columns.attnum`,
  parents: `
    select children.relname as owner, parents.relname as name
    from pg_constraint as keys
    join pg_namespace as schemas on schemas.oid = keys.connamespace
    join pg_class as children on children.oid = keys.conrelid
    join pg_class as parents on parents.oid = keys.confrelid
    where schemas.nspname = current_schema() and keys.contype = 'f'`,
}

/** Every table but the record of migrations, which each database keeps for itself. */
export async function describeTables(db: Db): Promise<Table[]> {
  const statements = isPostgres(db) ? POSTGRES : SQLITE
  const columns = await rowsByTable<Column>(db, statements.columns)
  const parents = await rowsByTable<Named>(db, statements.parents)
  columns.delete('migrations')
  return [...columns].map(([name, columns]) => ({
    name,
    columns: namesOf(columns),
    wideColumns: namesOf(columns.filter(({ type }) => type === 'text' || type === 'bytea')),
    parents: namesOf(parents.get(name) ?? []),
  }))
}

async function rowsByTable<Row extends Named>(
  db: Db,
  statement: string,
): Promise<Map<string, Row[]>> {
  const tables = new Map<string, Row[]>()
  for (const row of await query<Row>(db, statement, [])) {
    tables.set(row.owner, [...(tables.get(row.owner) ?? []), row])
  }
  return tables
}

function namesOf(rows: Named[]): string[] {
  return rows.map(({ name }) => name)
}

/** An order in which the tables can be filled: each comes after those that it points to. */
export function parentsFirst(tables: Table[]): Table[] {
  const waiting = new Map(tables.map((table) => [table.name, table]))
  const isReady = ({ name, parents }: Table) =>
    parents.every((parent) => parent === name || !waiting.has(parent))

  const ordered: Table[] = []
  while (waiting.size > 0) {
    const next = [...waiting.values()].find(isReady)
    if (!next) {
      const names = [...waiting.keys()].join(', ')
      throw new SetupError('copy_failed', `Foreign keys form a cycle among these tables: ${names}.`)
    }
    ordered.push(next)
    waiting.delete(next.name)
  }
  return ordered
}

export function quoted(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`
}

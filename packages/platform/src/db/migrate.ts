import { type Migration, sql } from 'kysely'
import { SetupError } from '../errors.js'
import { isPostgres } from './dialect.js'
import { initialSchema } from './migrations/0001-initial/index.js'
import type { Db } from './schema.js'

const MIGRATIONS: Record<string, Migration> = {
  '0001-initial': initialSchema,
}

/** Any number serves, as long as every version uses the same one. */
const START_LOCK = 7_365_628_279

/** How the database's schema compares with this version's. Throws if it is not ours, or is newer. */
export async function schemaState(db: Db): Promise<'empty' | 'outdated' | 'current'> {
  const tables = await tableNames(db)
  if (tables.length === 0) return 'empty'
  if (!tables.includes('migrations') || !tables.includes('wallets')) {
    throw new SetupError(
      'foreign_database',
      'This database holds tables of another program. Give the platform a database of its own.',
    )
  }
  const applied = await appliedMigrations(db)
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name))
  if (unknown) {
    throw new SetupError(
      'database_too_new',
      `This database was written by a newer version (it has the migration ${unknown}), ` +
        'and was left untouched. Upgrade to open it.',
    )
  }
  return applied.length < Object.keys(MIGRATIONS).length ? 'outdated' : 'current'
}

async function tableNames(db: Db): Promise<string[]> {
  const query = isPostgres(db)
    ? sql<{
        name: string
      }>`select tablename as name from pg_tables where schemaname = current_schema()`
    : sql<{ name: string }>`select name from sqlite_master where type = 'table'`
  return (await query.execute(db)).rows.map(({ name }) => name)
}

/**
 * Brings the schema up to date and runs `prepare`, all in one transaction under a lock. So
 * simultaneous starts migrate once, and a start that is refused leaves no trace.
 */
export async function migrate<Result>(
  db: Db,
  prepare: (db: Db) => Promise<Result>,
): Promise<Result> {
  if (!isPostgres(db)) {
    // Changing the journal mode writes to the file, so first make sure that the file is ours.
    await schemaState(db)
    await sql`pragma journal_mode = WAL`.execute(db)
  }
  return db.transaction().execute(async (trx) => {
    if (isPostgres(trx)) await sql`select pg_advisory_xact_lock(${START_LOCK})`.execute(trx)
    if ((await schemaState(trx)) !== 'current') await runPendingMigrations(trx)
    return prepare(trx)
  })
}

// Kysely's own runner cannot join a transaction, and reads every schema on a PostgreSQL server,
// which fails whenever another program drops one meanwhile.
async function runPendingMigrations(trx: Db): Promise<void> {
  await sql`create table if not exists migrations (name text primary key, applied_at text not null)`.execute(
    trx,
  )
  const applied = await appliedMigrations(trx)
  for (const [name, migration] of Object.entries(MIGRATIONS)) {
    if (applied.includes(name)) continue
    await migration.up(trx)
    await sql`insert into migrations values (${name}, ${new Date().toISOString()})`.execute(trx)
  }
}

async function appliedMigrations(db: Db): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`select name from migrations`.execute(db)
  return rows.map(({ name }) => name)
}

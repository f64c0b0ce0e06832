import { type Dialect, PostgresAdapter, sql } from 'kysely'
import type { Db } from './schema.js'

export interface CountingDialect extends Dialect {
  /** How many queries and transactions are waiting for a connection. */
  countWaiting(): number
}

/** PostgreSQL locks rows. SQLite has one writer at a time, and no syntax for it. */
export function isPostgres(db: Db): boolean {
  return db.getExecutor().adapter instanceof PostgresAdapter
}

/** Runs `read` on one consistent view of the database, while writers go on. */
export function withSnapshot<Result>(db: Db, read: (db: Db) => Promise<Result>): Promise<Result> {
  return db
    .transaction()
    .setAccessMode('read only')
    .setIsolationLevel('repeatable read')
    .execute(read)
}

/**
 * SQLite is set to overwrite what is deleted only where that costs no further write, which leaves
 * out whole pages. Within `remove`, which runs in the transaction `trx`, those are overwritten too.
 */
export async function withoutTraces(trx: Db, remove: () => Promise<unknown>): Promise<void> {
  if (isPostgres(trx)) return void (await remove())
  await sql`pragma secure_delete = on`.execute(trx)
  await remove().finally(() => sql`pragma secure_delete = fast`.execute(trx))
}

import { type Dialect, PostgresAdapter } from 'kysely'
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

import Sqlite from 'better-sqlite3'
import { queryPostgres } from './postgres.js'

/** Runs SQL behind the platform's back, as an operator with a SQL prompt could. */
export async function bySql(database, statement) {
  if (database.startsWith('postgres://')) return queryPostgres(database, statement)
  const db = new Sqlite(database)
  try {
    const prepared = db.prepare(statement)
    return prepared.reader ? prepared.all() : prepared.run()
  } finally {
    db.close()
  }
}

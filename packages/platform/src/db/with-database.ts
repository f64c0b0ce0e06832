import { connect } from './connect.js'
import { migrate } from './migrate.js'
import type { Db } from './schema.js'

/** Opens a database for one command, which runs in one transaction on the current schema. */
export async function withDatabase<Result>(
  database: string,
  options: { mustExist: boolean },
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  const db = await connect(database, options)
  try {
    return await migrate(db, work)
  } finally {
    await db.destroy()
  }
}

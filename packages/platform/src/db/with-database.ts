import { SetupError } from '../errors.js'
import { connect } from './connect.js'
import { schemaState } from './migrate.js'
import type { Db } from './schema.js'

/** Opens a database for the length of one command. */
export async function withDatabase<Result>(
  database: string,
  work: (db: Db) => Promise<Result>,
  { mustExist = true } = {},
): Promise<Result> {
  const db = await connect(database, { mustExist })
  try {
    return await work(db)
  } finally {
    await db.destroy()
  }
}

/**
 * The same, for a database that has this version's schema. A command never migrates one, since an
 * older platform may be serving on it.
 */
export function withCurrentDatabase<Result>(
  database: string,
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  return withDatabase(database, async (db) => {
    await requireCurrentSchema(db)
    return work(db)
  })
}

export async function requireCurrentSchema(db: Db): Promise<void> {
  const state = await schemaState(db)
  if (state === 'current') return
  const problem =
    state === 'empty'
      ? 'holds no ledger. Start the platform on it first.'
      : "is from an older version. Use that version's command, or start this version's platform on it first."
  throw new SetupError('database_not_ready', `This database ${problem}`)
}

import { Kysely, sql } from 'kysely'
import { SetupError } from '../errors.js'
import type { CountingDialect } from './dialect.js'
import { camelCaseRows } from './naming.js'
import type { Db, Tables } from './schema.js'
import { sqliteDialect } from './sqlite.js'

const POSTGRES_URL = /^postgres(ql)?:\/\//i
/** Other drivers take `host=… dbname=…`, or `Host=…;Database=…`. */
const KEYWORD_SETTINGS = /(^|[\s;"'])(host|server|dbname|database|password)\s*=/i

export type Connection = Db & Pick<CountingDialect, 'countWaiting'>

/** Also true of an address that is badly written. As a path, it would open new, empty books. */
export function namesServer(database: string): boolean {
  return database.includes('://') || KEYWORD_SETTINGS.test(database)
}

/** Connects to a SQLite file, or to PostgreSQL if `database` is a `postgres://` URL. */
export async function connect(database: string, { mustExist = false } = {}): Promise<Connection> {
  const isServer = POSTGRES_URL.test(database)
  if (typeof database !== 'string' || !database || (namesServer(database) && !isServer)) {
    throw new SetupError(
      'invalid_database',
      'The database must be the path of a SQLite file, or a postgres:// URL.',
    )
  }
  // The driver is loaded only for those who use it, which saves the others memory and start-up time.
  const dialect = isServer
    ? (await import('./postgres.js')).postgresDialect(database)
    : sqliteDialect(database, { mustExist })
  const plugins = isServer ? [camelCaseRows] : []
  const db = Object.assign(new Kysely<Tables>({ dialect, plugins }), {
    countWaiting: dialect.countWaiting,
  })
  try {
    await sql`select 1`.execute(db)
    if (!isServer) await sql`pragma secure_delete = fast`.execute(db)
    return db
  } catch (cause) {
    await db.destroy().catch(() => {})
    // A URL may hold a password, so it is never repeated.
    const name = isServer ? 'the PostgreSQL database' : `the database ${database}`
    throw new SetupError('database_unavailable', `Cannot open ${name}: ${describe(cause)}`, cause)
  }
}

function describe(error: unknown): string {
  if (error instanceof AggregateError) return describe(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

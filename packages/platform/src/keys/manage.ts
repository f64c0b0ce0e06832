import { migrate, schemaState } from '../db/migrate.js'
import type { Db } from '../db/schema.js'
import { requireCurrentSchema, withCurrentDatabase, withDatabase } from '../db/with-database.js'
import { issueSecretKey, readSecretKeys, revokeKey, type SecretKeyInfo } from './secret-keys.js'

/** Makes a secret key, which is shown this once. A new database is set up for it, and it is then a live key. */
export function createSecretKey(
  database: string,
  name?: string,
): Promise<{ reference: string; key: string }> {
  async function issue(db: Db) {
    const platform = await db.selectFrom('platform').select('mode').executeTakeFirst()
    return issueSecretKey(db, platform?.mode ?? 'live', Date.now(), name)
  }
  async function create(db: Db) {
    if ((await schemaState(db)) === 'empty') return migrate(db, issue)
    await requireCurrentSchema(db)
    return issue(db)
  }
  return withDatabase(database, create, { mustExist: false })
}

/** The secret keys of a database, oldest first, revoked ones included. */
export function listSecretKeys(database: string): Promise<SecretKeyInfo[]> {
  return withCurrentDatabase(database, readSecretKeys)
}

/** The key stops working at once, in every process. */
export function revokeSecretKey(database: string, reference: string): Promise<void> {
  return withCurrentDatabase(database, (db) => revokeKey(db, reference, Date.now()))
}

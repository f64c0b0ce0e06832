import { withDatabase } from '../db/with-database.js'
import { issueSecretKey, readSecretKeys, revokeKey, type SecretKeyInfo } from './secret-keys.js'

export type { SecretKeyInfo }

/** Makes a secret key, which is shown this once. On a new database, it makes a live one. */
export function createSecretKey(
  database: string,
  name?: string,
): Promise<{ reference: string; key: string }> {
  return withDatabase(database, { mustExist: false }, async (db) => {
    const platform = await db.selectFrom('platform').select('mode').executeTakeFirst()
    return issueSecretKey(db, platform?.mode ?? 'live', Date.now(), name)
  })
}

export function listSecretKeys(database: string): Promise<SecretKeyInfo[]> {
  return withDatabase(database, { mustExist: true }, readSecretKeys)
}

/** The key stops working at once, in every process. */
export function revokeSecretKey(database: string, reference: string): Promise<void> {
  return withDatabase(database, { mustExist: true }, (db) => revokeKey(db, reference, Date.now()))
}

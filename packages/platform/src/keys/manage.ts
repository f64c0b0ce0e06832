import { connect } from '../db/connect.js'
import { migrate } from '../db/migrate.js'
import type { Db } from '../db/schema.js'
import { SetupError } from '../errors.js'
import { sha256 } from '../ids.js'
import { toIso } from '../time.js'
import { issueSecretKey } from './secret-keys.js'

export interface SecretKeyInfo {
  reference: string
  name: string | undefined
  /** The key's last four characters. The rest is not stored. */
  last4: string
  createdAt: string
  revokedAt: string | undefined
}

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
  return withDatabase(database, { mustExist: true }, async (db) => {
    const rows = await db.selectFrom('secretKeys').selectAll().orderBy('createdAt').execute()
    return rows.map(({ reference, name, last4, createdAt, revokedAt }) => ({
      reference,
      name: name ?? undefined,
      last4,
      createdAt: toIso(createdAt),
      revokedAt: toIso(revokedAt),
    }))
  })
}

/** The key stops working at once, in every process. */
export function revokeSecretKey(database: string, reference: string): Promise<void> {
  return withDatabase(database, { mustExist: true }, async (db) => {
    const key = await db
      .selectFrom('secretKeys')
      .selectAll()
      .where('reference', '=', reference)
      .executeTakeFirst()
    // The reference is not repeated, since someone may have given the key itself by mistake.
    if (!key)
      throw new SetupError(
        'key_not_found',
        'No key has this reference. A reference starts with key_.',
      )
    if (key.hash === (await sandboxKeyHash(db))) {
      throw new SetupError('sandbox_key', "A sandbox's own key lasts as long as its database.")
    }
    const revokedAt = key.revokedAt ?? Date.now()
    await db
      .updateTable('secretKeys')
      .set({ revokedAt })
      .where('reference', '=', reference)
      .execute()
  })
}

async function sandboxKeyHash(db: Db): Promise<string | undefined> {
  const platform = await db.selectFrom('platform').select('sandboxSecretKey').executeTakeFirst()
  return platform?.sandboxSecretKey ? sha256(platform.sandboxSecretKey) : undefined
}

async function withDatabase<Result>(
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

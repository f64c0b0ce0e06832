import type { Db, PlatformRow } from '../db/schema.js'
import { query } from '../db/statements.js'
import { RequestError } from '../errors.js'
import { newReference, newSecret, sha256 } from '../ids.js'
import { toIso } from '../time.js'

/** What is known of a secret key, which is never the key itself. */
export interface SecretKeyInfo {
  reference: string
  name: string | undefined
  /** The key's last four characters. The rest is not stored. */
  last4: string
  createdAt: string
  revokedAt: string | undefined
}

/** `self` marks the key as ours, so that an SDK never sends it to a vendor's host. */
export function newSecretKey(mode: PlatformRow['mode']): string {
  return `sk_${mode}_self_${newSecret()}`
}

/** Makes a key and stores its hash. This is the only time that the key itself is known. */
export async function issueSecretKey(
  db: Db,
  mode: PlatformRow['mode'],
  now: number,
  name?: string,
): Promise<{ reference: string; key: string }> {
  const key = newSecretKey(mode)
  const reference = newReference('key')
  await db
    .insertInto('secretKeys')
    .values({
      reference,
      hash: sha256(key),
      name: name ?? null,
      last4: key.slice(-4),
      createdAt: now,
      revokedAt: null,
    })
    .execute()
  return { reference, key }
}

/** Asks the database every time, so that a revoked key stops working in every process at once. */
export async function isKeyInForce(db: Db, hash: string): Promise<boolean> {
  const sql = 'select reference from secret_keys where hash = ? and revoked_at is null'
  return (await query(db, sql, [hash])).length > 0
}

export async function readSecretKeys(db: Db): Promise<SecretKeyInfo[]> {
  const rows = await db.selectFrom('secretKeys').selectAll().orderBy('createdAt').execute()
  return rows.map(({ reference, name, last4, createdAt, revokedAt }) => ({
    reference,
    name: name ?? undefined,
    last4,
    createdAt: toIso(createdAt),
    revokedAt: toIso(revokedAt),
  }))
}

export async function revokeKey(db: Db, reference: string, now: number): Promise<void> {
  const key = await db
    .selectFrom('secretKeys')
    .selectAll()
    .where('reference', '=', reference)
    .executeTakeFirst()
  // The reference is not repeated, since someone may have given the key itself by mistake.
  if (!key) {
    throw new RequestError(
      404,
      'key_not_found',
      'No key has this reference. A reference starts with key_.',
    )
  }

  const platform = await db.selectFrom('platform').select('sandboxSecretKey').executeTakeFirst()
  if (platform?.sandboxSecretKey && key.hash === sha256(platform.sandboxSecretKey)) {
    throw new RequestError(409, 'sandbox_key', "A sandbox's own key lasts as long as its database.")
  }
  await db
    .updateTable('secretKeys')
    .set({ revokedAt: key.revokedAt ?? now })
    .where('reference', '=', reference)
    .execute()
}

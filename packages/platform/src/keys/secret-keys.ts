import type { Db, PlatformRow } from '../db/schema.js'
import { newReference, newSecret, sha256 } from '../ids.js'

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
export async function isLiveKeyHash(db: Db, hash: string): Promise<boolean> {
  const row = await db
    .selectFrom('secretKeys')
    .select('revokedAt')
    .where('hash', '=', hash)
    .executeTakeFirst()
  return row?.revokedAt === null
}

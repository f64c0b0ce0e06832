import { generateKeyPairSync } from 'node:crypto'
import type { JWK } from 'jose'
import type { Context } from '../context.js'
import type { SigningKeyRow } from '../db/schema.js'
import { newReference } from '../ids.js'
import { DAY, HOUR } from '../time.js'

// There is always a key that signs, and a next one. The next is published a whole term ahead, so
// every server's cache has it before the first token that it signs.

export const ALGORITHM = 'ES256'
const TERM = 30 * DAY
/** Longer than any token lives. */
const RETIRED_FOR = DAY + HOUR

export async function currentKey(context: Context): Promise<JWK> {
  return JSON.parse((await loadKeys(context)).current.jwk)
}

export async function publicKeys(context: Context): Promise<{ keys: JWK[] }> {
  const { published } = await loadKeys(context)
  const keys = published.map((row) => {
    const { d: _private, ...key }: JWK = JSON.parse(row.jwk)
    return key
  })
  return { keys }
}

/**
 * Starts signing with the next key. With `revoke`, for a database that has leaked, every key so far
 * is withdrawn at once, and the tokens that they signed stop working.
 */
export async function rotateKeys(tx: Context, { revoke }: { revoke: boolean }): Promise<void> {
  const { current } = await loadKeys(tx)
  const now = tx.clock.realNow()
  const generation = current.generation + (revoke ? 2 : 1)
  await addKeys(tx, generation)
  await tx.db
    .updateTable('signingKeys')
    .set({ activatedAt: now })
    .where('generation', '=', generation)
    .execute()

  const older = tx.db.updateTable('signingKeys').where('generation', '<', generation)
  await (revoke ? older : older.where('publishedUntil', 'is', null))
    .set({ publishedUntil: revoke ? now : now + RETIRED_FOR })
    .execute()
  await tx.db.deleteFrom('signingKeys').where('publishedUntil', '<=', now).execute()
}

export async function rotateAgedKey(context: Context): Promise<boolean> {
  await context.transaction(async (tx) => {
    // The update changes nothing, but locks the row, so that only one process rotates.
    const { numUpdatedRows } = await tx.db
      .updateTable('signingKeys')
      .set({ publishedUntil: null })
      .where('publishedUntil', 'is', null)
      .where('activatedAt', '<=', tx.clock.realNow() - TERM)
      .executeTakeFirst()
    if (numUpdatedRows > 0n) await rotateKeys(tx, { revoke: false })
  })
  return false
}

async function loadKeys(
  context: Context,
): Promise<{ current: SigningKeyRow; published: SigningKeyRow[] }> {
  const now = context.clock.realNow()
  const rows = await context.db
    .selectFrom('signingKeys')
    .selectAll()
    .orderBy('generation')
    .execute()
  const published = rows.filter(
    ({ publishedUntil }) => publishedUntil === null || publishedUntil > now,
  )
  const current = published.findLast(({ activatedAt }) => activatedAt !== null)
  if (current) return { current, published }
  await addKeys(context, 1)
  return loadKeys(context)
}

/** Makes a key that signs and the one after it, unless another process has. */
async function addKeys({ db, clock }: Context, generation: number): Promise<void> {
  await db
    .insertInto('signingKeys')
    .values([
      { generation, jwk: newKey(), activatedAt: clock.realNow(), publishedUntil: null },
      { generation: generation + 1, jwk: newKey(), activatedAt: null, publishedUntil: null },
    ])
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

function newKey(): string {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  const jwk = privateKey.export({ format: 'jwk' })
  return JSON.stringify({ ...jwk, kid: newReference('jwk'), alg: ALGORITHM, use: 'sig' })
}

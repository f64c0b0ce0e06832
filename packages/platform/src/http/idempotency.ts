import { CompactEncrypt, compactDecrypt } from 'jose'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { sha256 } from '../ids.js'
import { DAY } from '../time.js'
import { ROWS_PER_ROUND } from '../timed-work/chore.js'

/** A result may hold a customer's details, so it is not kept for ever as its key is. */
const RESULT_DAYS = 30

/**
 * Does `work` once for a key. The key is stored in the same transaction as the work, so a failure
 * leaves it free, and a simultaneous repeat waits for the first and gets its result.
 */
export function once<Result>(
  context: Context,
  key: string,
  request: unknown,
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  const fingerprint = sha256(JSON.stringify(request, withSortedKeys))
  return context.transaction(async (tx) => {
    const claimed = await tx.db
      .insertInto('idempotencyKeys')
      .values({ key, fingerprint, result: null, createdAt: tx.clock.now(), dueAt: null })
      .onConflict((conflict) => conflict.doNothing())
      .returning('key')
      .executeTakeFirst()
    if (!claimed) return firstResult(tx, key, fingerprint)

    const result = await work(tx)
    const dueAt = (result ?? null) === null ? null : tx.clock.realNow() + RESULT_DAYS * DAY
    await tx.db
      .updateTable('idempotencyKeys')
      .set({ result: JSON.stringify(result ?? null), dueAt })
      .where('key', '=', key)
      .execute()
    return result
  })
}

/**
 * The same, for a result that must not lie in the database in the clear. It is encrypted with the
 * caller's own `secret`, which the database does not have, so a repeat needs that secret too.
 */
export async function onceSealed<Result>(
  context: Context,
  { key, request, secret }: { key: string; request: unknown; secret: string },
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  const cipherKey = Buffer.from(sha256(`sealed/${secret}`), 'hex')
  const sealed = await once(context, key, [request, sha256(secret)], async (tx) =>
    new CompactEncrypt(Buffer.from(JSON.stringify(await work(tx))))
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
      .encrypt(cipherKey),
  )
  return JSON.parse(Buffer.from((await compactDecrypt(sealed, cipherKey)).plaintext).toString())
}

async function firstResult<Result>(tx: Context, key: string, fingerprint: string): Promise<Result> {
  const first = await tx.db
    .selectFrom('idempotencyKeys')
    .select(['fingerprint', 'result'])
    .where('key', '=', key)
    .executeTakeFirstOrThrow()
  if (first.fingerprint !== fingerprint) {
    throw new RequestError(
      409,
      'idempotency_key_reused',
      'This Idempotency-Key was used for a different request. Use a new key for a new request.',
    )
  }
  if (first.result === null) {
    throw new RequestError(
      409,
      'idempotency_key_expired',
      `The request with this Idempotency-Key was carried out over ${RESULT_DAYS} days ago, and its answer is no longer kept. Nothing was done now.`,
    )
  }
  return JSON.parse(first.result)
}

export async function eraseOldResults({ db, clock }: Context): Promise<boolean> {
  const due = db
    .selectFrom('idempotencyKeys')
    .select('key')
    .where('dueAt', '<=', clock.realNow())
    .limit(ROWS_PER_ROUND)
  const { numUpdatedRows } = await db
    .updateTable('idempotencyKeys')
    .set({ result: null, dueAt: null })
    .where('key', 'in', due)
    .executeTakeFirst()
  return numUpdatedRows > 0
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

import type { MerchantInput } from '@solvapay/core'
import { SetupError } from '../errors.js'
import { issueSecretKey } from '../keys/secret-keys.js'
import type { Db } from './schema.js'

const UNNAMED_MERCHANT: MerchantInput = { name: 'Merchant', currency: 'USD' }

export interface Identity {
  merchant: MerchantInput
  sandboxSecretKey: string | null
}

/**
 * Records a new database's mode and currency, and refuses to open an old one with others: play
 * money must never become real, nor yen dollars. With no `merchant`, the recorded one stands.
 */
export async function claimDatabase(
  db: Db,
  wanted: { sandbox: boolean; merchant: MerchantInput | undefined },
  now: number,
): Promise<Identity> {
  const mode = wanted.sandbox ? 'sandbox' : 'live'
  const stored = await db.selectFrom('platform').selectAll().executeTakeFirst()

  if (!stored) {
    const merchant = wanted.merchant ?? UNNAMED_MERCHANT
    const sandboxSecretKey = wanted.sandbox ? (await issueSecretKey(db, mode, now)).key : null
    await db
      .insertInto('platform')
      .values({
        id: 1,
        mode,
        currency: merchant.currency,
        merchant: JSON.stringify(merchant),
        sandboxSecretKey,
        createdAt: now,
      })
      .execute()
    return { merchant, sandboxSecretKey }
  }

  if (stored.mode !== mode) {
    throw new SetupError(
      'mode_mismatch',
      `This is a ${stored.mode} database, and cannot be opened as a ${mode} one. Use another database.`,
    )
  }
  const merchant: MerchantInput = wanted.merchant ?? JSON.parse(stored.merchant)
  if (merchant.currency !== stored.currency) {
    throw new SetupError(
      'currency_mismatch',
      `This database keeps its books in ${stored.currency}, but the catalog says ` +
        `${merchant.currency}. Change the catalog, or use another database.`,
    )
  }
  await db
    .updateTable('platform')
    .set({ merchant: JSON.stringify(merchant) })
    .execute()
  return { merchant, sandboxSecretKey: stored.sandboxSecretKey }
}

import type { MerchantInput } from '@solvapay/core'
import { SetupError } from '../errors.js'
import { issueSecretKey } from '../keys/secret-keys.js'
import { newWebhookSecret } from '../webhooks/endpoints.js'
import type { Db, PlatformRow } from './schema.js'

const UNNAMED_MERCHANT: MerchantInput = { name: 'Merchant', currency: 'USD' }

export interface Identity extends Pick<PlatformRow, 'sandboxSecretKey' | 'sandboxWebhookSecret'> {
  merchant: MerchantInput
}

interface Claim extends Pick<PlatformRow, 'mode' | 'stripeMode'> {
  /** If absent, the recorded one stands. */
  merchant: MerchantInput | undefined
}

/**
 * Records a new database's mode and currency, and refuses to open an old one with others: play
 * money must never become real, nor yen dollars.
 */
export async function claimDatabase(db: Db, claim: Claim, now: number): Promise<Identity> {
  const stored =
    (await db.selectFrom('platform').selectAll().executeTakeFirst()) ??
    (await recordIdentity(db, claim, now))
  const merchant: MerchantInput = claim.merchant ?? JSON.parse(stored.merchant)
  const stripeMode = stored.stripeMode ?? claim.stripeMode

  if (stored.mode !== claim.mode) {
    throw new SetupError(
      'mode_mismatch',
      `This is a ${stored.mode} database, and cannot be opened as a ${claim.mode} one. Use another database.`,
    )
  }
  if (claim.stripeMode !== null && claim.stripeMode !== stripeMode) {
    throw new SetupError(
      'mode_mismatch',
      `This database was used with a Stripe ${stripeMode} key, and cannot be used with a ${claim.stripeMode} one.`,
    )
  }
  if (merchant.currency !== stored.currency) {
    throw new SetupError(
      'currency_mismatch',
      `This database keeps its books in ${stored.currency}, but the catalog says ` +
        `${merchant.currency}. Change the catalog, or use another database.`,
    )
  }
  await db
    .updateTable('platform')
    .set({ merchant: JSON.stringify(merchant), stripeMode })
    .execute()
  return { ...stored, merchant }
}

async function recordIdentity(db: Db, claim: Claim, now: number): Promise<PlatformRow> {
  const { mode, stripeMode, merchant = UNNAMED_MERCHANT } = claim
  const isSandbox = mode === 'sandbox'
  const row: PlatformRow = {
    id: 1,
    mode,
    stripeMode,
    currency: merchant.currency,
    merchant: JSON.stringify(merchant),
    sandboxSecretKey: isSandbox ? (await issueSecretKey(db, mode, now, 'Sandbox')).key : null,
    sandboxWebhookSecret: isSandbox ? newWebhookSecret() : null,
    clockOffset: 0,
    clockTarget: null,
    createdAt: now,
  }
  await db.insertInto('platform').values(row).execute()
  return row
}

import type { LicenseKey } from '@solvapay/core'
import type { Context } from '../context.js'
import type { CustomerKeyRow } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { vendEvent } from '../events/event.js'
import { publish } from '../events/publish.js'
import { revokeKeys } from '../keys/customer-keys.js'
import { lockCustomer } from '../ledger/operation.js'
import { checkLimits } from '../ledger/rules/standing.js'
import { countAgainst } from '../rate-limits.js'
import { DAY, toIso } from '../time.js'
import { findLicense, keyData, type License, liveLicenses } from './license.js'
import { mailLicenseKey, newLicenseKey, type Owner, storeLicense } from './minting.js'

/** Each one is a row, a mail and two events, at no cost to whoever asks. */
const REPLACEMENTS = { name: 'replacements of your keys', most: 10, windowMs: DAY }

/** Makes a key, which is known only now. A customer who is new to the product starts on its free default plan. */
export async function issueLicense(
  tx: Context,
  owner: Owner,
): Promise<{ license: License; key: string }> {
  await tx.ledger(checkLimits(owner.customerRef, owner.productRef, 0))
  const key = newLicenseKey()
  const { license, created } = await storeLicense(tx, owner, key)
  await publish(tx, [created])
  return { license, key }
}

/** Makes and mails a key for a customer who has none of this product. The caller holds their lock. */
export async function issueFirstKey(tx: Context, owner: Owner): Promise<string | undefined> {
  const live = await liveLicenses(tx.db, owner.customerRef, owner.productRef)
  return live.length === 0 ? issueAndMail(tx, owner) : undefined
}

/** Revokes a key, and makes and mails another. The caller holds the owner's lock. */
export async function replaceKey(tx: Context, license: License): Promise<string> {
  if (license.revokedAt !== null) {
    throw new RequestError(409, 'key_revoked', 'That key has already been replaced or revoked.')
  }
  await countAgainst(tx, REPLACEMENTS, license.customerRef)
  await revokeLicense(tx, license)
  return issueAndMail(tx, license)
}

async function issueAndMail(tx: Context, owner: Owner): Promise<string> {
  const { license, key } = await issueLicense(tx, owner)
  await mailLicenseKey(tx, license, key)
  return key
}

/** Takes the owner's lock, and reads the key as it then is. With `customerRef`, another's key is not found. */
export async function lockLicense(
  tx: Context,
  reference: string,
  customerRef?: string,
): Promise<License> {
  const found = await findLicense(tx.db, 'reference', reference)
  if (!found || (customerRef ?? found.customerRef) !== found.customerRef) {
    throw notFound('License key', reference)
  }
  await tx.ledger(lockCustomer(found.customerRef))
  return (await findLicense(tx.db, 'reference', reference)) ?? found
}

/** The caller holds the owner's lock. */
export async function revokeLicense(tx: Context, license: License): Promise<void> {
  if (license.revokedAt !== null) return
  await tx.db.deleteFrom('activations').where('keyRef', '=', license.reference).execute()
  await revokeKeys(tx, 'reference', license.reference)
  await publish(tx, [
    vendEvent('key.deactivated', license.customerRef, { ...keyData(license), reason: 'revoked' }),
  ])
}

export function licenseView({
  reference,
  last4,
  customerRef,
  productRef,
  createdAt,
  revokedAt,
}: CustomerKeyRow): LicenseKey {
  return {
    reference,
    last4,
    customerRef,
    productRef,
    createdAt: toIso(createdAt),
    revokedAt: toIso(revokedAt),
  }
}

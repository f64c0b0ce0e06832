import type { LicenseKey } from '@solvapay/core'
import type { Context } from '../context.js'
import type { LicenseKeyRow } from '../db/license-schema.js'
import { notFound } from '../errors.js'
import { lockCustomer } from '../ledger/operation.js'
import { checkLimits } from '../ledger/rules/standing.js'
import { toIso } from '../time.js'
import { vendEvent } from '../webhooks/event.js'
import { publish } from '../webhooks/outbox.js'
import { findLicense, keyData, type License } from './license.js'
import { newLicenseKey, type Owner, storeLicense } from './minting.js'

/** Makes a key, which is known only now. A customer who is new to the product starts on its free default plan. */
export async function issueLicense(
  tx: Context,
  owner: Owner,
  key = newLicenseKey(),
): Promise<{ license: License; key: string }> {
  await tx.ledger(checkLimits(owner.customerRef, owner.productRef, 0))
  const { license, created } = await storeLicense(tx, owner, key)
  await publish(tx, [created])
  return { license, key }
}

/** Takes the owner's lock, and reads the key as it then is. With `customerRef`, another's key is not found. */
export async function lockLicense(
  tx: Context,
  reference: string,
  customerRef?: string,
): Promise<License> {
  const found = await findLicense(tx.db, 'reference', reference)
  if (!found || (customerRef ?? found.customerRef) !== found.customerRef)
    throw notFound('License key', reference)
  await tx.ledger(lockCustomer(found.customerRef))
  return (await findLicense(tx.db, 'reference', reference)) ?? found
}

/** The caller holds the owner's lock. */
export async function revokeLicense(tx: Context, license: License): Promise<License> {
  if (license.revokedAt !== null) return license
  const revokedAt = tx.clock.now()
  await tx.db.deleteFrom('activations').where('keyRef', '=', license.reference).execute()
  await tx.db
    .updateTable('licenseKeys')
    .set({ revokedAt })
    .where('reference', '=', license.reference)
    .execute()
  await publish(tx, [
    vendEvent('key.deactivated', license.customerRef, { ...keyData(license), reason: 'revoked' }),
  ])
  return { ...license, revokedAt }
}

export function licenseView({
  reference,
  last4,
  customerRef,
  productRef,
  createdAt,
  revokedAt,
}: LicenseKeyRow): LicenseKey {
  return {
    reference,
    last4,
    customerRef,
    productRef,
    createdAt: toIso(createdAt),
    revokedAt: toIso(revokedAt),
  }
}

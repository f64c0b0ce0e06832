import type { CustomerKeyRow, Db } from '../db/schema.js'
import type { Transaction } from '../environment.js'
import { sha256 } from '../ids.js'

// The keys that customers present, at any door. Only their hashes are kept.

type Kind = CustomerKeyRow['kind']
type NewKey = Pick<CustomerKeyRow, 'reference' | 'kind' | 'customerRef' | 'productRef'> &
  Partial<Pick<CustomerKeyRow, 'serviceId' | 'name'>>

export async function storeKey(
  { db, clock }: Transaction,
  fields: NewKey,
  key: string,
): Promise<CustomerKeyRow> {
  const row: CustomerKeyRow = {
    serviceId: null,
    name: null,
    ...fields,
    hash: sha256(key),
    last4: key.slice(-4),
    deactivatedFor: null,
    createdAt: clock.now(),
    revokedAt: null,
  }
  await db.insertInto('customerKeys').values(row).execute()
  return row
}

export function selectKeys(db: Db, kind: Kind) {
  return db.selectFrom('customerKeys').selectAll('customerKeys').where('kind', '=', kind)
}

export function newestKeys(db: Db, kind: Kind) {
  return selectKeys(db, kind).orderBy('createdAt', 'desc').orderBy('reference')
}

/** The products for which a customer has a license key that is not revoked. */
export async function licensedProducts(db: Db, customerRef: string): Promise<string[]> {
  const keys = await selectKeys(db, 'license')
    .where('customerRef', '=', customerRef)
    .where('revokedAt', 'is', null)
    .execute()
  return keys.map(({ productRef }) => productRef)
}

/** Revokes the keys that have this value, and keeps the time of any that were revoked before. */
export async function revokeKeys(
  { db, clock }: Transaction,
  field: 'reference' | 'serviceId' | 'customerRef',
  value: string,
): Promise<void> {
  await db
    .updateTable('customerKeys')
    .set({ revokedAt: clock.now() })
    .where(field, '=', value)
    .where('revokedAt', 'is', null)
    .execute()
}

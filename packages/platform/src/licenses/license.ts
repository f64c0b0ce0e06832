import type { LicenseRefusal, VendEventData } from '@solvapay/core'
import type { PlanTerms } from '../catalog/plan.js'
import type { CustomerKeyRow, Db, PurchaseRow } from '../db/schema.js'
import { selectKeys } from '../keys/customer-keys.js'
import { isPlaceholder } from '../mail/addresses.js'
import { givesAccess, hasEnded, type Purchase, purchaseFromRow } from '../purchases/purchase.js'

/** A key, with its owner and their latest purchase of its product, as they were when it was read. */
export interface License extends CustomerKeyRow {
  email: string
  purchase: Purchase | undefined
}

export function selectLicenses(db: Db) {
  return selectKeys(db, 'license')
    .innerJoin('customers', 'customers.reference', 'customerKeys.customerRef')
    .select(['customers.email'])
}

export async function readLicenses(
  db: Db,
  query: ReturnType<typeof selectLicenses>,
): Promise<License[]> {
  const rows = await query.execute()
  if (rows.length === 0) return []
  const purchases: PurchaseRow[] = await db
    .selectFrom('purchases')
    .selectAll()
    .where(
      'customerRef',
      'in',
      rows.map(({ customerRef }) => customerRef),
    )
    .where('replacedAt', 'is', null)
    .execute()
  return rows.map((row) => {
    const latest = purchases.find(
      ({ customerRef, productRef }) =>
        customerRef === row.customerRef && productRef === row.productRef,
    )
    return {
      ...row,
      purchase: latest && purchaseFromRow(latest),
    }
  })
}

export async function findLicense(
  db: Db,
  field: 'reference' | 'hash',
  value: string,
): Promise<License | undefined> {
  const [license] = await readLicenses(
    db,
    selectLicenses(db).where(`customerKeys.${field}`, '=', value),
  )
  return license
}

/** A customer's keys that have not been revoked, oldest first. */
export function liveLicenses(db: Db, customerRef: string, productRef?: string): Promise<License[]> {
  const theirs = selectLicenses(db)
    .where('customerRef', '=', customerRef)
    .where('revokedAt', 'is', null)
    .orderBy('customerKeys.createdAt')
  return readLicenses(
    db,
    productRef === undefined ? theirs : theirs.where('productRef', '=', productRef),
  )
}

/** Why a key opens nothing just now. Unlike a signed-in customer, a key has no grace after a failed renewal. */
export function refusalOf(
  { revokedAt, purchase }: Pick<License, 'revokedAt' | 'purchase'>,
  now: number,
): LicenseRefusal | undefined {
  if (revokedAt !== null) return 'key_revoked'
  if (!purchase || ['past_due', 'suspended', 'refunded'].includes(purchase.status)) {
    return 'key_inactive'
  }
  return givesAccess(purchase, now) ? undefined : 'key_expired'
}

export function deactivationOf({ purchase }: License): CustomerKeyRow['deactivatedFor'] {
  if (purchase?.status === 'past_due' || purchase?.status === 'suspended') return 'payment_failed'
  return purchase && hasEnded(purchase) ? 'plan_ended' : null
}

/** A plan that names no tier is `free` if it costs nothing, and otherwise the lowest one above that. */
export function tierOf({ tier, price, creditsPerUnit }: PlanTerms): string {
  return tier?.trim().toLowerCase() ?? (price > 0 || creditsPerUnit ? 'starter' : 'free')
}

/** What an event says of a key. */
export function keyData(
  license: Pick<License, 'reference' | 'productRef' | 'customerRef' | 'email' | 'purchase'>,
): Omit<VendEventData['key.created'], 'created_at'> {
  const { reference, productRef, customerRef, email, purchase } = license
  return {
    key_id: reference,
    project_id: productRef,
    customer_id: customerRef,
    customer_email: isPlaceholder(email) ? null : email,
    tier: purchase ? tierOf(purchase.terms) : null,
    tier_id: purchase?.planRef ?? null,
  }
}

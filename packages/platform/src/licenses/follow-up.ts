import type { CheckoutSessionObject, PurchaseObject } from '@solvapay/core'
import type { Transaction } from '../environment.js'
import { type NewEvent, vendEvent } from '../events/event.js'
import { purchaseFromRow } from '../purchases/purchase.js'
import { toIso } from '../time.js'
import { deactivationOf, keyData, type License, liveLicenses } from './license.js'
import { mailLicenseKey, type Owner, storeLicense } from './minting.js'

// Keys follow their owner's purchases. Doing that from the events, in their own transaction, means
// that no rule of billing needs to know about keys.

/** Brings keys into line with what has just happened. Other events, such as a paid call's, cost no query. */
export async function licenseEventsAfter(tx: Transaction, events: NewEvent[]): Promise<NewEvent[]> {
  const following: NewEvent[] = []
  const changed = new Map<string, Owner>()
  for (const { type, object } of events) {
    if (type === 'checkout_session.completed') {
      following.push(...(await keepPromise(tx, (object as CheckoutSessionObject).id)))
    }
    // Not by a time of its own: a slow payment keeps its checkout open, and must still bring the key.
    if (type === 'checkout_session.expired') {
      await takePromise(tx, (object as CheckoutSessionObject).id)
    }
    if (!type.startsWith('purchase.')) continue
    const { customer, product, reference } = object as PurchaseObject
    changed.set(`${customer}/${product}`, { customerRef: customer, productRef: product })
    if (type === 'purchase.cancelled') following.push(await cancellation(tx, reference))
  }
  for (const { customerRef, productRef } of changed.values()) {
    for (const license of await liveLicenses(tx.db, customerRef, productRef)) {
      following.push(...(await followPurchase(tx, license)))
    }
  }
  return following
}

/** Makes the key that a checkout's buyer was promised a real one, once, and mails it. The caller holds their lock. */
async function keepPromise(tx: Transaction, checkoutSessionId: string): Promise<NewEvent[]> {
  const promised = await takePromise(tx, checkoutSessionId)
  if (!promised) return []
  const { customerRef, productRef } = await tx.db
    .selectFrom('checkoutSessions')
    .selectAll()
    .where('id', '=', checkoutSessionId)
    .executeTakeFirstOrThrow()
  // Another of their checkouts may have given them one meanwhile.
  if (!productRef || (await liveLicenses(tx.db, customerRef, productRef)).length > 0) return []

  const { license, created } = await storeLicense(tx, { customerRef, productRef }, promised.key)
  await mailLicenseKey(tx, license, promised.key)
  return [created]
}

function takePromise({ db }: Transaction, checkoutSessionId: string) {
  return db
    .deleteFrom('promisedKeys')
    .where('checkoutSessionId', '=', checkoutSessionId)
    .returning('key')
    .executeTakeFirst()
}

async function followPurchase({ db }: Transaction, license: License): Promise<NewEvent[]> {
  const before = license.deactivatedFor
  const reason = deactivationOf(license)
  if ((reason === null) === (before === null)) return []

  await db
    .updateTable('customerKeys')
    .set({ deactivatedFor: reason })
    .where('reference', '=', license.reference)
    .execute()
  const data = keyData(license)
  if (reason) return [vendEvent('key.deactivated', license.customerRef, { ...data, reason })]
  const cause = before === 'payment_failed' ? 'payment_recovered' : 'plan_started'
  return [vendEvent('key.reactivated', license.customerRef, { ...data, reason: cause })]
}

async function cancellation({ db }: Transaction, purchaseRef: string): Promise<NewEvent> {
  const { email, ...row } = await db
    .selectFrom('purchases')
    .innerJoin('customers', 'customers.reference', 'purchases.customerRef')
    .selectAll('purchases')
    .select('customers.email')
    .where('purchases.reference', '=', purchaseRef)
    .executeTakeFirstOrThrow()
  const purchase = purchaseFromRow(row)
  const [license] = await liveLicenses(db, row.customerRef, row.productRef)
  return vendEvent('subscription.cancelled', row.customerRef, {
    ...keyData({ ...row, email, purchase }),
    key_id: license?.reference ?? null,
    ends_at: toIso(purchase.endedAt ?? purchase.paidUntil) ?? null,
  })
}

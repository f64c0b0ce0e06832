import type { ServiceKey, ServiceKeyInput } from '@solvapay/core'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import type { CustomerKeyRow, Db } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { newSecret, sha256 } from '../ids.js'
import { revokeKeys, selectKeys, storeKey } from '../keys/customer-keys.js'
import { lockCustomer } from '../ledger/operation.js'
import { toIso } from '../time.js'
import { findService, getService, type Service } from './services.js'

const MAX_KEYS = 100

/** Whoever has shown a service key. */
export interface Caller {
  customerRef: string
  keyRef: string
  service: Service
}

/** A customer's keys of one service that have not been revoked. */
export function liveServiceKeys(db: Db, customerRef: string, serviceId: string) {
  return selectKeys(db, 'service')
    .where('customerRef', '=', customerRef)
    .where('serviceId', '=', serviceId)
    .where('revokedAt', 'is', null)
    .orderBy('createdAt')
    .execute()
}

/** Makes a key, which is known only now. */
export async function issueServiceKey(
  tx: Context,
  { customerRef, serviceId, name }: ServiceKeyInput,
): Promise<ServiceKey & { key: string }> {
  await tx.ledger(lockCustomer(customerRef))
  await getCustomer(tx.db, customerRef)
  const { productRef } = await getService(tx.db, serviceId)
  if ((await liveServiceKeys(tx.db, customerRef, serviceId)).length >= MAX_KEYS) {
    const message = `A customer may have ${MAX_KEYS} keys of a service. Revoke one first.`
    throw new RequestError(409, 'too_many_keys', message)
  }
  const key = `svc_self_${newSecret()}`
  // AgentVend's SDKs read the reference as a UUID.
  const identity = { reference: crypto.randomUUID(), kind: 'service', name: name ?? null } as const
  const row = await storeKey(tx, { ...identity, customerRef, productRef, serviceId }, key)
  return { ...serviceKeyView(row), key }
}

/** With `customerRef`, another's key is not found. */
export async function revokeServiceKey(
  tx: Context,
  reference: string,
  customerRef?: string,
): Promise<ServiceKey> {
  const query = selectKeys(tx.db, 'service').where('reference', '=', reference)
  const row = await query.executeTakeFirst()
  if (!row || (customerRef ?? row.customerRef) !== row.customerRef) {
    throw notFound('Service key', reference)
  }
  await revokeKeys(tx, 'reference', reference)
  return serviceKeyView(await query.executeTakeFirstOrThrow())
}

/** With `serviceId`, another service's key is no key. */
export async function callerOf(db: Db, key: string, serviceId?: string): Promise<Caller> {
  const row = await selectKeys(db, 'service')
    .where('hash', '=', sha256(key.trim()))
    .where('revokedAt', 'is', null)
    .executeTakeFirst()
  const service = row?.serviceId ? await findService(db, row.serviceId) : undefined
  if (!row || service?.deletedAt !== null || (serviceId ?? service.id) !== service.id) {
    const message = 'The service key is unknown, revoked, or for another service.'
    throw new RequestError(401, 'invalid_service_key', message)
  }
  return { customerRef: row.customerRef, keyRef: row.reference, service }
}

export function serviceKeyView(row: CustomerKeyRow): ServiceKey {
  return {
    reference: row.reference,
    name: row.name ?? undefined,
    last4: row.last4,
    customerRef: row.customerRef,
    serviceId: row.serviceId ?? '',
    createdAt: toIso(row.createdAt),
    revokedAt: toIso(row.revokedAt),
  }
}

import type {
  ServiceChanges,
  ServiceInput,
  ServiceSettings,
  Service as ServiceView,
} from '@solvapay/core'
import { getProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { Db, ServiceRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { invalidField } from '../http/errors.js'
import { newSecret } from '../ids.js'
import { revokeKeys } from '../keys/customer-keys.js'
import { DAY, toIso } from '../time.js'

export interface Service extends Omit<ServiceRow, 'settings'>, ServiceSettings {
  settings: ServiceSettings
}

export const DEFAULTS = {
  pricing: 'per-request',
  holdUnits: 1,
  measurementType: 'PER_REQUEST',
  unitLabel: 'request',
  signingVersion: 2,
  rawResponses: false,
  timeoutMs: 30_000,
  jobTimeoutMs: DAY,
} as const

export function serviceFromRow(row: ServiceRow): Service {
  const settings: ServiceSettings = JSON.parse(row.settings)
  return { ...row, ...settings, settings }
}

export function selectServices(db: Db) {
  return db.selectFrom('services').selectAll().where('deletedAt', 'is', null)
}

/** Deleted ones too, since their jobs may still end. */
export async function findService(db: Db, id: string): Promise<Service | undefined> {
  const row = await db.selectFrom('services').selectAll().where('id', '=', id).executeTakeFirst()
  return row && serviceFromRow(row)
}

export async function getService(db: Db, id: string): Promise<Service> {
  const service = await findService(db, id)
  if (!service || service.deletedAt !== null) throw notFound('Service', id)
  return service
}

export function endpointUrl({ endpoints }: Service, endpointId: string): URL {
  const endpoint = endpoints.find(({ id }) => id === endpointId)
  if (!endpoint) throw notFound('Endpoint', endpointId)
  return new URL(endpoint.url)
}

/** Not for use in a transaction, since it waits for DNS. */
export async function checkEndpoints(
  { addressGuard }: Context,
  { endpoints = [] }: ServiceChanges,
): Promise<void> {
  await Promise.all(endpoints.map(({ url }) => addressGuard.check(new URL(url))))
}

export async function createService(
  tx: Context,
  { productRef, ...given }: ServiceInput,
): Promise<Service> {
  await getProduct(tx.db, productRef)
  const row: ServiceRow = {
    id: crypto.randomUUID(),
    productRef,
    secret: newServiceSecret(),
    settings: JSON.stringify(changed({ ...DEFAULTS, endpoints: given.endpoints }, given)),
    lastTimestamp: 0,
    createdAt: tx.clock.now(),
    deletedAt: null,
  }
  await tx.db.insertInto('services').values(row).execute()
  return serviceFromRow(row)
}

export async function changeService(
  tx: Context,
  id: string,
  changes: ServiceChanges,
): Promise<Service> {
  await getService(tx.db, id)
  // Writing the row takes its lock, so that of two changes at once neither is lost.
  const { settings } = await update(tx, id, { id })
  return update(tx, id, { settings: JSON.stringify(changed(settings, changes)) })
}

export async function replaceSecret(tx: Context, id: string): Promise<Service> {
  await getService(tx.db, id)
  return update(tx, id, { secret: newServiceSecret() })
}

/** Its keys stop working. Jobs that it has accepted may still end. */
export async function deleteService(tx: Context, id: string): Promise<Service> {
  await getService(tx.db, id)
  await revokeKeys(tx, 'serviceId', id)
  return update(tx, id, { deletedAt: tx.clock.now() })
}

export function serviceView({ id, productRef, settings, createdAt }: Service): ServiceView {
  return { serviceId: id, productRef, ...settings, createdAt: toIso(createdAt) }
}

async function update({ db }: Context, id: string, changes: Partial<ServiceRow>): Promise<Service> {
  const query = db.updateTable('services').set(changes).where('id', '=', id)
  return serviceFromRow(await query.returningAll().executeTakeFirstOrThrow())
}

function changed(before: ServiceSettings, changes: ServiceChanges): ServiceSettings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  const settings: ServiceSettings = { ...before, ...Object.fromEntries(given) }
  if (settings.pricing === 'reported') return settings

  for (const field of ['holdUnits', 'measurementType'] as const) {
    if ((changes[field] ?? DEFAULTS[field]) !== DEFAULTS[field]) {
      throw invalidField(field, "This needs pricing: 'reported'. Otherwise each call is one unit")
    }
  }
  return { ...settings, holdUnits: 1, measurementType: 'PER_REQUEST' }
}

function newServiceSecret(): string {
  return `svc_self_secret_${newSecret()}`
}

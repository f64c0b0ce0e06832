import type { Context } from '../context.js'
import type { Db, DeliveryRow, EndpointRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { vendEvent } from '../events/event.js'
import { newReference, newSecret } from '../ids.js'
import { queueDeliveryTo } from './outbox.js'

interface EndpointInput {
  url: string
  enabledEvents?: string[] | undefined
  format?: EndpointRow['format'] | undefined
}

const SANDBOX_ENDPOINT = 'whe_sandbox'

export function newWebhookSecret(): string {
  return `whsec_${newSecret()}${newSecret()}`
}

function endpointRow(
  fields: Pick<EndpointRow, 'reference' | 'url' | 'secret' | 'createdAt'>,
  { enabledEvents = [], format = 'solvapay' }: Omit<EndpointInput, 'url'> = {},
): EndpointRow {
  const rotation = { previousSecret: null, previousSecretExpiresAt: null }
  return { ...fields, ...rotation, format, enabledEvents: JSON.stringify(enabledEvents) }
}

export async function getEndpoint(db: Db, reference: string): Promise<EndpointRow> {
  const query = db.selectFrom('webhookEndpoints').selectAll().where('reference', '=', reference)
  const endpoint = await query.executeTakeFirst()
  if (!endpoint) throw notFound('Webhook endpoint', reference)
  return endpoint
}

/** The caller has had the URL checked by the address guard. */
export async function addEndpoint(
  tx: Context,
  { url, ...subscription }: EndpointInput,
): Promise<EndpointRow> {
  const fields = {
    reference: newReference('whe'),
    url,
    secret: newWebhookSecret(),
    createdAt: tx.clock.now(),
  }
  const endpoint = endpointRow(fields, subscription)
  await tx.db.insertInto('webhookEndpoints').values(endpoint).execute()
  return endpoint
}

export async function rotateSecret(
  tx: Context,
  reference: string,
  overlapSeconds = 86_400,
): Promise<EndpointRow> {
  const endpoint = await tx.db
    .updateTable('webhookEndpoints')
    .set((row) => ({
      secret: newWebhookSecret(),
      previousSecret: row.ref('secret'),
      previousSecretExpiresAt: tx.clock.now() + overlapSeconds * 1000,
    }))
    .where('reference', '=', reference)
    .returningAll()
    .executeTakeFirstOrThrow(() => notFound('Webhook endpoint', reference))
  // Vend's header holds one signature, so there is no overlap: the news is signed with the old secret.
  const news = vendEvent('webhook.secret_rotated', '', { endpoint_id: reference })
  await queueDeliveryTo(tx, reference, news, endpoint.previousSecret ?? endpoint.secret)
  return endpoint
}

export function redeliver(
  tx: Context,
  endpointRef: string,
  deliveryRef: string,
): Promise<DeliveryRow> {
  return tx.db
    .updateTable('webhookDeliveries')
    .set({ status: 'pending', failures: 0, dueAt: tx.clock.now() })
    .where('reference', '=', deliveryRef)
    .where('endpointRef', '=', endpointRef)
    .returningAll()
    .executeTakeFirstOrThrow(() => notFound('Delivery', deliveryRef))
}

export async function removeEndpoint(db: Db, reference: string): Promise<void> {
  await db.deleteFrom('webhookDeliveries').where('endpointRef', '=', reference).execute()
  await db.deleteFrom('webhookEndpoints').where('reference', '=', reference).execute()
}

/** Points the sandbox's own endpoint, whose secret is known from the start, at a URL. */
export async function setSandboxEndpoint(
  db: Db,
  url: string,
  secret: string,
  now: number,
): Promise<void> {
  await db
    .insertInto('webhookEndpoints')
    .values(endpointRow({ reference: SANDBOX_ENDPOINT, url, secret, createdAt: now }))
    .onConflict((conflict) => conflict.column('reference').doUpdateSet({ url, secret }))
    .execute()
}

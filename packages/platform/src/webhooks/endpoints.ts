import type { Context } from '../context.js'
import type { Db, DeliveryRow, EndpointRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { newReference, newSecret } from '../ids.js'

const SANDBOX_ENDPOINT = 'whe_sandbox'

export function newWebhookSecret(): string {
  return `whsec_${newSecret()}${newSecret()}`
}

function endpointRow(
  fields: Pick<EndpointRow, 'reference' | 'url' | 'secret' | 'createdAt'>,
  enabledEvents: string[] = [],
): EndpointRow {
  const rotation = { previousSecret: null, previousSecretExpiresAt: null }
  return { ...fields, ...rotation, enabledEvents: JSON.stringify(enabledEvents) }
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
  { url, enabledEvents }: { url: string; enabledEvents?: string[] | undefined },
): Promise<EndpointRow> {
  const fields = {
    reference: newReference('whe'),
    url,
    secret: newWebhookSecret(),
    createdAt: tx.clock.now(),
  }
  const endpoint = endpointRow(fields, enabledEvents)
  await tx.db.insertInto('webhookEndpoints').values(endpoint).execute()
  return endpoint
}

export function rotateSecret(
  tx: Context,
  reference: string,
  overlapSeconds = 86_400,
): Promise<EndpointRow> {
  return tx.db
    .updateTable('webhookEndpoints')
    .set((row) => ({
      secret: newWebhookSecret(),
      previousSecret: row.ref('secret'),
      previousSecretExpiresAt: tx.clock.now() + overlapSeconds * 1000,
    }))
    .where('reference', '=', reference)
    .returningAll()
    .executeTakeFirstOrThrow(() => notFound('Webhook endpoint', reference))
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

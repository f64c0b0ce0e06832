import type { Db, EndpointRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { newSecret } from '../ids.js'

const SANDBOX_ENDPOINT = 'whe_sandbox'

export function newWebhookSecret(): string {
  return `whsec_${newSecret()}${newSecret()}`
}

export function endpointRow(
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

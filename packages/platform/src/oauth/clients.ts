import { unescape as percentDecode } from 'node:querystring'
import { canonicalUrl } from '@solvapay/core'
import { findProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import type { Db, OAuthClientRow } from '../db/schema.js'
import { newReference, newSecret, sha256 } from '../ids.js'
import { countAgainst } from '../rate-limits.js'
import { DAY, HOUR, toSeconds } from '../time.js'
import { chooseAuthMethod, GRANT_TYPES, readClientMetadata } from './client-metadata.js'
import { OAuthError } from './errors.js'
import type { Parameters } from './parameters.js'

/** Anybody can register, so a client that nobody lets in is not kept. */
export const UNUSED_CLIENT_LIFETIME = 30 * DAY
const USED_CLIENT_LIFETIME = 365 * DAY

/** High, because a chat service registers for all its users from a few addresses. */
export const NEW_CLIENTS = { name: 'new clients from your network', most: 600, windowMs: HOUR }

interface Registration {
  metadata: unknown
  productRef: string | undefined
  /** The server whose bridge passed the registration on. */
  resource: string | undefined
  network: string
}

/** Dynamic registration, as in RFC 7591. */
export async function registerClient(context: Context, registration: Registration) {
  const { productRef, resource, network } = registration
  const metadata = readClientMetadata(registration.metadata)
  const authMethod = chooseAuthMethod(metadata, [
    'client_secret_basic',
    'client_secret_post',
    'none',
  ])
  if (productRef !== undefined && !(await findProduct(context.db, productRef))) {
    throw new OAuthError('invalid_client_metadata', `Product not found: ${productRef}`)
  }
  await countAgainst(context, NEW_CLIENTS, network)

  const now = context.clock.realNow()
  const secret = authMethod === 'none' ? undefined : `cs_${newSecret()}`
  const client: OAuthClientRow = {
    id: newReference('client'),
    name: metadata.name ?? 'An unnamed app',
    secretHash: secret ? sha256(secret) : null,
    redirectUris: JSON.stringify(metadata.redirectUris),
    productRef: productRef ?? null,
    resource: canonicalUrl(resource ?? '') ?? null,
    freshUntil: null,
    expiresAt: now + UNUSED_CLIENT_LIFETIME,
    createdAt: now,
  }
  await context.db.insertInto('oauthClients').values(client).execute()
  return {
    client_id: client.id,
    client_id_issued_at: toSeconds(now),
    ...(secret && { client_secret: secret, client_secret_expires_at: 0 }),
    client_name: metadata.name,
    redirect_uris: metadata.redirectUris,
    grant_types: GRANT_TYPES,
    response_types: ['code'],
    token_endpoint_auth_method: authMethod,
  }
}

/** Puts off the day when a client is forgotten. It writes once a day, since many people may share one client. */
export async function keepClient({ db, clock }: Context, id: string): Promise<void> {
  const expiresAt = clock.realNow() + USED_CLIENT_LIFETIME
  await db
    .updateTable('oauthClients')
    .set({ expiresAt })
    .where('id', '=', id)
    .where('expiresAt', '<', expiresAt - DAY)
    .execute()
}

export function findClient(db: Db, id: string): Promise<OAuthClientRow | undefined> {
  return db.selectFrom('oauthClients').selectAll().where('id', '=', id).executeTakeFirst()
}

/** The client behind a token or revocation request. One with a secret may send it in either way. */
export async function authenticateClient(
  db: Db,
  authorization: string | undefined,
  body: Parameters,
): Promise<OAuthClientRow> {
  const { id, secret } = readBasic(authorization) ?? {
    id: body.optional('client_id'),
    secret: body.optional('client_secret'),
  }
  const client = id ? await findClient(db, id) : undefined
  if (client && (client.secretHash === null || client.secretHash === sha256(secret ?? ''))) {
    return client
  }
  throw new OAuthError('invalid_client', 'The client is unknown, or its secret is wrong.')
}

function readBasic(authorization = ''): { id: string; secret: string } | undefined {
  const encoded = /^Basic\s+(\S+)$/i.exec(authorization)?.[1]
  if (!encoded) return undefined
  // The last colon: an id that is a URL has one of its own, which not every client escapes.
  const [, id = '', secret = ''] =
    /^(.*):([^:]*)$/.exec(Buffer.from(encoded, 'base64').toString()) ?? []
  return { id: percentDecode(id).replaceAll('\0', ''), secret: percentDecode(secret) }
}

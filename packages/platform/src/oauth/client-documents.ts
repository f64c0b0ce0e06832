import { isLoopback } from '@solvapay/core'
import type { Context } from '../context.js'
import type { OAuthClientRow } from '../db/schema.js'
import { readAtMost } from '../outbound/read.js'
import { guardedRequest } from '../outbound/request.js'
import { countAgainst } from '../rate-limits.js'
import { MINUTE } from '../time.js'
import { chooseAuthMethod, readClientMetadata } from './client-metadata.js'
import { findClient, NEW_CLIENTS, UNUSED_CLIENT_LIFETIME } from './clients.js'
import { OAuthError } from './errors.js'

// A client whose id is a URL has not registered: it publishes its metadata there.

const FRESH_FOR = 10 * MINUTE
const TIMEOUT_MS = 5000
const MAX_BYTES = 64 * 1024

export function isDocumentUrl(clientId: string): boolean {
  return /^https?:\/\//i.test(clientId)
}

export async function clientFromDocument(
  context: Context,
  id: string,
  network: string,
): Promise<OAuthClientRow> {
  const url = checkedUrl(context, id)
  const now = context.clock.realNow()
  const known = await findClient(context.db, id)
  if (known && (known.freshUntil ?? 0) > now) return known

  await countAgainst(context, NEW_CLIENTS, network)
  const document = await fetchDocument(context, url)
  if (Object(document).client_id !== id) throw refusal('does not repeat its URL as client_id')
  const metadata = readClientMetadata(document)
  if (!metadata.name) throw refusal('has no client_name')
  // A published document can hold no secret.
  chooseAuthMethod(metadata, ['none'])

  const latest = {
    name: metadata.name,
    redirectUris: JSON.stringify(metadata.redirectUris),
    freshUntil: now + FRESH_FOR,
  }
  return context.db
    .insertInto('oauthClients')
    .values({
      ...latest,
      id,
      secretHash: null,
      productRef: null,
      resource: null,
      expiresAt: now + UNUSED_CLIENT_LIFETIME,
      createdAt: now,
    })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(latest))
    .returningAll()
    .executeTakeFirstOrThrow()
}

function checkedUrl({ sandbox }: Context, id: string): URL {
  const url = URL.canParse(id) ? new URL(id) : undefined
  const isSecure = url && (url.protocol === 'https:' || (sandbox && isLoopback(url)))
  // Comparing with the parsed form refuses credentials, fragments and dot segments alike.
  const isPlain = url && id === url.origin + url.pathname + url.search && id.length <= 2048
  if (isSecure && isPlain && url.pathname !== '/') return url
  throw new OAuthError(
    'invalid_client',
    'A client_id that is a URL must be plain https, with a path.',
  )
}

async function fetchDocument({ addressGuard, log }: Context, url: URL): Promise<unknown> {
  try {
    const response = await guardedRequest(addressGuard.forStrangers(), {
      method: 'GET',
      url,
      headers: { accept: 'application/json', 'user-agent': 'SolvaPay/1.0 (+oauth)' },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    if (response.statusCode !== 200) response.destroy(new Error(`HTTP ${response.statusCode}`))
    const bytes = await readAtMost(response, MAX_BYTES, () => new Error('It is larger than 64 KiB'))
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch (error) {
    // The cause is only logged. Told to a stranger, it would map the operator's network.
    log.warn(
      { url: url.href, cause: String(error) },
      'a client metadata document could not be read',
    )
    throw refusal('could not be read. It must be JSON of at most 64 KiB, at a public address')
  }
}

function refusal(problem: string): OAuthError {
  return new OAuthError('invalid_client', `The app's metadata document ${problem}.`)
}

import type { Context } from '../context.js'
import type { OAuthClientRow } from '../db/schema.js'
import { clientFromDocument, isDocumentUrl } from './client-documents.js'
import { findClient } from './clients.js'
import { OAuthError } from './errors.js'
import { narrowScope, type Parameters, SCOPES } from './parameters.js'
import { isRegistered } from './redirects.js'
import { resolveTarget, type Target } from './resources.js'

/** Who is asking, and where an answer may safely go. */
export interface Callback {
  client: OAuthClientRow
  redirectUri: string
  state: string | undefined
}

export interface AuthorizationRequest extends Callback, Target {
  codeChallenge: string
  scope: string
}

/** A fault here is for the person to read: no address can be trusted with it yet. */
export async function readCallback(
  context: Context,
  query: Parameters,
  network: string,
): Promise<Callback> {
  const id = query.required('client_id')
  const client = isDocumentUrl(id)
    ? await clientFromDocument(context, id, network)
    : await findClient(context.db, id)
  if (!client) {
    const message = 'This app is not registered here. Remove the server from it, and add it again.'
    throw new OAuthError('invalid_client', message)
  }

  const registered: string[] = JSON.parse(client.redirectUris)
  const redirectUri =
    query.optional('redirect_uri') ?? (registered.length === 1 ? registered[0] : undefined)
  if (!redirectUri || !isRegistered(redirectUri, registered)) {
    throw new OAuthError('invalid_request', 'The redirect_uri is not one that this app registered.')
  }
  return { client, redirectUri, state: query.optional('state') }
}

/** A fault here goes back to the client. */
export async function readAuthorizationRequest(
  context: Context,
  query: Parameters,
  callback: Callback,
): Promise<AuthorizationRequest> {
  if (query.required('response_type') !== 'code') {
    throw new OAuthError('unsupported_response_type', 'response_type must be code.')
  }
  const codeChallenge = query.required('code_challenge')
  if (query.optional('code_challenge_method') !== 'S256' || !/^[\w-]{43}$/.test(codeChallenge)) {
    throw new OAuthError('invalid_request', 'PKCE is required, with code_challenge_method S256.')
  }
  return {
    ...callback,
    ...(await resolveTarget(context, callback.client, query.optional('resource'))),
    codeChallenge,
    scope: narrowScope(SCOPES, query.optional('scope')),
  }
}

/** All that a person consents to. A sign-in for one request cannot approve another. */
export function purposeOf(request: AuthorizationRequest): string {
  const { client, redirectUri, codeChallenge, resource, scope } = request
  return JSON.stringify(['oauth', client.id, redirectUri, codeChallenge, resource, scope])
}

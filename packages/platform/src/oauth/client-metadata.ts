import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { OAuthError } from './errors.js'
import { redirectProblem } from './redirects.js'

export const AUTH_METHODS = ['none', 'client_secret_basic', 'client_secret_post'] as const
export const GRANT_TYPES = ['authorization_code', 'refresh_token']

type AuthMethod = (typeof AUTH_METHODS)[number]

const words = z.array(wire.identifier).max(20).nullish()

/** The fields that we act on. The standard says to ignore the rest. */
const metadata = z.object({
  client_name: wire.text(256).nullish(),
  redirect_uris: z.array(wire.text(2048)).min(1).max(20),
  grant_types: words,
  response_types: words,
  token_endpoint_auth_method: wire.identifier.nullish(),
  token_endpoint_auth_methods_supported: words,
})

interface ClientMetadata {
  name: string | undefined
  redirectUris: string[]
  /** The ways in which the client can authenticate, its favourite first. */
  authMethods: string[]
}

/** What a client says of itself, in a registration or in its metadata document. */
export function readClientMetadata(input: unknown): ClientMetadata {
  const { data, error } = metadata.safeParse(input)
  if (error) {
    const [{ path = [], message = '' } = {}] = error.issues
    const code = path[0] === 'redirect_uris' ? 'invalid_redirect_uri' : 'invalid_client_metadata'
    throw new OAuthError(code, `${path.join('.') || 'The metadata'}: ${message}`)
  }
  for (const uri of data.redirect_uris) {
    const problem = redirectProblem(uri)
    if (problem) {
      throw new OAuthError('invalid_redirect_uri', `Invalid redirect_uri: ${uri} (${problem}).`)
    }
  }
  if (
    data.grant_types?.includes('authorization_code') === false ||
    data.response_types?.includes('code') === false
  ) {
    throw new OAuthError('invalid_client_metadata', 'Only the authorization code flow is served.')
  }

  const preferred = data.token_endpoint_auth_method
  return {
    // Controls and direction marks could make one name read as another.
    name: data.client_name?.replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ').trim() || undefined,
    redirectUris: data.redirect_uris,
    authMethods: [
      ...(preferred ? [preferred] : []),
      ...(data.token_endpoint_auth_methods_supported ?? []),
    ],
  }
}

/** The client's favourite among the `served` ways, the first of which is the default. */
export function chooseAuthMethod(
  { authMethods }: ClientMetadata,
  served: readonly [AuthMethod, ...AuthMethod[]],
): AuthMethod {
  if (authMethods.length === 0) return served[0]
  const chosen = authMethods.find((method): method is AuthMethod =>
    served.some((own) => own === method),
  )
  if (chosen) return chosen
  const message = `token_endpoint_auth_method must be one of ${served.join(', ')}.`
  throw new OAuthError('invalid_client_metadata', message)
}

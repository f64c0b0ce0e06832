import { checkedUrl } from '@solvapay/core/client'

/** Where a bridge serves its OAuth routes. */
export interface OAuthPaths {
  authorize: string
  token: string
  register: string
  revoke: string
}

/** Where a bridge serves its OAuth routes, unless `oauthPaths` says otherwise. */
export const DEFAULT_OAUTH_PATHS: Readonly<OAuthPaths> = {
  authorize: '/oauth/authorize',
  token: '/oauth/token',
  register: '/oauth/register',
  revoke: '/oauth/revoke',
}

const SCOPES = ['openid', 'profile', 'email']

/** What a server says of itself and its issuer, under RFC 9728. */
export interface ProtectedResourceMetadata {
  resource: string
  authorization_servers: string[]
  scopes_supported: string[]
}

/** What an authorization server says of its routes, under RFC 8414. */
export interface AuthorizationServerMetadata {
  issuer: string
  authorization_endpoint: string
  token_endpoint: string
  registration_endpoint: string
  revocation_endpoint: string
  token_endpoint_auth_methods_supported: string[]
  response_types_supported: string[]
  grant_types_supported: string[]
  scopes_supported: string[]
  code_challenge_methods_supported: string[]
}

/** The document of RFC 9728. By default the server at `publicBaseUrl` is both resource and issuer. */
export function getOAuthProtectedResourceResponse(
  publicBaseUrl: string,
  { mcpPath = '', issuer }: { mcpPath?: string | undefined; issuer?: string | undefined } = {},
): ProtectedResourceMetadata {
  const base = baseOf(publicBaseUrl)
  return {
    resource: baseOf(base + mcpPath),
    authorization_servers: [issuer ?? base],
    scopes_supported: [...SCOPES],
  }
}

/** The document of RFC 8414, for a bridge that stands in for the authorization server. */
export function getOAuthAuthorizationServerResponse(options: {
  publicBaseUrl: string
  paths?: Partial<OAuthPaths> | undefined
}): AuthorizationServerMetadata {
  const base = baseOf(options.publicBaseUrl)
  const endpoint = (name: keyof OAuthPaths) =>
    base + (options.paths?.[name] ?? DEFAULT_OAUTH_PATHS[name])
  return {
    issuer: base,
    authorization_endpoint: endpoint('authorize'),
    token_endpoint: endpoint('token'),
    registration_endpoint: endpoint('register'),
    revocation_endpoint: endpoint('revoke'),
    token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
    response_types_supported: ['code'],
    grant_types_supported: ['authorization_code', 'refresh_token'],
    scopes_supported: [...SCOPES],
    code_challenge_methods_supported: ['S256'],
  }
}

function baseOf(publicBaseUrl: string): string {
  return checkedUrl('publicBaseUrl', publicBaseUrl)
}

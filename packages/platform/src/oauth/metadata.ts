import type { Environment } from '../environment.js'
import { AUTH_METHODS, GRANT_TYPES } from './client-metadata.js'
import { SCOPES } from './parameters.js'

export const AUTH_PATH = '/v1/customer/auth'
export const METADATA_PATH = '/.well-known/oauth-authorization-server'

/** RFC 8414. The issuer is the platform's public origin, exactly as in its tokens and redirects. */
export function serverMetadata({ url, oauth }: Environment) {
  const endpoint = (name: string) => `${url}${AUTH_PATH}/${name}`
  return {
    issuer: url,
    authorization_endpoint: endpoint('authorize'),
    token_endpoint: endpoint('token'),
    registration_endpoint: endpoint('register'),
    revocation_endpoint: endpoint('revoke'),
    userinfo_endpoint: endpoint('userinfo'),
    jwks_uri: endpoint('jwks'),
    scopes_supported: SCOPES,
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    grant_types_supported: GRANT_TYPES,
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: AUTH_METHODS,
    revocation_endpoint_auth_methods_supported: AUTH_METHODS,
    client_id_metadata_document_supported: true,
    ...(oauth.advertiseIss && { authorization_response_iss_parameter_supported: true }),
  }
}

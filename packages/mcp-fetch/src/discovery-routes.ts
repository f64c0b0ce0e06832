import {
  getOAuthAuthorizationServerResponse,
  getOAuthProtectedResourceResponse,
} from '@solvapay/mcp-core'
import { oauthError, type Route } from './route.js'
import {
  AUTHORIZATION_SERVER_PATH,
  OPENID_PATH,
  PROTECTED_RESOURCE_PATH,
  type Site,
} from './site.js'
import type { Authority } from './verify/authority.js'

export function protectedResourceRoute(
  site: Site,
  authority: Pick<Authority, 'issuer'>,
  { namesScopes = true } = {},
): Route {
  const paths = [
    ...site.arrivals(site.protectedResourcePath),
    ...site.discoveryPaths(PROTECTED_RESOURCE_PATH),
  ]
  async function document(): Promise<object> {
    const issuer = await authority.issuer()
    if (issuer === undefined) return { resource: site.resource }
    const full = getOAuthProtectedResourceResponse(site.base, { mcpPath: site.mcpPath, issuer })
    return namesScopes ? full : { ...full, scopes_supported: undefined }
  }
  return {
    method: 'GET',
    paths,
    answer: () =>
      document().then(
        (body) => Response.json(body),
        () =>
          oauthError(
            503,
            'temporarily_unavailable',
            'The authorization server could not be reached.',
          ),
      ),
  }
}

export function authorizationServerRoute(site: Site): Route {
  const document = getOAuthAuthorizationServerResponse({
    publicBaseUrl: site.base,
    paths: site.oauthPaths,
  })
  const paths = [
    ...site.arrivals(site.authorizationServerPath),
    ...site.discoveryPaths(AUTHORIZATION_SERVER_PATH),
  ]
  return { method: 'GET', paths, answer: () => Response.json(document) }
}

/** A clear 404, so that a client does not take an app's catch-all page for OpenID metadata. */
export function openidRoute(paths = [OPENID_PATH]): Route {
  return { method: 'GET', paths, answer: () => new Response(null, { status: 404 }) }
}

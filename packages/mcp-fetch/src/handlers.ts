import { DEFAULT_OAUTH_PATHS, type OAuthPaths } from '@solvapay/mcp-core'
import { Backend } from './backend.js'
import {
  authorizationServerRoute,
  openidRoute,
  protectedResourceRoute,
} from './discovery-routes.js'
import { authorizeRoute, forwardingRoute, registerRoute } from './oauth-routes.js'
import {
  type BackendOptions,
  givenApiBaseUrl,
  type OriginOptions,
  type RouterOptions,
  type SiteOptions,
} from './options.js'
import { Origins } from './origins.js'
import { checkedPath } from './paths.js'
import { handlerOf, type Route, type RouteHandler } from './route.js'
import { OPENID_PATH, Site } from './site.js'
import { type Authority, authorityFor } from './verify/authority.js'

/** The discovery documents and the OAuth routes, in one handler. It guards nothing. */
export function createOAuthFetchRouter(options: RouterOptions): RouteHandler {
  const site = new Site(options)
  const routes = routesOf(site, authorityFor(options, site), options.productRef)
  return handlerOf(routes, new Origins(options, site.base))
}

export function routesOf(
  site: Site,
  authority: Authority,
  productRef: string | undefined,
): Route[] {
  const { backend } = authority
  // Another provider has scopes and routes of its own, which its metadata names.
  if (!backend) return [protectedResourceRoute(site, authority, { namesScopes: false })]

  const at = (name: keyof OAuthPaths) => site.arrivals(site.oauthPaths[name])
  return [
    protectedResourceRoute(site, authority),
    authorizationServerRoute(site),
    openidRoute(site.discoveryPaths(OPENID_PATH)),
    registerRoute(backend, at('register'), { productRef, resource: site.resource }),
    authorizeRoute(backend, at('authorize')),
    forwardingRoute(backend, at('token'), 'token'),
    forwardingRoute(backend, at('revoke'), 'revoke'),
  ]
}

// The same routes one by one, for a server that mounts only some.

/** The options of one OAuth route that is mounted alone. */
export interface OAuthHandlerOptions extends BackendOptions {
  /** The default is the route's name under `/oauth`. */
  path?: string | undefined
}

/** `POST /oauth/register` alone: it registers a client with the platform, for this product. */
export function createOAuthRegisterHandler(
  options: OAuthHandlerOptions & { productRef: string },
): RouteHandler {
  const { productRef } = options
  return alone(
    options,
    registerRoute(new Backend(options), pathsOf(options, 'register'), { productRef }),
  )
}

/** `GET /oauth/authorize` alone: it sends the browser on to the platform's sign-in. */
export function createOAuthAuthorizeHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, authorizeRoute(new Backend(options), pathsOf(options, 'authorize')))
}

/** `POST /oauth/token` alone, passed on to the platform. */
export function createOAuthTokenHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, forwardingRoute(new Backend(options), pathsOf(options, 'token'), 'token'))
}

/** `POST /oauth/revoke` alone, passed on to the platform. */
export function createOAuthRevokeHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, forwardingRoute(new Backend(options), pathsOf(options, 'revoke'), 'revoke'))
}

/**
 * The protected resource's metadata alone. It names `issuer`, or else the platform. Given neither, it
 * names this server's own metadata.
 */
export function createProtectedResourceHandler(
  options: Pick<SiteOptions, 'publicBaseUrl' | 'mcpPath' | 'protectedResourcePath'> &
    BackendOptions & { issuer?: string | undefined },
): RouteHandler {
  const site = new Site(options)
  const backend = givenApiBaseUrl(options) ? new Backend(options) : undefined
  const issuer = async () => options.issuer ?? (await backend?.issuer())?.issuer ?? site.base
  return alone(options, protectedResourceRoute(site, { issuer }))
}

/** The authorization server's metadata alone, which names this server's OAuth routes. */
export function createAuthorizationServerHandler(
  options: Omit<SiteOptions, 'protectedResourcePath'>,
): RouteHandler {
  return alone(options, authorizationServerRoute(new Site(options)))
}

/** A 404 for OpenID metadata, so that a client does not take a catch-all page for it. */
export function createOpenidNotFoundHandler(options: OriginOptions = {}): RouteHandler {
  return alone(options, openidRoute())
}

function pathsOf({ path }: OAuthHandlerOptions, name: keyof OAuthPaths): string[] {
  return [checkedPath('path', path ?? DEFAULT_OAUTH_PATHS[name])]
}

function alone(options: OriginOptions, route: Route): RouteHandler {
  return handlerOf([route], new Origins(options))
}

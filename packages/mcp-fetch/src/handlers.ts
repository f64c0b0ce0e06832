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

type Placed<Options> = Options & { path?: string | undefined }

export type OAuthHandlerOptions = Placed<BackendOptions>

export function createOAuthRegisterHandler(
  options: OAuthHandlerOptions & { productRef: string },
): RouteHandler {
  const { productRef } = options
  return alone(
    options,
    registerRoute(new Backend(options), pathsOf(options, 'register'), { productRef }),
  )
}

export function createOAuthAuthorizeHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, authorizeRoute(new Backend(options), pathsOf(options, 'authorize')))
}

export function createOAuthTokenHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, forwardingRoute(new Backend(options), pathsOf(options, 'token'), 'token'))
}

export function createOAuthRevokeHandler(options: OAuthHandlerOptions): RouteHandler {
  return alone(options, forwardingRoute(new Backend(options), pathsOf(options, 'revoke'), 'revoke'))
}

/** It names `issuer`, or else the platform. Given neither, it names this server's own metadata. */
export function createProtectedResourceHandler(
  options: Pick<SiteOptions, 'publicBaseUrl' | 'mcpPath' | 'protectedResourcePath'> &
    BackendOptions & { issuer?: string | undefined },
): RouteHandler {
  const site = new Site(options)
  const backend = givenApiBaseUrl(options) ? new Backend(options) : undefined
  const issuer = async () => options.issuer ?? (await backend?.issuer())?.issuer ?? site.base
  return alone(options, protectedResourceRoute(site, { issuer }))
}

export function createAuthorizationServerHandler(
  options: Omit<SiteOptions, 'protectedResourcePath'>,
): RouteHandler {
  return alone(options, authorizationServerRoute(new Site(options)))
}

export function createOpenidNotFoundHandler(options: OriginOptions = {}): RouteHandler {
  return alone(options, openidRoute())
}

function pathsOf({ path }: Placed<object>, name: keyof OAuthPaths): string[] {
  return [checkedPath('path', path ?? DEFAULT_OAUTH_PATHS[name])]
}

function alone(options: OriginOptions, route: Route): RouteHandler {
  return handlerOf([route], new Origins(options))
}

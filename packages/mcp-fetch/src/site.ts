import { checkedUrl } from '@solvapay/core/client'
import { DEFAULT_OAUTH_PATHS, type OAuthPaths } from '@solvapay/mcp-core'
import type { SiteOptions } from './options.js'
import { checkedPath, withoutEndSlash } from './paths.js'

export const PROTECTED_RESOURCE_PATH = '/.well-known/oauth-protected-resource'
export const AUTHORIZATION_SERVER_PATH = '/.well-known/oauth-authorization-server'
export const OPENID_PATH = '/.well-known/openid-configuration'
const DEFAULT_MCP_PATH = '/mcp'

/** A server's addresses, each in one spelling however the merchant typed it. */
export class Site {
  readonly base: string
  readonly mcpPath: string
  /** What a token's audience must be. */
  readonly resource: string
  readonly oauthPaths: OAuthPaths
  readonly protectedResourcePath: string
  readonly authorizationServerPath: string
  readonly #basePath: string

  constructor(options: SiteOptions) {
    const path = (
      name: Exclude<keyof SiteOptions, 'oauthPaths' | 'allowedOrigins'>,
      otherwise: string,
    ) => checkedPath(name, options[name] ?? otherwise)
    const oauthPath = (name: keyof OAuthPaths) =>
      checkedPath(`oauthPaths.${name}`, options.oauthPaths?.[name] ?? DEFAULT_OAUTH_PATHS[name])

    this.base = checkedUrl('publicBaseUrl', options.publicBaseUrl)
    this.#basePath = withoutEndSlash(new URL(this.base).pathname)
    this.mcpPath = path('mcpPath', DEFAULT_MCP_PATH)
    this.resource = this.base + this.mcpPath
    this.oauthPaths = {
      authorize: oauthPath('authorize'),
      token: oauthPath('token'),
      register: oauthPath('register'),
      revoke: oauthPath('revoke'),
    }
    // A server at another path may share its origin, and so cannot count on the root document.
    const suffix = this.mcpPath === DEFAULT_MCP_PATH ? '' : this.mcpPath
    this.protectedResourcePath = path('protectedResourcePath', PROTECTED_RESOURCE_PATH + suffix)
    this.authorizationServerPath = path('authorizationServerPath', AUTHORIZATION_SERVER_PATH)
  }

  /** The paths under which a route can arrive: a proxy may or may not strip `publicBaseUrl`'s own. */
  arrivals(path: string): string[] {
    return [path, this.#basePath + path]
  }

  /** Everywhere that a client may look for a well-known document. */
  discoveryPaths(wellKnown: string): string[] {
    const suffixes = [this.#basePath, ...this.arrivals(this.mcpPath)]
    return [...this.arrivals(wellKnown), ...suffixes.map((suffix) => wellKnown + suffix)]
  }
}

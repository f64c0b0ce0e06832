import { invalidOption, type MaybePromise } from '@solvapay/core'
import { readEnv } from '@solvapay/core/client'
import type { AuthInfoOptions, FaultLogger, OAuthPaths } from '@solvapay/mcp-core'

/** What is known of a verified token, under the names of a JWT's claims. */
export interface TokenClaims {
  /** Your own id for the user. It becomes the customer's `externalRef`. */
  sub?: string | undefined
  [claim: string]: unknown
}

/** Gives the claims of a good token. Null, or a throw, refuses it. */
export type VerifyToken = (
  token: string,
  expected: { resource: string },
) => MaybePromise<TokenClaims | null | undefined>

export interface NetworkOptions {
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** How long a request to the platform or the identity provider may take. The default is 10 seconds. */
  timeoutMs?: number | undefined
}

/** Which web pages may call. */
export interface OriginOptions {
  /**
   * The web origins whose pages may call the server, or `['*']`. The default is Claude's and
   * ChatGPT's. Desktop clients, and the server's own origin, always may.
   */
  allowedOrigins?: string[] | undefined
}

/** How the platform is reached. */
export interface BackendOptions extends NetworkOptions, OriginOptions {
  /** Where this server reaches the platform. The default is `SOLVAPAY_API_BASE_URL`. */
  apiBaseUrl?: string | undefined
}

/** The server's public addresses. */
export interface SiteOptions extends OriginOptions {
  /** The address at which clients reach this server, without `mcpPath`. */
  publicBaseUrl: string
  /** The default is `/mcp`. Tokens must be made for `publicBaseUrl` + `mcpPath`. */
  mcpPath?: string | undefined
  protectedResourcePath?: string | undefined
  authorizationServerPath?: string | undefined
  oauthPaths?: Partial<OAuthPaths> | undefined
}

interface ProviderOptions {
  /** An identity provider of your own, exactly as its tokens name it. Give `jwksUrl` or `verifyToken` with it. */
  issuer?: string | undefined
  jwksUrl?: string | undefined
  verifyToken?: VerifyToken | undefined
}

/** The options of the discovery documents and the OAuth routes. */
export interface RouterOptions extends SiteOptions, BackendOptions, ProviderOptions {
  /** The product that clients register for. Not needed with an identity provider of your own. */
  productRef?: string | undefined
}

/** The options of a whole bridge: those of its routes, and of its guard. */
export interface BridgeOptions extends RouterOptions {
  /** False for a server with no sign-in: it has no OAuth routes, reads no token, and everyone is nobody. */
  oauth?: boolean | undefined
  /** False lets a request with no `Authorization` header through, as nobody. A bad token is still refused. */
  requireAuth?: boolean | undefined
  /** How a verified token's claims are read. */
  authInfo?: AuthInfoOptions | undefined
  /** The methods that `mcpPath` takes. The default is POST; a server with sessions adds GET and DELETE. */
  mcpMethods?: string[] | undefined
  /** Is told why a request could not be served. The default writes to stderr. */
  logger?: Pick<FaultLogger, 'error'> | undefined
}

const NEED_OAUTH = [
  'requireAuth',
  'authInfo',
  'issuer',
  'jwksUrl',
  'verifyToken',
  'oauthPaths',
  'protectedResourcePath',
  'authorizationServerPath',
] as const

/** Throws rather than leave a server open whose options say that it checks tokens. */
export function usesOAuth(options: BridgeOptions): boolean {
  if (options.oauth !== false) return true
  const needing = NEED_OAUTH.find((name) => options[name])
  if (needing) throw invalidOption(`A server with oauth: false has no use for ${needing}.`)
  return false
}

export function givenApiBaseUrl({ apiBaseUrl }: BackendOptions): string | undefined {
  return apiBaseUrl || readEnv('SOLVAPAY_API_BASE_URL')
}

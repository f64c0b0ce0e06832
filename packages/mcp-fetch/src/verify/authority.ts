import { invalidOption, isSecureUrl } from '@solvapay/core'
import { resolveTimeout, withDeadline } from '@solvapay/core/client'
import {
  type AuthInfo,
  type AuthInfoOptions,
  authInfoFromClaims,
  McpBearerAuthError,
} from '@solvapay/mcp-core'
import { Backend } from '../backend.js'
import { createExchange, unavailable } from '../network.js'
import type { RouterOptions, TokenClaims, VerifyToken } from '../options.js'
import type { Site } from '../site.js'
import { assertNotExpired, JwtVerifier } from './jwt.js'
import { UserInfoVerifier } from './userinfo.js'

/** Whoever issues a server's tokens. */
export interface Authority {
  /** Absent if that is the merchant's own identity provider. */
  backend: Backend | undefined
  /** Undefined if clients cannot get a token by themselves. */
  issuer(): Promise<string | undefined>
  /** Throws `McpBearerAuthError` for a bad token. Any other error means that it could not be checked. */
  verify(token: string, reading: AuthInfoOptions): Promise<AuthInfo>
}

export function authorityFor(options: RouterOptions, site: Site): Authority {
  const { issuer, jwksUrl, verifyToken } = options
  if (jwksUrl && verifyToken) throw invalidOption('Give jwksUrl or verifyToken, not both.')
  if (issuer !== undefined && !URL.canParse(issuer)) throw invalidOption('issuer must be a URL.')
  if (verifyToken) {
    const timeoutMs = resolveTimeout(options.timeoutMs)
    return ownProvider(issuer, refusingOnThrow(verifyToken, site, timeoutMs))
  }
  if (!issuer && !jwksUrl) return billingBackend(new Backend(options), site)

  if (!issuer || !jwksUrl) throw invalidOption('Give issuer together with jwksUrl or verifyToken.')
  if (!URL.canParse(jwksUrl) || !isSecureUrl(new URL(jwksUrl))) {
    throw invalidOption('jwksUrl must be an https URL.')
  }
  const jwts = new JwtVerifier(createExchange(options), site.resource)
  return ownProvider(issuer, (token) => jwts.verify(token, { issuer, jwksUrl }))
}

function billingBackend(backend: Backend, site: Site): Authority {
  const jwts = new JwtVerifier(backend.exchange, site.resource)
  const userInfo = new UserInfoVerifier(backend, site.resource)
  return {
    backend,
    // For a backend that is no issuer, the bridge stands in as one.
    issuer: async () => (await backend.issuer())?.issuer ?? site.base,
    async verify(token, reading) {
      const issuer = await backend.issuer()
      const claims = await (issuer ? jwts.verify(token, issuer) : userInfo.verify(token))
      return authInfoFromClaims(token, claims, reading)
    },
  }
}

function ownProvider(
  issuer: string | undefined,
  claimsOf: (token: string) => Promise<TokenClaims>,
): Authority {
  return {
    backend: undefined,
    issuer: async () => issuer,
    async verify(token, { claimPriority = ['sub'], ...reading }) {
      const authInfo = authInfoFromClaims(token, await claimsOf(token), {
        claimPriority,
        ...reading,
      })
      // The SDK would take it for the platform's own reference, and so for someone else.
      if (String(authInfo.extra?.customer_ref).startsWith('cus_')) {
        throw new McpBearerAuthError("The token's subject may not start with cus_.")
      }
      return authInfo
    },
  }
}

function refusingOnThrow(verifyToken: VerifyToken, { resource }: Site, timeoutMs: number) {
  // A JWT library says no by throwing, and its words are not for the caller.
  const ask = async (token: string) => verifyToken(token, { resource })
  return async (token: string): Promise<TokenClaims> => {
    const claims = await withDeadline(timeoutMs, () => ask(token).catch(() => null)).catch(() => {
      throw unavailable(`verifyToken did not answer within ${timeoutMs} ms`)
    })
    if (!claims) throw new McpBearerAuthError('The token is not valid.')
    assertNotExpired(claims)
    return claims
  }
}

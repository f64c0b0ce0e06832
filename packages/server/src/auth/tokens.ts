import { invalidOption, isSecureUrl, SolvaPayError } from '@solvapay/core'
import { readEnv } from '@solvapay/core/client'
import { isTokenFault } from '@solvapay/mcp-core/internal'
import type { JWTVerifyGetKey } from 'jose'
import { createRemoteJWKSet } from 'jose/jwks/remote'
import { jwtVerify } from 'jose/jwt/verify'
import { type User, unauthenticated, userOf } from './user.js'

export interface TokenOptions {
  /** Verifies HS256 tokens. The default is `SOLVAPAY_JWT_SECRET`, then `SUPABASE_JWT_SECRET`. */
  jwtSecret?: string | undefined
  /** Verifies tokens signed with a private key. It must be https, or loopback. The default is `SOLVAPAY_JWKS_URL`. */
  jwksUrl?: string | undefined
  /** The default is `SOLVAPAY_JWT_ISSUER`. */
  issuer?: string | undefined
  /** The default is `SOLVAPAY_JWT_AUDIENCE`. Set it if the same keys sign for other apps. */
  audience?: string | undefined
}

interface Verifier {
  key: JWTVerifyGetKey
  algorithms?: string[]
  issuer: string | undefined
  audience: string | undefined
}

/** Verifies bearer tokens, and keeps the keys that it has fetched. */
export class Tokens {
  readonly #keySets = new Map<string, JWTVerifyGetKey>()

  async verify(token: string, options: TokenOptions): Promise<User> {
    const verifiers = this.#verifiers(options)
    if (verifiers.length === 0) {
      throw unauthenticated('no token can be verified without SOLVAPAY_JWT_SECRET or a JWKS URL')
    }
    let refusal: unknown
    for (const { key, ...checks } of verifiers) {
      try {
        // A token with no expiry could never be taken back.
        const { payload } = await jwtVerify(token, key, { ...checks, requiredClaims: ['exp'] })
        return userOf(payload)
      } catch (cause) {
        if (cause instanceof SolvaPayError) throw cause
        if (!isTokenFault(cause)) {
          const message = 'The keys that verify tokens could not be fetched.'
          throw new SolvaPayError(message, { code: 'jwks_unavailable', cause })
        }
        refusal = cause
      }
    }
    throw unauthenticated('the bearer token is invalid, has expired or has no expiry', refusal)
  }

  #verifiers(options: TokenOptions): Verifier[] {
    const issuer = options.issuer || readEnv('SOLVAPAY_JWT_ISSUER')
    const audience = options.audience || readEnv('SOLVAPAY_JWT_AUDIENCE')
    const jwksUrl = options.jwksUrl || readEnv('SOLVAPAY_JWKS_URL')
    const secret =
      options.jwtSecret || readEnv('SOLVAPAY_JWT_SECRET') || readEnv('SUPABASE_JWT_SECRET')
    const oauthSecret = options.jwtSecret ? undefined : readEnv('OAUTH_JWKS_SECRET')

    const verifiers: Verifier[] = []
    if (secret) verifiers.push({ ...sharedSecret(secret), issuer, audience })
    if (oauthSecret) {
      verifiers.push({
        ...sharedSecret(oauthSecret),
        issuer: options.issuer || readEnv('OAUTH_ISSUER') || issuer,
        audience: options.audience || readEnv('OAUTH_CLIENT_ID') || audience,
      })
    }
    if (jwksUrl) verifiers.push({ key: this.#keySet(jwksUrl), issuer, audience })
    return verifiers
  }

  #keySet(url: string): JWTVerifyGetKey {
    // Whoever could change the keys on their way could sign in as anybody.
    if (!URL.canParse(url) || !isSecureUrl(new URL(url))) {
      throw invalidOption('jwksUrl (SOLVAPAY_JWKS_URL) must be an https URL, or a loopback one.')
    }
    const keySet = this.#keySets.get(url) ?? createRemoteJWKSet(new URL(url))
    this.#keySets.set(url, keySet)
    return keySet
  }
}

function sharedSecret(secret: string) {
  return { key: () => new TextEncoder().encode(secret), algorithms: ['HS256'] }
}

import { canonicalUrl } from '@solvapay/core'
import { sleep } from '@solvapay/core/client'
import { McpBearerAuthError } from '@solvapay/mcp-core'
import { isTokenFault } from '@solvapay/mcp-core/internal'
import type { JWTPayload, JWTVerifyGetKey } from 'jose'
import { createRemoteJWKSet, customFetch } from 'jose/jwks/remote'
import { jwtVerify } from 'jose/jwt/verify'
import { type Exchange, unavailable } from '../network.js'

/** An unknown key id has the keys fetched again, but no oftener than this. */
const REFETCH_AFTER_MS = 1000
/** How far the issuer's clock may be ahead. A token that has expired gets no such leeway. */
const CLOCK_SKEW_SECONDS = 30

/** Verifies JWTs for one server, and keeps the keys that it has fetched for ten minutes. */
export class JwtVerifier {
  readonly #exchange: Exchange
  readonly #resource: string
  #keys: { url: string; find: JWTVerifyGetKey } | undefined

  constructor(exchange: Exchange, resource: string) {
    this.#exchange = exchange
    this.#resource = resource
  }

  async verify(
    token: string,
    { issuer, jwksUrl }: { issuer: string; jwksUrl: string },
  ): Promise<JWTPayload> {
    const checks = { issuer, requiredClaims: ['exp', 'aud'], clockTolerance: CLOCK_SKEW_SECONDS }
    const { payload } = await jwtVerify(token, this.#keysAt(jwksUrl), checks).catch((cause) => {
      if (!isTokenFault(cause)) {
        throw unavailable(`The keys at ${jwksUrl} could not be read`, cause)
      }
      throw new McpBearerAuthError(
        cause.code === 'ERR_JWT_EXPIRED' ? 'The token has expired.' : 'The token is not valid.',
      )
    })
    assertNotExpired(payload)
    assertMadeFor(this.#resource, [payload.aud].flat())
    return payload
  }

  #keysAt(url: string): JWTVerifyGetKey {
    if (this.#keys?.url !== url) this.#keys = { url, find: remoteKeys(this.#exchange, url) }
    return this.#keys.find
  }
}

function remoteKeys(exchange: Exchange, url: string): JWTVerifyGetKey {
  let failedAt = Number.NEGATIVE_INFINITY
  const keys = createRemoteJWKSet(new URL(url), {
    cooldownDuration: REFETCH_AFTER_MS,
    async [customFetch]() {
      if (Date.now() - failedAt < REFETCH_AFTER_MS) throw unavailable(`${url} has just failed`)
      const answer = await exchange(url).catch(() => undefined)
      if (answer?.status === 200) return new Response(answer.text)
      failedAt = Date.now()
      throw unavailable(`${url} did not answer with keys`)
    },
  })
  return (...token) => {
    const mayRefetch = !keys.coolingDown
    return keys(...token).catch(async (error) => {
      if (mayRefetch || error.code !== 'ERR_JWKS_NO_MATCHING_KEY') throw error
      // The key may be newer than the last fetch.
      await sleep(REFETCH_AFTER_MS)
      return keys(...token)
    })
  }
}

export function assertNotExpired({ exp }: Record<string, unknown>): void {
  if (typeof exp === 'number' && exp * 1000 <= Date.now()) {
    throw new McpBearerAuthError('The token has expired.')
  }
}

export function assertMadeFor(resource: string, audiences: unknown[]): void {
  if (audiences.some((audience) => canonicalUrl(String(audience)) === resource)) return
  throw new McpBearerAuthError(`The token was not made for ${resource}.`)
}

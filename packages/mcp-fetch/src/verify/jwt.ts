import { canonicalUrl } from '@solvapay/core'
import { McpBearerAuthError } from '@solvapay/mcp-core'
import type { JWTPayload, JWTVerifyGetKey } from 'jose'
import { createRemoteJWKSet, customFetch } from 'jose/jwks/remote'
import { jwtVerify } from 'jose/jwt/verify'
import { type Exchange, unavailable } from '../network.js'

/** jose's codes for a fault in the token, as opposed to one in fetching the keys. */
const BAD_TOKEN = /^ERR_(JWT_|JWS_|JOSE_(ALG_|NOT_)|JWKS_(NO|MULTIPLE)_MATCHING)/
/** An unknown key id has the keys fetched again, but no oftener than this. */
const REFETCH_AFTER_MS = 1000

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
    const checks = { issuer, requiredClaims: ['exp', 'aud'] }
    const { payload } = await jwtVerify(token, this.#keysAt(jwksUrl), checks).catch((cause) => {
      const { code = '' } = Object(cause)
      if (!BAD_TOKEN.test(code))
        throw unavailable(`The keys at ${jwksUrl} could not be read`, cause)
      throw new McpBearerAuthError(
        code === 'ERR_JWT_EXPIRED' ? 'The token has expired.' : 'The token is not valid.',
      )
    })
    assertMadeFor(this.#resource, [payload.aud].flat())
    return payload
  }

  #keysAt(url: string): JWTVerifyGetKey {
    if (this.#keys?.url !== url) {
      const find = createRemoteJWKSet(new URL(url), {
        cooldownDuration: REFETCH_AFTER_MS,
        [customFetch]: async (address) => {
          const { status, text } = await this.#exchange(address)
          return new Response(text, { status })
        },
      })
      this.#keys = { url, find }
    }
    return this.#keys.find
  }
}

export function assertMadeFor(resource: string, audiences: unknown[]): void {
  if (audiences.some((audience) => canonicalUrl(String(audience)) === resource)) return
  throw new McpBearerAuthError(`The token was not made for ${resource}.`)
}

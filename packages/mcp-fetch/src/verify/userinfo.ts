import { canonicalUrl, sha256Hex } from '@solvapay/core'
import { ExpiringMap, objectIn } from '@solvapay/core/client'
import { decodeJwtPayload, McpBearerAuthError } from '@solvapay/mcp-core'
import type { Backend } from '../backend.js'
import { unavailable } from '../network.js'
import type { TokenClaims } from '../options.js'
import { assertMadeFor, assertNotExpired } from './jwt.js'

const REMEMBER_FOR_MS = 30_000
const MAX_REMEMBERED = 10_000

/** Verifies tokens by asking a backend that publishes no keys, and remembers each yes briefly. */
export class UserInfoVerifier {
  readonly #backend: Backend
  readonly #resource: string
  readonly #remembered = new ExpiringMap<string, TokenClaims>()

  constructor(backend: Backend, resource: string) {
    this.#backend = backend
    this.#resource = resource
  }

  async verify(token: string): Promise<TokenClaims> {
    const stated = this.#checkStatedClaims(token)
    const key = sha256Hex(token)
    const known = this.#remembered.get(key)
    if (known) return known

    // Whatever the token says of its owner, the backend's word is what counts.
    const sub = await this.#askOwner(token)
    const claims = { ...stated, sub, customerRef: sub, customer_ref: sub }
    this.#remembered.set(key, claims, { ttlMs: REMEMBER_FOR_MS, maxSize: MAX_REMEMBERED })
    return claims
  }

  /** The backend vouches for a token, but not for where it is used. One that is not a JWT states nothing. */
  #checkStatedClaims(token: string): TokenClaims {
    let claims: TokenClaims
    try {
      claims = decodeJwtPayload(token)
    } catch {
      return {}
    }
    assertNotExpired(claims)
    // An audience that is no URL names a client, not a server.
    const servers = [claims.resource ?? claims.aud].flat().filter((name) => canonicalUrl(`${name}`))
    if (servers.length > 0) assertMadeFor(this.#resource, servers)
    return claims
  }

  async #askOwner(token: string): Promise<string> {
    const url = this.#backend.endpoint('userinfo')
    const headers = { authorization: `Bearer ${token}` }
    const { status, text } = await this.#backend.exchange(url, { headers })
    if ([400, 401, 403].includes(status)) throw new McpBearerAuthError('The token is not valid.')

    const { sub, id, customerRef } = objectIn(text)
    const owner = sub ?? id ?? customerRef
    if (status === 200 && typeof owner === 'string') return owner
    throw unavailable(`${url} answered ${status}, and named nobody`)
  }
}

import { canShareWork, checkedUrl, objectIn } from '@solvapay/core/client'
import { createExchange, type Exchange, unavailable } from './network.js'
import { type BackendOptions, givenApiBaseUrl } from './options.js'
import { AUTHORIZATION_SERVER_PATH } from './site.js'

const FRESH_FOR_MS = 10 * 60_000
/** Short, in case it was only a proxy's 404 in front of a platform that was starting. */
const ABSENT_FOR_MS = 30_000

/** A backend that issues tokens in its own name, and publishes the keys to verify them. */
interface Issuer {
  issuer: string
  jwksUrl: string
  authorizeUrl: string | undefined
}

/** The billing backend, as an authorization server: our platform, or the hosted service. */
export class Backend {
  readonly exchange: Exchange
  readonly #apiBaseUrl: string
  #known: { issuer: Issuer | undefined; until: number } | undefined
  #asking: Promise<Issuer | undefined> | undefined

  constructor(options: BackendOptions) {
    this.#apiBaseUrl = checkedUrl('apiBaseUrl (SOLVAPAY_API_BASE_URL)', givenApiBaseUrl(options))
    this.exchange = createExchange(options)
  }

  endpoint(name: string): string {
    return `${this.#apiBaseUrl}/v1/customer/auth/${name}`
  }

  /** What it says of itself, so that the issuer's spelling is never guessed. The hosted service says nothing. */
  async issuer(): Promise<Issuer | undefined> {
    const known = this.#known
    if (known && Date.now() < known.until) return known.issuer
    if (!this.#asking || !canShareWork()) this.#asking = this.#ask()
    const asking = this.#asking
    try {
      return await asking
    } catch (error) {
      if (known?.issuer) return known.issuer
      throw error
    } finally {
      if (this.#asking === asking) this.#asking = undefined
    }
  }

  async #ask(): Promise<Issuer | undefined> {
    const url = this.#apiBaseUrl + AUTHORIZATION_SERVER_PATH
    const { status, text } = await this.exchange(url)
    if (status >= 500 || status === 429) throw unavailable(`${url} answered ${status}`)

    // A backend that has once shown keys is never again taken for one without.
    const issuer = (status === 200 && this.#read(objectIn(text))) || this.#known?.issuer
    this.#known = { issuer, until: Date.now() + (issuer ? FRESH_FOR_MS : ABSENT_FOR_MS) }
    return issuer
  }

  #read({ issuer, jwks_uri, authorization_endpoint }: Record<string, unknown>): Issuer | undefined {
    if (typeof issuer !== 'string' || typeof jwks_uri !== 'string') return undefined
    // This server may reach the platform by a private address, and not by its public one.
    const isOwn = jwks_uri.startsWith(`${issuer}/`)
    return {
      issuer,
      jwksUrl: isOwn ? this.#apiBaseUrl + jwks_uri.slice(issuer.length) : jwks_uri,
      authorizeUrl: typeof authorization_endpoint === 'string' ? authorization_endpoint : undefined,
    }
  }
}

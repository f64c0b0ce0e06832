import type { MaybePromise } from '@solvapay/core'
import { extractBearerToken } from '@solvapay/mcp-core'
import { identifyCaller } from '@solvapay/mcp-core/internal'
import { FORWARDED_USER_HEADER, verifyForwardedUser } from './forwarded.js'
import { type TokenOptions, Tokens } from './tokens.js'
import { type HasHeaders, headerOf, type User, unauthenticated } from './user.js'

/** How the user of an HTTP request is known. */
export interface AuthOptions<Incoming extends HasHeaders = HasHeaders> extends TokenOptions {
  /** Your own login: the user, their id, or nothing. When it is given, no header is read. */
  getUser?(request: Incoming): MaybePromise<User | string | null | undefined>
  /** What the middleware signs with, if not `SOLVAPAY_SECRET_KEY`. */
  forwardingSecret?: string | undefined
}

export type Authenticate = <Incoming extends HasHeaders>(
  request: Incoming,
  options?: AuthOptions<Incoming>,
) => Promise<User>

/**
 * Finds a request's user by `getUser`, else by what our middleware signed, else by a verified
 * bearer token. Nothing that a client could have typed is believed.
 */
export function createAuthenticator(defaults: AuthOptions = {}): Authenticate {
  const tokens = new Tokens()

  async function find(request: HasHeaders, options: AuthOptions): Promise<User> {
    if (options.getUser) {
      const user = await options.getUser(request)
      if (!user) throw unauthenticated('nobody is signed in')
      return typeof user === 'string' ? { userId: user } : user
    }
    const forwarded = headerOf(request, FORWARDED_USER_HEADER)
    if (forwarded) return verifyForwardedUser(forwarded, options.forwardingSecret)

    const token = extractBearerToken(headerOf(request, 'authorization'))
    if (!token) throw unauthenticated('the request has no bearer token')
    return tokens.verify(token, options)
  }

  return async (request, options = {}) => {
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    const user = await find(request, { ...defaults, ...Object.fromEntries(given) })
    return { ...user, userId: await identifyCaller({ getCustomerRef: () => user.userId }) }
  }
}

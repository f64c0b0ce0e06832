import { invalidOption, sha256Hex } from '@solvapay/core'
import { readEnv } from '@solvapay/core/client'
import { SignJWT } from 'jose/jwt/sign'
import { jwtVerify } from 'jose/jwt/verify'
import { type User, unauthenticated, userOf } from './user.js'

/** Carries a user from middleware to a route. It is signed, since a client can type any header. */
export const FORWARDED_USER_HEADER = 'x-solvapay-user'

/** Long enough for a route that starts cold, or first reads an upload. */
const LIFETIME = '5 minutes'

/** The value for {@link FORWARDED_USER_HEADER}. The default secret is `SOLVAPAY_SECRET_KEY`. */
export async function signForwardedUser(user: User, secret?: string): Promise<string> {
  const key = keyFrom(secret)
  if (!key) {
    throw invalidOption('To forward a user, pass forwardingSecret or set SOLVAPAY_SECRET_KEY.')
  }
  return new SignJWT({ sub: user.userId, email: user.email, name: user.name })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(LIFETIME)
    .sign(key)
}

export async function verifyForwardedUser(header: string, secret?: string): Promise<User> {
  const reason = `${FORWARDED_USER_HEADER} was not signed by this app's middleware`
  const key = keyFrom(secret)
  if (!key) throw unauthenticated(reason)
  const { payload } = await jwtVerify(header, key, { algorithms: ['HS256'] }).catch((cause) => {
    throw unauthenticated(reason, cause)
  })
  return userOf(payload)
}

/** Derived, so that nothing else signed with the same secret can pass for a forwarded user. */
function keyFrom(given: string | undefined): Uint8Array | undefined {
  const secret = given || readEnv('SOLVAPAY_SECRET_KEY')
  if (!secret) return undefined
  return new TextEncoder().encode(sha256Hex(`${FORWARDED_USER_HEADER}:${secret}`))
}

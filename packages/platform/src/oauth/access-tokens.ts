import { createLocalJWKSet, errors, jwtVerify, SignJWT } from 'jose'
import type { Context } from '../context.js'
import { newSecret } from '../ids.js'
import { toSeconds } from '../time.js'
import { ALGORITHM, currentKey, publicKeys } from './signing-keys.js'

/** Servers verify a token without asking us, so this is also how long a revoked one lingers. */
export const ACCESS_TOKEN_SECONDS = 15 * 60

interface AccessClaims {
  /** The customer's reference. */
  sub: string
  aud: string | string[]
  client_id: string
  scope: string
  /** The grant's reference. A token from the sandbox's own route has none. */
  sid?: string
}

/** A JWT in the profile of RFC 9068. It is timed by the machine's clock, as its verifiers are. */
export async function signAccessToken(
  context: Context,
  claims: AccessClaims,
  seconds = ACCESS_TOKEN_SECONDS,
): Promise<string> {
  const key = await currentKey(context)
  const now = toSeconds(Date.now())
  return new SignJWT({ ...claims })
    .setProtectedHeader({ alg: ALGORITHM, typ: 'at+jwt', kid: key.kid })
    .setIssuer(context.url)
    .setJti(newSecret())
    .setIssuedAt(Math.min(now, now + seconds))
    .setExpirationTime(now + seconds)
    .sign(key)
}

/** The claims of a token of ours that has not expired, whichever server it is for. */
export async function readAccessToken(
  context: Context,
  token: string,
): Promise<AccessClaims | undefined> {
  const keys = createLocalJWKSet(await publicKeys(context))
  try {
    const checks = { issuer: context.url, typ: 'at+jwt', algorithms: [ALGORITHM] }
    return (await jwtVerify<AccessClaims>(token, keys, checks)).payload
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined
    throw error
  }
}

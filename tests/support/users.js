import { SignJWT } from 'jose'
import { onTestFinished, vi } from 'vitest'

export const JWT_SECRET = 'a-secret-for-tests-that-is-long-enough'

export function tokenFor(sub, { secret = JWT_SECRET, expires = '5m', ...claims } = {}) {
  return new SignJWT({ sub, ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(expires)
    .sign(new TextEncoder().encode(secret))
}

export const bearer = async (...token) => ({ authorization: `Bearer ${await tokenFor(...token)}` })

/** A request to the merchant's app. It is never sent anywhere. */
export function requestWith(headers, { path = '/api/route', ...init } = {}) {
  return new Request(`http://127.0.0.1:3000${path}`, { headers, ...init })
}

export const signedIn = async (userId, init) => requestWith(await bearer(userId), init)

/** Sets environment variables until the test ends. */
export function setVariables(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  onTestFinished(() => vi.unstubAllEnvs())
}

import { gatewaySignature, type SignedUserContext, signedContextOf } from '@solvapay/core'
import { isSameDigest } from '@solvapay/core/client'

/** A body as it travelled. Text stands for its UTF-8 bytes, and nothing for an empty body. */
export type RawBody = string | Uint8Array | ArrayBuffer | null | undefined

/** The Base64 HMAC-SHA256 of some data. */
export function calculateHmac(data: RawBody, secret: string): string {
  return gatewaySignature(secret, signable(data))
}

/** The signature of a report, or of the platform's answer. `timestamp` is in Unix seconds. */
export function calculateHmacWithTimestamp(
  body: RawBody,
  timestamp: string | number,
  secret: string,
): string {
  return gatewaySignature(secret, signable(body), String(timestamp))
}

/** Whether `signature` is that of `data`. */
export function validateHmacSignature(signature: string, data: RawBody, secret: string): boolean {
  return isSignatureOf(signature, secret, () => [data])
}

/** Takes as long wherever the first difference is. */
export function constantTimeEquals(candidate: string, expected: string): boolean {
  const areText = typeof candidate === 'string' && typeof expected === 'string'
  return areText && isSameDigest(candidate, expected)
}

/** What version 1 signs after the body and the timestamp. */
export function buildGatewayUserContextString(user: SignedUserContext): string {
  return signedContextOf(user, 1)
}

/** What version 2 signs after the body and the timestamp. It leaves the quota out. */
export function buildGatewayUserContextStringV2(user: SignedUserContext): string {
  return signedContextOf(user, 2)
}

/** False, and never an error, for what cannot have been signed: a parsed body, say. */
export function isSignatureOf(signature: string, secret: string, parts: () => RawBody[]): boolean {
  // Anybody can sign with an empty secret, which is what an unset variable gives.
  if (!secret) return false
  try {
    return constantTimeEquals(signature, gatewaySignature(secret, ...parts().map(signable)))
  } catch {
    return false
  }
}

function signable(body: RawBody): string | Uint8Array {
  return body instanceof ArrayBuffer ? new Uint8Array(body) : (body ?? '')
}

// These check the signature alone, and never throw. The middleware also checks a request's age.
import { type SignedUserContext, signedContextOf } from '@solvapay/core'
import { isSignatureOf, type RawBody } from '../signatures.js'
import { type HeaderSource, readClaims, signingVersionOf, type UserContext } from './headers.js'

interface SignedPayload {
  signature: string
  /** Unix seconds, as the header has them. */
  timestamp: string | number
  payload?: RawBody
  /** Anything but 2 is version 1. */
  signingVersion?: string | number | null | undefined
}

/** A forwarded request, taken apart for `verifyInboundHmac`. */
export interface InboundHmacRequest extends SignedPayload {
  signedUserContext: SignedUserContext
}

/** A forwarded request, taken apart for `verifySignature`. */
export interface SignatureInput extends SignedPayload, SignedUserContext {}

/** The caller of a request that the gateway signed, or null if it did not. */
export function verifyInboundContext(
  serviceSecret: string,
  headers: HeaderSource,
  rawBody?: RawBody,
): UserContext | null {
  const { user, ...signed } = readClaims(headers)
  const request = { ...signed, payload: rawBody, signedUserContext: user }
  return verifyInboundHmac(serviceSecret, request) ? user : null
}

/** Whether the gateway signed a request. */
export function verifySignatureFromHeaders(
  serviceSecret: string,
  headers: HeaderSource,
  rawBody?: RawBody,
): boolean {
  return verifyInboundContext(serviceSecret, headers, rawBody) !== null
}

/** For a request that has already been taken apart. */
export function verifyInboundHmac(serviceSecret: string, request: InboundHmacRequest): boolean {
  if (!request?.timestamp) return false
  const { signature, timestamp, payload, signedUserContext, signingVersion } = request
  return isSignatureOf(signature, serviceSecret, () => [
    payload,
    String(timestamp),
    signedContextOf(signedUserContext, signingVersionOf(signingVersion)),
  ])
}

/** `verifyInboundHmac`, with the caller's fields beside the others. */
export function verifySignature(serviceSecret: string, input: SignatureInput): boolean {
  return verifyInboundHmac(serviceSecret, { ...input, signedUserContext: input })
}

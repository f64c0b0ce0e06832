import { invalidOption } from '@solvapay/core'
import { type BodySource, readUpTo } from '@solvapay/core/client'
import { resolveServiceSecret } from '../settings.js'
import { type HeaderSource, readClaims, type UserContext } from './headers.js'
import { verifySignatureFromHeaders } from './verify.js'

const MAX_SKEW_SECONDS = 5 * 60
/** As much as the gateway forwards. */
const MAX_BODY_BYTES = 10 * 1024 * 1024

/** The options of `gatewayMiddleware` and `withGateway`. */
export interface GatewayMiddlewareOptions {
  /** The default is `AGENTVEND_SERVICE_SECRET`, and then `AGENTVEND_AGENT_SECRET`. */
  serviceSecret?: string | undefined
  /** A body must be read before it can be verified, so anybody can send this much. 10 MiB by default. */
  maxBodyBytes?: number | undefined
}

/** A request that came through the gateway. */
export interface GatewayCall {
  /** Only what was signed. */
  user: UserContext & { userId: string }
  rawBody: Uint8Array<ArrayBuffer>
}

export interface Rejection {
  status: number
  body: { code: string; message: string }
}

type Admit = (headers: HeaderSource, body: BodySource) => Promise<GatewayCall | Rejection>

/** The decision that both middlewares make. The body is read only if the headers could be genuine. */
export function createAdmission(options: GatewayMiddlewareOptions): Admit {
  const secret = resolveServiceSecret(options.serviceSecret)
  const { maxBodyBytes = MAX_BODY_BYTES } = options
  if (!Number.isSafeInteger(maxBodyBytes) || maxBodyBytes < 0) {
    throw invalidOption('maxBodyBytes must be a whole number, 0 or more.')
  }

  return async (headers, body) => {
    const { signature, timestamp, signingVersion, user } = readClaims(headers)
    if (!signature || !user.userId) return unsigned()
    if (!isRecent(timestamp)) {
      return reject(401, 'invalid_timestamp', 'The timestamp is not within five minutes of now.')
    }
    const rawBody = await readUpTo(maxBodyBytes, body)
    if (!rawBody) return reject(413, 'body_too_large', `A body is at most ${maxBodyBytes} bytes.`)
    if (!verifySignatureFromHeaders(secret, headers, rawBody)) return unsigned()

    const quotaRemaining = signingVersion === 1 ? user.quotaRemaining : null
    return { user: { ...user, userId: user.userId, quotaRemaining }, rawBody }
  }
}

export function reject(status: number, code: string, message: string): Rejection {
  return { status, body: { code, message } }
}

function unsigned(): Rejection {
  return reject(401, 'invalid_signature', 'This request was not signed by the gateway.')
}

/** Nothing separates the signed parts, so a leading zero could be one moved from the body's end. */
function isRecent(timestamp: string): boolean {
  const skew = Math.abs(Math.floor(Date.now() / 1000) - Number(timestamp))
  return /^[1-9]\d*$/.test(timestamp) && skew <= MAX_SKEW_SECONDS
}

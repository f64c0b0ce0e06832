import { type APIError, APIServerError, invalidOption } from '@solvapay/core'
import {
  apiError,
  assertMaySend,
  exchange,
  objectIn,
  resolveTimeout,
  retryWithin,
} from '@solvapay/core/client'
import { AGENTVEND, ENV_API_URL } from '../settings.js'

export interface ConnectionOptions {
  /** How long a request may take, retries included. The default is 10 seconds. */
  timeoutMs?: number | undefined
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

/** What every request takes: a time limit, a signal and a `fetch`. */
export interface RequestOptions extends ConnectionOptions {
  /** Ends the wait with the signal's reason. What was sent may still take effect. */
  signal?: AbortSignal | undefined
}

export interface Outgoing {
  url: string
  method: string
  headers: HeadersInit
  body?: BodyInit | undefined
  /** The keys and secrets that it carries, or is signed with. */
  credentials: readonly string[]
  /** Whether it takes effect once however often it arrives, so that it may be retried. Only our own platform is known to drop repeats. */
  isRepeatable?: boolean
}

export interface Answer {
  status: number
  headers: Headers
  text: string
  /** The body's JSON object. Anything else is an empty one. */
  fields: Record<string, unknown>
  /** The error that the answer is, unless the route gives it another meaning. */
  toError(): APIError
}

export const JSON_CONTENT = { 'content-type': 'application/json' }

/** Sends a request, and gives what `read` makes of the answer. */
export async function send<Result>(
  request: Outgoing,
  options: RequestOptions,
  read: (answer: Answer) => Result,
): Promise<Result> {
  assertMaySend(request.url, request.credentials, AGENTVEND)
  const timeoutMs = resolveTimeout(options.timeoutMs)
  if (!request.isRepeatable) return read(await sendOnce(request, options, timeoutMs))

  return retryWithin(timeoutMs, async (deadline) =>
    read(await sendOnce(request, options, Math.max(1, deadline.remainingMs()))),
  )
}

/** Whether text could be a key or a token at all. */
export function isToken(text: string): boolean {
  return typeof text === 'string' && /^[!-~]+$/.test(text.trim())
}

export function bearer(token: string): { authorization: string } {
  // Checked here, since the error that fetch would throw quotes the value.
  if (!isToken(token)) throw invalidOption('The key is empty, or has a character that no key has.')
  return { authorization: `Bearer ${token.trim()}` }
}

export function isSuccess({ status }: Answer): boolean {
  return status >= 200 && status < 300
}

/** The error for an answer that a route cannot use. */
export function faultOf(answer: Answer): APIError {
  if (!isSuccess(answer)) return answer.toError()
  return new APIServerError(`The answer is not this API's. Check ${ENV_API_URL}.`, {
    code: 'invalid_response',
    status: answer.status,
  })
}

async function sendOnce(
  { url, method, headers, body, credentials }: Outgoing,
  { fetch: given, signal }: RequestOptions,
  timeoutMs: number,
): Promise<Answer> {
  signal?.throwIfAborted()
  const connection = {
    timeoutMs,
    fetch: (url: string, init: RequestInit) => (given ?? fetch)(url, alsoAbortedBy(signal, init)),
  }
  // A redirect would carry the credentials to a host that nobody chose.
  const init: RequestInit = { method, headers, body, redirect: 'manual' }
  const { response, text } = await exchange(connection, url, init).catch((error: unknown) => {
    signal?.throwIfAborted()
    throw error
  })

  const fields = objectIn(text)
  const toError = () => {
    const message = withoutCredentials(fields.message ?? fields.error, credentials)
    return apiError(response.status, { code: fields.code, message }, response.headers)
  }
  return { status: response.status, headers: response.headers, text, fields, toError }
}

function alsoAbortedBy(signal: AbortSignal | undefined, init: RequestInit): RequestInit {
  if (!signal || !init.signal) return init
  return { ...init, signal: AbortSignal.any([signal, init.signal]) }
}

/** A proxy's error may quote the request that it refused. */
function withoutCredentials(message: unknown, credentials: readonly string[]): string | undefined {
  if (typeof message !== 'string') return undefined
  return credentials.reduce((text, secret) => text.replaceAll(secret.trim(), '[secret]'), message)
}

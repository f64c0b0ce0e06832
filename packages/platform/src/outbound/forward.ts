import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Environment } from '../environment.js'
import { RequestError } from '../errors.js'
import { HOUR } from '../time.js'
import { readAtMost } from './read.js'
import { guardedRequest } from './request.js'

const MAX_REDIRECTS = 3
const MAX_DURATION_MS = HOUR

/** The merchant's server gave no answer, or not all of one. The message is fit for their customer. */
export class UpstreamError extends RequestError {
  declare readonly code: `upstream_${'blocked' | 'unreachable' | 'timeout' | 'too_large'}`
  /** For the merchant and the log. */
  readonly detail: { host: string; reason: string }

  constructor(code: UpstreamError['code'], url: URL, reason: string) {
    super(code === 'upstream_timeout' ? 504 : 502, code, MESSAGES[code])
    this.detail = { host: url.host, reason }
  }
}

const MESSAGES = {
  upstream_blocked: "The service's address is one that this platform may not call.",
  upstream_unreachable: 'The service could not be reached, or broke off its answer.',
  upstream_timeout: 'The service took too long to answer.',
  upstream_too_large: "The service's answer is too large.",
}

interface Forwarding {
  method: string
  url: URL
  headers: Record<string, string>
  /** By which the server knows us. They do not follow a redirect to another origin. */
  credentials: Record<string, string>
  body: string | Uint8Array | undefined
  /** The longest wait for the answer, and for each piece of it. */
  silenceMs: number
  /** Each of these ends the exchange. */
  signals?: AbortSignal[]
}

/** An answer whose body has yet to be read. Read it to its end, or call `close`. */
export interface Upstream {
  status: number
  headers: IncomingHttpHeaders
  /** Lower case, and without parameters. */
  mediaType: string
  chunks(): AsyncGenerator<Buffer, void>
  bytes(maxBytes: number): Promise<Buffer>
  close(): void
  /** Aborts when the exchange has ended, in any way. */
  ended: AbortSignal
}

/** Sends a customer's request on to a merchant's server. Every address, a redirect's too, passes the guard. */
export async function forward(environment: Environment, request: Forwarding): Promise<Upstream> {
  const exchange = new Exchange(request, [environment.lifetime.over, ...(request.signals ?? [])])
  const response = await follow(environment, request, exchange).catch((error) => {
    throw exchange.fail(error)
  })
  exchange.listen()

  async function* chunks(): AsyncGenerator<Buffer, void> {
    try {
      for await (const chunk of response) {
        exchange.signal.throwIfAborted()
        exchange.stopListening()
        yield chunk
        exchange.listen()
      }
      // A body with no stated length ends quietly when we cut it off.
      exchange.signal.throwIfAborted()
    } catch (error) {
      throw exchange.fail(error)
    } finally {
      exchange.close()
    }
  }

  return {
    status: response.statusCode ?? 502,
    headers: response.headers,
    mediaType: response.headers['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '',
    chunks,
    bytes(maxBytes) {
      const tooLarge = () =>
        new UpstreamError('upstream_too_large', exchange.url, `over ${maxBytes} bytes`)
      return readAtMost(chunks(), maxBytes, tooLarge)
    },
    close: () => exchange.close(),
    ended: exchange.signal,
  }
}

async function follow(
  { addressGuard }: Environment,
  { method, url: first, headers, credentials, body }: Forwarding,
  exchange: Exchange,
): Promise<IncomingMessage> {
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const { url, signal } = exchange
    const response = await guardedRequest(addressGuard, {
      method,
      url,
      headers: {
        ...headers,
        ...(url.origin === first.origin && credentials),
        // Node would send a DELETE's body with no length.
        ...(body?.length && { 'content-length': String(Buffer.byteLength(body)) }),
        'accept-encoding': 'identity',
      },
      body,
      signal,
    })
    const { statusCode = 0, headers: answered } = response
    if (![301, 302, 303, 307, 308].includes(statusCode) || !answered.location) return response

    response.destroy()
    exchange.url = new URL(answered.location, url)
    if (!/^https?:$/.test(exchange.url.protocol)) {
      throw new UpstreamError('upstream_blocked', exchange.url, 'not_http')
    }
    if (statusCode < 307 && method !== 'GET') {
      await addressGuard.check(exchange.url)
      throw new Error(`A ${statusCode} redirect would turn the ${method} into a GET`)
    }
  }
  throw new Error(`More than ${MAX_REDIRECTS} redirects`)
}

/** The timers and signals of one forwarded request. */
class Exchange {
  url: URL
  readonly #ending = new AbortController()
  readonly #signals: AbortSignal[]
  readonly #silenceMs: number
  #silence: NodeJS.Timeout | undefined
  readonly #deadline: NodeJS.Timeout
  #lateness: 'silence' | 'too_long' | undefined

  constructor({ url, silenceMs }: Forwarding, signals: AbortSignal[]) {
    this.url = url
    this.#signals = signals
    this.#silenceMs = silenceMs
    this.#deadline = setTimeout(() => this.#timeOut('too_long'), MAX_DURATION_MS)
    this.listen()
    for (const signal of signals) signal.addEventListener('abort', this.close)
    if (signals.some(({ aborted }) => aborted)) this.close()
  }

  get signal(): AbortSignal {
    return this.#ending.signal
  }

  /** Gives the server its time afresh. */
  listen(): void {
    this.stopListening()
    if (this.signal.aborted) return
    this.#silence = setTimeout(() => this.#timeOut('silence'), this.#silenceMs)
  }

  /** While we wait for our own caller, the server's silence is no fault of its own. */
  stopListening(): void {
    clearTimeout(this.#silence)
  }

  #timeOut(lateness: 'silence' | 'too_long'): void {
    this.#lateness = lateness
    this.close()
  }

  readonly close = (): void => {
    this.stopListening()
    clearTimeout(this.#deadline)
    for (const signal of this.#signals) signal.removeEventListener('abort', this.close)
    this.#ending.abort()
  }

  fail(error: unknown): UpstreamError {
    this.close()
    if (error instanceof UpstreamError) return error
    if (error instanceof RequestError) {
      return new UpstreamError('upstream_blocked', this.url, error.code)
    }
    if (this.#lateness) return new UpstreamError('upstream_timeout', this.url, this.#lateness)
    const { code, message } = error as NodeJS.ErrnoException
    return new UpstreamError('upstream_unreachable', this.url, code ?? message)
  }
}

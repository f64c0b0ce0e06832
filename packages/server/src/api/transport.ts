import { APIServerError, invalidOption, isPathSegment } from '@solvapay/core'
import { apiError, type Connection, exchange, parseJson } from '@solvapay/core/client'
import type { ClientConfig } from '../config.js'

export interface ApiRequest {
  query?: Record<string, string | number | undefined>
  body?: unknown
  idempotencyKey?: string | undefined
  leastTimeoutMs?: number
  /** The answer is a file, and is given as a `Uint8Array`. */
  isDownload?: boolean
}

/** Sends one request, once, and gives its JSON answer. */
export type Transport = <Answer>(
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE',
  path: string,
  request?: ApiRequest,
) => Promise<Answer>

/** A path whose references stay single segments, whatever they contain. */
export function path(parts: TemplateStringsArray, ...references: string[]): string {
  const segments = references.map((reference) => {
    if (!isPathSegment(reference)) {
      throw invalidOption(`${JSON.stringify(reference)} is not a reference.`)
    }
    return encodeURIComponent(reference)
  })
  return String.raw(parts, ...segments)
}

export function createTransport(config: ClientConfig): Transport {
  return async <Answer>(method: string, path: string, request: ApiRequest = {}) => {
    const url = `${config.apiBaseUrl}/v1/sdk${path}${queryString(request.query)}`
    const init = requestInit(config.apiKey, method, request)
    const timeoutMs = Math.max(config.timeoutMs, request.leastTimeoutMs ?? 0)
    const send = request.isDownload ? download : exchange
    const { response, text, bytes }: Reply = await send({ ...config, timeoutMs }, url, init)

    const requestId = response.headers.get('x-request-id') ?? undefined
    config.logger.debug?.(`${method} ${path}`, { status: response.status, requestId })
    if (!response.ok) {
      // A proxy's error page may quote the request that it refused.
      const body = parseJson(text.replaceAll(config.apiKey, '[secret key]'))
      throw apiError(response.status, body, response.headers)
    }
    const answer = bytes ?? parseJson(text)
    if (typeof answer === 'object' && answer !== null) return answer as Answer
    throw new APIServerError(`The answer to ${method} ${path} is not JSON. Check apiBaseUrl.`, {
      code: 'invalid_response',
      status: response.status,
      requestId,
    })
  }
}

interface Reply {
  response: Response
  text: string
  bytes?: Uint8Array | undefined
}

/** An exchange that takes a good answer's body as bytes, within the same time limit. */
async function download(connection: Connection, url: string, init: RequestInit): Promise<Reply> {
  let bytes: Uint8Array | undefined
  const fetch: Connection['fetch'] = async (...request) => {
    const response = await connection.fetch(...request)
    if (!response.ok) return response
    bytes = new Uint8Array(await response.arrayBuffer())
    return new Response(null, response)
  }
  const reply = await exchange({ ...connection, fetch }, url, init)
  return { ...reply, bytes }
}

function requestInit(
  apiKey: string,
  method: string,
  { body, idempotencyKey }: ApiRequest,
): RequestInit {
  const headers: Record<string, string> = { authorization: `Bearer ${apiKey}` }
  if (body !== undefined) headers['content-type'] = 'application/json'
  if (idempotencyKey !== undefined) {
    if (!/^[ -~]{1,256}$/.test(idempotencyKey)) {
      throw invalidOption('An idempotency key is 1 to 256 printable ASCII characters.')
    }
    headers['idempotency-key'] = idempotencyKey
  }
  // A redirect would carry the request, and perhaps the key, to a host that nobody chose.
  return {
    method,
    headers,
    body: body === undefined ? null : JSON.stringify(body),
    redirect: 'manual',
  }
}

function queryString(query: ApiRequest['query'] = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined)
  const text = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString()
  return text && `?${text}`
}

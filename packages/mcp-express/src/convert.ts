import type { IncomingMessage, ServerResponse } from 'node:http'
import type { AuthInfo } from '@solvapay/mcp-core'

/** Node's request, with what Express and the bridge add to it. */
export interface NodeRequest extends IncomingMessage {
  originalUrl?: string
  body?: unknown
  /** Express's own, which honours `trust proxy`. */
  ip?: string | undefined
  /** Where the MCP SDK's transports look for the caller. */
  auth?: AuthInfo | undefined
}

/** They describe the bytes on the wire, which a body that has been parsed no longer is. */
const FRAMING = ['content-length', 'content-encoding', 'transfer-encoding']

/** The ways in which a request's target can be read: whole, and below where the middleware is mounted. */
export function targetsOf({ originalUrl, url = '/' }: NodeRequest): string[] {
  return originalUrl === undefined ? [url] : [originalUrl, url]
}

/** The body is left untouched until the `Request`'s own is read. */
export function toRequest(incoming: NodeRequest, target: string, signal?: AbortSignal): Request {
  const method = incoming.method ?? 'GET'
  const wasParsed = incoming.readableDidRead || incoming.readableEnded
  const headers = new Headers()
  for (const [name, value = ''] of Object.entries(incoming.headers)) {
    if (name.startsWith(':') || (wasParsed && FRAMING.includes(name))) continue
    headers.set(name, Array.isArray(value) ? value.join(', ') : value)
  }

  const url = `http://localhost${target.startsWith('/') ? target : '/'}`
  // The standard forbids a `Request` some methods, which a router must still be able to refuse.
  if (['GET', 'HEAD', 'TRACE'].includes(method)) {
    return new Request(url, { method: method === 'TRACE' ? 'PATCH' : method, headers, signal })
  }
  const parts = wasParsed ? parsedBody(incoming) : incoming.iterator({ destroyOnReturn: false })
  return new Request(url, { method, headers, signal, body: lazyStream(parts), duplex: 'half' })
}

/** Writes a response, and stops its stream if the client leaves. */
export async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status
  setHeaders(response.headers, outgoing)
  const reader = response.body?.getReader()
  const stop = () => void reader?.cancel().catch(() => {})
  if (outgoing.destroyed) return stop()
  outgoing.once('close', stop)

  const isEventStream = response.headers.get('content-type')?.startsWith('text/event-stream')
  if (isEventStream) outgoing.flushHeaders()
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    if (!outgoing.write(part.value)) await drained(outgoing)
  }
  outgoing.end()
  // What is left of a body that was read in part would block the connection's next request.
  outgoing.req.removeAllListeners('readable').resume()
}

export function setHeaders(headers: Headers, outgoing: ServerResponse): void {
  for (const [name, value] of headers) {
    if (name === 'vary') outgoing.appendHeader(name, value)
    else outgoing.setHeader(name, value)
  }
}

/** The bytes that a body parser's result stands for. */
async function* parsedBody({ body, headers }: NodeRequest): AsyncGenerator<Uint8Array> {
  if (body === undefined) return
  if (body instanceof Uint8Array) yield body
  else yield new TextEncoder().encode(asText(body, headers['content-type']))
}

function asText(body: unknown, contentType = ''): string {
  if (typeof body === 'string') return body
  if (!/x-www-form-urlencoded/i.test(contentType)) return JSON.stringify(body)
  const fields = Object.entries(Object(body)).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, String(value)]),
  )
  return new URLSearchParams(fields).toString()
}

function lazyStream(parts: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await parts.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
    },
    { highWaterMark: 0 },
  )
}

function drained(outgoing: ServerResponse): Promise<void> {
  if (outgoing.destroyed) return Promise.resolve()
  return new Promise((resolve) => {
    const done = () => {
      outgoing.off('drain', done).off('close', done)
      resolve()
    }
    outgoing.on('drain', done).on('close', done)
  })
}

import { RequestError } from '../errors.js'
import { type Chunks, streamOf } from '../http/streams.js'
import type { Upstream } from '../outbound/forward.js'
import { readServerMessages } from './messages.js'
import type { Meter } from './meter.js'
import { eventsOf, headersFrom, MAX_MESSAGE_BYTES, type Visit } from './upstream.js'

const KEEP_ALIVE = ':\n\n'

interface Answer {
  upstream: Upstream
  meter: Meter
  /** Our own responses, to the calls that were not forwarded. */
  refusals: string[]
  isBatch: boolean
}

/** Passes a server's answer on, as it comes, and ends each call by it. */
export async function relay(visit: Visit, answer: Answer): Promise<Response> {
  const { upstream, meter, refusals, isBatch } = answer
  const headers = headersFrom(visit, upstream)
  if (upstream.status === 200 && upstream.mediaType === 'text/event-stream') {
    headers.set('content-type', 'text/event-stream')
    headers.set('x-accel-buffering', 'no')
    const body = streamOf(relayEvents(visit, answer), visit, visit.context.lifetime)
    return new Response(body, { headers })
  }

  const body = new TextDecoder().decode(await upstream.bytes(MAX_MESSAGE_BYTES))
  const passed = await settleAll(meter, body)
  const unanswered = await meter.abandon()
  if (upstream.status >= 300) {
    const status = upstream.status < 400 ? 502 : upstream.status
    if (passed.length > 0) return jsonResponse(passed, passed.length > 1, { status, headers })
    throw new RequestError(status, 'upstream_error', `The server answered ${upstream.status}.`)
  }
  const messages = [...refusals, ...passed, ...unanswered]
  if (messages.length === 0) return new Response(null, { status: upstream.status, headers })
  return jsonResponse(messages, isBatch, { headers })
}

export function jsonResponse(messages: string[], isBatch: boolean, init?: ResponseInit): Response {
  const response = new Response(isBatch ? `[${messages.join(',')}]` : messages.at(-1), init)
  response.headers.set('content-type', 'application/json')
  return response
}

async function* relayEvents({ context }: Visit, { upstream, meter, refusals }: Answer): Chunks {
  // A client that reads nothing must not keep its holds for ever.
  const free = () => void meter.abandon()
  upstream.ended.addEventListener('abort', free)

  yield KEEP_ALIVE
  yield* refusals.map(asEvent)
  try {
    for await (const data of eventsOf(upstream)) {
      yield (await settleAll(meter, data)).map(asEvent).join('') || KEEP_ALIVE
    }
  } catch (error) {
    if (!meter.isIdle) context.log.warn({ err: error }, "the proxy's upstream broke off")
  }
  yield* (await meter.abandon()).map(asEvent)
}

async function settleAll(meter: Meter, json: string): Promise<string[]> {
  const messages = readServerMessages(json) ?? []
  const passed = await Promise.all(messages.map((message) => meter.settle(message)))
  return passed.filter((text) => text !== undefined)
}

function asEvent(message: string): string {
  return `event: message\ndata: ${message.replace(/[\r\n]/g, '')}\n\n`
}

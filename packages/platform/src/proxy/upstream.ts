import { createParser } from 'eventsource-parser'
import type { Context } from '../context.js'
import type { ProjectRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { vendEvent } from '../events/event.js'
import type { Receiver } from '../http/streams.js'
import { notify } from '../licenses/admission.js'
import { type License, tierOf } from '../licenses/license.js'
import { forward, type Upstream, UpstreamError } from '../outbound/forward.js'
import { HOUR, MINUTE } from '../time.js'
import { openSession, sealSession } from './sessions.js'

export const MAX_MESSAGE_BYTES = 32 * 1024 * 1024
const SILENCE_MS = 5 * MINUTE
const BLOCKED_NOTICES = { name: 'blocked upstreams', most: 1, windowMs: HOUR }

/** Only these pass, so that no credential does, in either direction. Resumption would bring results with no hold. */
const REQUEST_HEADERS = /^(accept|accept-language|user-agent|traceparent|tracestate|mcp-.+)$/
const RESPONSE_HEADERS = /^(allow|retry-after|mcp-.+)$/
const SESSION = 'mcp-session-id'

/** A request that has shown a license key. */
export interface Visit extends Receiver {
  context: Context
  project: ProjectRow & { upstreamUrl: string }
  license: License
  request: Request
}

export function headersFor({ project, license, request }: Visit): Record<string, string> {
  const headers = Object.fromEntries(
    [...request.headers].filter(([name]) => REQUEST_HEADERS.test(name)),
  )
  if (headers[SESSION]) headers[SESSION] = openSession(project, license, headers[SESSION])
  return {
    ...headers,
    ...(request.method === 'POST' && { 'content-type': 'application/json' }),
    'x-solvapay-customer': license.customerRef,
    ...(license.purchase && {
      'x-solvapay-tier': encodeURIComponent(tierOf(license.purchase.terms)),
    }),
  }
}

export async function askUpstream(
  { context, project, license, request }: Visit,
  message: { headers: Record<string, string>; body?: string; signals: AbortSignal[] },
): Promise<Upstream> {
  try {
    const upstream = await forward(context, {
      method: request.method,
      url: new URL(project.upstreamUrl),
      credentials: JSON.parse(project.upstreamHeaders),
      silenceMs: SILENCE_MS,
      body: undefined,
      ...message,
    })
    if (upstream.status !== 401) return upstream
    // Passed on, it would tell the customer that their key is wrong.
    upstream.close()
    throw new RequestError(502, 'upstream_refused', "The server refused the proxy's credentials.")
  } catch (error) {
    if (!(error instanceof UpstreamError)) throw error
    const { productRef } = project
    context.log.warn({ productRef, ...error.detail }, 'the proxy could not reach its upstream')
    if (error.code === 'upstream_blocked') {
      const data = { project_id: productRef, ...error.detail }
      const event = vendEvent('upstream_blocked', license.customerRef, data)
      await notify(context, BLOCKED_NOTICES, `${productRef}/${data.host}`, event)
    }
    throw error
  }
}

export function headersFrom({ project, license }: Visit, upstream: Upstream): Headers {
  const headers = new Headers({ 'cache-control': 'no-store, no-transform' })
  for (const [name, value] of Object.entries(upstream.headers)) {
    if (typeof value !== 'string' || !RESPONSE_HEADERS.test(name)) continue
    headers.set(name, name === SESSION ? sealSession(project, license, value) : value)
  }
  return headers
}

/** The data of each whole event. A comment, with which servers keep a stream open, gives an empty text. */
export async function* eventsOf(upstream: Upstream): AsyncGenerator<string, void> {
  const decoder = new TextDecoder()
  const events: string[] = []
  const parser = createParser({
    maxBufferSize: MAX_MESSAGE_BYTES,
    onEvent: ({ data }) => events.push(data),
    onComment: () => events.push(''),
    onError(error) {
      if (error.type === 'max-buffer-size-exceeded') throw error
    },
  })
  for await (const chunk of upstream.chunks()) {
    parser.feed(decoder.decode(chunk, { stream: true }))
    yield* events.splice(0)
  }
}

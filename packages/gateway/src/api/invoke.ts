import { invalidOption } from '@solvapay/core'
import { isSelfIssued, parseJson } from '@solvapay/core/client'
import type { AcceptedJob, GatewayRefusal, RequestResult } from './answers.js'
import {
  type Answer,
  bearer,
  faultOf,
  isSuccess,
  type Outgoing,
  type RequestOptions,
  send,
} from './request.js'
import { type GatewayPrefix, gatewayUrl, segment } from './urls.js'

/** Longer than the gateway waits by default, since a call that we give up on may still be charged. */
const SYNC_TIMEOUT_MS = 60_000
/** The platform sets it on an answer that is the backend's own. */
const PASSED_THROUGH = 'x-agentvend-request-id'

/** The options of a request that a caller makes with a service key. */
export interface GatewayOptions extends RequestOptions, GatewayPrefix {}

/** What to send to an endpoint, and whether as a job. */
export interface InvokeOptions<Async extends boolean = boolean> extends GatewayOptions {
  /** Sent as it is. Text that parses as JSON is labelled so, unless `headers` name a type. */
  body?: string | Uint8Array | undefined
  query?: Record<string, string> | URLSearchParams | undefined
  headers?: Record<string, string> | undefined
  /** Starts a job, and answers with its id. */
  async?: Async | undefined
  /** For a job: the same key starts it once. The default is a new one. */
  idempotencyKey?: string | undefined
}

interface Received {
  statusCode: number
  headers: Headers
  body: string
  /** The same body, for a backend's own answer that is not text. */
  bytes: Uint8Array
}

/** A call has no `data` if the gateway passed the backend's own answer through. */
type Served<Async extends boolean> = Async extends true ? AcceptedJob : RequestResult | undefined

/** The gateway's answer to a call. Narrow it on `ok`. */
export type InvokeResult<Async extends boolean = false> = Received &
  ({ ok: true; data: Served<Async> } | { ok: false; error: GatewayRefusal })

/** Calls an endpoint through the gateway. A refusal or a backend's failure is a value; an outage throws. */
export async function invokeService<Async extends boolean = false>(
  baseUrl: string,
  method: string,
  serviceId: string,
  endpointId: string,
  serviceKey: string,
  options: InvokeOptions<Async> = {},
): Promise<InvokeResult<Async>> {
  const service = `${gatewayUrl(baseUrl, options)}/service/${segment('serviceId', serviceId)}`
  const url = `${service}/endpoint/${segment('endpointId', endpointId)}/invoke`
  const request = requestFor(url, method.toUpperCase(), serviceKey, options)
  const timeoutMs = options.timeoutMs ?? (options.async ? undefined : SYNC_TIMEOUT_MS)

  let bytes = new Uint8Array()
  async function fetchKeepingBytes(url: string, init: RequestInit): Promise<Response> {
    const response = await (options.fetch ?? fetch)(url, init)
    bytes = new Uint8Array(await response.clone().arrayBuffer())
    return response
  }

  return send(request, { ...options, timeoutMs, fetch: fetchKeepingBytes }, (answer) => {
    const received = {
      statusCode: answer.status,
      headers: answer.headers,
      body: answer.text,
      bytes,
    }
    if (!isSuccess(answer)) return { ...received, ok: false, error: refusalIn(answer) }
    const data = options.async ? acceptedJobIn(answer) : resultIn(answer)
    return { ...received, ok: true, data: data as Served<Async> }
  })
}

function requestFor(
  invokeUrl: string,
  method: string,
  serviceKey: string,
  { body, query, async, idempotencyKey, ...options }: InvokeOptions,
): Outgoing {
  if (body !== undefined && method === 'GET') throw invalidOption('A GET has no body. Use query.')
  if (idempotencyKey !== undefined && !async) {
    throw invalidOption('idempotencyKey is for jobs. Every call that is not async is charged.')
  }
  const url = new URL(async ? `${invokeUrl}/async` : invokeUrl)
  url.search = String(new URLSearchParams(query))

  const headers = new Headers(options.headers)
  headers.set('authorization', bearer(serviceKey).authorization)
  if (body !== undefined) {
    const contentType = contentTypeOf(body)
    if (!headers.has('content-type')) headers.set('content-type', contentType)
  }
  if (async) {
    const key = idempotencyKey ?? headers.get('idempotency-key') ?? crypto.randomUUID()
    headers.set('idempotency-key', key)
  }
  return {
    url: url.href,
    method,
    headers,
    body: body as BodyInit | undefined,
    credentials: [serviceKey],
    isRepeatable: async === true && isSelfIssued(serviceKey),
  }
}

function contentTypeOf(body: string | Uint8Array): string {
  if (body instanceof Uint8Array) return 'application/octet-stream'
  if (typeof body !== 'string') throw invalidOption('body is text or bytes. Use JSON.stringify().')
  return parseJson(body) === undefined ? 'text/plain; charset=utf-8' : 'application/json'
}

/** An error page, or the gateway's own failure, leaves it unknown whether the call was served. */
function refusalIn(answer: Answer): GatewayRefusal {
  const { status, fields } = answer
  const isGateways = typeof fields.code === 'string' && typeof fields.message === 'string'
  const isVerdict = status < 500 || fields.code === 'service_error'
  if (isGateways && isVerdict) return fields as unknown as GatewayRefusal
  throw answer.toError()
}

function acceptedJobIn(answer: Answer): AcceptedJob {
  if (typeof answer.fields.requestId !== 'string') throw faultOf(answer)
  return answer.fields as unknown as AcceptedJob
}

function resultIn({ headers, fields }: Answer): RequestResult | undefined {
  const isResult = !headers.has(PASSED_THROUGH) && 'requestId' in fields && 'result' in fields
  return isResult ? (fields as unknown as RequestResult) : undefined
}

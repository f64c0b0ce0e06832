import { isUtf8 } from 'node:buffer'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { type Chunks, type Receiver, streamOf } from '../http/streams.js'
import { captureHold, releaseHold } from '../ledger/rules/holds.js'
import { RUNNING_HOLD_MS, RunningHold } from '../ledger/running-hold.js'
import { forward, type Upstream, UpstreamError } from '../outbound/forward.js'
import { toIso } from '../time.js'
import { answeredHeaders } from './headers.js'
import { type Call, endCall, holdForCall, holdIdOf } from './holds.js'
import { gateFor, NotCoveredError } from './refusals.js'
import { signRequest, userContextOf } from './signing.js'

export const MAX_BODY_BYTES = 10 * 1024 * 1024
const MAX_ERROR_BYTES = 16 * 1024
const JOB_FIELDS = ['request_id', 'payload', 'progress_url', 'callback_url']
const EVENT_STREAM = 'text/event-stream'

/** A caller's request, ready to be sent on. */
interface Invocation extends Call {
  endpointId: string
  method: string
  url: URL
  headers: Record<string, string>
  body: Buffer
}

/** The backend answered, and not with a success. */
export class ServiceError extends RequestError {
  /** What it said, if it blamed the request. */
  readonly details: string | undefined

  constructor(status: number, details: string | undefined) {
    const message = `The service answered ${status}. Nothing was charged for the call.`
    super(status < 400 || status > 599 ? 502 : status, 'service_error', message)
    this.details = details
  }
}

/** Holds, forwards, and charges for a success. A caller who hangs up does not stop the call. */
export async function invoke(
  context: Context,
  invocation: Invocation,
  receiver: Receiver,
): Promise<Response> {
  const { service, requestId, method, url, headers, body } = invocation
  const wantsStream = headers.accept?.includes(EVENT_STREAM) ?? false
  if (service.measurementType === 'PER_TIME_UNIT' && !wantsStream) {
    const message = 'This service is charged by time. Call it as a job, or as an event stream.'
    throw new RequestError(400, 'time_unit_invocation_not_allowed', message)
  }
  assertNoJob(body)
  const placed = await context.ledger(
    holdForCall(invocation, invocation.endpointId, RUNNING_HOLD_MS),
  )
  if (!placed.hold) {
    throw new NotCoveredError(await gateFor(context, placed.standing), context.clock.now())
  }

  const end = endingOf(context, invocation)
  try {
    const upstream = await forward(context, {
      method,
      url,
      headers,
      credentials: signRequest(service, userContextOf(service, placed.standing), body),
      body,
      silenceMs: service.timeoutMs,
    })
    if (upstream.status >= 300) throw await failureOf(upstream)

    const init = { status: upstream.status, headers: answeredHeaders(upstream.headers, requestId) }
    const hasBody = upstream.status !== 204 && upstream.status !== 205
    if (hasBody && (wantsStream || upstream.mediaType === EVENT_STREAM || service.rawResponses)) {
      // A backend that reports at the end of its stream must be let reach it.
      const chunks = pass(
        upstream,
        end,
        service.pricing === 'reported' ? undefined : receiver.hangUp,
      )
      return new Response(streamOf(chunks, receiver, context.lifetime), init)
    }
    const answer = await upstream.bytes(MAX_BODY_BYTES)
    await end(true)
    if (service.rawResponses) return new Response(null, init)
    return Response.json(resultOf(requestId, upstream, answer, context.clock.now()))
  } catch (error) {
    await end(false)
    if (error instanceof UpstreamError) {
      context.log.warn({ serviceId: service.id, ...error.detail }, 'a service did not answer')
    }
    throw error
  }
}

/**
 * A job is signed just as a call is. A body that passed for one would have the backend do the work
 * with no job's hold, and post its signed result wherever the caller says.
 */
function assertNoJob(body: Buffer): void {
  const text = body
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/\\u00([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .toLowerCase()
  const found = JOB_FIELDS.filter((field) => text.includes(`"${field}"`))
  if (found.length < 2 || !found.some((field) => field.endsWith('_url'))) return
  const message = `A call's body may not look like a job's, with ${found.join(' and ')}. To start a job, add /async to the path.`
  throw new RequestError(400, 'reserved_fields', message)
}

type End = (isDelivered: boolean) => Promise<void>

function endingOf(context: Context, call: Call): End {
  const customer = { customerRef: call.customerRef }
  const id = holdIdOf(call)
  const hold = new RunningHold(context, call.customerRef, id)
  return (isDelivered) => {
    // With `reported` pricing the backend has named the charge, or will.
    const isCharged = isDelivered && call.service.pricing === 'per-request'
    const change = isCharged ? captureHold(customer, id, undefined) : releaseHold(customer, id)
    return hold.end(() => endCall(context, call, change))
  }
}

/** A stream is free if the backend fails. Once it has begun, no other way of ending it makes it so. */
async function* pass(upstream: Upstream, end: End, hangUp: AbortSignal | undefined): Chunks {
  let hasBegun = false
  let isWaitingForCaller = false
  upstream.ended.addEventListener('abort', () => isWaitingForCaller && end(true))
  hangUp?.addEventListener('abort', () => hasBegun && end(true).then(upstream.close))
  try {
    for await (const chunk of upstream.chunks()) {
      hasBegun = true
      if (hangUp?.aborted) break
      isWaitingForCaller = true
      yield chunk
      isWaitingForCaller = false
    }
    await end(true)
  } catch (error) {
    await end(hasBegun && error instanceof UpstreamError && error.detail.reason === 'too_long')
    throw error
  }
}

async function failureOf(upstream: Upstream): Promise<ServiceError> {
  const { status } = upstream
  const said = status < 500 && (await upstream.bytes(MAX_ERROR_BYTES).catch(() => undefined))
  upstream.close()
  return new ServiceError(status, said ? said.toString() : undefined)
}

function resultOf(requestId: string, { headers }: Upstream, answer: Buffer, now: number) {
  const result = isUtf8(answer)
    ? { result: answer.toString() }
    : { result: answer.toString('base64'), encoding: 'base64' }
  return {
    requestId,
    status: 'COMPLETED',
    ...result,
    contentType: headers['content-type'] ?? null,
    size: answer.length,
    completedAt: toIso(now),
  }
}

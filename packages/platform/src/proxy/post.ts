import { RequestError } from '../errors.js'
import { readBytes } from '../http/body.js'
import { refusalOf } from '../licenses/license.js'
import { type ClientMessage, type Id, readClientMessages } from './messages.js'
import { Meter } from './meter.js'
import { keyError } from './refusals.js'
import { jsonResponse, relay } from './relay.js'
import { askUpstream, headersFor, type Visit } from './upstream.js'

const MAX_REQUEST_BYTES = 4 * 1024 * 1024
/** From this revision on, hanging up is how a client cancels. Before it, the call runs on and is charged. */
const CANCELS_BY_HANGING_UP = '2026-07-28'

/** The unanswered calls of the sessions that this process is forwarding. */
export type RunningCalls = Map<string, { isRunning(): boolean; cancel(): Promise<void> }>

/** Holds each tool call of a request, and forwards all but those that are refused. */
export async function post(visit: Visit, running: RunningCalls): Promise<Response> {
  const { context, license, request, hangUp } = visit
  const headers = headersFor(visit)
  const { messages, isBatch } = readClientMessages(await readBytes(request, MAX_REQUEST_BYTES))
  // A call is refused as a tool result instead, so that the model can say what to do.
  const lapse = refusalOf(license, context.clock.now())
  if (lapse && !messages.every(({ call }) => call)) {
    throw keyError(context, license.productRef, lapse)
  }

  const session = headers['mcp-session-id']
  const nameOf = (id: Id) => JSON.stringify([license.customerRef, session, id])
  for (const { cancels } of messages) {
    if (cancels !== undefined) await running.get(nameOf(cancels))?.cancel()
  }

  // With no session, two of a customer's clients may use one id, so an id names no call.
  const ids = session ? messages.flatMap(({ call }) => call?.id ?? []) : []
  if (ids.some((id) => running.get(nameOf(id))?.isRunning())) {
    // A server would run both, and answer one.
    throw new RequestError(400, 'invalid_request', 'A call with this id is still running.')
  }
  const meter = new Meter(context, license)
  const allCancelled = new AbortController()
  let isAdmitting = true
  const entries = ids.map((id) => ({
    name: nameOf(id),
    isRunning: () => isAdmitting || meter.isHolding(id),
    async cancel() {
      await meter.cancel(id)
      if (!isBatch) allCancelled.abort()
    },
  }))
  for (const entry of entries) running.set(entry.name, entry)
  const forget = () => {
    for (const entry of entries) if (running.get(entry.name) === entry) running.delete(entry.name)
  }

  try {
    const { admitted, refusals } = await admit(meter, messages, isBatch)
    isAdmitting = false
    if (admitted.length === 0) {
      forget()
      return jsonResponse(refusals, isBatch)
    }
    const runsOn = !meter.isIdle && (headers['mcp-protocol-version'] ?? '') < CANCELS_BY_HANGING_UP
    const texts = admitted.map(({ text }) => text).join(',')
    const upstream = await askUpstream(visit, {
      headers,
      body: isBatch ? `[${texts}]` : texts,
      signals: runsOn ? [allCancelled.signal] : [allCancelled.signal, hangUp],
    })
    upstream.ended.addEventListener('abort', forget)
    return await relay(visit, { upstream, meter, refusals, isBatch })
  } catch (error) {
    forget()
    await meter.abandon()
    if (allCancelled.signal.aborted) return new Response(null, { status: 202 })
    throw error
  }
}

async function admit(meter: Meter, messages: ClientMessage[], isBatch: boolean) {
  const admitted: ClientMessage[] = []
  const refusals: string[] = []
  for (const message of messages) {
    const refusal = message.call && (await meter.admit(message.call, isBatch))
    if (refusal) refusals.push(refusal)
    else admitted.push(message)
  }
  return { admitted, refusals }
}

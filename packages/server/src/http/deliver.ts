import type { Sale } from '../payable/seller.js'

/** A returned value as a `Response`, if it is one or is a stream. Anything else is sent as JSON. */
export function asResponse(value: unknown, init?: ResponseInit): Response | undefined {
  if (value instanceof Response) return value
  if (value instanceof ReadableStream) return new Response(value, init)
  if (typeof value !== 'object' || value === null || !(Symbol.asyncIterator in value)) {
    return undefined
  }
  const chunks = (value as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  const source: UnderlyingDefaultSource = {
    async pull(controller) {
      const { done, value: chunk } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(chunk)
    },
    async cancel() {
      await chunks.return?.()
    },
  }
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), init)
}

/** Ends the hold for an answer that is complete. Throws if it is free only because nobody waited. */
export async function settleAnswer(
  { hold, chargeIfCancelled }: Sale,
  succeeded: boolean,
  hangUp: AbortSignal,
): Promise<void> {
  if (!chargeIfCancelled) hangUp.throwIfAborted()
  await (succeeded ? hold.capture() : hold.release())
}

export interface Caller {
  method: string | undefined
  /** Aborts when the caller hangs up. */
  signal: AbortSignal
}

/** Gives the response to send in place of this one, and ends the hold as that is sent. */
export async function deliverResponse(
  sale: Sale,
  response: Response,
  { method, signal }: Caller,
): Promise<Response> {
  const { hold, chargeIfCancelled } = sale
  if (response.status >= 400) {
    await hold.release()
    return response
  }
  if (signal.aborted) {
    response.body?.cancel().catch(() => {})
    await (chargeIfCancelled ? hold.capture() : hold.release())
    throw signal.reason
  }
  // No server reads the body of an answer to HEAD, so its end would never come.
  if (!response.body || method === 'HEAD') {
    response.body?.cancel().catch(() => {})
    await hold.capture()
    return response.body ? new Response(null, response) : response
  }
  return new Response(metered(sale, response.body, signal), response)
}

/**
 * A stream that is charged for when it ends, or when its reader leaves after the first byte. One
 * that fails, or that is left before it has begun, is free.
 */
function metered(
  { hold, chargeIfCancelled }: Sale,
  body: ReadableStream<unknown>,
  hangUp: AbortSignal,
): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  let begun = false
  let settled: Promise<void> | undefined

  function settle(charge: boolean): Promise<void> {
    hangUp.removeEventListener('abort', leave)
    settled ??= charge ? hold.capture() : hold.release()
    return settled
  }

  function leave(): Promise<void> {
    const settling = settle(begun || chargeIfCancelled === true)
    reader.cancel().catch(() => {})
    return settling
  }
  hangUp.addEventListener('abort', leave)

  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      try {
        const { done, value } = await reader.read()
        // Once the caller has left, nothing more may leave: it might not have been charged for.
        if (done || settled) {
          await settle(true)
          controller.close()
          return
        }
        const bytes = toBytes(value)
        begun ||= bytes.byteLength > 0
        controller.enqueue(bytes)
      } catch (error) {
        reader.cancel(error).catch(() => {})
        await settle(false)
        throw error
      }
    },
    cancel: leave,
  }
  // Nothing is read ahead, so a byte that has been read is one that the server asked for.
  return new ReadableStream(source, { highWaterMark: 0 })
}

function toBytes(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk)
  if (!ArrayBuffer.isView(chunk)) throw new TypeError('A response stream must give text or bytes.')
  return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
}

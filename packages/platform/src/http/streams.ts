import type { Context as HttpContext, MiddlewareHandler } from 'hono'
import type { Lifetime } from '../lifetime.js'
import type { HttpEnv } from './env.js'

export type Chunks = AsyncGenerator<Uint8Array | string, void>

/** The far end of an answer that is streamed. */
export interface Receiver {
  /** Aborts if they go before the answer has been sent. */
  hangUp: AbortSignal
  /** Logs a fault, and ends the connection, so that what was sent does not look whole. */
  cutOff(error: unknown): void
}

export function receiverOf(http: HttpContext<HttpEnv>): Receiver {
  const hangUp = new AbortController()
  const outgoing = http.env?.outgoing
  if (outgoing?.destroyed) hangUp.abort()
  outgoing?.once('close', () => outgoing.writableFinished || hangUp.abort())
  return {
    hangUp: hangUp.signal,
    cutOff(error) {
      http.var.log.warn({ err: error }, 'an answer broke off')
      // The HTTP library would print a stream's error itself. With no socket, only an error can tell.
      if (!outgoing) throw error
      outgoing.destroy()
    },
  }
}

/**
 * A response's body. If the caller hangs up, `chunks` is still read to its end: what it has to
 * settle is settled, and it decides for itself whether to stop early.
 */
export function streamOf(
  chunks: Chunks,
  { hangUp, cutOff }: Receiver,
  lifetime: Lifetime,
): ReadableStream<Uint8Array> {
  let isAbandoned = false
  function abandon(): void {
    if (isAbandoned) return
    isAbandoned = true
    lifetime.waitFor(discard(chunks))
  }
  if (hangUp.aborted) abandon()
  hangUp.addEventListener('abort', abandon)

  return new ReadableStream({
    async pull(controller) {
      if (isAbandoned) return
      const next = await chunks.next().catch(cutOff)
      if (isAbandoned) return
      if (!next || next.done) return controller.close()
      controller.enqueue(typeof next.value === 'string' ? Buffer.from(next.value) : next.value)
    },
    cancel: abandon,
  })
}

/** Gives every download that breaks midway the same end as any other streamed answer. */
export const watchDownloads: MiddlewareHandler<HttpEnv> = async (http, next) => {
  await next()
  if (!http.res.headers.has('content-disposition') || !http.res.body) return
  const source = http.res.body.getReader()
  const { cutOff } = receiverOf(http)
  const body = new ReadableStream({
    async pull(controller) {
      const chunk = await source.read().catch(cutOff)
      if (!chunk || chunk.done) controller.close()
      else controller.enqueue(chunk.value)
    },
    cancel: (reason) => source.cancel(reason),
  })
  http.res = new Response(body, http.res)
}

async function discard(chunks: Chunks): Promise<void> {
  for await (const _ of chunks) {
    // Nobody is left to read it.
  }
}

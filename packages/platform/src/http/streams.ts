import type { Context as HttpContext } from 'hono'
import type { Lifetime } from '../lifetime.js'
import type { HttpEnv } from './env.js'

export type Chunks = AsyncGenerator<Uint8Array | string, void>

/** Aborts if the caller goes before the answer has been sent. */
export function hangUpOf(http: HttpContext<HttpEnv>): AbortSignal {
  const hangUp = new AbortController()
  const outgoing = http.env?.outgoing
  if (outgoing?.destroyed) hangUp.abort()
  outgoing?.once('close', () => outgoing.writableFinished || hangUp.abort())
  return hangUp.signal
}

/**
 * A response's body. If the caller hangs up, `chunks` is still read to its end: what it has to
 * settle is settled, and it decides for itself whether to stop early.
 */
export function streamOf(
  chunks: Chunks,
  hangUp: AbortSignal,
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
      const { done, value } = isAbandoned ? ({ done: true } as const) : await chunks.next()
      if (isAbandoned) return
      if (done) controller.close()
      else controller.enqueue(typeof value === 'string' ? Buffer.from(value) : value)
    },
    cancel: abandon,
  })
}

async function discard(chunks: Chunks): Promise<void> {
  for await (const _ of chunks) {
    // Nobody is left to read it.
  }
}

import { APIConnectionError, type HoldBatchAnswer, type HoldOperation } from '@solvapay/core'
import type { Context } from './context.js'
import { errorBody } from './http/errors.js'
import { answerHoldBatch } from './ledger/hold-batch.js'

/** Options for `createSolvaPay` that reach a platform in the same process, with no socket. */
export interface PlatformConnection {
  apiKey: string
  apiBaseUrl: string
  fetch(url: string, init?: RequestInit): Promise<Response>
  /** Holds skip `fetch`, since making a `Request` and a `Response` costs more than the ledger does. */
  sendHolds(operations: HoldOperation[]): Promise<HoldBatchAnswer>
}

/** `close` waits for the calls in flight. Later ones fail as they would on a closed port. */
export function connectInProcess(
  context: Context,
  handle: (request: Request) => Response | Promise<Response>,
) {
  const inFlight = new Set<unknown>()
  let closed = false

  async function track<Answer>(call: () => Answer | Promise<Answer>): Promise<Answer> {
    if (closed) {
      const message = 'The billing platform could not be reached: it has been closed.'
      throw new APIConnectionError(message, { code: 'connection_failed' })
    }
    const answer = call()
    inFlight.add(answer)
    try {
      return await answer
    } finally {
      inFlight.delete(answer)
    }
  }

  const refuseAll = (operations: HoldOperation[]) => (cause: unknown) => {
    const error = errorBody(cause, context.log)
    return { results: operations.map(() => ({ error })) }
  }

  const calls: Pick<PlatformConnection, 'fetch' | 'sendHolds'> = {
    // The signal is dropped: as with a caller who hangs up, the request still runs to its end.
    fetch: (url, init) => track(() => handle(new Request(url, { ...init, signal: null }))),
    sendHolds: (operations) =>
      track(() => answerHoldBatch(context, operations, context.log).catch(refuseAll(operations))),
  }
  return {
    calls,
    async close(): Promise<void> {
      closed = true
      await Promise.allSettled(inFlight)
    },
  }
}

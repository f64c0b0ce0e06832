import {
  APIServerError,
  type HoldAnswer,
  type HoldBatchAnswer,
  type HoldOperation,
  MAX_HOLD_OPERATIONS,
} from '@solvapay/core'
import { apiError, type Deadline } from '@solvapay/core/client'

/** More than one, so that a lost reply does not stall every call; few, so that batches can form. */
const MAX_REQUESTS_IN_FLIGHT = 2

/** From this many, operations are shared out, so that we prepare some while the platform decides others. */
const WORTH_SHARING = 48

/** Delivers one batch. The answer is not trusted to be complete. */
export type SendHolds = (operations: HoldOperation[]) => Promise<Partial<HoldBatchAnswer>>

interface Waiting {
  operation: HoldOperation
  deadline: Deadline | undefined
  resolve(answer: HoldAnswer): void
  reject(error: unknown): void
}

/** Sends the operations that are waiting together in one request. A lone one leaves at once. */
export class HoldBatcher {
  readonly #send: SendHolds
  readonly #maxInFlight: number
  readonly #soon: (dispatch: () => void) => void
  #waiting: Waiting[] = []
  #inFlight = 0
  #isScheduled = false

  /** Without `gathers`, each operation leaves with only those that were made in the same instant. */
  constructor(send: SendHolds, { gathers }: { gathers: boolean }) {
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void }
    this.#send = send
    this.#maxInFlight = gathers ? MAX_REQUESTS_IN_FLIGHT : Number.POSITIVE_INFINITY
    // Not a timer: it only lets the calls that have already arrived join the request.
    this.#soon = (dispatch) => (gathers && setImmediate ? setImmediate : queueMicrotask)(dispatch)
  }

  /** An operation that is still waiting when its deadline passes is never sent. */
  submit(operation: HoldOperation, deadline?: Deadline): Promise<HoldAnswer> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ operation, deadline, resolve, reject })
      this.#schedule()
    })
  }

  #schedule(): void {
    if (this.#isScheduled || this.#waiting.length === 0) return
    this.#isScheduled = true
    this.#soon(() => this.#dispatch())
  }

  #dispatch(): void {
    this.#isScheduled = false
    this.#waiting = this.#waiting.filter(({ deadline }) => !deadline?.expired)
    while (this.#waiting.length > 0 && this.#inFlight < this.#maxInFlight) {
      const batch = this.#waiting.splice(0, this.#nextBatchSize())
      this.#inFlight++
      void this.#post(batch).then(() => {
        this.#inFlight--
        this.#schedule()
      })
    }
  }

  #nextBatchSize(): number {
    const { length } = this.#waiting
    const shares = this.#inFlight === 0 && length >= WORTH_SHARING ? MAX_REQUESTS_IN_FLIGHT : 1
    return Math.min(Math.ceil(length / shares), MAX_HOLD_OPERATIONS)
  }

  async #post(batch: Waiting[]): Promise<void> {
    try {
      const { results } = await this.#send(batch.map(({ operation }) => operation))
      if (results?.length !== batch.length) {
        throw new APIServerError('The billing platform did not answer every hold operation.', {
          code: 'invalid_response',
        })
      }
      results.forEach((result, index) => {
        if ('error' in result) batch[index]?.reject(apiError(result.error.statusCode, result.error))
        else batch[index]?.resolve(result)
      })
    } catch (error) {
      for (const { reject } of batch) reject(error)
    }
  }
}

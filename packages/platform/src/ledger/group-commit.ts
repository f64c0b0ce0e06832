import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Db } from '../db/schema.js'
import type { Clock } from '../time.js'
import type { Operation } from './operation.js'
import { runOperations } from './run.js'

const MAX_BATCH = 256

interface Waiting {
  operation: Operation<unknown>
  resolve(outcome: unknown): void
  reject(reason: unknown): void
}

/** Gathers the operations that are waiting, and commits them in one transaction. */
export class GroupCommit {
  readonly #db: Db
  readonly #clock: Clock
  readonly #waiting: Waiting[] = []
  #running = false

  constructor(db: Db, clock: Clock) {
    this.#db = db
    this.#clock = clock
  }

  /** Resolves once the operation's rows are durable. */
  submit<Outcome>(operation: Operation<Outcome>): Promise<Outcome> {
    return new Promise<Outcome>((resolve, reject) => {
      this.#waiting.push({ operation, resolve, reject })
      if (!this.#running) void this.#drain()
    })
  }

  async #drain(): Promise<void> {
    this.#running = true
    while (this.#waiting.length > 0) {
      // Not a timer: it only lets the requests that have already arrived join the batch.
      await nextTurn()
      await this.#commit(this.#waiting.splice(0, MAX_BATCH))
    }
    this.#running = false
  }

  async #commit(batch: Waiting[]): Promise<void> {
    const operations = batch.map(({ operation }) => operation)
    let failedBetweenBeginAndCommit = false
    try {
      const results = await this.#db.transaction().execute(async (trx) => {
        failedBetweenBeginAndCommit = true
        const results = await runOperations(trx, this.#clock, operations)
        failedBetweenBeginAndCommit = false
        return results
      })
      results.forEach((result, index) => {
        if (result.status === 'fulfilled') batch[index]?.resolve(result.value)
        else batch[index]?.reject(result.reason)
      })
    } catch (error) {
      // A statement that the database refused may be one operation's doing, so halve the batch
      // until it stands alone. A failed commit is never repeated: it may have taken effect.
      if (failedBetweenBeginAndCommit && batch.length > 1) {
        const half = Math.ceil(batch.length / 2)
        await this.#commit(batch.slice(0, half))
        await this.#commit(batch.slice(half))
      } else {
        for (const { reject } of batch) reject(error)
      }
    }
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises'
import { isPostgres } from '../db/dialect.js'
import type { Db } from '../db/schema.js'
import type { Environment } from '../environment.js'
import type { IfLocked } from './load.js'
import type { Operation } from './operation.js'
import { runOperations } from './run.js'

const MAX_BATCH = 256
const MAX_GATHERING_TURNS = 4

interface Waiting {
  operation: Operation<unknown>
  resolve(outcome: unknown): void
  reject(reason: unknown): void
}

interface Lane {
  ifLocked: IfLocked
  waiting: Waiting[]
  running: boolean
}

/**
 * Gathers the operations that are waiting, and commits them in one transaction. On PostgreSQL, those
 * whose customer is locked elsewhere move to a second lane to wait, so that they hold up no others.
 */
export class GroupCommit {
  readonly #db: Db
  readonly #environment: Environment
  readonly #afterCommit: () => void
  readonly #patient: Lane = { ifLocked: 'wait', waiting: [], running: false }
  readonly #first: Lane

  constructor(db: Db, environment: Environment, afterCommit: () => void) {
    this.#db = db
    this.#environment = environment
    this.#afterCommit = afterCommit
    this.#first = isPostgres(db) ? { ifLocked: 'skip', waiting: [], running: false } : this.#patient
  }

  get waitingCount(): number {
    const { length } = this.#first.waiting
    return this.#first === this.#patient ? length : length + this.#patient.waiting.length
  }

  /** Resolves once the operation's rows are durable. */
  submit<Outcome>(operation: Operation<Outcome>): Promise<Outcome> {
    return new Promise<Outcome>((resolve, reject) =>
      this.#join(this.#first, { operation, resolve, reject }),
    )
  }

  #join(lane: Lane, waiting: Waiting): void {
    lane.waiting.push(waiting)
    if (!lane.running) void this.#drain(lane)
  }

  async #drain(lane: Lane): Promise<void> {
    lane.running = true
    while (lane.waiting.length > 0) {
      await gather(lane.waiting)
      await this.#commit(lane.waiting.splice(0, MAX_BATCH), lane.ifLocked)
    }
    lane.running = false
  }

  async #commit(batch: Waiting[], ifLocked: IfLocked): Promise<void> {
    const operations = batch.map(({ operation }) => operation)
    let failedBetweenBeginAndCommit = false
    try {
      const results = await this.#db.transaction().execute(async (trx) => {
        failedBetweenBeginAndCommit = true
        const results = await runOperations(trx, this.#environment, operations, ifLocked)
        failedBetweenBeginAndCommit = false
        return results
      })
      this.#afterCommit()
      batch.forEach((waiting, index) => {
        const result = results[index]
        if (result?.status === 'fulfilled') waiting.resolve(result.value)
        else if (result?.status === 'rejected') waiting.reject(result.reason)
        else this.#join(this.#patient, waiting)
      })
    } catch (error) {
      // A statement that the database refused may be one operation's doing, so halve the batch
      // until it stands alone. A failed commit is never repeated: it may have taken effect.
      if (failedBetweenBeginAndCommit && batch.length > 1) {
        const half = Math.ceil(batch.length / 2)
        await this.#commit(batch.slice(0, half), ifLocked)
        await this.#commit(batch.slice(half), ifLocked)
      } else {
        for (const { reject } of batch) reject(error)
      }
    }
  }
}

/** Not a timer: it lets the requests that have already arrived join the batch, for as long as more do. */
async function gather(waiting: Waiting[]): Promise<void> {
  let known = 0
  for (let turn = 0; turn < MAX_GATHERING_TURNS && known < waiting.length; turn++) {
    known = waiting.length
    await nextTurn()
  }
}

import type { Context } from '../context.js'
import { probe } from './probe.js'

const DATABASE_TIMEOUT_MS = 2000

type ReadinessStatus = 'ready' | 'stopping' | 'database_unavailable'

/** Whether this process should be sent requests. It logs changes, and never the checks themselves. */
export class Readiness {
  readonly #log: Context['log']
  readonly #askDatabase: () => Promise<unknown>
  #databaseAnswers = true
  #stopping = false

  constructor({ db, log }: Context) {
    this.#log = log
    const read = () => db.selectFrom('platform').select('id').execute()
    this.#askDatabase = probe(read, DATABASE_TIMEOUT_MS)
  }

  noteStopping(): void {
    this.#stopping = true
  }

  async status(): Promise<ReadinessStatus> {
    if (!this.#stopping) await this.#checkDatabase()
    if (this.#stopping) return 'stopping'
    return this.#databaseAnswers ? 'ready' : 'database_unavailable'
  }

  async #checkDatabase(): Promise<void> {
    try {
      await this.#askDatabase()
      if (!this.#databaseAnswers) this.#log.warn('the database answers again')
      this.#databaseAnswers = true
    } catch (error) {
      if (this.#databaseAnswers) this.#log.error({ err: error }, 'the database does not answer')
      this.#databaseAnswers = false
    }
  }
}

import type { Db } from './db/schema.js'
import { query } from './db/statements.js'
import type { Clock } from './time.js'

/** The time by which everything is billed. A sandbox's can be put forward, for all its processes. */
export class BillingClock implements Clock {
  readonly #source: Clock
  readonly #movable: boolean
  #offset = 0

  constructor(source: Clock, { movable }: { movable: boolean }) {
    this.#source = source
    this.#movable = movable
  }

  now(): number {
    return this.#source.now() + this.#offset
  }

  /** The time for sign-ins, mail and rate limits, which a sandbox's moves leave alone. */
  realNow(): number {
    return this.#source.now()
  }

  /** Takes up a move that another process made. */
  async sync(db: Db): Promise<void> {
    if (!this.#movable) return
    const [row] = await query<{ clockOffset: number }>(db, 'select clock_offset from platform', [])
    this.#offset = Math.max(this.#offset, row?.clockOffset ?? 0)
  }

  /** Puts the clock forward to `time`, from where it ticks on. It never goes back. */
  async advanceTo(db: Db, time: number): Promise<void> {
    const clockOffset = time - this.#source.now()
    await db
      .updateTable('platform')
      .set({ clockOffset })
      .where('clockOffset', '<', clockOffset)
      .execute()
    await this.sync(db)
  }
}

import { apiAt } from '../api.js'
import { persist } from '../patience.js'

const DAY = 24 * 60 * 60 * 1000
const WEEK = 7 * DAY

/** Moves the billing clock, so that each week renews every subscription exactly once. */
export class Calendar {
  weeks = 0
  #api
  /** Mid-week, far from the moment at which the subscriptions renew. */
  #origin = Date.now() + 3 * DAY

  constructor(connection) {
    this.#api = apiAt(connection)
  }

  async passWeek() {
    this.weeks++
    const now = new Date(this.#origin + this.weeks * WEEK).toISOString()
    await persist(() => this.#api('POST', '/v1/sandbox/clock', { now }))
  }
}

import type { QuoteDossier } from '@solvapay/core'
import { sleep, unref } from '@solvapay/core/client'
import { faultFields } from '../calls.js'
import type { Settings } from '../options.js'
import { setLease } from './lease.js'
import { Turn } from './turn.js'

/** A timer can fire a moment early, before the platform would offer the request again. */
const TIMER_SLACK_MS = 25

/** Claims the requests that wait for the concierge, a few at a time. They wait on the platform, not here. */
export class ConciergeWorker {
  readonly #settings: Settings
  readonly #turns = new Set<Turn>()
  readonly #timer: ReturnType<typeof setInterval>
  #claiming: Promise<void> | undefined
  #mayBeWork = false
  #isInOutage = false
  #isClosed = false

  constructor(settings: Settings) {
    this.#settings = settings
    this.#timer = unref(setInterval(() => this.wake(), settings.claimIntervalMs))
    this.#wakeAfter(0)
  }

  /** Looks for work now, or again as soon as the look that is under way has ended. */
  wake(): void {
    this.#mayBeWork = true
    this.#claimIfFree()
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearInterval(this.#timer)
    for (const turn of this.#turns) turn.interrupt('closing')
    await this.#claiming
    await Promise.all([...this.#turns].map(({ finished }) => finished))
  }

  #wakeAfter(milliseconds: number): void {
    void sleep(milliseconds, { background: true }).then(() => this.wake())
  }

  #claimIfFree(): void {
    const room = this.#settings.concurrency - this.#turns.size
    if (!this.#mayBeWork || room === 0 || this.#claiming || this.#isClosed) return
    this.#mayBeWork = false
    this.#claiming = this.#claimAndStart(room).finally(() => {
      this.#claiming = undefined
      this.#claimIfFree()
    })
  }

  async #claimAndStart(room: number): Promise<void> {
    const dossiers = await this.#claim(room)
    // Fewer than were asked for is no sign that none are left: another desk may have won the rest.
    if (dossiers.length > 0) this.#mayBeWork = true
    if (this.#isClosed) {
      await Promise.all(dossiers.map((dossier) => setLease(this.#settings, dossier, 0)))
    } else {
      for (const dossier of dossiers) this.#start(dossier)
    }
  }

  async #claim(limit: number): Promise<QuoteDossier[]> {
    const { solvaPay, productRef, leaseMs } = this.#settings
    try {
      const { requests } = await solvaPay.claimQuoteWork({ productRef, limit, leaseMs })
      this.#isInOutage = false
      return requests
    } catch (error) {
      if (!this.#isInOutage && !this.#isClosed) {
        const message = 'The concierge cannot get its work from the platform, and keeps trying.'
        solvaPay.logger.error(message, faultFields(error))
      }
      this.#isInOutage = true
      return []
    }
  }

  #start(dossier: QuoteDossier): void {
    const turn = new Turn(this.#settings, dossier)
    this.#turns.add(turn)
    void turn.finished.then((retryInMs) => {
      this.#turns.delete(turn)
      if (retryInMs !== undefined) this.#wakeAfter(retryInMs + TIMER_SLACK_MS)
      this.#claimIfFree()
    })
  }
}

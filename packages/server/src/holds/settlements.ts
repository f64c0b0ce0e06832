import { PendingWork, retryPatiently, retryWithin } from '@solvapay/core/client'
import type { Logger } from '../config.js'
import type { Reservation } from './backend.js'

const MAX_PAUSE_MS = 2000

interface SettlementConfig {
  settlement: 'awaited' | 'background'
  waitUntil: ((work: Promise<unknown>) => void) | undefined
  timeoutMs: number
  logger: Logger
}

/** Ends holds. The work is done by now, so nothing here ever fails the call. */
export class Settlements {
  readonly #config: SettlementConfig
  readonly #pending = new PendingWork()

  constructor(config: SettlementConfig) {
    this.#config = config
  }

  /** If the platform cannot be reached, this resolves all the same, and the capture is retried. */
  capture(reservation: Reservation, units: number, customerRef: string): Promise<void> {
    const attempt = () => reservation.capture(units)
    const firstTry = retryWithin(this.#config.timeoutMs, attempt)
    const all = firstTry
      .catch((error) =>
        retryPatiently(attempt, { error, since: Date.now(), maxPauseMs: MAX_PAUSE_MS }),
      )
      .catch((error) => {
        const fields = { id: reservation.id, customerRef, units, error: String(error) }
        this.#config.logger.error('A delivered call could not be charged.', fields)
      })
      .finally(reservation.stop)
    return this.#settle(firstTry, all)
  }

  /** Not retried for long, since the hold frees itself. */
  release(reservation: Reservation, customerRef: string): Promise<void> {
    reservation.stop()
    const all = retryWithin(this.#config.timeoutMs, () => reservation.release()).catch((error) => {
      const fields = { id: reservation.id, customerRef, error: String(error) }
      this.#config.logger.warn('A hold could not be released, and will expire instead.', fields)
    })
    return this.#settle(all, all)
  }

  flush(timeoutMs: number | undefined): Promise<void> {
    return this.#pending.flush(timeoutMs)
  }

  /** Tracks `all` until it ends, and gives what the caller should wait for. */
  async #settle(firstTry: Promise<void>, all: Promise<void>): Promise<void> {
    const { settlement, waitUntil, logger } = this.#config
    this.#pending.track(all)
    try {
      waitUntil?.(all)
    } catch (error) {
      logger.warn('waitUntil threw, so the runtime may stop before a call is settled.', {
        error: String(error),
      })
    }
    if (settlement === 'awaited') await firstTry.catch(() => {})
  }
}

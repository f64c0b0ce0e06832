import { APITimeoutError } from '@solvapay/core'
import {
  isTransient,
  requestedPauseMs,
  retryBriefly,
  sleep,
  withDeadline,
} from '@solvapay/core/client'
import type { Logger } from '../config.js'
import type { Reservation } from './backend.js'

const RETRY_FOR_MS = 60 * 60 * 1000
const MAX_PAUSE_MS = 2000

export interface SettlementConfig {
  settlement: 'awaited' | 'background'
  waitUntil: ((work: Promise<unknown>) => void) | undefined
  timeoutMs: number
  logger: Logger
}

/** Ends holds. The work is done by now, so nothing here ever fails the call. */
export class Settlements {
  readonly #config: SettlementConfig
  readonly #pending = new Set<Promise<void>>()

  constructor(config: SettlementConfig) {
    this.#config = config
  }

  /** If the platform cannot be reached, this resolves all the same, and the capture is retried. */
  capture(reservation: Reservation, units: number, customerRef: string): Promise<void> {
    const attempt = () => reservation.capture(units)
    const firstTry = this.#try(attempt)
    const all = firstTry
      .catch((error) => this.#keepTrying(attempt, error))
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
    const all = this.#try(() => reservation.release()).catch((error) => {
      const fields = { id: reservation.id, customerRef, error: String(error) }
      this.#config.logger.warn('A hold could not be released, and will expire instead.', fields)
    })
    return this.#settle(all, all)
  }

  async flush(timeoutMs: number | undefined): Promise<void> {
    // Retries do not keep a process alive, but one that is waiting for them must stay.
    const keepAlive = setInterval(() => {}, RETRY_FOR_MS)
    const drain = async () => {
      while (this.#pending.size > 0) await Promise.all(this.#pending)
    }
    try {
      await (timeoutMs === undefined ? drain() : withDeadline(timeoutMs, drain))
    } catch (cause) {
      const message = `${this.#pending.size} calls were still unsettled after ${timeoutMs} ms.`
      throw new APITimeoutError(message, { code: 'timeout', cause })
    } finally {
      clearInterval(keepAlive)
    }
  }

  #try(attempt: () => Promise<void>): Promise<void> {
    return withDeadline(this.#config.timeoutMs, (deadline) => retryBriefly(attempt, deadline))
  }

  async #keepTrying(attempt: () => Promise<void>, firstError: unknown): Promise<void> {
    const giveUpAt = Date.now() + RETRY_FOR_MS
    let error = firstError
    for (let pause = 250; isTransient(error) && Date.now() < giveUpAt; pause *= 2) {
      const wait = Math.max(Math.min(pause, MAX_PAUSE_MS), requestedPauseMs(error))
      await sleep(Math.min(wait, RETRY_FOR_MS), { background: true })
      try {
        return await attempt()
      } catch (latest) {
        error = latest
      }
    }
    throw error
  }

  /** Tracks `all` until it ends, and gives what the caller should wait for. */
  async #settle(firstTry: Promise<void>, all: Promise<void>): Promise<void> {
    const { settlement, waitUntil, logger } = this.#config
    this.#pending.add(all)
    void all.then(() => this.#pending.delete(all))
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

import { SolvaPayError } from '@solvapay/core'
import { isTransient, PendingWork, retryPatiently, retryWithin, sleep } from '@solvapay/core/client'
import type { Config } from './options.js'

const MAX_WAITING = 1000
const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 5000

/** One attempt at a request that carries its own id. Answers whether the platform counted it. */
type Send = () => Promise<boolean>

/**
 * Gets usage records and captures to the platform. Those that meet an outage wait in one line, so
 * that a platform that is coming back hears one request at a time from each customer.
 */
export class Deliveries {
  readonly #config: Config
  readonly #waiting: { send: Send; since: number }[] = []
  readonly #pending = new PendingWork()

  constructor(config: Config) {
    this.#config = config
  }

  /** Answers whether it was counted at once. Never rejects: the work is done by now. */
  send(send: Send): Promise<boolean> {
    const firstTry = retryWithin(this.#config.timeoutMs, send).catch((error) => {
      this.#report(error)
      if (isTransient(error)) this.sendLater(send)
      return false
    })
    this.#pending.track(firstTry)
    return firstTry
  }

  sendLater(send: Send): void {
    if (this.#waiting.length >= MAX_WAITING) {
      this.#reportLost(`${MAX_WAITING} others were already waiting`)
      return
    }
    this.#waiting.push({ send, since: Date.now() })
    if (this.#waiting.length === 1) this.#pending.track(this.#sendWaiting())
  }

  flush(timeoutMs: number | undefined): Promise<void> {
    return this.#pending.flush(timeoutMs)
  }

  async #sendWaiting(): Promise<void> {
    await sleep(FIRST_PAUSE_MS, { background: true })
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      await this.#keepTrying(next.send, next.since)
      this.#waiting.shift()
    }
  }

  async #keepTrying(send: Send, since: number): Promise<void> {
    try {
      const isCounted = await send().catch((error) =>
        retryPatiently(send, { error, since, maxPauseMs: MAX_PAUSE_MS }),
      )
      if (!isCounted) this.#reportLost('the platform refused it')
    } catch (error) {
      this.#reportLost('its retries failed', error)
    }
  }

  #reportLost(why: string, cause?: unknown): void {
    this.#report(new SolvaPayError(`A call went uncounted: ${why}.`, { code: 'usage_lost', cause }))
  }

  #report(error: unknown): void {
    this.#config.hooks.onError('usage', error)
  }
}

import { APITimeoutError, SolvaPayError } from '@solvapay/core'
import { isTransient, requestedPauseMs, sleep, withDeadline } from '@solvapay/core/client'
import { withBriefRetries } from './api.js'
import type { Config } from './options.js'

const MAX_WAITING = 1000
const RETRY_FOR_MS = 60 * 60 * 1000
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
  readonly #waiting: { send: Send; giveUpAt: number }[] = []
  readonly #running = new Set<Promise<unknown>>()

  constructor(config: Config) {
    this.#config = config
  }

  /** Answers whether it was counted at once. Never rejects: the work is done by now. */
  send(send: Send): Promise<boolean> {
    const firstTry = withBriefRetries(this.#config, send).catch((error) => {
      this.#report(error)
      if (isTransient(error)) this.sendLater(send)
      return false
    })
    return this.#track(firstTry)
  }

  sendLater(send: Send): void {
    if (this.#waiting.length >= MAX_WAITING) {
      this.#reportLost(`${MAX_WAITING} others were already waiting`)
      return
    }
    this.#waiting.push({ send, giveUpAt: Date.now() + RETRY_FOR_MS })
    if (this.#waiting.length === 1) void this.#track(this.#sendWaiting())
  }

  async flush(timeoutMs: number | undefined): Promise<void> {
    // Retries do not keep a process alive, but one that is waiting for them must stay.
    const keepAlive = setInterval(() => {}, RETRY_FOR_MS)
    const drain = async () => {
      while (this.#running.size > 0) await Promise.all(this.#running)
    }
    try {
      await (timeoutMs === undefined ? drain() : withDeadline(timeoutMs, drain))
    } catch (cause) {
      const message = `Some usage was still unrecorded after ${timeoutMs} ms.`
      throw new APITimeoutError(message, { code: 'timeout', cause })
    } finally {
      clearInterval(keepAlive)
    }
  }

  async #sendWaiting(): Promise<void> {
    await sleep(FIRST_PAUSE_MS, { background: true })
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      await this.#keepTrying(next.send, next.giveUpAt)
      this.#waiting.shift()
    }
  }

  async #keepTrying(send: Send, giveUpAt: number): Promise<void> {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
      try {
        if (!(await send())) this.#reportLost('the platform refused it')
        return
      } catch (error) {
        const wait = Math.max(pause, requestedPauseMs(error))
        if (!isTransient(error) || Date.now() + wait > giveUpAt) {
          return this.#reportLost('its retries failed', error)
        }
        await sleep(wait, { background: true })
      }
    }
  }

  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#running.add(work)
    void work.then(() => this.#running.delete(work))
    return work
  }

  #reportLost(why: string, cause?: unknown): void {
    this.#report(new SolvaPayError(`A call went uncounted: ${why}.`, { code: 'usage_lost', cause }))
  }

  #report(error: unknown): void {
    this.#config.hooks.onError('usage', error)
  }
}

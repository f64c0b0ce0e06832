import { APITimeoutError } from '../errors.js'
import { duration } from './settings.js'
import { withDeadline } from './timers.js'

const HOUR_MS = 60 * 60 * 1000

/** Work that goes on after its caller has an answer, and that `flush` waits for. */
export class PendingWork {
  readonly #running = new Set<Promise<unknown>>()

  /** `work` must never reject. */
  track(work: Promise<unknown>): void {
    this.#running.add(work)
    void work.then(() => this.#running.delete(work))
  }

  /** Waits for all of it, and for any that is added meanwhile. */
  async flush(timeoutMs: number | undefined): Promise<void> {
    if (timeoutMs !== undefined) duration('timeoutMs', timeoutMs, 0)
    // Retries do not keep a process alive, but one that is waiting for them must stay.
    const keepAlive = setInterval(() => {}, HOUR_MS)
    try {
      await (timeoutMs === undefined ? this.#drain() : withDeadline(timeoutMs, () => this.#drain()))
    } catch (cause) {
      const message = `Some calls were still unsettled after ${timeoutMs} ms.`
      throw new APITimeoutError(message, { code: 'timeout', cause })
    } finally {
      clearInterval(keepAlive)
    }
  }

  async #drain(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running)
  }
}

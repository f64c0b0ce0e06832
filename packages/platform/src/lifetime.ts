import { setMaxListeners } from 'node:events'

/** How long requests in flight may take to finish when the platform stops. */
export const CLOSE_GRACE_MS = 10_000

/** Lets work that outlasts its request, such as a stream that nobody reads, end before the database closes. */
export class Lifetime {
  readonly #stopping = new AbortController()
  readonly #over = new AbortController()
  readonly #work = new Set<Promise<unknown>>()

  constructor() {
    setMaxListeners(0, this.stopping, this.over)
  }

  /** Aborts when the platform begins to stop. What is only waiting should end now. */
  get stopping(): AbortSignal {
    return this.#stopping.signal
  }

  /** Aborts when the time to finish has run out. */
  get over(): AbortSignal {
    return this.#over.signal
  }

  /** The work must end soon after `over`, and report its own faults. */
  waitFor(work: Promise<unknown>): void {
    const forget = () => this.#work.delete(work)
    this.#work.add(work)
    work.then(forget, forget)
  }

  /** Waits for `requests`, and for all the work that they leave behind. */
  async end(requests: Promise<unknown>): Promise<void> {
    this.#stopping.abort()
    const timer = setTimeout(() => this.#over.abort(), CLOSE_GRACE_MS)
    await Promise.allSettled([requests])
    while (this.#work.size > 0) await Promise.allSettled(this.#work)
    clearTimeout(timer)
  }
}

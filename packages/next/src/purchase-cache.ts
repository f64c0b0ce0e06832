import { type ErrorResult, isErrorResult, type PurchaseCheck } from '@solvapay/server'

export interface DeduplicationOptions {
  /** How long an answer is reused, in milliseconds. The default is 2,000. */
  cacheTTL?: number | undefined
  /** The most users to remember. The default is 1,000. */
  maxCacheSize?: number | undefined
  /** Whether a failure is reused too. The default is false. */
  cacheErrors?: boolean | undefined
}

type Answer = PurchaseCheck | ErrorResult

interface Entry {
  /** Whose answer it is. Two merchants in one process may have users with the same id. */
  owner: unknown
  answer: Promise<Answer>
  /** Infinite until the answer has come. */
  expiresAt: number
}

/** Recent answers of `checkPurchase`, by user. They expire when they are next read, with no timer. */
export class PurchaseCache {
  readonly #entries = new Map<string, Entry>()

  async read(
    owner: unknown,
    userId: string,
    { cacheTTL = 2000, maxCacheSize = 1000, cacheErrors = false }: DeduplicationOptions,
    load: () => Promise<Answer>,
  ): Promise<Answer> {
    const known = this.#entries.get(userId)
    if (known && known.owner === owner && known.expiresAt > Date.now()) return known.answer

    const entry = { owner, answer: load(), expiresAt: Number.POSITIVE_INFINITY }
    this.#entries.delete(userId)
    this.#entries.set(userId, entry)
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size <= maxCacheSize) break
      this.#entries.delete(oldest)
    }
    const answer = await entry.answer
    entry.expiresAt = cacheErrors || !isErrorResult(answer) ? Date.now() + cacheTTL : 0
    return answer
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0
  }

  forget(userId: string): void {
    this.#entries.delete(userId)
  }

  forgetAll(): void {
    this.#entries.clear()
  }

  stats(): { inFlight: number; cached: number } {
    const live = [...this.#entries.values()].filter(({ expiresAt }) => expiresAt > Date.now())
    const cached = live.filter(({ expiresAt }) => Number.isFinite(expiresAt)).length
    return { inFlight: live.length - cached, cached }
  }
}

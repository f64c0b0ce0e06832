import { ExpiringMap } from '@solvapay/core/client'
import { type ErrorResult, isErrorResult, type PurchaseCheck } from '@solvapay/server'

/** How `checkPurchase` reuses its answers. */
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
  hasCome: boolean
}

/** Recent answers of `checkPurchase`, by user. */
export class PurchaseCache {
  readonly #entries = new ExpiringMap<string, Entry>()

  async read(
    owner: unknown,
    userId: string,
    { cacheTTL = 2000, maxCacheSize: maxSize = 1000, cacheErrors = false }: DeduplicationOptions,
    load: () => Promise<Answer>,
  ): Promise<Answer> {
    const known = this.#entries.get(userId)
    if (known && known.owner === owner) return known.answer

    const entry = { owner, answer: load(), hasCome: false }
    this.#entries.set(userId, entry, { ttlMs: Number.POSITIVE_INFINITY, maxSize })
    const answer = await entry.answer
    // One that was forgotten on its way may be older than the change that had it forgotten.
    if (this.#entries.get(userId) !== entry) return answer

    const ttlMs = cacheErrors || !isErrorResult(answer) ? cacheTTL : 0
    this.#entries.set(userId, { ...entry, hasCome: true }, { ttlMs, maxSize })
    return answer
  }

  get isEmpty(): boolean {
    return this.#entries.isEmpty
  }

  forget(userId: string): void {
    this.#entries.delete(userId)
  }

  forgetAll(): void {
    this.#entries.clear()
  }

  stats(): { inFlight: number; cached: number } {
    const live = this.#entries.values()
    const cached = live.filter(({ hasCome }) => hasCome).length
    return { inFlight: live.length - cached, cached }
  }
}

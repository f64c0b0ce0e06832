import { invalidOption } from '@solvapay/core'
import { requestedPauseMs, sleep } from '@solvapay/core/client'

const GROWTH = {
  fixed: () => 1,
  linear: (attempt: number) => attempt + 1,
  exponential: (attempt: number) => 2 ** attempt,
}

/** How often `withRetry` tries, and how long it waits. */
export interface RetryOptions {
  /** Attempts after the first. The default is 2. */
  maxRetries?: number | undefined
  /** In milliseconds. The default is 500. A longer `retryAfter` on the error wins. */
  initialDelay?: number | undefined
  backoffStrategy?: keyof typeof GROWTH | undefined
  /** `attempt` counts from 0. The default retries every error. */
  shouldRetry?: ((error: Error, attempt: number) => boolean) | undefined
  onRetry?: ((error: Error, attempt: number) => void) | undefined
}

/** Repeats `work` until it succeeds. Give a write the same `idempotencyKey` each time. */
export async function withRetry<Result>(
  work: () => Promise<Result>,
  options: RetryOptions = {},
): Promise<Result> {
  const { maxRetries = 2, initialDelay = 500, backoffStrategy = 'fixed' } = options
  if (!Object.hasOwn(GROWTH, backoffStrategy)) {
    throw invalidOption("backoffStrategy must be 'fixed', 'linear' or 'exponential'.")
  }
  for (let attempt = 0; ; attempt++) {
    try {
      return await work()
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown))
      const retries = attempt < maxRetries && (options.shouldRetry?.(error, attempt) ?? true)
      if (!retries) throw thrown
      options.onRetry?.(error, attempt)
      const delay = initialDelay * GROWTH[backoffStrategy](attempt)
      await sleep(Math.max(delay, requestedPauseMs(error)))
    }
  }
}

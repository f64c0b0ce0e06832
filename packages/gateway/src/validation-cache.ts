import { duration } from '@solvapay/core/client'
import type { ServiceKeyValidation } from './api/answers.js'

const MAX_ENTRIES = 10_000

export interface ValidationCache {
  get(serviceKey: string): ServiceKeyValidation | undefined
  /** Null forgets the key, so that refused keys cannot crowd out good ones. */
  set(serviceKey: string, validation: ServiceKeyValidation | null): void
  clear(): void
}

/** Remembers validations, by default for a minute. A key that is revoked stays good for that long. */
export function createValidationCache({ ttlMs = 60_000 } = {}): ValidationCache {
  duration('ttlMs', ttlMs, 1)
  const entries = new Map<string, { validation: ServiceKeyValidation; expiresAt: number }>()

  return {
    get(serviceKey) {
      const entry = entries.get(serviceKey)
      return entry && Date.now() < entry.expiresAt ? entry.validation : undefined
    },
    set(serviceKey, validation) {
      // Deleting first keeps the entries in the order in which they expire.
      entries.delete(serviceKey)
      if (validation) entries.set(serviceKey, { validation, expiresAt: Date.now() + ttlMs })
      for (const [oldest, { expiresAt }] of entries) {
        if (entries.size <= MAX_ENTRIES && Date.now() < expiresAt) break
        entries.delete(oldest)
      }
    },
    clear: () => entries.clear(),
  }
}

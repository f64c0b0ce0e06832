import { duration, ExpiringMap } from '@solvapay/core/client'
import type { ServiceKeyValidation } from './api/answers.js'

const MAX_ENTRIES = 10_000

/** Recent validations, by service key. */
export interface ValidationCache {
  get(serviceKey: string): ServiceKeyValidation | undefined
  /** Null forgets the key, so that refused keys cannot crowd out good ones. */
  set(serviceKey: string, validation: ServiceKeyValidation | null): void
  clear(): void
}

/** Remembers validations, by default for a minute. A key that is revoked stays good for that long. */
export function createValidationCache({ ttlMs = 60_000 } = {}): ValidationCache {
  duration('ttlMs', ttlMs, 1)
  const entries = new ExpiringMap<string, ServiceKeyValidation>()
  return {
    get: (serviceKey) => entries.get(serviceKey),
    set(serviceKey, validation) {
      if (validation) entries.set(serviceKey, validation, { ttlMs, maxSize: MAX_ENTRIES })
      else entries.delete(serviceKey)
    },
    clear: () => entries.clear(),
  }
}

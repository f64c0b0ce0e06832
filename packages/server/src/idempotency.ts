import { sha256Hex } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'

/**
 * An idempotency key that is the same for the same parts, in any process: 32 hex digits. Include
 * something that tells two intended writes apart, such as an order's id.
 */
export function fromPayload(...parts: unknown[]): string {
  return sha256Hex(JSON.stringify(parts, withSortedKeys)).slice(0, 32)
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

import { retryWithin } from '@solvapay/core/client'
import type { SolvaPayClient } from '../api/client.js'

/** `trackUsage` that gives each record an id of its own, and so can be retried. */
export function retriedUsage(
  client: SolvaPayClient,
  timeoutMs: number,
): SolvaPayClient['trackUsage'] {
  return (input) => {
    const record = { ...input, idempotencyKey: input.idempotencyKey ?? crypto.randomUUID() }
    return retryWithin(timeoutMs, () => client.trackUsage(record))
  }
}

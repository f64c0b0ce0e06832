import type {
  BulkUsageReceipt,
  Limits,
  LimitsInput,
  UsageInput,
  UsageReceipt,
} from '@solvapay/core'
import type { Idempotent, Requests } from './requests.js'

export interface UsageApi {
  checkLimits(input: LimitsInput): Promise<Limits>
  /** Records work that had no hold. */
  trackUsage(input: UsageInput): Promise<UsageReceipt>
  /** Records up to 1,000 events: all of them, or none. */
  trackUsageBulk(input: Idempotent<{ events: UsageInput[] }>): Promise<BulkUsageReceipt>
}

export function usageApi({ send, post }: Requests): UsageApi {
  return {
    checkLimits: (input) => post('/limits', input),
    // The one write whose idempotency key travels in its body.
    trackUsage: (body) => send('POST', '/usages', { body }),
    trackUsageBulk: (input) => post('/usages/bulk', input),
  }
}

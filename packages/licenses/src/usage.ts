import { invalidAnswer, post, refusalIn } from './api.js'
import type { License } from './license.js'
import type { Config } from './options.js'

/** The options of `guard.recordUsage`. */
export interface UsageOptions {
  /** How many requests this was: a whole number above 0. The default is 1. */
  count?: number | undefined
  /** Your own data, kept with the ledger entry. */
  metadata?: Record<string, unknown> | undefined
}

/** A function that sends one usage record. However often it is called, the record counts once. */
export function usageRecord(
  config: Config,
  license: License,
  tool: string,
  { count = 1, metadata }: UsageOptions = {},
): () => Promise<boolean> {
  const id = crypto.randomUUID()
  const record = { id, license_key: license.key, tool_name: tool, count, metadata }
  return async () => {
    const answer = await post(config, '/usage', record)
    const refusal = refusalIn(answer)
    if (!refusal && answer.recorded !== true) throw invalidAnswer('/usage')
    license.learn(refusal)
    return !refusal
  }
}

import { invalidOption, type QuoteTier } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { SolvaPay } from '@solvapay/server'
import * as z from 'zod'
import type { Concierge } from './concierge/types.js'

/** The options of `createQuoteDesk`. */
export interface QuoteDeskOptions {
  solvaPay: SolvaPay
  productRef: string
  /** What is on sale. Prices are in minor units of the merchant's currency. */
  tiers: readonly QuoteTier[]
  /** Reads a request, and asks a question, picks a tier or turns the work down. */
  concierge: Concierge
  /** New requests an hour for one email. The default is 5. */
  perEmail?: number | undefined
  /** New requests an hour from one IP address, where that is known. The default is 10. */
  perAddress?: number | undefined
  /** Polls of one request. The default is 120. */
  pollsPerMinute?: number | undefined
  /** How many requests the concierge reads at once. The default is 4. */
  concurrency?: number | undefined
  /** How long the concierge may take over one answer. The default is 2 minutes. */
  conciergeTimeoutMs?: number | undefined
  /** How long a request stays with a process that has died. The default is 15 seconds. */
  leaseMs?: number | undefined
  /** How often the desk looks for work that other processes have left. The default is 5 seconds. */
  claimIntervalMs?: number | undefined
}

const milliseconds = z.int().min(100).max(3_600_000)

const tiers = z
  .array(wire.quoteTier.readonly())
  .min(1)
  .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Two tiers share an id')
  // Frozen copies, so that a concierge cannot change a price by writing to what it is given.
  .readonly()

const settings = z.strictObject({
  solvaPay: z.custom<SolvaPay>(
    (given) => typeof Object(given).claimQuoteWork === 'function' && Object(given).logger,
    'Must be what createSolvaPay() returned',
  ),
  productRef: wire.identifier,
  tiers,
  concierge: z.custom<Concierge>((given) => typeof given === 'function', 'Must be a function'),
  perEmail: wire.quoteRequestInput.shape.perEmail,
  perAddress: wire.quoteRequestInput.shape.perAddress,
  pollsPerMinute: wire.quotePoll.shape.pollsPerMinute,
  concurrency: wire.quoteClaimInput.shape.limit.default(4),
  conciergeTimeoutMs: milliseconds.default(120_000),
  leaseMs: milliseconds.default(15_000),
  claimIntervalMs: milliseconds.default(5000),
})

export type Settings = z.infer<typeof settings>

export function settingsOf(options: QuoteDeskOptions): Settings {
  const { data, error } = settings.safeParse(options)
  if (error) throw invalidOption(`createQuoteDesk has bad options:\n${z.prettifyError(error)}`)
  return data
}

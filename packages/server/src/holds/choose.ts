import { APIServerError, NotFoundError } from '@solvapay/core'
import {
  canShareWork,
  type Deadline,
  isWithin,
  NOT_FOUND_STANDS_MS,
  retryBriefly,
} from '@solvapay/core/client'
import type { SolvaPayClient } from '../api/client.js'
import type { Transport } from '../api/transport.js'
import type { Logger } from '../config.js'
import type { Customers } from '../customers.js'
import type { HoldBackend } from './backend.js'
import { HoldBatcher, type SendHolds } from './batcher.js'
import { LocalHolds } from './local-holds.js'
import { PlatformHolds } from './platform-holds.js'

interface Parts {
  client: SolvaPayClient
  customers: Customers
  logger: Logger
  ttlMs: number
  /** Absent for a custom client, which has no way to send holds. */
  send: Transport | undefined
  sendHolds: SendHolds | undefined
  /** Our own platform always serves holds, so with its key the SDK never does without them. */
  isOwnPlatform: boolean
}

type Support = 'holds' | 'no holds' | 'not found'

/** Asks the backend whether it serves holds, until it has said. */
export function backendChooser(parts: Parts): (deadline: Deadline) => Promise<HoldBackend> {
  const { send } = parts
  const withoutHolds = new LocalHolds(parts)
  if (!send) return async () => withoutHolds

  let chosen: HoldBackend | undefined
  let asking: Promise<Support> | undefined
  let notFoundAt = Number.NEGATIVE_INFINITY

  return async (deadline) => {
    if (chosen) return chosen
    if (isWithin(NOT_FOUND_STANDS_MS, notFoundAt)) return withoutHolds
    if (!asking || !canShareWork()) asking = retryBriefly(() => supportOf(parts), deadline)
    try {
      const support = await asking
      if (support === 'not found') notFoundAt = Date.now()
      else chosen ??= support === 'holds' ? withHolds(parts, send) : withoutHolds
      return chosen ?? withoutHolds
    } finally {
      // Forgotten, so that an outage at start-up does not outlast itself.
      asking = undefined
    }
  }
}

function withHolds({ sendHolds, ...parts }: Parts, send: Transport): HoldBackend {
  // In one process there are no requests to save, and the ledger gathers its own batches.
  const gathers = !sendHolds && canShareWork()
  const batcher = new HoldBatcher(
    sendHolds ?? ((operations) => send('POST', '/holds', { body: { operations } })),
    { gathers },
  )
  return new PlatformHolds({ ...parts, batcher })
}

async function supportOf({ client, isOwnPlatform }: Parts): Promise<Support> {
  const config = await client.getPlatformConfig().catch((error: unknown) => {
    if (!(error instanceof NotFoundError)) throw error
  })
  if (config?.holds === true) return 'holds'
  if (!isOwnPlatform) return config ? 'no holds' : 'not found'
  throw new APIServerError(
    'The key is one of your own platform, but what answered does not serve holds. Check apiBaseUrl.',
    { code: 'invalid_response' },
  )
}

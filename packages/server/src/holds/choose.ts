import { canShareWork, NotFoundError } from '@solvapay/core'
import { type Deadline, retryBriefly } from '@solvapay/core/client'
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
}

/** Asks the backend, once, whether it serves holds. */
export function backendChooser(parts: Parts): (deadline: Deadline) => Promise<HoldBackend> {
  let chosen: HoldBackend | undefined
  let asking: Promise<HoldBackend> | undefined
  return async (deadline) => {
    if (chosen) return chosen
    if (!asking || !canShareWork()) asking = retryBriefly(() => choose(parts), deadline)
    try {
      const answer = await asking
      chosen ??= answer
      return chosen
    } finally {
      // Forgotten, so that an outage at start-up does not outlast itself.
      asking = undefined
    }
  }
}

async function choose({ send, sendHolds, ...parts }: Parts): Promise<HoldBackend> {
  if (!send || !(await servesHolds(parts.client))) return new LocalHolds(parts)

  // In one process there are no requests to save, and the ledger gathers its own batches.
  const gathers = !sendHolds && canShareWork()
  const batcher = new HoldBatcher(
    sendHolds ?? ((operations) => send('POST', '/holds', { body: { operations } })),
    { gathers },
  )
  return new PlatformHolds({ ...parts, batcher })
}

async function servesHolds(client: SolvaPayClient): Promise<boolean> {
  try {
    return (await client.getPlatformConfig()).holds === true
  } catch (error) {
    if (error instanceof NotFoundError) return false
    throw error
  }
}

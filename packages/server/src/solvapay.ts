import { invalidOption, NotFoundError, SolvaPayError } from '@solvapay/core'
import type { Paywall } from '@solvapay/mcp-core'
import { clientOn, type SolvaPayClient } from './api/client.js'
import { createTransport } from './api/transport.js'
import { type ClientOptions, duration, resolveClientConfig } from './config.js'
import { type CustomerDetails, Customers } from './customers.js'
import type { HoldBackend } from './holds/backend.js'
import { HoldBatcher, type SendHolds } from './holds/batcher.js'
import { PlatformHolds } from './holds/platform-holds.js'
import { retryBriefly } from './holds/retry.js'
import { Settlements } from './holds/settlements.js'
import type { PayableOptions } from './payable/options.js'
import { createPayable, type Payable } from './payable/payable.js'
import { createPaywall } from './paywall.js'
import type { Deadline } from './timers.js'

export interface SolvaPayOptions extends ClientOptions {
  /** `background` returns a result without waiting for its charge. Then call `flush` before exiting. */
  settlement?: 'awaited' | 'background' | undefined
  /** The runtime's way to go on working after a response. It is given each settlement. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined
  /** How long a hold outlives a process that died. A live handler extends it. The default is 30 seconds. */
  holdTtlMs?: number | undefined
  /** Takes holds to a platform in the same process. It comes with `platform.connection`. */
  sendHolds?: SendHolds | undefined
}

export interface SolvaPay extends SolvaPayClient {
  payable(options?: PayableOptions): Payable
  paywall: Paywall
  apiClient: SolvaPayClient
  /** The `cus_…` reference for one of your user ids, creating the customer if need be. */
  ensureCustomer(
    customerRef: string,
    externalRef?: string,
    details?: CustomerDetails,
  ): Promise<string>
  /** Waits until every finished call is settled, retries included. With `timeoutMs`, it rejects after that long. */
  flush(options?: { timeoutMs?: number | undefined }): Promise<void>
}

/** The SDK. Make one and share it: calls that are waiting together then travel together. */
export function createSolvaPay(options: SolvaPayOptions = {}): SolvaPay {
  const { settlement = 'awaited', waitUntil } = options
  if (settlement !== 'awaited' && settlement !== 'background') {
    throw invalidOption("settlement must be 'awaited' or 'background'.")
  }
  const ttlMs = duration('holdTtlMs', options.holdTtlMs ?? 30_000, 100)
  const config = resolveClientConfig(options)
  const { timeoutMs, logger } = config

  const send = createTransport(config)
  const client = clientOn(send)
  const customers = new Customers(client)
  const settlements = new Settlements({ settlement, waitUntil, timeoutMs, logger })

  async function chooseBackend(): Promise<HoldBackend> {
    if (await servesHolds(client)) {
      // In one process there are no requests to save, and the ledger gathers its own batches.
      const batcher = options.sendHolds
        ? new HoldBatcher(options.sendHolds, Number.POSITIVE_INFINITY)
        : new HoldBatcher((operations) => send('POST', '/holds', { body: { operations } }))
      return new PlatformHolds({ batcher, customers, logger, ttlMs })
    }
    throw new SolvaPayError('This backend does not serve holds.', { code: 'holds_unsupported' })
  }

  // Asked once. A failure is forgotten, so that an outage at start-up does not outlast itself.
  let chosen: Promise<HoldBackend> | undefined
  function backend(deadline: Deadline): Promise<HoldBackend> {
    chosen ??= retryBriefly(chooseBackend, deadline).catch((error) => {
      chosen = undefined
      throw error
    })
    return chosen
  }

  const paywall = createPaywall({ client, customers, settlements, backend, timeoutMs })
  return {
    ...client,
    apiClient: client,
    paywall,
    payable: (payableOptions = {}) => createPayable(paywall, payableOptions),
    ensureCustomer: (...args) => customers.ensure(...args),
    flush: ({ timeoutMs } = {}) => settlements.flush(timeoutMs),
  }
}

async function servesHolds(client: SolvaPayClient): Promise<boolean> {
  try {
    return (await client.getPlatformConfig()).holds === true
  } catch (error) {
    if (error instanceof NotFoundError) return false
    throw error
  }
}

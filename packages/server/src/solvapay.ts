import { invalidOption } from '@solvapay/core'
import { duration, resolveTimeout } from '@solvapay/core/client'
import type { Paywall, ToolArgs } from '@solvapay/mcp-core'
import {
  type CustomClient,
  completeClient,
  createSolvaPayClient,
  linkOf,
  type SolvaPayClient,
} from './api/client.js'
import { type Authenticate, type AuthOptions, createAuthenticator } from './auth/authenticate.js'
import { type ClientOptions, type Logger, resolveLogger } from './config.js'
import { type CustomerDetails, Customers } from './customers.js'
import type { SendHolds } from './holds/batcher.js'
import { backendChooser } from './holds/choose.js'
import { retriedUsage } from './holds/retried-usage.js'
import { Settlements } from './holds/settlements.js'
import type { PayableOptions } from './payable/options.js'
import { createPayable, type Payable } from './payable/payable.js'
import { createPaywall } from './paywall.js'
import {
  type McpServerLike,
  type RegisterVirtualToolsOptions,
  registerVirtualTools,
} from './virtual-tools/register.js'
import {
  createVirtualTools,
  type VirtualTool,
  type VirtualToolsOptions,
} from './virtual-tools/tools.js'

/** The options of `createSolvaPay`. */
export interface SolvaPayOptions extends ClientOptions {
  /** In place of `apiKey`, `apiBaseUrl` and `fetch`. With a client of your own there are no holds. */
  apiClient?: CustomClient | undefined
  /** How the user of an HTTP request is known. */
  auth?: AuthOptions | undefined
  /** `background` returns a result without waiting for its charge. Then call `flush` before exiting. */
  settlement?: 'awaited' | 'background' | undefined
  /** The runtime's way to go on working after a response. It is given each settlement. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined
  /** How long a hold outlives a process that died. A live handler extends it. The default is 30 seconds. */
  holdTtlMs?: number | undefined
  /** Takes holds to a platform in the same process. It comes with `platform.connection`. */
  sendHolds?: SendHolds | undefined
}

/** The SDK: the paywall, and every method of the API client. */
export interface SolvaPay extends SolvaPayClient {
  payable<Caller = ToolArgs>(options?: PayableOptions<Caller>): Payable
  /** For hand-written handlers. Sell with `hold`: work that follows `decide` alone is never charged for. */
  paywall: Paywall
  apiClient: SolvaPayClient
  /** Undefined with a client of your own. */
  apiBaseUrl: string | undefined
  /** Where this SDK reports faults. */
  logger: Logger
  /** The verified user of a request. With none, it throws the code `unauthenticated`. */
  authenticate: Authenticate
  /** The `cus_…` reference for one of your user ids, creating the customer if need be. */
  ensureCustomer(userId: string, details?: CustomerDetails): Promise<string>
  /** The same, for a customer who is kept under `externalRef` in place of `userId`. */
  ensureCustomer(
    userId: string,
    externalRef: string | undefined,
    details?: CustomerDetails,
  ): Promise<string>
  /** Three account tools with JSON schemas, for a server that lists its tools by hand. */
  getVirtualTools(options: VirtualToolsOptions): VirtualTool[]
  registerVirtualToolsMcp(
    server: McpServerLike,
    options: RegisterVirtualToolsOptions,
  ): Promise<void>
  /** Waits until every finished call is settled, retries included. With `timeoutMs`, it rejects after that long. */
  flush(options?: { timeoutMs?: number | undefined }): Promise<void>
}

/** The SDK. Make one and share it: calls that are waiting together then travel together. */
export function createSolvaPay(options: SolvaPayOptions = {}): SolvaPay {
  const { settlement = 'awaited', waitUntil, sendHolds } = options
  if (settlement !== 'awaited' && settlement !== 'background') {
    throw invalidOption("settlement must be 'awaited' or 'background'.")
  }
  if (options.apiClient && (options.apiKey || options.apiBaseUrl || options.fetch)) {
    throw invalidOption('Give apiClient, or apiKey, apiBaseUrl and fetch, but not both.')
  }
  const ttlMs = duration('holdTtlMs', options.holdTtlMs ?? 30_000, 100)
  const timeoutMs = resolveTimeout(options.timeoutMs)
  const logger = resolveLogger(options.logger)

  const given = options.apiClient ?? createSolvaPayClient(options)
  const { send, apiBaseUrl, isOwnPlatform = false } = linkOf(given) ?? {}
  const client = send ? (given as SolvaPayClient) : completeClient(given)
  const customers = new Customers(given.getCustomer ? client : undefined)
  const settlements = new Settlements({ settlement, waitUntil, timeoutMs, logger })
  const backend = backendChooser({
    client,
    customers,
    logger,
    ttlMs,
    send,
    sendHolds,
    isOwnPlatform,
  })

  const solvaPay: SolvaPay = {
    ...client,
    apiClient: client,
    apiBaseUrl,
    logger,
    paywall: createPaywall({ settlements, backend, timeoutMs }),
    authenticate: createAuthenticator(options.auth),
    payable: (payableOptions = {}) => createPayable(solvaPay, payableOptions as PayableOptions),
    trackUsage: send ? retriedUsage(client, timeoutMs) : client.trackUsage,
    ensureCustomer: (...args: Parameters<Customers['ensure']>) => customers.ensure(...args),
    getVirtualTools: (toolOptions) => createVirtualTools(solvaPay, toolOptions),
    registerVirtualToolsMcp: async (server, toolOptions) =>
      registerVirtualTools(server, solvaPay, toolOptions),
    flush: ({ timeoutMs } = {}) => settlements.flush(timeoutMs),
  }
  return solvaPay
}

import { invalidOption, SolvaPayError } from '@solvapay/core'
import { isSelfIssued } from '@solvapay/core/client'
import { type ClientOptions, resolveClientConfig } from '../config.js'
import { type CatalogApi, catalogApi } from './catalog.js'
import {
  type CustomerLookup,
  type CustomerRecord,
  type CustomersApi,
  customersApi,
  toLookup,
} from './customers.js'
import { type GatewayApi, gatewayApi } from './gateway.js'
import { type PaymentsApi, paymentsApi } from './payments.js'
import { type PurchasesApi, purchasesApi } from './purchases.js'
import { type QuotesApi, quotesApi } from './quotes.js'
import { requestsOn } from './requests.js'
import { createTransport, type Transport } from './transport.js'
import { type UsageApi, usageApi } from './usage.js'

/** The REST API, one method for each route. Nothing here is retried or cached. */
export interface SolvaPayClient
  extends CustomersApi,
    UsageApi,
    CatalogApi,
    PurchasesApi,
    PaymentsApi,
    GatewayApi,
    QuotesApi {}

/** A client of your own, such as a test double. A paywall needs only two of the methods. */
export type CustomClient = Partial<Omit<SolvaPayClient, 'trackUsage' | 'getCustomer'>> & {
  getCustomer?(lookup: CustomerLookup): Promise<CustomerRecord>
  checkLimits: SolvaPayClient['checkLimits']
  trackUsage(...input: Parameters<SolvaPayClient['trackUsage']>): Promise<unknown>
}

const LINK = Symbol('link')

interface Link {
  send: Transport
  apiBaseUrl: string
  /** Whether the key is one that our own platform issued. */
  isOwnPlatform: boolean
}

/** The API client alone, with no paywall. */
export function createSolvaPayClient(options: ClientOptions = {}): SolvaPayClient {
  const config = resolveClientConfig(options)
  const send = createTransport(config)
  const link: Link = {
    send,
    apiBaseUrl: config.apiBaseUrl,
    isOwnPlatform: isSelfIssued(config.apiKey),
  }
  // Not enumerable: a copy with methods replaced is a custom client, and holds would bypass them.
  return Object.defineProperty(clientOn(send), LINK, { value: link })
}

/** The way to the backend, if `createSolvaPayClient` made this client. */
export function linkOf(client: CustomClient): Link | undefined {
  return (client as { [LINK]?: Link })[LINK]
}

/** A custom client with every method. Those that it lacks reject, and say so. */
export function completeClient(custom: CustomClient): SolvaPayClient {
  if (typeof custom.checkLimits !== 'function' || typeof custom.trackUsage !== 'function') {
    throw invalidOption('An apiClient needs at least checkLimits and trackUsage.')
  }
  const names = Object.keys(clientOn(() => Promise.reject()))
  const methods = names.map((name) => [
    name,
    async (...args: unknown[]) => {
      const method: unknown = Reflect.get(custom, name)
      if (typeof method === 'function') return method.apply(custom, args)
      throw new SolvaPayError(`The apiClient has no ${name}.`, { code: 'unsupported_operation' })
    },
  ])
  const client: SolvaPayClient = Object.fromEntries(methods)
  return { ...client, getCustomer: (customer) => client.getCustomer(toLookup(customer)) }
}

function clientOn(send: Transport): SolvaPayClient {
  const requests = requestsOn(send)
  return {
    ...customersApi(requests),
    ...usageApi(requests),
    ...catalogApi(requests),
    ...purchasesApi(requests),
    ...paymentsApi(requests),
    ...gatewayApi(requests),
    ...quotesApi(requests),
  }
}

import {
  type Activation,
  type ActivationInput,
  type Balance,
  type CheckoutSession,
  type CheckoutSessionInput,
  type Customer,
  type CustomerInput,
  type Grant,
  type LedgerPage,
  type Limits,
  type LimitsInput,
  NotFoundError,
  type Plan,
  type PlatformConfig,
  type UsageInput,
  type UsageReceipt,
} from '@solvapay/core'
import { type ClientOptions, resolveClientConfig } from '../config.js'
import { createTransport, path, type Transport } from './transport.js'

/** Send the same key with a retry, and the write happens once. */
export type Idempotent<Input> = Input & { idempotencyKey?: string | undefined }

export type CustomerLookup = { customerRef: string } | { externalRef: string } | { email: string }

export type CustomerRecord = Customer & { customerRef: string }

/** The REST API, one method for each route. Nothing here is retried or cached. */
export interface SolvaPayClient {
  createCustomer(input: Idempotent<CustomerInput>): Promise<CustomerRecord>
  getCustomer(lookup: CustomerLookup): Promise<CustomerRecord>
  getCustomerBalance(input: { customerRef: string }): Promise<Balance>
  /** Gives credits free of charge. */
  assignCredits(
    input: Idempotent<{ customerRef: string; credits: number; reason?: string | undefined }>,
  ): Promise<Grant>
  /** A customer's entries, newest first. The hosted service has no such route. */
  getLedger(input: { customerRef: string; limit?: number; offset?: number }): Promise<LedgerPage>
  checkLimits(input: LimitsInput): Promise<Limits>
  /** Records work that had no hold. */
  trackUsage(input: UsageInput): Promise<UsageReceipt>
  listPlans(productRef: string): Promise<Plan[]>
  activatePlan(input: Idempotent<ActivationInput>): Promise<Activation>
  createCheckoutSession(input: Idempotent<CheckoutSessionInput>): Promise<CheckoutSession>
  getPlatformConfig(): Promise<PlatformConfig>
}

/** The API client alone, with no paywall. */
export function createSolvaPayClient(options: ClientOptions = {}): SolvaPayClient {
  return clientOn(createTransport(resolveClientConfig(options)))
}

export function clientOn(send: Transport): SolvaPayClient {
  const post = <Answer>(path: string, { idempotencyKey, ...body }: Idempotent<object>) =>
    send<Answer>('POST', path, { body, idempotencyKey })

  return {
    createCustomer: async (input) => toRecord(await post('/customers', input)),
    async getCustomer(lookup) {
      const { customerRef, ...query } = lookup as Record<string, string | undefined>
      return toRecord(
        await (customerRef === undefined
          ? send('GET', '/customers', { query })
          : send('GET', path`/customers/${customerRef}`)),
      )
    },
    getCustomerBalance: async ({ customerRef }) =>
      send('GET', path`/customers/${customerRef}/balance`),
    assignCredits: async ({ customerRef, ...grant }) =>
      post(path`/customers/${customerRef}/credits`, grant),
    getLedger: async ({ customerRef, ...query }) =>
      send('GET', path`/customers/${customerRef}/ledger`, { query }),
    checkLimits: (input) => post('/limits', input),
    trackUsage: (body) => send('POST', '/usages', { body }),
    listPlans: async (productRef) => listAll(send, path`/products/${productRef}/plans`, 'plans'),
    activatePlan: (input) => post('/activate', input),
    createCheckoutSession: (input) => post('/checkout-sessions', input),
    getPlatformConfig: () => send('GET', '/platform-config'),
  }
}

function toRecord(customer: Customer): CustomerRecord {
  if (!customer.reference) throw new NotFoundError('Customer not found', { status: 404 })
  return { ...customer, customerRef: customer.reference }
}

/** Every page of a list. */
async function listAll<Item>(send: Transport, path: string, field: string): Promise<Item[]> {
  const items: Item[] = []
  for (;;) {
    const query = { limit: 100, offset: items.length }
    const page = await send<Item[] | Record<string, unknown>>('GET', path, { query })
    if (Array.isArray(page)) return page
    const found = page[field] as Item[]
    items.push(...found)
    if (found.length === 0 || !(items.length < Number(page.total))) return items
  }
}

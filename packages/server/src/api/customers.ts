import {
  type Balance,
  type Customer,
  type CustomerInput,
  type CustomerSession,
  type CustomerSessionInput,
  type Grant,
  type LedgerPage,
  NotFoundError,
  type SpendCaps,
  type SpendCapsInput,
  type UserInfo,
} from '@solvapay/core'
import type { Idempotent, PageInput, Requests, WriteOptions } from './requests.js'
import { path } from './transport.js'

/** The one thing by which a customer is found. */
export type CustomerLookup = { customerRef: string } | { externalRef: string } | { email: string }

/** A customer, with their reference also as `customerRef`. */
export type CustomerRecord = Customer & { customerRef: string }

export interface CustomersApi {
  createCustomer(input: Idempotent<CustomerInput>): Promise<CustomerRecord>
  /** Plain text is a `cus_…` reference. */
  getCustomer(customer: string | CustomerLookup): Promise<CustomerRecord>
  /** Fields that are left out stay as they are. */
  updateCustomer(
    customerRef: string,
    changes: Idempotent<Partial<CustomerInput>>,
  ): Promise<CustomerRecord>
  /** The hosted service has no such route. */
  deleteCustomer(customerRef: string, options?: WriteOptions): Promise<void>
  getCustomerBalance(input: { customerRef: string }): Promise<Balance>
  /** Gives credits free of charge. */
  assignCredits(
    input: Idempotent<{ customerRef: string; credits: number; reason?: string | undefined }>,
  ): Promise<Grant>
  /** A customer's entries, newest first. The hosted service has no such route. */
  getLedger(input: { customerRef: string } & PageInput): Promise<LedgerPage>
  getSpendCaps(input: { customerRef: string }): Promise<SpendCaps>
  /** Replaces all three caps. They are the customer's own, so call it only on their word. */
  setSpendCaps(input: Idempotent<{ customerRef: string } & SpendCapsInput>): Promise<SpendCaps>
  /** A short-lived link to the customer's account page. By itself it shows only a summary. */
  createCustomerSession(input: Idempotent<CustomerSessionInput>): Promise<CustomerSession>
  getUserInfo(input: { customerRef: string; productRef: string }): Promise<UserInfo>
}

export function customersApi({ send, get, post, put, patch }: Requests): CustomersApi {
  return {
    createCustomer: async (input) => toRecord(await post('/customers', input)),
    async getCustomer(customer) {
      const { customerRef, ...query } = toLookup(customer) as Record<string, string | undefined>
      return toRecord(
        await (customerRef === undefined
          ? get('/customers', query)
          : get(path`/customers/${customerRef}`)),
      )
    },
    updateCustomer: async (customerRef, changes) =>
      toRecord(await patch(path`/customers/${customerRef}`, changes)),
    // A 404 is not taken for success here: it may mean that the backend cannot erase anybody.
    async deleteCustomer(customerRef, { idempotencyKey } = {}) {
      await send('DELETE', path`/customers/${customerRef}`, { idempotencyKey })
    },
    getCustomerBalance: async ({ customerRef }) => get(path`/customers/${customerRef}/balance`),
    assignCredits: async ({ customerRef, ...grant }) =>
      post(path`/customers/${customerRef}/credits`, grant),
    getLedger: async ({ customerRef, ...page }) =>
      get(path`/customers/${customerRef}/ledger`, page),
    getSpendCaps: async ({ customerRef }) => get(path`/customers/${customerRef}/spend-caps`),
    setSpendCaps: async ({ customerRef, ...caps }) =>
      put(path`/customers/${customerRef}/spend-caps`, caps),
    createCustomerSession: (input) => post('/customers/customer-sessions', input),
    getUserInfo: (input) => post('/user-info', input),
  }
}

export function toLookup(customer: string | CustomerLookup): CustomerLookup {
  return typeof customer === 'string' ? { customerRef: customer } : customer
}

function toRecord(customer: Customer): CustomerRecord {
  if (!customer.reference) throw new NotFoundError('Customer not found', { status: 404 })
  return { ...customer, customerRef: customer.reference }
}

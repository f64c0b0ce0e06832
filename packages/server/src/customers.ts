import { APIError, NotFoundError, PLACEHOLDER_EMAIL_DOMAIN } from '@solvapay/core'
import { identifyCaller } from '@solvapay/mcp-core'
import type { SolvaPayClient } from './api/client.js'

export interface CustomerDetails {
  email?: string | undefined
  name?: string | undefined
}

/** A `cus_…` identity is the backend's own reference. Any other is the merchant's id for a user. */
export function isCustomerReference(identity: string): boolean {
  return identity.startsWith('cus_')
}

/** Finds or creates the customer for a merchant's user id. Nothing is cached, so nothing is stale. */
export class Customers {
  readonly #client: SolvaPayClient
  readonly #inFlight = new Map<string, Promise<string>>()

  constructor(client: SolvaPayClient) {
    this.#client = client
  }

  async ensure(
    customerRef: string,
    externalRef?: string,
    details: CustomerDetails = {},
  ): Promise<string> {
    const identity = await identifyCaller({ getCustomerRef: () => customerRef })
    if (isCustomerReference(identity)) return identity

    const userId = externalRef ?? identity
    let pending = this.#inFlight.get(userId)
    if (!pending) {
      pending = this.#findOrCreate(userId, details).finally(() => this.#inFlight.delete(userId))
      this.#inFlight.set(userId, pending)
    }
    return pending
  }

  async #findOrCreate(externalRef: string, { email, name }: CustomerDetails): Promise<string> {
    const found = await this.#find(externalRef)
    if (found) return found

    const placeholder = `${crypto.randomUUID()}@${PLACEHOLDER_EMAIL_DOMAIN}`
    try {
      const input = { externalRef, name, email: email || placeholder }
      return (await this.#client.createCustomer(input)).customerRef
    } catch (error) {
      if (!(error instanceof APIError && error.status === 409)) throw error
      // Another process got there first, or the email is another customer's. An email proves
      // nothing, so that customer is never adopted: this user gets an account of their own.
      if (email) return this.#findOrCreate(externalRef, { name })
      const createdMeanwhile = await this.#find(externalRef)
      if (createdMeanwhile) return createdMeanwhile
      throw error
    }
  }

  async #find(externalRef: string): Promise<string | undefined> {
    try {
      return (await this.#client.getCustomer({ externalRef })).customerRef
    } catch (error) {
      if (error instanceof NotFoundError) return undefined
      throw error
    }
  }
}

import { APIError, NotFoundError, PLACEHOLDER_EMAIL_DOMAIN } from '@solvapay/core'
import { canShareWork } from '@solvapay/core/client'
import { identifyCaller } from '@solvapay/mcp-core/internal'
import type { SolvaPayClient } from './api/client.js'

/** What a new customer is given. An existing one is not changed. */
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
  readonly #client: SolvaPayClient | undefined
  readonly #inFlight = new Map<string, Promise<string>>()

  /** With no client, as for a custom one that keeps no customers, every id stands for itself. */
  constructor(client: SolvaPayClient | undefined) {
    this.#client = client
  }

  async ensure(
    customerRef: string,
    refOrDetails?: string | CustomerDetails,
    lastDetails?: CustomerDetails,
  ): Promise<string> {
    const isRef = typeof refOrDetails === 'string'
    const externalRef = isRef ? refOrDetails : undefined
    const details = lastDetails ?? (isRef ? undefined : refOrDetails) ?? {}
    const identity = await identifyCaller({ getCustomerRef: () => customerRef })
    const client = this.#client
    if (!client || isCustomerReference(identity)) return identity

    const userId = externalRef ?? identity
    let pending = this.#inFlight.get(userId)
    if (!pending || !canShareWork()) {
      pending = findOrCreate(client, userId, details).finally(() => this.#inFlight.delete(userId))
      this.#inFlight.set(userId, pending)
    }
    return pending
  }
}

async function findOrCreate(
  client: SolvaPayClient,
  externalRef: string,
  { email, name }: CustomerDetails,
): Promise<string> {
  const found = await find(client, externalRef)
  if (found) return found

  const placeholder = `${crypto.randomUUID()}@${PLACEHOLDER_EMAIL_DOMAIN}`
  try {
    const input = { externalRef, name, email: email || placeholder }
    return (await client.createCustomer(input)).customerRef
  } catch (error) {
    if (!(error instanceof APIError && error.status === 409)) throw error
    // Another process got there first, or the email is another customer's. An email proves
    // nothing, so that customer is never adopted: this user gets an account of their own.
    if (email) return findOrCreate(client, externalRef, { name })
    const createdMeanwhile = await find(client, externalRef)
    if (createdMeanwhile) return createdMeanwhile
    throw error
  }
}

async function find(client: SolvaPayClient, externalRef: string): Promise<string | undefined> {
  try {
    return (await client.getCustomer({ externalRef })).customerRef
  } catch (error) {
    if (error instanceof NotFoundError) return undefined
    throw error
  }
}

import { APIServerError, type HoldAnswer, NotFoundError } from '@solvapay/core'
import { type Deadline, isTransient, retryBriefly, startHeartbeat } from '@solvapay/core/client'
import type { SolvaPayClient } from '../api/client.js'
import type { Logger } from '../config.js'
import { type Customers, isCustomerReference } from '../customers.js'
import {
  type CheckResult,
  type HoldBackend,
  type HoldRequest,
  type HoldResult,
  newHoldId,
  type Reservation,
} from './backend.js'
import type { HoldBatcher } from './batcher.js'

interface Parts {
  client: SolvaPayClient
  batcher: HoldBatcher
  customers: Customers
  logger: Logger
  ttlMs: number
}

/** Holds in the platform's ledger: exact across any number of processes. */
export class PlatformHolds implements HoldBackend {
  readonly #parts: Parts

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async check({ identity, tool: _tool, ...request }: HoldRequest): Promise<CheckResult> {
    const { client, customers } = this.#parts
    const customerRef = await customers.ensure(identity)
    const question = { customerRef, ...request, includeCheckoutSession: true }
    return { customerRef, limits: await client.checkLimits(question) }
  }

  async hold(request: HoldRequest, deadline: Deadline): Promise<HoldResult> {
    const id = newHoldId()
    const { customerRef, hold, limits } = await this.#place(id, request, deadline)
    if (!limits || limits.withinLimits !== (hold !== undefined)) {
      throw new APIServerError('The billing platform gave no verdict.', {
        code: 'invalid_response',
      })
    }
    return { customerRef, limits, reservation: hold && this.#keepAlive(id, customerRef) }
  }

  /** The platform resolves a user id itself, so a known customer costs no lookup. */
  async #place(
    id: string,
    { identity, ...request }: HoldRequest,
    deadline: Deadline,
  ): Promise<HoldAnswer> {
    const { batcher, customers, ttlMs } = this.#parts
    async function place(customer: { customerRef: string } | { externalRef: string }) {
      const operation = { op: 'hold', id, ...customer, ...request, ttlMs } as const
      try {
        return await retryBriefly(() => batcher.submit(operation, deadline), deadline)
      } catch (error) {
        // It may have been placed all the same, and would keep the funds until it expired.
        if (isTransient(error)) batcher.submit({ op: 'release', id, ...customer }).catch(() => {})
        throw error
      }
    }

    if (isCustomerReference(identity)) return place({ customerRef: identity })
    try {
      return await place({ externalRef: identity })
    } catch (error) {
      if (!(error instanceof NotFoundError && error.code === 'customer_not_found')) throw error
      return place({ customerRef: await retryBriefly(() => customers.ensure(identity), deadline) })
    }
  }

  #keepAlive(id: string, customerRef: string): Reservation {
    const { batcher, logger, ttlMs } = this.#parts
    const stop = startHeartbeat(ttlMs, async () => {
      try {
        const { hold } = await batcher.submit({ op: 'extend', id, customerRef, ttlMs })
        return hold?.status === 'open'
      } catch (error) {
        logger.debug?.('A hold could not be extended', { id, customerRef, error: String(error) })
        return true
      }
    })

    return {
      id,
      stop,
      async capture(units) {
        const { hold } = await batcher.submit({ op: 'capture', id, customerRef, units })
        const unbilledUnits = hold?.charge?.unbilledUnits
        if (unbilledUnits) {
          const message =
            'A call used more than its customer could pay for. Hold more units up front.'
          logger.warn(message, { id, customerRef, units, unbilledUnits })
        }
      },
      async release() {
        await batcher.submit({ op: 'release', id, customerRef })
      },
    }
  }
}

import { setMaxListeners } from 'node:events'
import type { Context } from '../context.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { DELIVERY_TIMEOUT_MS, deliver } from './deliver.js'

/** Sends what is in the outbox. Each endpoint has a lane of its own, so a slow one delays no other. */
export class WebhookDispatcher {
  readonly #context: Context
  readonly #lanes = new Map<string, Promise<void>>()
  readonly #stopping = new AbortController()

  constructor(context: Context) {
    this.#context = context
    setMaxListeners(0, this.#stopping.signal)
  }

  /** Opens a lane for each endpoint that has deliveries due. It does not wait for them. */
  async dispatch(): Promise<void> {
    const endpoints = await this.#due().select('endpointRef').distinct().execute()
    for (const { endpointRef } of endpoints) {
      if (this.#lanes.has(endpointRef)) continue
      const lane = this.#runLane(endpointRef)
        .catch((err) => this.#context.log.error({ err, endpointRef }, 'webhook delivery failed'))
        .finally(() => this.#lanes.delete(endpointRef))
      this.#lanes.set(endpointRef, lane)
    }
  }

  /** Sends what is due, and waits for it: but no longer than one silent endpoint would take. */
  async flush(): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    const tooLong = new Promise((resolve) => {
      timer = setTimeout(resolve, DELIVERY_TIMEOUT_MS)
    })
    // Twice, since a lane that was just closing may have missed the newest deliveries.
    for (let pass = 0; pass < 2; pass++) {
      await this.dispatch()
      await Promise.race([Promise.all(this.#lanes.values()), tooLong])
    }
    clearTimeout(timer)
  }

  async stop(): Promise<void> {
    this.#stopping.abort()
    await Promise.all(this.#lanes.values())
  }

  #due() {
    return this.#context.db
      .selectFrom('webhookDeliveries')
      .where('dueAt', '<=', this.#context.clock.now())
      .where('leasedUntil', '<=', Date.now())
  }

  async #runLane(endpointRef: string): Promise<void> {
    const { signal } = this.#stopping
    while (!signal.aborted) {
      const due = await this.#due()
        .select(['reference', 'customerRef'])
        .where('endpointRef', '=', endpointRef)
        .orderBy('sequence')
        .limit(ROWS_PER_ROUND)
        .execute()

      // One customer's events go in order, and different customers' side by side.
      const customers = [...new Set(due.map(({ customerRef }) => customerRef))]
      let attempts = 0
      await forEachDue(customers, async (customer) => {
        for (const { reference } of due.filter(({ customerRef }) => customerRef === customer)) {
          if (signal.aborted || !(await deliver(this.#context, reference, signal))) return
          attempts++
        }
      })
      // Whatever is left waits for another process.
      if (attempts === 0) return
    }
  }
}

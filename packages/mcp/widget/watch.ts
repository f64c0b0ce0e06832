import type { Account } from './results.js'
import { paidFor } from './standing.js'

const MINUTE = 60_000
const WATCH_FOR = 15 * MINUTE

export interface Payment {
  bought: 'plan' | 'credit'
  account: Account
}

/** Looks at an account until a payment shows in it. */
export class PaymentWatch {
  #last: Account
  readonly #load: () => Promise<Account>

  constructor(before: Account, load: () => Promise<Account>) {
    this.#last = before
    this.#load = load
  }

  /** Gives nothing once the time is up, or `signal` has aborted. It can be called again. */
  async wait(signal: AbortSignal): Promise<Payment | undefined> {
    const started = Date.now()
    while (!signal.aborted) {
      const payment = await this.#look()
      if (signal.aborted) break
      if (payment) return payment
      const waited = Date.now() - started
      if (waited >= WATCH_FOR) break
      await new Promise((resolve) => setTimeout(resolve, waited < 2 * MINUTE ? 2000 : 5000))
    }
    return undefined
  }

  async #look(): Promise<Payment | undefined> {
    // A look that fails says nothing about the payment, and the next may succeed.
    const account = await this.#load().catch(() => undefined)
    if (!account) return undefined
    const bought = paidFor(this.#last, account)
    // Each look is compared with the last, so that spending meanwhile does not hide a top-up.
    this.#last = account
    // The checkout page follows a pay-per-use plan with its first top-up, so that is waited for.
    const isPayPerUse = account.purchases[0]?.planSnapshot?.planType === 'usage-based'
    const isHalfway = bought === 'plan' && isPayPerUse && !account.withinLimits
    return bought && !isHalfway ? { bought, account } : undefined
  }
}

import { type QuoteDecision, type QuoteDossier, SolvaPayError } from '@solvapay/core'
import { unref } from '@solvapay/core/client'
import { faultFields, once } from '../calls.js'
import type { Settings } from '../options.js'
import { type BadAnswer, decisionIn } from './decision.js'
import { Lease } from './lease.js'
import { conciergeRequest } from './request.js'

const FIRST_RETRY_MS = 1000
const LONGEST_RETRY_MS = 5 * 60_000

type Interruption = 'timeout' | 'moved_on' | 'closing'
type Outcome = QuoteDecision | BadAnswer | Interruption | 'threw'

/** One attempt at a claimed request: ask the concierge, then record its decision or hand the request back. */
export class Turn {
  /** Never rejects. If the attempt failed, it gives the pause before the next one. */
  readonly finished: Promise<number | undefined>
  readonly #settings: Settings
  readonly #dossier: QuoteDossier
  readonly #lease: Lease
  readonly #unwanted = new AbortController()
  #settle: (outcome: Outcome) => void = () => {}

  constructor(settings: Settings, dossier: QuoteDossier) {
    this.#settings = settings
    this.#dossier = dossier
    this.#lease = new Lease(settings, dossier, () => this.interrupt('moved_on'))
    this.finished = this.#run().finally(() => this.#lease.end())
  }

  /** Stops waiting for the concierge, whether or not it heeds its signal. */
  interrupt(reason: Interruption): void {
    this.#settle(reason)
    this.#unwanted.abort()
  }

  async #run(): Promise<number | undefined> {
    const outcome = await this.#consult()
    if (typeof outcome === 'object') return this.#record(outcome)
    if (outcome === 'closing') await this.#lease.handBack(0)
    else if (outcome !== 'moved_on') return this.#putOff({ reason: outcome })
    return undefined
  }

  #consult(): Promise<Outcome> {
    const { concierge, conciergeTimeoutMs, tiers } = this.#settings
    const request = conciergeRequest(this.#settings, this.#dossier, this.#unwanted.signal)
    const ask = async () => decisionIn(await concierge(request), this.#dossier.turn, tiers)
    const timer = unref(setTimeout(() => this.interrupt('timeout'), conciergeTimeoutMs))

    return new Promise<Outcome>((resolve) => {
      this.#settle = resolve
      // The error is dropped unread: a model's client may quote the prompt in it.
      ask().then(resolve, () => resolve('threw'))
    }).finally(() => clearTimeout(timer))
  }

  async #record(decision: QuoteDecision): Promise<number | undefined> {
    const { requestId } = this.#dossier
    try {
      await once(this.#settings.solvaPay.decideQuoteRequest, { requestId, ...decision })
      return undefined
    } catch (error) {
      if (error instanceof SolvaPayError && error.code === 'stale_turn') return undefined
      return this.#putOff({ reason: 'not_recorded', ...faultFields(error) })
    }
  }

  async #putOff(cause: Record<string, unknown>): Promise<number> {
    const { requestId, attempts } = this.#dossier
    const retryInMs = Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LONGEST_RETRY_MS)
    this.#settings.solvaPay.logger.error('The concierge failed, and will be asked again.', {
      requestId,
      attempts,
      retryInMs,
      ...cause,
    })
    await this.#lease.handBack(retryInMs)
    return retryInMs
  }
}

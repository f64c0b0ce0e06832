import type { QuoteDossier } from '@solvapay/core'
import { startHeartbeat } from '@solvapay/core/client'
import type { Settings } from '../options.js'

/**
 * Lets nobody claim a turn for `leaseMs` from now, and tells whether the turn is over. An outage is
 * no verdict: the last lease runs out by itself, and the platform takes only one answer to a turn.
 */
export async function setLease(
  { solvaPay }: Settings,
  { requestId, turn, attempts }: QuoteDossier,
  leaseMs: number,
): Promise<{ isOver: boolean }> {
  const lease = await solvaPay
    .leaseQuoteWork({ requestId, turn, attempts, leaseMs })
    .catch(() => undefined)
  return { isOver: lease?.isCurrent === false }
}

/** This process's claim on one turn of a request. It renews itself until it is ended. */
export class Lease {
  readonly #settings: Settings
  readonly #dossier: QuoteDossier
  /** Stops renewing it. */
  readonly end: () => void
  #renewal: Promise<boolean> | undefined

  /** `onMovedOn` is called if the request turns out to be cancelled, decided or added to. */
  constructor(settings: Settings, dossier: QuoteDossier, onMovedOn: () => void) {
    this.#settings = settings
    this.#dossier = dossier
    this.end = startHeartbeat(settings.leaseMs, () => {
      this.#renewal ??= setLease(settings, dossier, settings.leaseMs).then(({ isOver }) => {
        this.#renewal = undefined
        if (isOver) onMovedOn()
        return !isOver
      })
      return this.#renewal
    })
  }

  /** Lets any desk claim the turn after a while. */
  async handBack(afterMs: number): Promise<void> {
    this.end()
    // A renewal that arrived later would undo it.
    await this.#renewal
    await setLease(this.#settings, this.#dossier, afterMs)
  }
}

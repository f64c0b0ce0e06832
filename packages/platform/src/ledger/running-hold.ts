import { setTimeout as sleep } from 'node:timers/promises'
import { startHeartbeat } from '@solvapay/core/client'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { MINUTE } from '../time.js'
import { extendHold, releaseHold } from './rules/holds.js'

export const RUNNING_HOLD_MS = MINUTE
const RETRIES_MS = [100, 1000, 5000]

/** A hold for a request that the platform itself is forwarding. It lasts until it is ended, or this process dies. */
export class RunningHold {
  readonly #context: Context
  readonly #customer: { customerRef: string }
  readonly #id: string
  readonly #stopHeartbeat: () => void
  #ending: Promise<void> | undefined
  #markEnded = (): void => {}

  constructor(context: Context, customerRef: string, id: string) {
    this.#context = context
    this.#customer = { customerRef }
    this.#id = id
    this.#stopHeartbeat = startHeartbeat(RUNNING_HOLD_MS, async () => {
      await context
        .ledger(extendHold(this.#customer, id, RUNNING_HOLD_MS))
        .catch((err) => context.log.warn({ err, holdId: id }, 'a hold could not be extended'))
      return true
    })
    // A platform that stops cuts the request off if it must, and then lets the hold be ended.
    context.lifetime.waitFor(
      new Promise<void>((resolve) => {
        this.#markEnded = resolve
      }),
    )
  }

  get hasEnded(): boolean {
    return this.#ending !== undefined
  }

  /** The first ending stands. It never rejects: work that was done is delivered even if it cannot be charged. */
  end(ending: () => Promise<unknown>): Promise<void> {
    this.#stopHeartbeat()
    this.#ending ??= this.#write(ending).then(this.#markEnded)
    return this.#ending
  }

  release(): Promise<void> {
    return this.end(() => this.#context.ledger(releaseHold(this.#customer, this.#id)))
  }

  async #write(ending: () => Promise<unknown>, attempt = 0): Promise<void> {
    const { log } = this.#context
    try {
      await ending()
    } catch (err) {
      const waitMs = RETRIES_MS[attempt]
      if (waitMs === undefined || err instanceof RequestError) {
        return log.error({ err, holdId: this.#id }, 'a hold could not be ended, and will expire')
      }
      await sleep(waitMs)
      await this.#write(ending, attempt + 1)
    }
  }
}

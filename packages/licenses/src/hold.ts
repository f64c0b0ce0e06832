import { RateLimitError } from '@solvapay/core'
import { isTransient, retryWithin, startHeartbeat } from '@solvapay/core/client'
import { type Answer, invalidAnswer, post, refusalIn } from './api.js'
import type { License } from './license.js'
import type { Config } from './options.js'
import type { Refusal } from './results.js'

const PATH = '/holds'

/** One request, reserved in the platform's ledger. Its id makes every step safe to repeat. */
export class Hold {
  readonly #config: Config
  readonly #license: License
  readonly #id = crypto.randomUUID()
  #stopHeartbeat: (() => void) | undefined

  constructor(config: Config, license: License) {
    this.#config = config
    this.#license = license
  }

  /** Gives the refusal, if there is one. Otherwise the hold is kept alive until it ends. */
  async place(tool: string): Promise<Refusal | undefined> {
    try {
      const refusal = await retryWithin(this.#config.timeoutMs, () => this.#tryToPlace(tool))
      this.#license.learn(refusal)
      if (!refusal) this.#keepAlive()
      return refusal
    } catch (error) {
      // It may have been placed all the same, and would count against the limit until it expired.
      if (isTransient(error)) this.#send({ op: 'release' }).catch(() => {})
      throw error
    }
  }

  /** One attempt. Answers whether the request was counted. */
  async capture(): Promise<boolean> {
    this.#stopHeartbeat?.()
    const answer = await this.#send({ op: 'capture' })
    if (answer.status !== 'captured' && !refusalIn(answer)) throw invalidAnswer(PATH)
    return answer.status === 'captured'
  }

  /** Not retried for long, since the hold frees itself. */
  async release(): Promise<void> {
    this.#stopHeartbeat?.()
    try {
      await retryWithin(this.#config.timeoutMs, () => this.#send({ op: 'release' }))
    } catch (error) {
      this.#config.hooks.onError('usage', error)
    }
  }

  async #tryToPlace(tool: string): Promise<Refusal | undefined> {
    const { holdTtlMs } = this.#config
    try {
      const answer = await this.#send({ op: 'hold', tool_name: tool, ttl_ms: holdTtlMs })
      const refusal = refusalIn(answer)
      if (!refusal && answer.status !== 'open') throw invalidAnswer(PATH)
      return refusal
    } catch (error) {
      // This may be the plan's own limit a minute, which the grace for outages must not lift.
      if (!(error instanceof RateLimitError)) throw error
      return { reason: 'rate_limited', retryAfter: error.retryAfter }
    }
  }

  #keepAlive(): void {
    const { holdTtlMs, hooks } = this.#config
    this.#stopHeartbeat = startHeartbeat(holdTtlMs, async () => {
      try {
        const { status } = await this.#send({ op: 'extend', ttl_ms: holdTtlMs })
        return status === 'open'
      } catch (error) {
        hooks.onError('usage', error)
        return true
      }
    })
  }

  #send(operation: object): Promise<Answer> {
    return post(this.#config, PATH, { ...operation, id: this.#id, license_key: this.#license.key })
  }
}

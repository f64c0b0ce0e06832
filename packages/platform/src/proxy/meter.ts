import type { Context } from '../context.js'
import { newReference } from '../ids.js'
import { RUNNING_HOLD_MS, RunningHold } from '../ledger/running-hold.js'
import { admitCall } from '../licenses/admission.js'
import type { License } from '../licenses/license.js'
import { captureForLicense, holdForLicense, holdIdOf } from '../licenses/rules.js'
import { RateLimitedError } from '../rate-limits.js'
import { errorMessage, type Id, type ServerMessage } from './messages.js'
import { refusedCall, toolError } from './refusals.js'

const INTERNAL_ERROR = -32603

/** The tool calls of one HTTP request. Each is held before it is forwarded, and ends once. */
export class Meter {
  readonly #context: Context
  readonly #license: License
  readonly #calls = new Map<Id, { holdId: string; hold: RunningHold }>()

  constructor(context: Context, license: License) {
    this.#context = context
    this.#license = license
  }

  get isIdle(): boolean {
    return [...this.#calls.values()].every(({ hold }) => hold.hasEnded)
  }

  isHolding(id: Id): boolean {
    return this.#calls.get(id)?.hold.hasEnded === false
  }

  /** Holds a call, or gives the answer that refuses it. In a batch, a rate limit refuses only that call. */
  async admit(
    { id, tool }: { id: Id; tool: string },
    isBatch: boolean,
  ): Promise<string | undefined> {
    const context = this.#context
    const license = this.#license
    const holdId = newReference('call')
    const call = { license, door: 'proxy', tool, count: 1 } as const
    try {
      const rule = holdForLicense(call, { id: holdId, ttlMs: RUNNING_HOLD_MS })
      const refusal = await admitCall(context, call, rule)
      if (refusal) return refusedCall(context, license.productRef, id, refusal)
    } catch (error) {
      if (!(isBatch && error instanceof RateLimitedError)) throw error
      return toolError(id, error.message, { error: error.code, retryAfter: error.retryAfter })
    }
    const hold = new RunningHold(context, license.customerRef, holdIdOf(license, holdId))
    this.#calls.set(id, { holdId, hold })
    return undefined
  }

  /** Charges for a result before it is passed on. One that this request does not hold for is never passed on. */
  async settle({ text, answers }: ServerMessage): Promise<string | undefined> {
    if (!answers) return text
    const call = this.#calls.get(answers.id)
    if (!call || call.hold.hasEnded) return undefined
    const capture = () =>
      this.#context.ledger(captureForLicense(this.#license, 'proxy', call.holdId))
    await (answers.isDelivered ? call.hold.end(capture) : call.hold.release())
    this.#calls.delete(answers.id)
    return text
  }

  async cancel(id: Id): Promise<void> {
    const call = this.#calls.get(id)
    if (!call || call.hold.hasEnded) return
    this.#calls.delete(id)
    await call.hold.release()
  }

  /** Frees the calls that have had no answer, and gives an error for each, so that no client waits for ever. */
  async abandon(): Promise<string[]> {
    const calls = [...this.#calls]
    await Promise.all(calls.map(([, { hold }]) => hold.release()))
    const message = 'The server did not answer this call. Nothing was charged.'
    return calls.map(([id]) => errorMessage(id, INTERNAL_ERROR, message))
  }
}

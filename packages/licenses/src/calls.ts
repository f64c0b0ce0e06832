import { NotFoundError } from '@solvapay/core'
import { isSelfIssued, isTransient, isWithin, NOT_FOUND_STANDS_MS } from '@solvapay/core/client'
import { refusalOf } from './access.js'
import { isKeyRefusal } from './api.js'
import type { Deliveries } from './deliveries.js'
import { Hold } from './hold.js'
import type { License, Validation } from './license.js'
import { explain } from './messages.js'
import type { Config } from './options.js'
import type { CallRefusalReason, Refusal } from './results.js'
import { usageRecord } from './usage.js'

/** The options of `guard.hold`. */
export interface LicenseHoldOptions {
  /**
   * Lets a call run in an outage if `canAccess` allows it, and records it afterwards. A request
   * limit can then be overrun. The default is false.
   */
  offlineGrace?: boolean | undefined
}

/** A call that may run. Whichever method is called first ends it, and neither rejects. */
export interface HeldCall {
  allowed: true
  /** Counts the call. If the platform cannot be reached, that is retried. */
  capture(): Promise<void>
  /** Gives the request back. After `capture` it does nothing, so it can stand in a `finally`. */
  release(): Promise<void>
}

/** A call that may not run. */
export interface RefusedCall {
  allowed: false
  reason: CallRefusalReason
  /** Why, and the step that mends it, in words for a model or a person. */
  message: string
}

interface Call extends LicenseHoldOptions {
  license: License
  tool: string
}

/** How a call is counted once it has been delivered, and what is undone if it is not. */
interface Admission {
  count?(): Promise<boolean>
  release?(): Promise<void>
}

/** For a free tool, when there is no valid license to count it against. */
const UNCOUNTED: Admission = {}

const UNREACHABLE: Refusal = { reason: 'network_error' }

/** Decides whether a call may run, and reserves a request for it. */
export class Calls {
  readonly #config: Config
  readonly #deliveries: Deliveries
  #holdsNotFoundAt = Number.NEGATIVE_INFINITY

  constructor(config: Config, deliveries: Deliveries) {
    this.#config = config
    this.#deliveries = deliveries
  }

  async hold(call: Call): Promise<HeldCall | RefusedCall> {
    const outcome = await this.#admit(call)
    if (!('reason' in outcome)) return this.#held(call, outcome)
    const message = explain(this.#config, call.license.latest, call.tool, outcome)
    return { allowed: false, reason: outcome.reason, message }
  }

  async #admit(call: Call): Promise<Admission | Refusal> {
    const { result, source } = await this.#validate(call)
    if (source === 'outage') return this.#admitOffline(call)
    const refusal = refusalOf(this.#config.gates, result, call.tool)
    if (refusal) return refusal
    if (!result.valid) return UNCOUNTED
    const lacksHolds = isWithin(NOT_FOUND_STANDS_MS, this.#holdsNotFoundAt)
    return lacksHolds ? this.#admitByCheck(call) : this.#admitByHold(call)
  }

  /** The cache must not refuse someone who has just upgraded, or whose connection has just come back. */
  async #validate({ license, tool, offlineGrace }: Call): Promise<Validation> {
    const validation = await license.validate({ fresh: license.isInOutage && !offlineGrace })
    const refusal = refusalOf(this.#config.gates, validation.result, tool)
    const mayBeStale = validation.source === 'cache' && refusal?.reason === 'tool_not_allowed'
    return mayBeStale ? license.validate({ fresh: true }) : validation
  }

  async #admitByHold(call: Call): Promise<Admission | Refusal> {
    const { license, tool } = call
    const hold = new Hold(this.#config, license)
    let refusal: Refusal | undefined
    try {
      refusal = await hold.place(tool)
    } catch (error) {
      const isNotFound = error instanceof NotFoundError
      // Our own platform always serves holds, so with its key a 404 is an outage.
      if (isNotFound && !isSelfIssued(this.#config.apiKey)) return this.#admitWithoutHolds(call)
      this.#config.hooks.onError('usage', error)
      if (isNotFound || isTransient(error)) return this.#admitOffline(call)
      throw error
    }
    if (!refusal) {
      const count = () => this.#deliveries.send(() => hold.capture())
      return { count, release: () => hold.release() }
    }
    // If the hold brought the news that the key is no longer valid, a free tool still runs.
    const { latest } = license
    if (!isKeyRefusal(refusal.reason) || !latest) return refusal
    return refusalOf(this.#config.gates, latest, tool) ?? UNCOUNTED
  }

  /** A proxy in front of a platform that is down may answer 404 too. A validation tells the two apart. */
  async #admitWithoutHolds(call: Call): Promise<Admission | Refusal> {
    const { source } = await call.license.validate({ fresh: true })
    if (source === 'outage') return this.#admitOffline(call)
    this.#holdsNotFoundAt = Date.now()
    return this.#admit(call)
  }

  /** Without holds, only a refused record tells that the limit is reached. Now and then a call tries again. */
  #admitByCheck({ license, tool }: Call): Admission | Refusal {
    const { spent } = license
    if (spent && isWithin(this.#config.errorCacheMs, spent.at)) return spent.refusal
    return { count: () => this.#deliveries.send(usageRecord(this.#config, license, tool)) }
  }

  #admitOffline({ license, tool, offlineGrace }: Call): Admission | Refusal {
    const { latest, spent } = license
    if (!offlineGrace || !latest) return UNREACHABLE
    const refusal = refusalOf(this.#config.gates, latest, tool) ?? spent?.refusal
    if (refusal) return refusal
    return {
      count: async () => {
        this.#deliveries.sendLater(usageRecord(this.#config, license, tool))
        return false
      },
    }
  }

  #held({ tool }: Call, { count, release }: Admission): HeldCall {
    const { onUsage } = this.#config.hooks
    let ending: Promise<void> | undefined
    return {
      allowed: true,
      async capture() {
        ending ??= count?.().then((isCounted) => onUsage(tool, isCounted))
        await ending
      },
      async release() {
        ending ??= release?.() ?? Promise.resolve()
        await ending
      },
    }
  }
}

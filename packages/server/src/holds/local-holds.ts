import { APIServerError, APITimeoutError, type Limits } from '@solvapay/core'
import { type Deadline, MAX_HOLD_LIFE_MS, retryBriefly, unref } from '@solvapay/core/client'
import type { SolvaPayClient } from '../api/client.js'
import type { Logger } from '../config.js'
import type { Customers } from '../customers.js'
import {
  type CheckResult,
  type HoldBackend,
  type HoldRequest,
  type HoldResult,
  newHoldId,
  type Reservation,
} from './backend.js'
import { type Claim, Claims, creditsFor, sum, unitsLeft, walletOf } from './claims.js'

/** The hosted service takes whole units, and no more than this many in one event. */
const MAX_UNITS_PER_EVENT = 100_000

interface Parts {
  client: SolvaPayClient
  customers: Customers
  logger: Logger
}

type Call = HoldRequest & { customerRef: string; reserves: boolean }

type Verdict =
  | { limits: Limits; reservation?: Reservation }
  /** The answer allows the call only if it includes these records. */
  | { unsureUntil: Promise<unknown> }

/**
 * For a backend that serves no holds: check, run, then record. The calls in between are counted
 * here, so it is exact within one process, and not across several.
 */
export class LocalHolds implements HoldBackend {
  readonly #parts: Parts
  readonly #claims = new Claims()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  check(request: HoldRequest, deadline: Deadline): Promise<CheckResult> {
    return this.#ask({ ...request, reserves: false }, deadline)
  }

  hold(request: HoldRequest, deadline: Deadline): Promise<HoldResult> {
    return this.#ask({ ...request, reserves: true }, deadline)
  }

  async #ask(request: Omit<Call, 'customerRef'>, deadline: Deadline): Promise<HoldResult> {
    const { client, customers } = this.#parts
    const { identity, productRef, planRef, meterName } = request
    const customerRef = await retryBriefly(() => customers.ensure(identity), deadline)
    const call = { ...request, customerRef, units: Math.ceil(request.units) }
    const question = { customerRef, productRef, planRef, meterName, includeCheckoutSession: true }

    while (!deadline.expired) {
      const verdict = await this.#claims.during(
        customerRef,
        () => retryBriefly(() => client.checkLimits(question), deadline),
        (limits, claims) => this.#decide(call, limits, claims),
      )
      if ('limits' in verdict) {
        const { limits, reservation } = verdict
        if (limits.withinLimits) return { customerRef, limits, reservation }
        return { customerRef, limits: await this.#withLink(call, limits), reservation }
      }
      await verdict.unsureUntil
    }
    throw new APITimeoutError('The billing platform did not record earlier calls in time.', {
      code: 'timeout',
    })
  }

  #decide(call: Call, limits: Limits, claims: Claim[]): Verdict {
    const { productRef, units } = call
    if (typeof limits?.withinLimits !== 'boolean') {
      throw new APIServerError('The billing platform gave no verdict.', {
        code: 'invalid_response',
      })
    }
    if (!limits.withinLimits) return { limits: refusal(call, limits, [], 0) }

    if (units <= unitsLeft(limits, productRef, claims)) {
      if (!call.reserves) return { limits }
      const claim = { productRef, units, credits: creditsFor(limits, productRef, claims, units) }
      return { limits, reservation: this.#reserve(call, claim, walletOf(limits)?.creditsPerUnit) }
    }
    const running = claims.filter((claim) => !claim.recording)
    const leftAtBest = unitsLeft(limits, productRef, running)
    if (units > leftAtBest) return { limits: refusal(call, limits, running, leftAtBest) }
    return { unsureUntil: Promise.all(claims.map((claim) => claim.recording)) }
  }

  #reserve(call: Call, claim: Claim, creditsPerUnit = 0): Reservation {
    const id = newHoldId()
    let wake = () => {}
    const ended = new Promise<void>((resolve) => {
      wake = resolve
    })
    const end = () => {
      clearTimeout(expiry)
      this.#claims.end(call.customerRef, claim)
      wake()
    }
    const expiry = unref(setTimeout(end, MAX_HOLD_LIFE_MS))
    this.#claims.add(call.customerRef, claim)

    return {
      id,
      stop: end,
      release: async () => end(),
      capture: async (captured) => {
        const units = Math.ceil(captured)
        claim.credits = Math.max(0, claim.credits + (units - claim.units) * creditsPerUnit)
        claim.units = units
        claim.recording = ended
        await this.#record(id, call, units)
        end()
      },
    }
  }

  async #record(id: string, call: Call, units: number): Promise<void> {
    const { client, logger } = this.#parts
    const { customerRef, productRef, tool, meterName = 'requests' } = call
    for (let done = 0; done < units; done += MAX_UNITS_PER_EVENT) {
      const receipt = await client.trackUsage({
        customerRef,
        productRef,
        actionType: 'api_call',
        outcome: 'success',
        units: Math.min(units - done, MAX_UNITS_PER_EVENT),
        metadata: { action: meterName, requestId: id, tool },
        idempotencyKey: `${id}:${done}`,
      })
      // A custom client may answer with nothing.
      const debit = receipt?.creditDebit
      if (debit?.debited === false && debit.reason === 'no_active_purchase') {
        logger.warn('A plan ended during a call, which was therefore free.', { id, customerRef })
      }
    }
  }

  /** The backend makes a link only when it refuses the call itself, and not always then. */
  async #withLink({ customerRef, productRef, planRef }: Call, limits: Limits): Promise<Limits> {
    if (limits.checkoutUrl || limits.confirmationUrl) return limits
    const { client, logger } = this.#parts
    const needsCredit = limits.reason === 'insufficient_credits'
    const choice = needsCredit ? { purpose: 'credit_topup' as const } : { planRef }
    try {
      const session = await client.createCheckoutSession({ customerRef, productRef, ...choice })
      return { ...limits, checkoutUrl: session.checkoutUrl, checkoutSessionId: session.sessionId }
    } catch (error) {
      logger.warn('A gate has no checkout link.', { customerRef, error: String(error) })
      return limits
    }
  }
}

/** The answer as it would have been, had the backend known of `claims` and of the call's units. */
function refusal({ units }: Call, limits: Limits, claims: Claim[], left: number): Limits {
  const refused = { ...limits, withinLimits: false, remaining: Math.max(0, left), units }
  const wallet = walletOf(limits)
  if (!wallet) return refused

  const creditBalance = Math.max(0, wallet.creditBalance - sum(claims, 'credits'))
  return {
    ...refused,
    reason: limits.reason ?? 'insufficient_credits',
    cost: units * wallet.creditsPerUnit,
    creditBalance,
    balance: limits.balance && {
      ...limits.balance,
      creditBalance,
      remainingUnits: refused.remaining,
    },
  }
}

import { notFound, RequestError } from '../../errors.js'
import type { Account, Hold } from '../account.js'
import type { CustomerKey, Decision, Facts, Operation } from '../operation.js'
import { capsOf, withinCaps } from './caps.js'
import { availableFunds, split, usageAmounts } from './price.js'
import { assess, type Standing } from './standing.js'

// A hold is open, and then ends once: captured, released or expired. The one way onward is from
// expired to captured, for work that was delivered late. Repeating any step changes nothing.

interface HoldRequest {
  customer: CustomerKey
  id: string
  productRef: string
  units: number
  ttlMs: number
  tool: string | undefined
  meterName: string | undefined
}

export interface HoldOutcome {
  /** Absent if the hold was refused. */
  hold: Hold | undefined
  /** As it was before the hold. */
  standing: Standing
}

/** Reserves the whole price of some units, or nothing. */
export function placeHold(request: HoldRequest): Operation<HoldOutcome> {
  const { id, productRef, units } = request
  return {
    customer: request.customer,
    needs: { holdId: id, productRef },
    decide(account, facts) {
      const assessed = assess(account, facts, productRef, units)
      const standing = assessed.outcome

      const existing = account.holds.get(id)
      if (existing) {
        assertSameRequest(existing, request)
        return { outcome: { hold: existing, standing: { ...standing, refusal: undefined } } }
      }
      const { quote, refusal } = standing
      if (!quote || refusal) return { ...assessed, outcome: { hold: undefined, standing } }

      const hold: Hold = {
        customerRef: account.customerRef,
        id,
        status: 'open',
        productRef,
        purchaseRef: quote.purchase.reference,
        tool: request.tool ?? null,
        meterName: request.meterName ?? null,
        units,
        ...quote.price,
        allowanceUnits: quote.split.allowanceUnits,
        credits: quote.split.credits,
        capturedUnits: null,
        capturedCredits: null,
        unbilledUnits: null,
        createdAt: facts.now,
        expiresAt: facts.now + request.ttlMs,
      }
      return { ...assessed, outcome: { hold, standing }, holds: [hold] }
    },
  }
}

/** Gives an open hold more time. One that has ended is returned as it is. */
export function extendHold(customer: CustomerKey, id: string, ttlMs: number): Operation<Hold> {
  return onHold(customer, id, (hold, _account, { now }) => {
    if (hold.status !== 'open') return { outcome: hold }
    return changeTo({ ...hold, expiresAt: Math.max(hold.expiresAt, now + ttlMs) })
  })
}

/** Lets other work use what an open hold reserves. `refillHold` follows in the same transaction. */
export function emptyHold(customer: CustomerKey, id: string): Operation<Hold> {
  return onHold(customer, id, (hold) => {
    if (hold.status !== 'open') return { outcome: hold }
    return changeTo({ ...hold, allowanceUnits: 0, credits: 0 })
  })
}

/** Reserves an emptied hold's price again, as far as the funds go. The caps do not limit `assuredCredits`. */
export function refillHold(
  customer: CustomerKey,
  id: string,
  assuredCredits: number,
): Operation<Hold> {
  return onHold(customer, id, (hold, account, { now }) => {
    if (hold.status !== 'open') return { outcome: hold }
    const funds = withinCaps(availableFunds(account, hold), capsOf(account, now), assuredCredits)
    const { allowanceUnits, credits } = split(hold.units, hold, funds)
    return changeTo({ ...hold, allowanceUnits, credits })
  })
}

/** Ends a hold without charge. */
export function releaseHold(customer: CustomerKey, id: string): Operation<Hold> {
  return onHold(customer, id, (hold) => {
    if (hold.status === 'captured') throw alreadyEnded(hold)
    if (hold.status === 'released') return { outcome: hold }
    return changeTo({ ...hold, status: 'released' })
  })
}

/**
 * Charges for delivered work at the hold's price, and frees the rest of it. Beyond what the hold
 * reserves it takes only what is available and within the caps, and records the remainder as unbilled.
 */
export function captureHold(
  customer: CustomerKey,
  id: string,
  capturedUnits: number | undefined,
): Operation<Hold> {
  return onHold(customer, id, (hold, account, facts) => {
    const units = capturedUnits ?? hold.units
    if (hold.status === 'captured' && hold.capturedUnits === units) return { outcome: hold }
    if (hold.status === 'captured' || hold.status === 'released') throw alreadyEnded(hold)

    const funds = availableFunds(account, hold)
    if (hold.status === 'open') {
      funds.allowanceUnits += hold.allowanceUnits
      funds.credits += hold.credits
    }
    const reserved = hold.status === 'open' ? hold.credits : 0
    const caps = capsOf(account, facts.now, reserved)
    const paid = split(units, hold, withinCaps(funds, caps, reserved))
    return {
      ...changeTo({
        ...hold,
        status: 'captured',
        capturedUnits: units,
        capturedCredits: paid.credits,
        unbilledUnits: paid.unbilledUnits,
      }),
      entries: [
        {
          reference: facts.newReference('usage'),
          kind: 'usage',
          outcome: 'success',
          ...usageAmounts(units, hold, paid),
          productRef: hold.productRef,
          purchaseRef: hold.purchaseRef,
          holdId: hold.id,
          tool: hold.tool,
          meterName: hold.meterName,
        },
      ],
    }
  })
}

/** Runs before every other rule, so none of them sees an open hold that is past its time. */
export function expireHolds(account: Account, now: number): Decision<void> {
  const due = [...account.holds.values()].filter(
    (hold) => hold.status === 'open' && hold.expiresAt <= now,
  )
  return { outcome: undefined, holds: due.map((hold) => ({ ...hold, status: 'expired' })) }
}

function onHold(
  customer: CustomerKey,
  id: string,
  decide: (hold: Hold, account: Account, facts: Facts) => Decision<Hold>,
): Operation<Hold> {
  return {
    customer,
    needs: { holdId: id, noPurchases: true },
    decide(account, facts) {
      const hold = account.holds.get(id)
      if (!hold) throw notFound('Hold', id)
      return decide(hold, account, facts)
    },
  }
}

function changeTo(hold: Hold): Decision<Hold> {
  return { outcome: hold, holds: [hold] }
}

function assertSameRequest(hold: Hold, request: HoldRequest): void {
  if (hold.productRef !== request.productRef || hold.units !== request.units) {
    const message = `The hold ${hold.id} was placed for another product or quantity.`
    throw new RequestError(409, 'hold_mismatch', message)
  }
  // Answering "held" now would let the work run a second time on one charge.
  if (hold.status !== 'open') throw alreadyEnded(hold)
}

function alreadyEnded(hold: Hold): RequestError {
  return new RequestError(
    409,
    `hold_${hold.status}`,
    `The hold ${hold.id} is already ${hold.status}.`,
  )
}

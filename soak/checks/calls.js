// Each check is a generator of violations, in words.
import { toMicroUnits } from '@solvapay/core'
import { CREDITS_PER_UNIT } from '../catalog.js'
import { indexBy, requestIdOf } from './evidence.js'

const CALLS = ['function', 'license', 'gateway', 'job']

const successesOf = (call) => call.noted('ran').filter(({ ending }) => ending === 'succeed')

export function* chargedOnceAndOnlyForSuccess({ ofKind, books }) {
  const calls = ofKind(...CALLS)
  for (const call of calls) {
    const { id, charges } = call
    if (charges.length > 1) yield `${id} was charged ${charges.length} times`
    if (charges.length > 0 && successesOf(call).length === 0) {
      yield `${id} was charged, and its handler did not succeed`
    }
    if (charges.some((charge) => !isPriceOf(call, charge))) {
      yield `${id} was charged the wrong amount, or to the wrong customer`
    }
  }

  const claimed = new Set(calls.flatMap(({ charges }) => charges))
  for (const charge of books.usage) {
    if (claimed.has(charge)) continue
    const unseen = { units: 1, customer: { customerRef: charge.customer_ref } }
    if (isServedCall(charge) && isPriceOf(unseen, charge)) continue
    yield `${charge.reference} charges for "${charge.tool}", which is no call that succeeded`
  }
}

/** Only its reply names a gateway call. So those whose replies were lost are counted for each customer. */
export function* noMoreGatewayChargesThanAnswers({ ofKind, books }) {
  const callsOf = indexBy(ofKind('gateway'), ({ customer }) => customer.customerRef)
  const chargesOf = indexBy(books.usage.filter(isServedCall), (charge) => charge.customer_ref)
  for (const [customerRef, { length: charged }] of chargesOf.groups) {
    const answered = callsOf(customerRef).flatMap(successesOf).length
    if (charged > answered) yield `${customerRef} paid for ${charged} gateway calls of ${answered}`
  }
}

export function* acknowledgedCapturesAreCharged({ ofKind, facts, loggedErrors }) {
  const flushed = facts.filter(({ outcome }) => outcome === 'flushed').map(({ writer }) => writer)
  // The gateway delivers an answer that it cannot charge for while its database is away, and logs that.
  const givenAway = new Set(loggedErrors.map(({ holdId }) => requestIdOf(holdId)))

  for (const call of ofKind(...CALLS)) {
    if (call.charges.length > 0) continue
    if (call.noted('captured').length > 0) {
      yield `the capture of ${call.id} was acknowledged, and it was not charged`
    } else if (call.noted('served').some(({ requestId }) => !givenAway.has(requestId))) {
      yield `the gateway served ${call.id}, and it was not charged`
    } else if (successesOf(call).some(({ writer }) => flushed.includes(writer))) {
      yield `${call.id} succeeded in a process that lived to flush, and was not charged`
    }
  }
}

export function* acknowledgedHoldsAreThere({ ofKind }) {
  for (const { id, noted, holds } of ofKind(...CALLS)) {
    if (noted('accepted').length > 0 && holds.length !== 1) {
      yield `the job ${id} was accepted, and has ${holds.length} holds`
    }
    if (noted('released').length > 0 && !holds.some(({ status }) => status === 'released')) {
      yield `the release of ${id} was acknowledged, and its hold is not released`
    }
  }
}

/** A call that is captured while its hold stands is paid in full, since its price was reserved. */
export function* nothingRanWithoutFunds({ ofKind, books }) {
  for (const { id, noted, holds } of ofKind('function', 'license', 'job')) {
    if (noted('ran').length > 0 && holds.length === 0) yield `${id} ran with no hold`
  }
  const holdsNamed = indexBy(books.holds, ({ id }) => id)
  for (const { reference, hold_id, unbilled_units, created_at } of books.usage) {
    const [hold] = holdsNamed(hold_id)
    if (unbilled_units > 0 && created_at < hold?.expires_at) {
      yield `${reference} was not paid in full, though its hold had not expired`
    }
  }
}

function isServedCall({ hold_id, tool }) {
  return requestIdOf(hold_id) !== undefined && tool === 'succeed'
}

function isPriceOf({ units, customer }, charge) {
  if (charge.customer_ref !== customer.customerRef || charge.units !== toMicroUnits(units))
    return false
  if (charge.allowance_key === null) {
    return charge.unbilled_credits - charge.credits === units * CREDITS_PER_UNIT
  }
  return charge.credits === 0 && charge.allowance_units + charge.unbilled_units === charge.units
}

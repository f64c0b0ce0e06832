import {
  type HoldAnswer,
  type HoldBatchAnswer,
  type HoldOperation,
  toMicroUnits,
} from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Logger } from 'pino'
import { Remedies } from '../checkout/remedies.js'
import type { Context } from '../context.js'
import { errorBody } from '../http/errors.js'
import { parseInput } from '../http/route.js'
import { countGates } from '../statistics/gates.js'
import type { Hold } from './account.js'
import type { CustomerKey, Operation } from './operation.js'
import { captureHold, extendHold, placeHold, releaseHold } from './rules/holds.js'
import { holdView, limitsView } from './views.js'

/** Checks and runs hold operations in order. Each succeeds or fails alone. */
export async function answerHoldBatch(
  context: Context,
  operations: unknown[],
  log: Logger,
): Promise<HoldBatchAnswer> {
  context.assertRoom(operations.length)
  const remedies = new Remedies(context)
  const answers = operations.map(async (input) => {
    try {
      return await answer(context, parseInput(wire.holdOperation, input), remedies)
    } catch (error) {
      return { error: errorBody(error, log) }
    }
  })
  const results = await Promise.all(answers)
  await countGates(
    context,
    results.map((result) => ('limits' in result ? result.limits : undefined)),
  )
  return { results }
}

async function answer(
  context: Context,
  operation: HoldOperation,
  remedies: Remedies,
): Promise<HoldAnswer> {
  if (operation.op !== 'hold') {
    const hold = await context.ledger(changeHold(operation))
    return { customerRef: hold.customerRef, hold: holdView(hold) }
  }
  const { planRef, meterName } = operation
  const { hold, standing } = await context.ledger(
    placeHold({
      customer: customerOf(operation),
      id: operation.id,
      productRef: operation.productRef,
      units: toMicroUnits(operation.units),
      ttlMs: operation.ttlMs,
      tool: operation.tool,
      meterName,
    }),
  )
  const { customerRef } = standing
  if (hold) {
    const limits = limitsView(standing, context.merchant.currency, meterName)
    return { customerRef, hold: holdView(hold), limits }
  }
  const limits = await remedies.limitsOf(standing, { planRef, meterName, withCheckout: true })
  return { customerRef, limits }
}

function changeHold(operation: Exclude<HoldOperation, { op: 'hold' }>): Operation<Hold> {
  const { id } = operation
  const customer = customerOf(operation)
  switch (operation.op) {
    case 'extend':
      return extendHold(customer, id, operation.ttlMs)
    case 'release':
      return releaseHold(customer, id)
    case 'capture': {
      const units = operation.units === undefined ? undefined : toMicroUnits(operation.units)
      return captureHold(customer, id, units)
    }
  }
}

function customerOf({ customerRef, externalRef = '' }: HoldOperation): CustomerKey {
  return customerRef === undefined ? { externalRef } : { customerRef }
}

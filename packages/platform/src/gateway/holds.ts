import { toMicroUnits } from '@solvapay/core'
import { sql } from 'kysely'
import type { Context } from '../context.js'
import type { Hold } from '../ledger/account.js'
import { inspect, type Operation } from '../ledger/operation.js'
import { emptyHold, type HoldOutcome, placeHold, refillHold } from '../ledger/rules/holds.js'
import type { Service } from './services.js'

/** Bounds the work of one report, for a customer with very many calls running. */
const MAX_POOLED = 100

export interface Call {
  service: Service
  customerRef: string
  requestId: string
}

type Owner = Omit<Call, 'requestId'>

export function holdIdOf({ service, requestId }: Omit<Call, 'customerRef'>): string {
  return `gateway/${service.id}/${requestId}`
}

export function holdForCall(call: Call, tool: string, ttlMs: number): Operation<HoldOutcome> {
  const { service, customerRef } = call
  return placeHold({
    customer: { customerRef },
    id: holdIdOf(call),
    productRef: service.productRef,
    units: toMicroUnits(service.holdUnits),
    ttlMs,
    tool,
    meterName: service.unitLabel,
  })
}

/** The holds of a customer's calls and jobs that are running on a service, oldest first. */
export function runningHolds({ db }: Context, { service, customerRef }: Owner): Promise<Hold[]> {
  return db
    .selectFrom('holds')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('status', '=', sql.lit('open'))
    .where('id', 'like', holdIdOf({ service, requestId: '%' }))
    .orderBy('createdAt')
    .limit(MAX_POOLED)
    .execute()
}

/** Captures or releases a call's own hold. */
export function endCall(context: Context, call: Call, ending: Operation<Hold>): Promise<Hold> {
  if (call.service.pricing !== 'reported') return context.ledger(ending)
  return withPool(context, call, () => [ending], holdIdOf(call))
}

/**
 * A report does not say which call it is for, so the running calls' holds are one pool. The changes
 * may spend what they reserve, and they are filled again before any new call can take what is left.
 * It gives the outcome of the last change.
 */
export function withPool<Outcome>(
  context: Context,
  owner: Owner,
  changesFor: (pool: Hold[]) => [...Operation<unknown>[], Operation<Outcome>],
  ownHoldId?: string,
): Promise<Outcome> {
  const customer = { customerRef: owner.customerRef }
  const readBalance = inspect(owner.customerRef, ({ wallet }) => wallet.balance)
  return context.transaction(async (tx) => {
    const balanceBefore = await tx.ledger(readBalance)
    const pool = (await runningHolds(tx, owner)).filter(({ id }) => id !== ownHoldId)
    const emptying = pool.map(({ id }) => emptyHold(customer, id))
    const outcomes = await tx.ledgerAll<unknown>([...emptying, ...changesFor(pool), readBalance])
    const [outcome, balance] = outcomes.slice(-2) as [Outcome, number]

    // What they held and a report did not spend stays good, even if a cap has been lowered since.
    let spent = ownHoldId === undefined ? balanceBefore - balance : 0
    const refilling = pool.map(({ id, credits }) => {
      const taken = Math.min(spent, credits)
      spent -= taken
      return refillHold(customer, id, credits - taken)
    })
    await tx.ledgerAll(refilling)
    return outcome
  })
}

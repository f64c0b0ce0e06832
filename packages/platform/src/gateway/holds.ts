import { toMicroUnits } from '@solvapay/core'
import { sql } from 'kysely'
import type { Context } from '../context.js'
import { lockCustomer, type Operation } from '../ledger/operation.js'
import { emptyHold, type HoldOutcome, placeHold, refillHold } from '../ledger/rules/holds.js'
import type { Service } from './services.js'

/** Bounds the work of one report, for a customer with very many calls running. */
const MAX_POOLED = 100

export interface Call {
  service: Service
  customerRef: string
  requestId: string
}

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
export async function runningHolds(
  { db }: Context,
  { service, customerRef }: Omit<Call, 'requestId'>,
): Promise<string[]> {
  const rows = await db
    .selectFrom('holds')
    .select('id')
    .where('customerRef', '=', customerRef)
    .where('status', '=', sql.lit('open'))
    .where('id', 'like', holdIdOf({ service, requestId: '%' }))
    .orderBy('createdAt')
    .limit(MAX_POOLED)
    .execute()
  return rows.map(({ id }) => id)
}

/**
 * Charges or frees something of a service. A report does not say which call it is for, so with
 * `reported` pricing the running calls' holds are one pool: `change` may spend what they reserve,
 * and they are filled again before any new call can take what is left.
 */
export function settle<Outcome>(
  context: Context,
  owner: Omit<Call, 'requestId'>,
  change: Operation<Outcome>,
): Promise<Outcome> {
  if (owner.service.pricing !== 'reported') return context.ledger(change)
  const customer = { customerRef: owner.customerRef }
  return context.transaction(async (tx) => {
    await tx.ledger(lockCustomer(owner.customerRef))
    const pool = await runningHolds(tx, owner)
    const outcomes = await tx.ledgerAll<unknown>([
      ...pool.map((id) => emptyHold(customer, id)),
      change,
      ...pool.map((id) => refillHold(customer, id)),
    ])
    return outcomes[pool.length] as Outcome
  })
}

import { sql } from 'kysely'
import type { Context } from '../context.js'
import { lockCustomer } from './operation.js'

const CUSTOMERS_PER_ROUND = 256

/**
 * Ends the expired holds of customers who have gone quiet. Nobody waits for this: every operation
 * frees its own customer's first.
 */
export async function sweepExpiredHolds(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('holds')
    .select('customerRef')
    .distinct()
    .where('status', '=', sql.lit('open'))
    .where('expiresAt', '<=', context.clock.now())
    .limit(CUSTOMERS_PER_ROUND)
    .execute()
  await Promise.all(due.map(({ customerRef }) => context.ledger(lockCustomer(customerRef))))
  return due.length > 0
}

import type { Context } from '../context.js'
import type { Page } from '../db/paging.js'
import type { Entry } from './account.js'
import { inspect } from './operation.js'

/** A page of a customer's entries, newest first. */
export async function readEntries(
  context: Context,
  customerRef: string,
  { limit, offset }: Page,
): Promise<{ entries: Entry[]; total: number }> {
  const total = await context.ledger(inspect(customerRef, ({ wallet }) => wallet.entryCount))
  // Sequences have no gaps, so any page is found without counting through those before it.
  const entries = await context.db
    .selectFrom('entries')
    .selectAll()
    .where('customerRef', '=', customerRef)
    .where('sequence', '<=', total - offset)
    .orderBy('sequence', 'desc')
    .limit(limit)
    .execute()
  return { entries, total }
}

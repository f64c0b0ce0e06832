import type { Db } from '../db/schema.js'
import { notFound } from '../errors.js'
import { newReference } from '../ids.js'
import type { Clock } from '../time.js'
import { type Accounts, loadAccounts, loadProducts, lockAccounts } from './load.js'
import type { Facts, Operation } from './operation.js'
import { expireHolds } from './rules/holds.js'
import { saveAccounts } from './save.js'

type Result = PromiseSettledResult<unknown>

/** The one path into the books: lock, load, decide, write. The caller commits, and only then answers. */
export async function runOperations(
  trx: Db,
  clock: Clock,
  operations: readonly Operation<unknown>[],
): Promise<Result[]> {
  const accounts = await lockAccounts(trx, operations)
  // Read after the locks are won, so that a customer's entries are in order of time.
  const now = clock.now()
  await loadAccounts(trx, accounts, operations, now)
  const facts: Facts = { now, products: await loadProducts(trx, operations), newReference }

  const drafts = [...accounts.byReference.values()]
  for (const draft of drafts) draft.apply(expireHolds(draft, now), now)
  const results = operations.map((operation) => decide(operation, accounts, facts))

  await saveAccounts(trx, drafts)
  return results
}

/** For a transaction that is already open, and that the first fault must undo. */
export async function runAllOrThrow<Outcome>(
  trx: Db,
  clock: Clock,
  operations: Operation<Outcome>[],
): Promise<Outcome[]> {
  const results = await runOperations(trx, clock, operations)
  return results.map((result) => {
    if (result.status === 'rejected') throw result.reason
    return result.value as Outcome
  })
}

function decide(operation: Operation<unknown>, accounts: Accounts, facts: Facts): Result {
  try {
    const { customer } = operation
    const account = accounts.find(customer)
    if (!account) {
      throw notFound(
        'Customer',
        'customerRef' in customer ? customer.customerRef : customer.externalRef,
      )
    }
    const decision = operation.decide(account, facts)
    account.apply(decision, facts.now)
    return { status: 'fulfilled', value: decision.outcome }
  } catch (reason) {
    return { status: 'rejected', reason }
  }
}

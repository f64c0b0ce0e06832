import type { Db } from '../db/schema.js'
import type { Environment } from '../environment.js'
import { notFound } from '../errors.js'
import { publish } from '../events/publish.js'
import { newReference } from '../ids.js'
import { type Accounts, type IfLocked, loadAccounts, lockAccounts } from './load.js'
import type { Facts, Operation } from './operation.js'
import { expireHolds } from './rules/holds.js'
import { saveAccounts } from './save.js'

type Result = PromiseSettledResult<unknown> | { status: 'skipped' }

/** The one path into the books: lock, load, decide, write. The caller commits, and only then answers. */
export async function runOperations(
  trx: Db,
  environment: Environment,
  operations: readonly Operation<unknown>[],
  ifLocked: IfLocked,
): Promise<Result[]> {
  const { clock, merchant } = environment
  const accounts = await lockAccounts(trx, operations, ifLocked)
  await clock.sync(trx)
  // Read after the locks are won, so that a customer's entries are in order of time.
  const now = clock.now()
  const products = await loadAccounts(trx, accounts, operations, now)
  const facts: Facts = { now, currency: merchant.currency, products, newReference }

  const drafts = [...accounts.byReference.values()]
  for (const draft of drafts) draft.apply(expireHolds(draft, now), now)
  const results = operations.map(
    (operation): Result =>
      ifLocked === 'skip' && !accounts.find(operation.customer)
        ? { status: 'skipped' }
        : decide(operation, accounts, facts),
  )

  await saveAccounts(trx, drafts)
  await publish(
    { ...environment, db: trx },
    drafts.flatMap(({ changed }) => changed.events),
  )
  return results
}

/** For a transaction that is already open, and that the first fault must undo. */
export async function runAllOrThrow<Outcome>(
  trx: Db,
  environment: Environment,
  operations: Operation<Outcome>[],
): Promise<Outcome[]> {
  const results = await runOperations(trx, environment, operations, 'wait')
  return results.map((result) => {
    if (result.status === 'fulfilled') return result.value as Outcome
    throw result.status === 'rejected' ? result.reason : new Error('An operation was skipped')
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

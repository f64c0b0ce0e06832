import type { Connection } from './db/connect.js'
import type { Db } from './db/schema.js'
import type { Environment } from './environment.js'
import { BusyError } from './errors.js'
import { GroupCommit } from './ledger/group-commit.js'
import type { Operation } from './ledger/operation.js'
import { runAllOrThrow } from './ledger/run.js'

/** What every route and chore works with. */
export interface Context extends Environment {
  db: Db
  /** Decides an operation under its customer's lock, and writes what follows from it. */
  ledger<Outcome>(operation: Operation<Outcome>): Promise<Outcome>
  /** Decides several operations in order. If one of them fails, none takes effect. */
  ledgerAll<Outcome>(operations: Operation<Outcome>[]): Promise<Outcome[]>
  /**
   * Runs `work` in one transaction, or in the one already open. Inside it, use only the context
   * that `work` is given: SQLite has one connection, and the outer context would wait for it
   * forever. For the same reason, never call a processor or any other server inside it.
   */
  transaction<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>
  /** Throws a 503 if the work that is waiting for the database leaves no room for this many operations. */
  assertRoom(operations: number): void
  /** The same context, for one API request. */
  serving(request: NonNullable<Environment['request']>): Context
}

/** `afterCommit` is told whenever something was written, and so may have fallen due. */
export function createContext(
  db: Connection,
  environment: Environment,
  afterCommit: () => void,
): Context {
  const groupCommit = new GroupCommit(db, environment, afterCommit)

  function assertRoom(operations: number): void {
    const waiting = groupCommit.waitingCount + db.countWaiting()
    if (waiting + operations > environment.maxQueued) throw new BusyError()
  }

  function outside(environment: Environment): Context {
    const context: Context = {
      ...environment,
      db,
      ledger: (operation) => groupCommit.submit(operation),
      ledgerAll: (operations) => context.transaction((tx) => tx.ledgerAll(operations)),
      async transaction(work) {
        const result = await db.transaction().execute((trx) => work(within(trx, environment)))
        afterCommit()
        return result
      },
      assertRoom,
      serving: (request) => outside({ ...environment, request }),
    }
    return context
  }
  return outside(environment)
}

function within(trx: Db, environment: Environment): Context {
  const tx: Context = {
    ...environment,
    db: trx,
    async ledger<Outcome>(operation: Operation<Outcome>) {
      const [outcome] = await tx.ledgerAll([operation])
      return outcome as Outcome
    },
    ledgerAll: (operations) => runAllOrThrow(trx, environment, operations),
    transaction: (work) => work(tx),
    assertRoom() {},
    serving: (request) => within(trx, { ...environment, request }),
  }
  return tx
}

import type { MerchantInput } from '@solvapay/core'
import type { Logger } from 'pino'
import type { Db } from './db/schema.js'
import { GroupCommit } from './ledger/group-commit.js'
import type { Operation } from './ledger/operation.js'
import { runAllOrThrow } from './ledger/run.js'
import type { Clock } from './time.js'

/** What does not change while the platform runs. */
export interface Environment {
  clock: Clock
  log: Logger
  merchant: MerchantInput
  sandbox: boolean
  /** The origin of the links that customers open. */
  url: string
}

/** What every route and job works with. */
export interface Context extends Environment {
  db: Db
  /** Decides an operation under its customer's lock, and writes what follows from it. */
  ledger<Outcome>(operation: Operation<Outcome>): Promise<Outcome>
  /** Decides several operations in order. If one of them fails, none takes effect. */
  ledgerAll<Outcome>(operations: Operation<Outcome>[]): Promise<Outcome[]>
  /**
   * Runs `work` in one transaction, or in the one already open. Inside it, use only the context
   * that `work` is given: SQLite has one connection, and the outer context would wait for it forever.
   */
  transaction<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>
}

export function createContext(db: Db, environment: Environment): Context {
  const groupCommit = new GroupCommit(db, environment.clock)
  const context: Context = {
    ...environment,
    db,
    ledger: (operation) => groupCommit.submit(operation),
    ledgerAll: (operations) => context.transaction((tx) => tx.ledgerAll(operations)),
    transaction: (work) => db.transaction().execute((trx) => work(within(trx, environment))),
  }
  return context
}

function within(trx: Db, environment: Environment): Context {
  const tx: Context = {
    ...environment,
    db: trx,
    async ledger<Outcome>(operation: Operation<Outcome>) {
      const [outcome] = await tx.ledgerAll([operation])
      return outcome as Outcome
    },
    ledgerAll: (operations) => runAllOrThrow(trx, environment.clock, operations),
    transaction: (work) => work(tx),
  }
  return tx
}

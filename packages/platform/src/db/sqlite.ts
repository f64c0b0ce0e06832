import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import Sqlite from 'better-sqlite3'
import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from 'kysely'
import type { CountingDialect } from './dialect.js'
import { rowsAsObjects, snakeCase } from './naming.js'

const MAX_CACHED_STATEMENTS = 500
const MAX_LOCK_WAIT_MS = 10_000

/**
 * Kysely's own SQLite driver prepares every statement anew, begins transactions without the write
 * lock, and blocks the event loop while another process holds it. This one does none of those.
 */
export function sqliteDialect(path: string, options: { mustExist: boolean }): CountingDialect {
  const driver = new SqliteDriver(() => open(path, options.mustExist))
  return {
    countWaiting: () => driver.waitingCount,
    createDriver: () => driver,
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SnakeCaseCompiler(),
  }
}

/**
 * As the only parameter of a statement, runs it once for each set of values. SQLite has no round
 * trips to save, and a statement for each number of rows would take tens of megabytes to keep.
 */
export class ForEach {
  readonly valueSets: readonly (readonly unknown[])[]

  constructor(valueSets: readonly (readonly unknown[])[]) {
    this.valueSets = valueSets
  }
}

class SnakeCaseCompiler extends SqliteQueryCompiler {
  protected override sanitizeIdentifier(identifier: string): string {
    return super.sanitizeIdentifier(snakeCase(identifier))
  }
}

function open(path: string, mustExist: boolean): Sqlite.Database {
  if (mustExist && !existsSync(path)) throw new Error('there is no such file')
  mkdirSync(dirname(path), { recursive: true })
  // It holds keys, so only its owner may read it. SQLite gives its log the same mode.
  if (path !== ':memory:' && !existsSync(path)) writeFileSync(path, '', { flag: 'a', mode: 0o600 })
  return new Sqlite(path, { timeout: 0 })
}

class SqliteDriver implements Driver {
  readonly #open: () => Sqlite.Database
  #connection: SqliteConnection | undefined
  #inUse = false
  readonly #waiting: (() => void)[] = []

  constructor(open: () => Sqlite.Database) {
    this.#open = open
  }

  get waitingCount(): number {
    return this.#waiting.length
  }

  async init(): Promise<void> {
    this.#connection = new SqliteConnection(this.#open())
    await this.#connection.run('pragma synchronous = FULL')
    await this.#connection.run('pragma foreign_keys = ON')
    // Each checkpoint costs two more syncs, so they are made rarer: one for every 32 MB of log.
    await this.#connection.run('pragma wal_autocheckpoint = 8000')
    // On macOS a plain fsync leaves the data in the drive's cache.
    await this.#connection.run('pragma fullfsync = ON')
  }

  async acquireConnection(): Promise<SqliteConnection> {
    if (this.#inUse) await new Promise<void>((resolve) => this.#waiting.push(resolve))
    this.#inUse = true
    if (!this.#connection) throw new Error('The database is not open')
    return this.#connection
  }

  async releaseConnection(): Promise<void> {
    const next = this.#waiting.shift()
    if (next) next()
    else this.#inUse = false
  }

  beginTransaction(connection: SqliteConnection, settings: TransactionSettings): Promise<void> {
    // A writer locks before it reads, so that nothing it read can change before it commits.
    return connection.run(settings.accessMode === 'read only' ? 'begin' : 'begin immediate')
  }

  commitTransaction(connection: SqliteConnection): Promise<void> {
    return connection.run('commit')
  }

  async rollbackTransaction(connection: SqliteConnection): Promise<void> {
    // After some faults, such as a full disk, SQLite has already rolled back.
    if (connection.database.inTransaction) await connection.run('rollback')
  }

  async destroy(): Promise<void> {
    const connection = await this.acquireConnection()
    connection.database.close()
    await this.releaseConnection()
  }
}

interface Prepared {
  statement: Sqlite.Statement
  /** Absent if the statement gives no rows. */
  columns: string[] | undefined
}

class SqliteConnection implements DatabaseConnection {
  readonly database: Sqlite.Database
  readonly #statements = new Map<string, Prepared>()

  constructor(database: Sqlite.Database) {
    this.database = database
  }

  async run(statement: string): Promise<void> {
    await this.executeQuery(CompiledQuery.raw(statement))
  }

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    const giveUpAt = performance.now() + MAX_LOCK_WAIT_MS
    for (;;) {
      try {
        return this.#execute(query)
      } catch (error) {
        if (!isLocked(error) || performance.now() > giveUpAt) throw error
        await sleep(1)
      }
    }
  }

  streamQuery(): never {
    throw new Error('Queries are paged, never streamed')
  }

  #execute<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const { statement, columns } = this.#prepare(sql)
    const valueSets = parameters[0] instanceof ForEach ? parameters[0].valueSets : [parameters]
    if (columns) {
      const rows = valueSets.flatMap((values) => statement.all(values) as unknown[][])
      return { rows: rowsAsObjects(columns, rows) }
    }
    let changes = 0
    for (const values of valueSets) changes += statement.run(values).changes
    // A change of schema can change what `select *` means.
    if (/^\s*(alter|drop)\b/i.test(sql)) this.#statements.clear()
    return { rows: [], numAffectedRows: BigInt(changes) }
  }

  #prepare(sql: string): Prepared {
    let prepared = this.#statements.get(sql)
    if (!prepared) {
      if (this.#statements.size >= MAX_CACHED_STATEMENTS) this.#statements.clear()
      const statement = this.database.prepare(sql)
      const columns = statement.reader
        ? statement
            .raw()
            .columns()
            .map(({ name }) => name)
        : undefined
      prepared = { statement, columns }
      this.#statements.set(sql, prepared)
    }
    return prepared
  }
}

function isLocked(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')
}

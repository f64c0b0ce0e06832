import { type Driver, PostgresDialect, PostgresQueryCompiler } from 'kysely'
import pg from 'pg'
import type { CountingDialect } from './dialect.js'
import { snakeCase } from './naming.js'
import { noteConnectionFault } from './outages.js'

const { INT8, NUMERIC } = pg.types.builtins

export function postgresDialect(connectionString: string): CountingDialect {
  // Parsers are set on our pool alone: the merchant's own `pg` may share this process.
  const types = new pg.TypeOverrides()
  types.setTypeParser(INT8, Number)
  types.setTypeParser(NUMERIC, Number)

  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 10_000,
    // A process that freezes in a transaction must not keep its customers locked.
    idle_in_transaction_session_timeout: 30_000,
  })
  // A lost connection fails the query that needs it, and the pool replaces it. Without these
  // listeners the same event would also end the process.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', noteConnectionFault))
  return Object.assign(new SnakeCaseDialect({ pool }), { countWaiting: () => pool.waitingCount })
}

class SnakeCaseDialect extends PostgresDialect {
  override createDriver(): Driver {
    const driver = super.createDriver()
    const acquire = driver.acquireConnection.bind(driver)
    driver.acquireConnection = (...options) =>
      acquire(...options).catch((error) => {
        noteConnectionFault(error)
        throw error
      })
    return driver
  }

  override createQueryCompiler(): PostgresQueryCompiler {
    return new SnakeCaseCompiler()
  }
}

class SnakeCaseCompiler extends PostgresQueryCompiler {
  protected override sanitizeIdentifier(identifier: string): string {
    return super.sanitizeIdentifier(snakeCase(identifier))
  }
}

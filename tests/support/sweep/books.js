import Sqlite from 'better-sqlite3'
import pg from 'pg'
import { onTestFinished, vi } from 'vitest'

/** Money, and what decides it. Logs, counters and outboxes move by themselves. */
const BOOKS = [
  ...['entries', 'wallets', 'allowances', 'holds', 'purchases', 'payments', 'reversals'],
  ...['customers', 'products', 'plans', 'auto_recharges', 'invoice_accounts', 'quote_requests'],
]

/** A wallet also has marks that timed work clears. */
const WALLET = 'customer_ref, balance, held, entry_count, cap_per_call, cap_per_day, cap_per_month'
const rowsOf = (table) => `select ${table === 'wallets' ? WALLET : '*'} from ${table}`

/** One connection that stays open, since the books are read after every request. */
export async function openBooks(database) {
  const open = database.startsWith('postgres://') ? openPostgres : openSqlite
  const { read, run } = await open(database)
  return { read, forgetRateLimits: () => run('delete from rate_limits') }
}

async function openPostgres(connectionString) {
  const client = new pg.Client({ connectionString })
  await client.connect()
  onTestFinished(() => client.end())
  const digests = BOOKS.map(
    (table) => `(select sum(hashtext(t::text)) from (${rowsOf(table)}) t) as ${table}`,
  )
  const statement = { name: 'books', text: `select ${digests.join(', ')}` }
  return {
    read: async () => (await client.query(statement)).rows[0],
    run: (sql) => client.query(sql),
  }
}

function openSqlite(file) {
  const db = new Sqlite(file, { timeout: 0 })
  onTestFinished(() => db.close())
  const statements = BOOKS.map((table) => [table, db.prepare(rowsOf(table)).raw()])
  const contentOf = ([table, statement]) => [table, JSON.stringify(statement.all())]
  return {
    read: () => Object.fromEntries(statements.map(contentOf)),
    // The platform shares this thread, so its lock is waited for without blocking.
    run: (sql) => vi.waitFor(() => db.exec(sql), { timeout: 30_000, interval: 5 }),
  }
}

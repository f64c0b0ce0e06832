// A paid function in the platform's own process, against the least SQL that could charge a call.
import { startPlatform } from '@solvapay/platform'
import pg from 'pg'
import { CATALOG, openBooks } from './support/books.js'
import { compare, rateOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

const AT_ONCE = 64

await withScope(async (scope) => {
  const database = await scope.database('PostgreSQL')
  // A live one: a sandbox also reads its movable clock in every transaction, which here is a round trip.
  const platform = await startPlatform({ database, catalog: CATALOG })
  scope.defer(platform.close)
  const books = await openBooks({ database, connection: platform.connection }, 1)

  const pool = new pg.Pool({ connectionString: database, max: 20 })
  pool.on('error', () => {})
  scope.defer(() => pool.end())
  await pool.query(`create schema plain;
    create table plain.wallets (id integer primary key, balance bigint not null);
    create table plain.entries (id bigserial primary key, wallet integer not null, credits bigint not null);
    insert into plain.wallets values (1, 100000000)`)

  async function plainCall() {
    const client = await pool.connect()
    const run = (name, text) => client.query({ name, text })
    await run('begin', 'begin')
    await run(
      'charge',
      'update plain.wallets set balance = balance - 1 where id = 1 and balance > 0',
    )
    await run('record', 'insert into plain.entries (wallet, credits) values (1, -1)')
    await run('commit', 'commit')
    client.release()
  }

  const result = await compare(
    () => rateOf(books.call, { calls: 6000, atOnce: AT_ONCE }),
    () => rateOf(plainCall, { calls: 1500, atOnce: AT_ONCE }),
  )
  await books.check()
  report('payable().function ÷ plain SQL, one hot customer', result, 'calls a second', { least: 3 })
})

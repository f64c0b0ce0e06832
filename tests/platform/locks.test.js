import pg from 'pg'
import { expect, test, vi } from 'vitest'
import { bySql, onPostgres } from '../support/database.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

const BLOCKED =
  'select 1 from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))'

// What PostgreSQL does after such a wait depends on its plan, and that on the sizes.
test.runIf(onPostgres)(
  'a batch that waits for another transaction finds every customer that it changed',
  async () => {
    const { solvaPay, platform, database } = await startSandbox()
    const customers = await times(64, (index) => solvaPay.ensureCustomer(`user-${index}`))
    const other = new pg.Client(database)
    await other.connect()
    const hold = { op: 'hold', productRef: PRODUCT, units: 0, ttlMs: 60_000 }

    for (const bystanders of [0, 300, 700, 5000]) {
      await bySql(
        database,
        `insert into customers (reference, email, external_ref, name, created_at)
         select id, id, id, '', 0 from (select '${bystanders}-' || generate_series(1, ${bystanders}) as id) as ids;
       insert into wallets (customer_ref, balance, held, entry_count, spend_day, day_spend, spend_month, month_spend, untallied)
         select reference, 0, 0, 0, 0, 0, 0, 0, 0 from customers where reference like '${bystanders}-%';
       analyze customers, wallets`,
      )
      for (const size of [2, 8, 64]) {
        await other.query('begin; update wallets set balance = balance')
        const answer = platform.connection.sendHolds(
          customers.slice(0, size).map((customerRef, index) => ({
            ...hold,
            id: `${bystanders}/${size}`,
            ...(index % 2 ? { customerRef } : { externalRef: `user-${index}` }),
          })),
        )
        await vi.waitUntil(async () => (await other.query(BLOCKED)).rowCount > 0, 30_000)
        await other.query('commit')
        expect((await answer).results.map(({ error }) => error?.code)).toEqual(
          Array(size).fill(undefined),
        )
      }
    }
    await other.end()
  },
)

test.runIf(onPostgres).for([
  ['email', { email: 'taken@example.com' }, 'email_taken'],
  ['external_ref', { externalRef: 'taken@example.com' }, 'customer_exists'],
])('an update that loses a race for its %s is a conflict', async ([column, change, code]) => {
  const { api, customer, database } = await startSandbox()
  const [winner, loser] = await times(2, () => customer())
  const other = new pg.Client(database)
  await other.connect()
  await other.query(
    `begin; update customers set ${column} = 'taken@example.com' where reference = '${winner}'`,
  )

  const answer = api('PATCH', `/customers/${loser}`, change)
  await vi.waitUntil(async () => (await other.query(BLOCKED)).rowCount > 0, 30_000)
  await other.query('commit')
  await other.end()
  expect(await answer).toMatchObject({ status: 409, body: { code } })
})

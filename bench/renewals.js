// The time to renew 100,000 subscriptions that fall due together, against 10,000.
import { auditLedger, startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import Sqlite from 'better-sqlite3'
import { CATALOG, PRODUCT, sandboxCall } from './support/books.js'
import { compare, millisecondsOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

const ROUNDS = 1
/** For each table, the columns that must differ between copies of a customer. */
const COPIED = {
  customers: ['reference', 'email', 'external_ref'],
  wallets: ['customer_ref'],
  purchases: ['reference', 'customer_ref'],
  entries: ['customer_ref', 'reference', 'purchase_ref'],
}

/** Makes the one customer into many. Through the API, that would take longer than the measurement. */
function multiply(db, count) {
  for (const [table, distinct] of Object.entries(COPIED)) {
    const columns = db.pragma(`table_info(${table})`).map(({ name }) => name)
    const values = columns.map((name) => (distinct.includes(name) ? `${name} || '-' || n` : name))
    db.exec(`with recursive copies (n) as (select 2 union all select n + 1 from copies where n < ${count})
      insert into ${table} select ${values} from copies, ${table}`)
  }
}

/** Gives a function that moves the clock a month on, and times the renewals. They are paid from the wallet. */
async function subscribers(scope, count) {
  const database = await scope.database()
  const platform = await startPlatform({ database, catalog: CATALOG, sandbox: true })
  scope.defer(platform.close)
  const solvaPay = createSolvaPay(platform.connection)
  const customerRef = await solvaPay.ensureCustomer('subscriber')
  await solvaPay.assignCredits({ customerRef, credits: 1_000_000 })
  await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: 'pln_monthly' })
  const db = new Sqlite(database)
  scope.defer(() => db.close())
  multiply(db, count)

  const ask = (statement) => db.prepare(statement).pluck().get()
  const paid = () => ask("select count(*) from entries where kind = 'plan'")
  return async () => {
    const now = new Date(ask('select max(due_at) from purchases')).toISOString()
    const before = paid()
    const milliseconds = await millisecondsOf(() => sandboxCall(platform, 'clock', { now }))
    if (paid() - before !== count || !(await auditLedger(database)).ok)
      throw new Error('Not all renewed once.')
    return milliseconds / 1000
  }
}

await withScope(async (scope) => {
  const result = await compare(
    await subscribers(scope, 100_000),
    await subscribers(scope, 10_000),
    ROUNDS,
  )
  report('100,000 renewals ÷ 10,000', result, 'seconds', { most: 12 })
})

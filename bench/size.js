// What a long history costs: in calls a second, in memory, in the console, and in the audit.
import { auditLedger } from '@solvapay/platform'
import { openBooks } from './support/books.js'
import { compare, inDigits, millisecondsOf, rateOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

const CUSTOMERS = 200
const MEGABYTE = 1_000_000

/** A platform in its own process, which has served this many calls: half of them one customer's. */
async function platformAfter(scope, calls) {
  const platform = await scope.server({ database: await scope.database() })
  const books = await openBooks(platform, CUSTOMERS)
  const call = (index) => books.call(index % 2 ? 0 : index / 2)
  const memory = []
  for (let tenth = 0; tenth < 10; tenth++) {
    await rateOf(call, { calls: calls / 10, atOnce: 256 })
    memory.push({ platform: (await platform.memory()).rss, sdk: process.memoryUsage().rss })
  }

  const signedIn = await fetch(platform.consoleUrl, { redirect: 'manual' })
  const headers = { cookie: signedIn.headers.get('set-cookie').split(';')[0] }
  async function load(path) {
    const response = await fetch(platform.connection.apiBaseUrl + path, { headers })
    if (!response.ok || !(await response.text()).includes('Bench'))
      throw new Error(`${path} did not load.`)
  }
  return {
    books,
    memory,
    rate: () => rateOf(call, { calls: 2000, atOnce: 64 }),
    audit: () => millisecondsOf(() => auditLedger(platform.database)),
    overview: () => millisecondsOf(() => load('/console?days=90')),
    customer: () => millisecondsOf(() => load(`/console/customers/${books.customers[0]}`)),
  }
}

await withScope(async (scope) => {
  const large = await platformAfter(scope, 1_000_000)
  for (const side of ['platform', 'sdk']) {
    const sizes = large.memory.map((sample) => inDigits(sample[side] / MEGABYTE))
    console.log(`Memory of the ${side}'s process after each 100,000 calls: ${sizes.join(', ')} MB`)
  }
  const isSmall = large.memory.every(({ platform }) => platform <= 250 * MEGABYTE)
  console.log(`The platform's ${isSmall ? 'meets' : 'MISSES'} ≤ 250 MB`)

  const middle = await platformAfter(scope, 100_000)
  const million = 'a million entries ÷ 100,000'
  report(`Overview, ${million}`, await compare(large.overview, middle.overview, 41), 'ms', {
    most: 2,
  })
  report(
    `A customer's page, ${million}`,
    await compare(large.customer, middle.customer, 41),
    'ms',
    { most: 2 },
  )
  report(`Audit, ${million}`, await compare(large.audit, middle.audit, 3), 'ms', { most: 12 })

  const small = await platformAfter(scope, 10_000)
  report(
    'Calls a second, a million entries ÷ 10,000',
    await compare(large.rate, small.rate),
    'calls a second',
    { least: 0.85 },
  )
  for (const { books } of [large, middle, small]) await books.check()
})

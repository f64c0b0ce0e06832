// What the paywall adds to one call that has the platform to itself: time, and round trips.
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { CATALOG, openBooks, PRODUCT, userId } from './support/books.js'
import { millisecondsOf, percentile } from './support/measure.js'
import { withScope } from './support/scope.js'

const CALLS = 3000
const WARM_UP = 1000

async function reportLatency(label, books) {
  const times = []
  for (let call = 0; call < WARM_UP + CALLS; call++) times.push(await millisecondsOf(books.call))
  await books.check()
  const [p50, p99] = [50, 99].map((percent) => percentile(times.slice(WARM_UP), percent).toFixed(2))
  console.log(`Added latency, ${label}: p50 ${p50} ms, p99 ${p99} ms`)
}

/** Counts the answers that have come by the time that a call returns. */
async function roundTrips(connection, books, settlement) {
  let answered = 0
  const counting = (url, init) => fetch(url, init).finally(() => answered++)
  const solvaPay = createSolvaPay({ ...connection, settlement, fetch: counting })
  const paid = await solvaPay.payable({ product: PRODUCT }).function(() => 'done')
  async function call() {
    answered = 0
    await paid({ customer_ref: userId(0) })
    const awaited = answered
    await solvaPay.flush()
    books.calls++
    return awaited
  }
  // The first call also asks what the platform can do.
  await call()
  return call()
}

await withScope(async (scope) => {
  const database = await scope.database()
  const near = await startPlatform({ database, catalog: CATALOG, sandbox: true })
  scope.defer(near.close)
  await reportLatency(
    'platform in the same process',
    await openBooks({ database, connection: near.connection }, 1),
  )

  const far = await scope.server({ database: await scope.database() })
  const books = await openBooks(far, 1)
  const awaited = await roundTrips(far.connection, books, 'awaited')
  const background = await roundTrips(far.connection, books, 'background')
  await reportLatency('platform in its own process', books)
  const verdict = awaited === 2 && background === 1 ? 'meets' : 'MISSES'
  console.log(
    `Awaited round trips: ${awaited}, and ${background} with background settlement (${verdict} 2 and 1)`,
  )
})

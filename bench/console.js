// Measures the console's pages on a ledger of a million entries, against one of a hundred thousand.
import { join } from 'node:path'
import { startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { CATALOG, inTempFolder, median, PLAN, PRODUCT } from './support.js'

const SIZES = [100_000, 1_000_000]
const CUSTOMERS = 200
const DAYS = 90
const BATCH = 250
const ROUNDS = 41
const TARGET = 2

/** A platform with this many paid calls behind it, half of them one customer's. */
async function platformWith(folder, entries) {
  const firstDay = Date.now() - DAYS * 86_400_000
  let now = firstDay
  const database = join(folder, `${entries}.db`)
  const platform = await startPlatform({
    database,
    catalog: CATALOG,
    sandbox: true,
    clock: { now: () => now },
  })
  const solvaPay = createSolvaPay(platform.connection)
  const customers = []
  for (let index = 0; index < CUSTOMERS; index++) {
    const customerRef = await solvaPay.ensureCustomer(`user-${index}`)
    await solvaPay.assignCredits({ customerRef, credits: entries })
    await solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: PLAN })
    customers.push(customerRef)
  }

  for (let done = 0; done < entries; done += BATCH) {
    now = firstDay + Math.floor((done / entries) * DAYS * 86_400_000)
    const holds = Array.from({ length: BATCH }, (_, index) => {
      const call = done + index
      const customerRef = customers[call % 2 ? 0 : Math.floor(call / 50) % CUSTOMERS]
      return { id: String(call).padStart(8, '0'), customerRef, tool: `tool_${call % 7}` }
    })
    const order = { op: 'hold', productRef: PRODUCT, units: 1, ttlMs: 60_000 }
    await platform.connection.sendHolds(holds.map((hold) => ({ ...hold, ...order })))
    await platform.connection.sendHolds(holds.map((hold) => ({ ...hold, op: 'capture' })))
  }

  const signedIn = await fetch(platform.consoleUrl, { redirect: 'manual' })
  const headers = { cookie: signedIn.headers.get('set-cookie').split(';')[0] }
  const paths = {
    Overview: '/console?days=90',
    "A customer's page": `/console/customers/${customers[0]}`,
  }
  async function millisecondsFor(name) {
    const started = performance.now()
    const response = await fetch(platform.url + paths[name], { headers })
    if (!response.ok || !(await response.text()).includes('tool_'))
      throw new Error(`${name} did not load.`)
    return performance.now() - started
  }
  return { platform, millisecondsFor }
}

console.log(
  `${CUSTOMERS} customers, ${DAYS} days and 7 tools, on SQLite. Medians of ${ROUNDS} interleaved rounds.`,
)
await inTempFolder(async (folder) => {
  const small = await platformWith(folder, SIZES[0])
  const large = await platformWith(folder, SIZES[1])
  for (const name of ['Overview', "A customer's page"]) {
    const rounds = []
    for (let round = 0; round < ROUNDS; round++)
      rounds.push([await small.millisecondsFor(name), await large.millisecondsFor(name)])
    const [few, many] = [0, 1].map((side) => median(rounds.map((round) => round[side])))
    const verdict = `${many / few <= TARGET ? 'meets' : 'misses'} ${TARGET}`
    console.log(
      `${name.padEnd(18)} a million ÷ 100,000 = ${(many / few).toFixed(2)} (${verdict}); ${many.toFixed(1)} against ${few.toFixed(1)} ms`,
    )
  }
  await Promise.all([small.platform.close(), large.platform.close()])
})

import { auditLedger } from '@solvapay/platform'
import pg from 'pg'
import { describe, expect, test } from 'vitest'
import { bySql, onPostgres } from '../support/database.js'
import { fromRoot, startDev, startNode, variablesFor } from '../support/processes.js'
import { PRODUCT, startSandbox, times, UNIT_PRICE } from '../support/sandbox.js'

/** Has one process for each platform given make `count` calls, all at the same moment. */
async function burst(platforms, customer, count) {
  const callers = platforms.map((platform) =>
    startNode([fromRoot('tests/programs/burst.js'), customer, count], {
      env: variablesFor(platform),
    }),
  )
  await Promise.all(callers.map((caller) => caller.nextLine()))
  for (const caller of callers) caller.write('go')
  const reports = await Promise.all(
    callers.map(async (caller) => JSON.parse(await caller.nextLine())),
  )
  return {
    ran: reports.reduce((sum, report) => sum + report.ran, 0),
    gates: reports.flatMap((report) => report.gates),
  }
}

const distinct = (items, field) => [...new Set(items.map((item) => item[field]))]

describe.each([
  ['one platform', async ({ platform }) => [platform, platform]],
  [
    'a platform each',
    async ({ platform, database }) => [platform, await startDev(['--db', database])],
  ],
])('two processes calling %s', (_name, platformsFor) => {
  test('credit for 5 calls, and 200 at once: 5 run and 195 get a gate', async () => {
    const sandbox = await startSandbox()
    const customer = await sandbox.customer({ plan: 'pln_metered', credits: 5 * UNIT_PRICE })

    const { ran, gates } = await burst(await platformsFor(sandbox), customer, 100)

    expect(ran).toBe(5)
    expect(gates).toHaveLength(195)
    expect(distinct(gates, 'state')).toEqual(['topup_required'])
    expect(await sandbox.credits(customer)).toBe(0)
    expect(await sandbox.usage(customer)).toHaveLength(5)
    expect(await bySql(sandbox.database, 'select id from checkout_sessions')).toHaveLength(1)
  })

  test('an allowance of 5, and 200 at once: 5 run and 195 get a gate', async () => {
    const sandbox = await startSandbox()
    const customer = await sandbox.customer()

    const { ran, gates } = await burst(await platformsFor(sandbox), customer, 100)

    expect(ran).toBe(5)
    expect(gates).toHaveLength(195)
    expect(distinct(gates, 'state')).toEqual(['upgrade_required'])
    expect(await sandbox.limits(customer)).toMatchObject({ withinLimits: false, remaining: 0 })
    expect(await sandbox.usage(customer)).toHaveLength(5)
  })

  test("a new user's first call, 50 times at once, makes one customer and one free plan", async () => {
    const sandbox = await startSandbox()

    const { ran } = await burst(await platformsFor(sandbox), 'new|user', 25)

    expect(ran).toBe(5)
    expect(await bySql(sandbox.database, 'select external_ref from customers')).toEqual([
      { external_ref: 'new|user' },
    ])
    expect(await bySql(sandbox.database, 'select plan_ref, origin from purchases')).toEqual([
      { plan_ref: 'pln_free', origin: 'free_default' },
    ])
  })
})

test('50 SDKs that share nothing still make one customer of one new user', async () => {
  const { sdk, database } = await startSandbox()
  const decisions = await times(50, () =>
    sdk().paywall.decide({ customer_ref: 'u1' }, { product: PRODUCT }),
  )

  expect(distinct(decisions, 'customerRef')).toHaveLength(1)
  expect(await bySql(database, 'select reference from purchases')).toHaveLength(1)
})

test('balance 100, then 50 grants of 1 and 50 captures of 1 at once: 100', async () => {
  const sandbox = await startSandbox()
  const customerRef = await sandbox.customer({ plan: 'pln_penny', credits: 100 })
  const holds = sandbox.holds(customerRef)
  await times(50, (i) => holds.hold(`call-${i}`))

  await times(50, (i) =>
    Promise.all([
      sandbox.solvaPay.assignCredits({ customerRef, credits: 1 }),
      holds.capture(`call-${i}`),
    ]),
  )

  expect(await sandbox.credits(customerRef)).toBe(100)
  expect(await auditLedger(sandbox.database)).toMatchObject({
    ok: true,
    entries: 101,
    openHolds: 0,
  })
})

test('batches that name the same customers in opposite orders do not deadlock', async () => {
  const sandbox = await startSandbox()
  const second = await startSandbox({ database: sandbox.database })
  const customers = await times(20, () => sandbox.customer({ plan: 'pln_penny', credits: 20 }))
  const events = customers.map((customerRef) => ({ customerRef, productRef: PRODUCT }))

  await times(10, () =>
    Promise.all([
      sandbox.api.ok('POST', '/usages/bulk', { events }),
      second.api.ok('POST', '/usages/bulk', { events: events.toReversed() }),
    ]),
  )

  expect(await Promise.all(customers.map(sandbox.credits))).toEqual(Array(20).fill(0))
})

// SQLite has one writer, so there is no such thing as one locked customer.
if (onPostgres) {
  test('a customer whom a frozen process has locked holds up nobody else', async () => {
    const sandbox = await startSandbox()
    const [stuck, other] = await times(2, () => sandbox.customer())
    const frozen = new pg.Client(sandbox.database)
    await frozen.connect()
    await frozen.query('begin')
    await frozen.query('select from wallets where customer_ref = $1 for update', [stuck])

    const waiting = sandbox.holds(stuck).hold('a')
    for (const id of ['a', 'b', 'c'])
      expect((await sandbox.holds(other).hold(id)).hold.status).toBe('open')
    await frozen.end()
    expect((await waiting).hold.status).toBe('open')
  })
}

import { describe, expect, test, vi } from 'vitest'
import { bySql, onPostgres } from '../support/database.js'
import { manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

async function setUp(customerOptions = { plan: 'pln_penny', credits: 100 }) {
  const clock = manualClock()
  const sandbox = await startSandbox({ clock, log: 'silent' })
  const customer = await sandbox.customer(customerOptions)
  const credits = () => sandbox.credits(customer)
  return { ...sandbox.holds(customer), sandbox, clock, customer, credits }
}

describe('a hold', () => {
  test('is taken off what can be spent, until it is released', async () => {
    const { hold, release, credits } = await setUp()
    expect(await hold('a', 60)).toMatchObject({ hold: { status: 'open', credits: 60 } })
    expect(await credits()).toBe(40)

    const refused = await hold('b', 41)
    expect(refused.hold).toBeUndefined()
    expect(refused.limits).toMatchObject({
      reason: 'insufficient_credits',
      cost: 41,
      creditBalance: 40,
    })

    await release('a')
    expect(await credits()).toBe(100)
  })

  test('that is repeated reserves once, and with other units is refused', async () => {
    const { hold, credits } = await setUp()
    const answers = await times(5, () => hold('a', 100))

    expect(answers.map((answer) => answer.hold.status)).toEqual(Array(5).fill('open'))
    expect(await credits()).toBe(0)
    expect(await hold('a', 1)).toMatchObject({ error: { statusCode: 409, code: 'hold_mismatch' } })
  })

  test('has an id that belongs to its customer alone', async () => {
    const { hold, sandbox, credits } = await setUp()
    const other = await sandbox.customer({ plan: 'pln_penny', credits: 10 })
    await hold('a', 50)

    expect(await sandbox.holds(other).capture('a')).toMatchObject({
      error: { code: 'hold_not_found' },
    })
    await sandbox.holds(other).hold('a', 3)
    expect([await credits(), await sandbox.credits(other)]).toEqual([50, 7])
  })

  test('ends once', async () => {
    const { hold, capture, release, credits } = await setUp()
    await hold('captured', 10)
    await hold('released', 10)
    await times(5, () => capture('captured'))
    await times(5, () => release('released'))

    expect(await release('captured')).toMatchObject({ error: { code: 'hold_captured' } })
    expect(await capture('captured', 5)).toMatchObject({ error: { code: 'hold_captured' } })
    expect(await hold('captured', 10)).toMatchObject({ error: { code: 'hold_captured' } })
    expect(await capture('released')).toMatchObject({ error: { code: 'hold_released' } })
    expect(await credits()).toBe(90)
  })

  test('frees itself at its expiry, which an extension moves', async () => {
    const { hold, extend, clock, credits } = await setUp()
    await hold('a', 100, { ttlMs: 1000 })
    clock.advance(999)
    await extend('a', 1000)
    clock.advance(999)
    expect(await credits()).toBe(0)

    clock.advance(1)
    expect(await credits()).toBe(100)
    expect(await extend('a', 1000)).toMatchObject({ hold: { status: 'expired' } })
  })

  test('of a customer who never returns is swept', async () => {
    const { hold, clock, sandbox } = await setUp()
    await hold('a', 100, { ttlMs: 1000 })
    clock.advance(1000)

    const statuses = () => bySql(sandbox.database, 'select status from holds')
    await vi.waitFor(async () => expect(await statuses()).toEqual([{ status: 'expired' }]), 20_000)
  })

  test('keeps its price when the plan changes', async () => {
    const { hold, capture, sandbox, customer, credits } = await setUp()
    await hold('a', 10)
    await sandbox.solvaPay.activatePlan({
      customerRef: customer,
      productRef: PRODUCT,
      planRef: 'pln_metered',
    })
    await capture('a')
    expect(await credits()).toBe(90)
  })

  test('counts against the period in which it was placed', async () => {
    const { hold, capture, clock, sandbox, customer } = await setUp({ plan: 'pln_free' })
    clock.set('2027-02-28T09:59:59Z')
    await hold('a', 5)
    clock.advance(2000)
    await capture('a')
    expect(await sandbox.limits(customer)).toMatchObject({ remaining: 5 })
  })
})

describe('a capture', () => {
  test('below its hold frees the rest', async () => {
    const { hold, capture, credits } = await setUp()
    await hold('a', 100)
    expect((await capture('a', 30)).hold.charge).toEqual({
      units: 30,
      credits: 30,
      unbilledUnits: 0,
    })
    expect(await credits()).toBe(70)
  })

  test("above its hold takes what is available, never another hold's funds", async () => {
    const { hold, capture, sandbox, customer, credits } = await setUp()
    await hold('a', 10)
    await hold('b', 60)
    await capture('a', 55)
    await capture('b')

    expect(await credits()).toBe(0)
    expect(await sandbox.usage(customer)).toMatchObject([
      { units: 55, credits: -40, unbilledUnits: 15, unbilledCredits: 15 },
      { units: 60, credits: -60, unbilledUnits: 0 },
    ])
  })

  test('after expiry takes what is still there', async () => {
    const { hold, capture, clock, credits } = await setUp()
    await hold('late', 80, { ttlMs: 1000 })
    clock.advance(1000)
    await hold('next', 70)

    expect((await capture('late')).hold.charge).toEqual({
      units: 80,
      credits: 30,
      unbilledUnits: 50,
    })
    expect(await credits()).toBe(0)
  })

  test('takes included units first, and then the wallet, rounding up once', async () => {
    const { hold, capture, sandbox, customer } = await setUp({ plan: 'pln_mixed', credits: 100 })
    await hold('a', 4.5)
    await capture('a')
    expect(await sandbox.usage(customer)).toMatchObject([{ allowanceUnits: 3, credits: -11 }])
  })

  test.each([
    [0.07, 7],
    [1.1, 110],
    [0.1 + 0.2, 30],
    [0.000001, 1],
    [0, 0],
  ])('of %d units at 100 credits costs %d', async (units, cost) => {
    const { hold, capture, credits } = await setUp({
      productRef: 'prd_audio',
      plan: 'pln_metered',
      credits: 200,
    })
    await hold('a', units, { productRef: 'prd_audio' })
    await capture('a')
    expect(await credits()).toBe(200 - cost)
  })
})

describe('in a batch', () => {
  const holdOf = (customerRef, id, extra) => ({
    op: 'hold',
    id,
    customerRef,
    productRef: PRODUCT,
    units: 1,
    ttlMs: 60_000,
    ...extra,
  })

  test('a bad operation fails alone, and names its cause', async () => {
    const { sandbox, customer, credits } = await setUp()
    const { results } = await sandbox.api.ok('POST', '/holds', {
      operations: [
        holdOf(customer, 'first'),
        holdOf(customer, 'negative', { units: -1 }),
        holdOf(customer, 'too fine', { units: 0.0000001 }),
        holdOf(customer, 'nul\0'),
        holdOf('cus_nobody', 'a'),
        holdOf(customer, 'b', { productRef: 'prd_nothing' }),
        null,
        { op: 'capture', id: 'first', customerRef: customer },
      ],
    })

    expect(results.map((result) => result.hold?.status ?? result.error.message)).toEqual([
      'open',
      expect.stringContaining('units: Too small'),
      expect.stringContaining('six decimals'),
      expect.stringContaining('NUL'),
      'Customer not found: cus_nobody',
      'Product not found: prd_nothing',
      expect.stringContaining('expected object'),
      'captured',
    ])
    expect(await credits()).toBe(99)
  })

  test('an operation that the database itself refuses fails alone', async () => {
    const { sandbox, customer, credits } = await setUp()
    await bySql(
      sandbox.database,
      onPostgres
        ? "alter table holds add check (id <> 'poison')"
        : "create trigger poison before insert on holds when new.id = 'poison' begin select raise(abort, 'no'); end",
    )
    const operations = ['a', 'b', 'poison', 'c', 'd'].map((id) => holdOf(customer, id))
    const { results } = await sandbox.api.ok('POST', '/holds', { operations })

    expect(results.map((result) => result.error?.statusCode)).toEqual([
      undefined,
      undefined,
      500,
      undefined,
      undefined,
    ])
    expect(await credits()).toBe(96)
  })
})

describe('an allowance', () => {
  test('is refilled by the calendar from the day it was taken', async () => {
    const { sandbox, customer, clock, hold, capture } = await setUp({ plan: 'pln_free' })
    await hold('a', 5)
    await capture('a')

    clock.set('2027-02-28T09:59:59Z')
    expect(await sandbox.limits(customer)).toMatchObject({
      remaining: 0,
      resetsAt: '2027-02-28T10:00:00.000Z',
    })
    clock.set('2027-02-28T10:00:00Z')
    expect(await sandbox.limits(customer)).toMatchObject({
      remaining: 5,
      resetsAt: '2027-03-31T10:00:00.000Z',
    })
    clock.set('2028-02-01T00:00:00Z')
    expect(await sandbox.limits(customer)).toMatchObject({ resetsAt: '2028-02-29T10:00:00.000Z' })
  })

  test('that is free is not refilled by leaving the plan and coming back', async () => {
    const { sandbox, customer, clock, hold, capture } = await setUp({})
    await hold('a', 4)
    await capture('a')
    for (const planRef of ['pln_metered', 'pln_free']) {
      clock.advance(60_000)
      await sandbox.solvaPay.activatePlan({ customerRef: customer, productRef: PRODUCT, planRef })
    }
    expect(await sandbox.limits(customer)).toMatchObject({
      remaining: 1,
      resetsAt: '2027-02-28T10:00:00.000Z',
    })
  })

  test('without a limit is reported as -1', async () => {
    const { hold } = await setUp({ plan: 'pln_staff' })
    expect(await hold('a', 1_000_000)).toMatchObject({
      hold: { status: 'open' },
      limits: { remaining: -1 },
    })
  })
})

test('a balance that could not be counted exactly is refused', async () => {
  const { sandbox, customer, credits } = await setUp()
  const grant = { credits: Number.MAX_SAFE_INTEGER }
  expect(await sandbox.api('POST', `/customers/${customer}/credits`, grant)).toMatchObject({
    status: 400,
    body: { code: 'amount_too_large' },
  })
  expect(await credits()).toBe(100)
})

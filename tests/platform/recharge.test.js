import { describe, expect, test } from 'vitest'
import { BILLING_CATALOG, eventually, startBilling } from '../support/billing.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

const SETTINGS = {
  enabled: true,
  triggerType: 'balance',
  currency: 'USD',
  thresholdAmountMajor: 1,
  topupAmountMajor: 5,
}

/** A customer who pays $0.05 a unit, has $1.20, and recharges by $5 when under $1. */
async function setUp(settings) {
  const billing = await startBilling()
  const { api, customerRef } = billing
  await billing.topUp(120)
  await billing.activate('pln_metered')
  await api.ok('PUT', '/auto-recharge', { customerRef, ...SETTINGS, ...settings })
  return {
    ...billing,
    config: async () => (await api.ok('GET', `/auto-recharge?customerRef=${customerRef}`)).config,
    /** Runs all that is due, without moving the time. */
    settle: () => billing.jumpTo('2027-01-31T10:00:00Z'),
  }
}

test('ten calls that cross the threshold together, on two platforms, make one card charge', async () => {
  const { sdk, database, clock, customerRef, balance, payments, settle } = await setUp()
  const second = await startSandbox({ database, clock, catalog: BILLING_CATALOG })
  await times(10, async (i) => {
    const paid = await (i % 2 ? sdk() : second.sdk())
      .payable({ product: PRODUCT })
      .function(() => {})
    await paid({ customer_ref: customerRef })
  })

  await eventually(async () => expect(await balance()).toBe(57_000))
  await settle()
  expect(await payments('auto_recharge')).toMatchObject([{ amount: 500, status: 'succeeded' }])
})

test('the monthly cap stops it until the next month, when a refused call starts it again', async () => {
  const { use, settle, balance, config, jumpTo, gate, payments } = await setUp({
    maxMonthlySpendMajor: 7,
  })
  expect((await use(24)).creditDebit.autoRecharge).toEqual({ triggered: true })
  await settle()
  await use(100)
  await settle()
  expect(await balance()).toBe(0)
  expect(await config()).toMatchObject({
    status: 'active',
    monthlySpendMinor: 500,
    monthlySpendPeriod: '2027-01',
  })

  await jumpTo('2027-02-01')
  expect((await gate()).state).toBe('topup_required')
  await eventually(async () => expect(await balance()).toBe(50_000))
  expect(await payments('auto_recharge')).toHaveLength(2)
})

test('a declined card is tried three times, an hour apart, and a new card starts it again', async () => {
  const { card, use, settle, jumpTo, config, payments, events, topUp, link } = await setUp()
  await card('declined')
  for (let call = 0; call < 3; call++) {
    await use(5)
    await settle()
  }
  expect(await config()).toMatchObject({ status: 'active', failureCount: 1 })

  await jumpTo('2027-02-03')
  expect(await config()).toMatchObject({ status: 'failed', failureCount: 3 })
  expect(await payments('auto_recharge')).toHaveLength(3)
  expect(await events('customer.credit.auto_topup_failed')).toHaveLength(3)
  await topUp(500)
  expect(await config()).toMatchObject({ status: 'failed' })

  const body = new URLSearchParams({ preset: '500', replaceCard: 'on' })
  await fetch(await link({ purpose: 'credit_topup' }), { method: 'POST', body })
  expect(await config()).toMatchObject({ status: 'active', failureCount: 0 })
})

describe('a balance over the threshold', () => {
  test.each([
    [124, 1],
    [125, 0],
  ])('that a call of %d units finds short is recharged %d times', async (units, count) => {
    const { limits, customerRef, settle, payments } = await setUp()
    for (let call = 0; call < 2; call++) {
      await limits(customerRef, { units })
      await settle()
    }
    expect(await payments('auto_recharge')).toHaveLength(count)
  })

  test('that is only held by running calls is not recharged', async () => {
    const { holds, customerRef, gate, settle, payments } = await setUp()
    await holds(customerRef).hold('running', 24)
    expect((await gate()).state).toBe('topup_required')
    await settle()
    expect(await payments('auto_recharge')).toEqual([])
  })

  async function withWalletPlan(settings) {
    const billing = await setUp(settings)
    await billing.grant(50_000)
    await billing.activate('pln_plus')
    return billing
  }

  test('that a renewal finds short is recharged, and pays it', async () => {
    const { jumpTo, purchase, balance } = await withWalletPlan()
    await jumpTo('2027-02-28T10:00:00Z')
    expect([(await purchase()).status, await balance()]).toEqual(['active', 12_000])
  })

  test('whose recharge is declined is tried again an hour later', async () => {
    const { card, jumpTo, purchase } = await withWalletPlan()
    await card('declined')
    await jumpTo('2027-02-28T10:30:00Z')
    await card('succeeded')
    await jumpTo('2027-02-28T11:00:00Z')
    expect((await purchase()).status).toBe('active')
  })
})

test('neither a refund, nor spending once it is off, charges the card', async () => {
  const { api, customerRef, payments, use, settle, config } = await setUp()
  await api.ok('POST', `/payments/${(await payments())[0].reference}/refunds`, { amount: 50 })
  await settle()
  await api.ok('DELETE', `/auto-recharge?customerRef=${customerRef}`)
  await use(5)
  await settle()

  expect(await payments('auto_recharge')).toEqual([])
  expect(await config()).toMatchObject({ enabled: false, status: 'disabled' })
})

test('with no saved card it waits for one, from a setup form or from a top-up', async () => {
  const { api, customerRef, customer } = await startBilling()
  const status = async (ref) =>
    (await api.ok('GET', `/auto-recharge?customerRef=${ref}`)).config?.status

  const { config, setupClientSecret } = await api.ok('PUT', '/auto-recharge', {
    customerRef,
    ...SETTINGS,
  })
  expect(config.status).toBe('pending_setup')
  await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: setupClientSecret })
  expect(await status(customerRef)).toBe('active')

  const other = await customer()
  const topUp = {
    customerRef: other,
    purpose: 'credit_topup',
    amount: 500,
    currency: 'USD',
    autoRecharge: SETTINGS,
  }
  const intent = await api.ok('POST', '/payment-intents', topUp, { 'idempotency-key': 'k' })
  expect(await status(other)).toBeUndefined()
  await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: intent.processorPaymentId })
  expect(await status(other)).toBe('active')

  const last = { ...topUp, autoRecharge: { enabled: false } }
  const ending = await api.ok('POST', '/payment-intents', last, { 'idempotency-key': 'l' })
  expect(await status(other)).toBe('active')
  await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: ending.processorPaymentId })
  expect(await status(other)).toBe('disabled')
})

test.each([
  [{ thresholdAmountMajor: undefined }, 'thresholdAmountMajor'],
  [{ topupAmountMajor: 0.5 }, 'topupAmountMajor'],
  [{ topupAmountMajor: 5.001 }, 'topupAmountMajor'],
  [{ maxMonthlySpendMajor: 4 }, 'maxMonthlySpendMajor'],
  [{ currency: 'EUR' }, 'currency'],
])('%j is refused by the name %s', async (settings, field) => {
  const { api, customerRef } = await startBilling()
  const { status, body } = await api('PUT', '/auto-recharge', {
    customerRef,
    ...SETTINGS,
    ...settings,
  })
  expect([status, body.errors[0].path]).toEqual([400, [field]])
})

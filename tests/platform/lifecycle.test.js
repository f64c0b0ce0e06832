import { describe, expect, test } from 'vitest'
import { BILLING_CATALOG, eventually, startBilling, typesOf } from '../support/billing.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

// Every test starts on 31 January 2027, at 10:00 UTC.
const days = (items) => items.map(({ createdAt }) => createdAt.slice(0, 10))

describe('a monthly plan bought on 31 January', () => {
  test('renews on 28 February, 31 March and 30 April, with a fresh allowance', async () => {
    const { buy, use, jumpTo, payments, purchase, standing } = await startBilling()
    await buy('pln_pro')
    await use(1000)

    await jumpTo('2027-02-28T09:59:59Z')
    expect(await payments('renewal')).toEqual([])
    expect(await standing()).toMatchObject({ remaining: 0 })
    for (const day of ['02-28', '03-31', '04-30']) await jumpTo(`2027-${day}T10:00:00Z`)

    expect(days(await payments('renewal'))).toEqual(['2027-02-28', '2027-03-31', '2027-04-30'])
    expect(await purchase()).toMatchObject({
      status: 'active',
      nextBillingDate: '2027-05-31T10:00:00.000Z',
    })
    expect(await standing()).toMatchObject({ remaining: 1000 })
  })

  test('is charged once for each period after a jump of three months, by two processes at once', async () => {
    const first = await startBilling()
    const second = await startSandbox({
      database: first.database,
      catalog: BILLING_CATALOG,
      clock: first.clock,
    })
    await first.buy('pln_pro')

    const now = '2027-05-01T00:00:00Z'
    await Promise.all([first.jumpTo(now), second.api.ok('POST', '/v1/sandbox/clock', { now })])

    expect(await first.payments('renewal')).toMatchObject(
      Array(3).fill({ amount: 1999, status: 'succeeded' }),
    )
    expect(await first.events('purchase.renewed')).toHaveLength(3)
    expect(await second.limits(first.customerRef)).toMatchObject({
      resetsAt: '2027-05-31T10:00:00.000Z',
    })
  })

  test('is charged once for each period that two platforms slept through', async () => {
    const { buy, clock, database, payments, purchase } = await startBilling()
    await startSandbox({ database, catalog: BILLING_CATALOG, clock })
    await buy('pln_pro')
    clock.set('2027-05-01T00:00:00Z')

    await eventually(async () =>
      expect(await purchase()).toMatchObject({ endDate: '2027-05-31T10:00:00.000Z' }),
    )
    expect(await payments('renewal')).toHaveLength(3)
  })

  test('keeps its price when the plan changes', async () => {
    const { api, buy, jumpTo, payments } = await startBilling()
    const plan = await api.ok('POST', `/products/${PRODUCT}/plans`, { name: 'Early', price: 1000 })
    await buy(plan.reference)
    await api.ok('PUT', `/products/${PRODUCT}/plans/${plan.reference}`, { price: 5000 })
    await jumpTo('2027-03-01')
    expect(await payments('renewal')).toMatchObject([{ amount: 1000 }])
  })
})

describe('cancelling', () => {
  test("leaves access to the period's end, and then the reactivation gate", async () => {
    const { api, buy, jumpTo, purchase, gate, events, payments, pay } = await startBilling()
    await buy('pln_pro')
    const path = `/purchases/${(await purchase()).reference}`
    const cancelled = await api.ok('POST', `${path}/cancel`, { reason: 'Too dear' })
    expect(cancelled.purchase).toMatchObject({
      status: 'active',
      autoRenew: false,
      cancellationReason: 'Too dear',
    })
    expect(await api.ok('POST', `${path}/cancel`, '')).toEqual(cancelled)

    await jumpTo('2027-02-28T09:59:59Z')
    expect(await gate()).toBeUndefined()
    await jumpTo('2027-02-28T10:00:00Z')
    expect(await gate()).toMatchObject({
      state: 'reactivation_required',
      recoveryTool: 'manage_account',
    })
    expect(typesOf(await events('purchase'))).toEqual([
      'purchase.created',
      'purchase.updated',
      'purchase.cancelled',
      'purchase.expired',
    ])
    expect(await payments('renewal')).toEqual([])
    expect(await api('POST', `${path}/reactivate`)).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining('cannot be reactivated') },
    })

    await pay((await gate()).checkoutUrl)
    expect(await purchase()).toMatchObject({ planRef: 'pln_pro', status: 'active' })
  })

  test('is undone by reactivating, which needs a cancellation to undo', async () => {
    const { api, buy, jumpTo, purchase, events, payments } = await startBilling()
    await buy('pln_pro')
    const path = `/purchases/${(await purchase()).reference}`
    expect((await api('POST', `${path}/reactivate`)).status).toBe(400)
    await api.ok('POST', `${path}/cancel`)

    const { purchase: restored } = await api.ok('POST', `${path}/reactivate`)
    expect([restored.cancelledAt, restored.autoRenew]).toEqual([undefined, true])
    expect((await events('purchase.updated')).at(-1).data).toMatchObject({
      object: { cancelledAt: null, autoRenew: true },
      previous_attributes: { autoRenew: false },
    })
    await jumpTo('2027-03-01')
    expect(await payments('renewal')).toHaveLength(1)
  })

  test.each([
    ['pln_metered', 200, 'expired'],
    ['pln_free', 200, 'active'],
    ['pln_pack', 400, 'active'],
  ])('%s answers %d, and leaves it %s', async (planRef, status, after) => {
    const { api, grant, activate, purchase } = await startBilling()
    await grant(30_000)
    const { purchaseRef } = await activate(planRef)
    expect((await api('POST', `/purchases/${purchaseRef}/cancel`)).status).toBe(status)
    expect((await purchase()).status).toBe(after)
  })
})

describe('a failed renewal', () => {
  test('is retried over seven days of grace, and then lapses', async () => {
    const { buy, card, jumpTo, payments, purchase, gate, events } = await startBilling()
    await buy('pln_pro')
    await card('declined')

    await jumpTo('2027-03-07T09:59:00Z')
    expect([(await purchase()).status, await gate()]).toEqual(['past_due', undefined])
    await jumpTo('2027-12-01')

    expect(days(await payments('renewal'))).toEqual([
      '2027-02-28',
      '2027-03-01',
      '2027-03-03',
      '2027-03-07',
    ])
    expect(await gate()).toMatchObject({ state: 'reactivation_required' })
    expect(await events('payment.failed')).toHaveLength(4)
    expect((await events('purchase.past_due')).map(({ data }) => data.object.retryCount)).toEqual([
      1, 2, 3,
    ])
    expect(await events('purchase.suspended')).toHaveLength(1)
  })

  test('that is paid in the grace period keeps its calendar', async () => {
    const { buy, card, jumpTo, purchase } = await startBilling()
    await buy('pln_pro')
    await card('declined')
    await jumpTo('2027-03-02')
    await card('succeeded')
    await jumpTo('2027-03-04')
    expect(await purchase()).toMatchObject({
      status: 'active',
      endDate: '2027-03-31T10:00:00.000Z',
    })
  })

  test('from the wallet never falls back on the card, and is paid as soon as there are credits', async () => {
    const { topUp, activate, jumpTo, purchase, payments, grant, balance } = await startBilling()
    await topUp(4000)
    await activate('pln_pro')
    await jumpTo('2027-04-01')

    expect([await balance(), (await purchase()).status]).toEqual([200, 'past_due'])
    expect(await payments('renewal')).toEqual([])
    await grant(199_700)
    await eventually(async () =>
      expect([await balance(), (await purchase()).status]).toEqual([0, 'active']),
    )
  })
})

describe('a trial', () => {
  test('from checkout becomes a paid plan, with an allowance of its own', async () => {
    const { buy, use, jumpTo, purchase, payments, standing, events } = await startBilling()
    await buy('pln_team')
    await use(50)
    expect(await purchase()).toMatchObject({
      status: 'trialing',
      endDate: '2027-02-14T10:00:00.000Z',
    })
    expect(await events('payment')).toEqual([])

    await jumpTo('2027-02-14T10:00:00Z')
    expect(await payments('renewal')).toMatchObject([{ amount: 4900, status: 'succeeded' }])
    expect(await standing()).toMatchObject({ remaining: 50, resetsAt: '2027-03-14T10:00:00.000Z' })
    expect(await events('purchase.trial_converted')).toHaveLength(1)
  })

  test('that an agent activated never charges the saved card, and is given once', async () => {
    const { card, activate, jumpTo, purchase, payments } = await startBilling()
    await card('succeeded')
    expect((await activate('pln_team')).status).toBe('activated')
    await jumpTo('2027-02-15')

    expect([(await purchase()).status, await payments()]).toEqual(['expired', []])
    expect((await activate('pln_team')).status).toBe('payment_required')
  })
})

describe('plans', () => {
  test('give each of the five activation statuses', async () => {
    const { activate } = await startBilling()
    const answers = []
    for (const planRef of ['pln_metered', 'pln_metered', 'pln_plus', 'pln_pro', 'pln_none']) {
      const { status, checkoutUrl } = await activate(planRef)
      answers.push([status, checkoutUrl !== undefined])
    }
    expect(answers).toEqual([
      ['activated', false],
      ['already_active', false],
      ['topup_required', true],
      ['payment_required', true],
      ['invalid', false],
    ])
  })

  test('are switched with no proration, after checkout has said what is given up', async () => {
    const { buy, link, pay, payments, events, jumpTo, balance } = await startBilling()
    await buy('pln_pro')
    const checkoutUrl = await link({ planRef: 'pln_plus' })
    expect(await (await fetch(checkoutUrl)).text()).toContain(
      'You give up paid time until 28 February 2027',
    )
    await pay(checkoutUrl)
    await jumpTo('2027-03-01')

    expect((await payments()).map(({ amount }) => amount).sort()).toEqual([1999, 500, 500])
    expect(await balance()).toBe(0)
    expect(
      (await events('purchase')).slice(1, 4).map(({ type, data }) => [type, data.object.plan]),
    ).toEqual([
      ['purchase.expired', 'pln_pro'],
      ['purchase.created', 'pln_plus'],
      ['purchase.plan_changed', 'pln_plus'],
    ])
  })

  test('that are hybrid use their included units, and then the wallet', async () => {
    const { buy, grant, use, balance, gate } = await startBilling()
    await buy('pln_plus')
    await grant(1500)
    await use(3)
    expect([await balance(), (await gate()).state]).toEqual([500, 'topup_required'])
  })

  test('that are one-time never refill, can be bought again when empty, and add up', async () => {
    const { buy, grant, use, activate, jumpTo, standing, balance } = await startBilling()
    await buy('pln_pack')
    await use(3)
    await jumpTo('2028-06-01')
    await buy('pln_pack')
    expect(await standing()).toMatchObject({ remaining: 5 })

    await use(5)
    await grant(90_000)
    await times(3, () => activate('pln_pack'))
    expect([await balance(), (await standing()).remaining]).toEqual([60_000, 4])
  })

  test('with autoRenew off end after one period', async () => {
    const { buy, jumpTo, purchase, payments } = await startBilling()
    await buy('pln_pass')
    await jumpTo('2027-03-01')
    expect(await purchase()).toMatchObject({
      status: 'expired',
      endDate: '2027-02-07T10:00:00.000Z',
    })
    expect(await payments()).toHaveLength(1)
  })

  test('paid for through two links at once are kept once, and refunded once', async () => {
    const { api, customerRef, payments } = await startBilling()
    const intents = await times(2, (i) =>
      api.ok(
        'POST',
        '/payment-intents',
        { customerRef, productRef: PRODUCT, planRef: 'pln_pro' },
        { 'idempotency-key': `k${i}` },
      ),
    )
    await Promise.all(
      intents.map(({ processorPaymentId }) =>
        api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: processorPaymentId }),
      ),
    )

    await eventually(async () => {
      const refunds = (await payments()).flatMap(({ reversals }) => reversals)
      expect(refunds).toMatchObject([
        { amount: 1999, status: 'succeeded', reason: 'not_deliverable' },
      ])
    })
    expect((await api.ok('GET', '/purchases')).purchases).toMatchObject([{ status: 'active' }])
  })
})

describe('a payment intent for what can no longer be delivered', () => {
  async function payAfter({ api, customerRef }, subject, meanwhile) {
    const input = { customerRef, ...subject }
    const intent = await api.ok('POST', '/payment-intents', input, { 'idempotency-key': 'k' })
    const paymentIntentId = intent.processorPaymentId
    await meanwhile()
    await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId })
    return api.ok('POST', `/payment-intents/${paymentIntentId}/process`, { customerRef })
  }

  test('is reported as failed', async () => {
    const billing = await startBilling()
    const subject = { productRef: PRODUCT, planRef: 'pln_pro' }
    expect(await payAfter(billing, subject, () => billing.buy('pln_pro'))).toEqual({
      status: 'failed',
      message: 'not_deliverable',
    })
  })

  test('is refunded and never renewed if its product was deleted', async () => {
    const billing = await startBilling()
    const { api, jumpTo, payments, purchase } = billing
    const { reference: productRef } = await api.ok('POST', '/products', { name: 'Brief' })
    const plan = await api.ok('POST', `/products/${productRef}/plans`, { name: 'A', price: 1000 })
    const subject = { productRef, planRef: plan.reference }
    await payAfter(billing, subject, () => api.ok('DELETE', `/products/${productRef}`))
    await jumpTo('2027-04-01')

    expect(await payments()).toMatchObject([
      { reversedAmount: 1000, failureReason: 'not_deliverable' },
    ])
    expect(await purchase()).toBeUndefined()
  })
})

test('the clock moves only forward, and its move survives a restart', async () => {
  const { api, jumpTo, clock, database, platform, customerRef } = await startBilling()
  await jumpTo('2027-06-15T00:00:00Z')
  clock.advance(50)
  await jumpTo('2027-06-15T00:00:00Z')
  expect((await api('POST', '/v1/sandbox/clock', { now: '2027-06-14T23:59:59Z' })).status).toBe(400)
  await platform.close()

  const restarted = await startSandbox({ database, clock, catalog: BILLING_CATALOG })
  expect(await restarted.limits(customerRef)).toMatchObject({
    resetsAt: '2027-07-15T00:00:00.000Z',
  })
})

test('a deleted customer is gone from the API, is never charged again, and keeps their entries', async () => {
  const { api, buy, grant, customerRef, jumpTo, payments, events, solvaPay } = await startBilling()
  await api.ok('PATCH', `/customers/${customerRef}`, { email: 'gone@example.com' })
  await buy('pln_pro')
  await grant(7)
  await api.ok('DELETE', `/customers/${customerRef}`)
  await jumpTo('2027-06-01')

  expect((await api('GET', `/customers/${customerRef}`)).status).toBe(404)
  expect((await api('POST', '/limits', { customerRef, productRef: PRODUCT })).status).toBe(404)
  expect(await payments('renewal')).toEqual([])
  expect((await solvaPay.getLedger({ customerRef })).total).toBe(1)
  expect(await events('customer.deleted')).toHaveLength(1)
  await api.ok('POST', '/customers', { email: 'gone@example.com' })
})

import { describe, expect, test } from 'vitest'
import { eventually, startBilling, startLiveBilling } from '../support/billing.js'

const MINUTE = 60_000
const RENEWAL_TIME = '2027-02-28T10:00:00Z'
const RECHARGE = { enabled: true, thresholdAmountMajor: 5, topupAmountMajor: 10 }

const setRecharge = ({ api, customerRef }, settings) =>
  api.ok('PUT', '/auto-recharge', { customerRef, ...RECHARGE, ...settings })

describe('the card of a subscription', () => {
  async function cardThatRenewsAfter(order) {
    const { payFor, stripe, clock } = await startLiveBilling()
    const first = await payFor({ planRef: 'pln_pro' })
    const second = await payFor(order)
    clock.set(RENEWAL_TIME)
    await eventually(() => expect(stripe.charges()).toHaveLength(3))
    return { first, second, renewedWith: stripe.charges()[2].payment_method }
  }

  test("is not replaced by a top-up's, which Stripe does not keep either", async () => {
    const { first, second, renewedWith } = await cardThatRenewsAfter({ preset: 500 })
    expect([renewedWith, second.setup_future_usage]).toEqual([first.payment_method, undefined])
  })

  test('is replaced when the person ticks the box', async () => {
    const { second, renewedWith } = await cardThatRenewsAfter({ preset: 500, replaceCard: 'on' })
    expect(renewedWith).toBe(second.payment_method)
  })
})

test.each(['pln_pack', 'pln_pass'])('%s is paid once, and replaces no card', async (planRef) => {
  const billing = await startLiveBilling()
  const first = await billing.payFor({ preset: 500 })
  await billing.payFor({ planRef })
  expect((await setRecharge(billing)).config.paymentMethodId).toBe(first.payment_method)
})

test('checkout says when a card is saved, and which one it would replace', async () => {
  const { link, topUp } = await startBilling()
  const pages = async () => {
    const links = [await link(), await link({ purpose: 'credit_topup', productRef: undefined })]
    return Promise.all(links.map(async (url) => (await fetch(url)).text()))
  }
  for (const page of await pages()) expect(page).toContain('The card that you pay with is saved')
  await topUp(500)
  for (const page of await pages())
    expect(page).toContain('replaces your saved card ending in 4242')
})

describe('a dispute', () => {
  test('stops auto-recharge until a card is presented again', async () => {
    const billing = await startBilling()
    const { activate, topUp, dispute, gate, jumpTo, payments, use } = billing
    await activate('pln_metered')
    const { paymentRef } = await topUp(500)
    await setRecharge(billing)
    await dispute(paymentRef, 'open')
    await gate()
    await jumpTo('2027-02-01')
    expect(await payments('auto_recharge')).toEqual([])

    await topUp(500)
    await dispute(paymentRef, 'lost')
    await use(1)
    await jumpTo('2027-02-02')
    expect(await payments('auto_recharge')).toHaveLength(1)
  })

  test('of an earlier period stops renewals', async () => {
    const { buy, dispute, jumpTo, payments, purchase } = await startBilling()
    const { paymentRef } = await buy('pln_pro')
    await jumpTo('2027-03-01')
    await dispute(paymentRef, 'lost')
    await jumpTo('2027-05-01')
    expect([(await payments('renewal')).length, (await purchase()).status]).toEqual([
      1,
      'suspended',
    ])
  })
})

describe('a charge that an outage holds up', () => {
  /** Runs `trigger`, and waits until the platform has given up on reaching Stripe. */
  async function outage({ stripe }, trigger, fault = 'lose request') {
    const attempts = () => stripe.requests.filter(({ params }) => params.confirm).length
    stripe.fault = ({ params }) => params.confirm && fault
    await trigger()
    await eventually(() => expect(attempts()).toBe(3))
    stripe.fault = () => undefined
  }

  async function heldUpRenewal(fault) {
    const billing = await startLiveBilling()
    await billing.payFor({ planRef: 'pln_pro' })
    await outage(billing, () => billing.clock.set(RENEWAL_TIME), fault)
    return billing
  }

  async function heldUpRecharge(settings) {
    const billing = await startLiveBilling()
    await billing.activate('pln_metered')
    await billing.payFor({ preset: 500 })
    await setRecharge(billing, settings)
    billing.clock.set('2027-01-31T23:59:00Z')
    await outage(billing, () => billing.use(10))
    return billing
  }

  async function expectNoCharge({ clock, stripe, payments }, purpose) {
    clock.advance(10 * MINUTE)
    await eventually(async () => {
      expect(await payments(purpose)).toMatchObject([{ status: 'cancelled' }])
    })
    expect(stripe.charges()).toHaveLength(1)
  }

  const cancel = async ({ api, purchase }) =>
    api.ok('POST', `/purchases/${(await purchase()).reference}/cancel`)

  test.each([
    ['the purchase is cancelled', cancel],
    [
      'the customer is deleted',
      ({ api, customerRef }) => api.ok('DELETE', `/customers/${customerRef}`),
    ],
  ])('is not made once %s', async (_what, change) => {
    const billing = await heldUpRenewal()
    await change(billing)
    await expectNoCharge(billing, 'renewal')
  })

  test.each([
    ['auto-recharge is off', (billing) => setRecharge(billing, { enabled: false })],
    ['the top-up is another amount', (billing) => setRecharge(billing, { topupAmountMajor: 5 })],
    ['the wallet is full again', ({ grant }) => grant(100_000)],
  ])('is not made once %s', async (_what, change) => {
    const billing = await heldUpRecharge()
    await change(billing)
    await expectNoCharge(billing, 'auto_recharge')
    expect(await billing.events('customer.credit.auto_topup_failed')).toEqual([])
  })

  test('goes to the new card, if one is saved meanwhile', async () => {
    const { payFor, clock, stripe, events } = await heldUpRenewal()
    const { payment_method } = await payFor({ preset: 500, replaceCard: 'on' })
    clock.advance(10 * MINUTE)
    await eventually(() =>
      expect(stripe.charges()[2]).toMatchObject({ amount: 1999, payment_method }),
    )
    expect(await events('purchase.past_due')).toEqual([])
  })

  test('is refunded if it had gone through before the purchase was cancelled', async () => {
    const billing = await heldUpRenewal('lose reply')
    await cancel(billing)
    billing.clock.advance(10 * MINUTE)
    await eventually(() => expect(billing.stripe.all('refund')).toMatchObject([{ amount: 1999 }]))
  })

  test('is not given up while its request may still be on its way', async () => {
    const billing = await heldUpRenewal()
    const { stripe, clock } = billing
    const lookups = () =>
      stripe.requests.filter(({ route }) => route === 'GET /payment_intents').length
    await cancel(billing)
    clock.advance(2 * MINUTE)
    await eventually(() => expect(lookups()).toBe(2))

    stripe.answer(stripe.requests.find(({ params }) => params.confirm))
    await stripe.sendAll()
    clock.advance(10 * MINUTE)
    await eventually(() => expect(stripe.all('refund')).toMatchObject([{ amount: 1999 }]))
  })

  test('counts towards the cap of the month in which it goes through', async () => {
    const { api, customerRef, clock, balance } = await heldUpRecharge({ maxMonthlySpendMajor: 10 })
    clock.advance(10 * MINUTE)
    await eventually(async () => expect(await balance()).toBe(145_000))
    expect((await api.ok('GET', `/auto-recharge?customerRef=${customerRef}`)).config).toMatchObject(
      {
        monthlySpendPeriod: '2027-02',
        monthlySpendMinor: 1000,
      },
    )
  })
})

import { describe, expect, test } from 'vitest'
import { eventually, startBilling, startLiveBilling, typesOf } from '../support/billing.js'
import { PRODUCT } from '../support/sandbox.js'

const RENEWED = { status: 'active', endDate: '2027-03-31T10:00:00.000Z' }

/** A customer whose $10 plan of ten units failed to renew on 28 February. It is now 6 March. */
async function overdue() {
  const billing = await startBilling()
  const { api } = billing
  const plans = `/products/${PRODUCT}/plans`
  const { reference: planRef } = await api.ok('POST', plans, {
    name: 'Early',
    price: 1000,
    limit: 10,
  })
  await billing.buy(planRef)
  await billing.card('declined')
  await billing.jumpTo('2027-03-06')
  const changePlan = (changes) => api.ok('PUT', `${plans}/${planRef}`, changes)
  return { ...billing, planRef, changePlan }
}

const WAYS_TO_PAY = {
  checkout: ({ buy, planRef }) => buy(planRef),
  async 'a payment intent'({ api, customerRef, productRef, planRef }) {
    const input = { customerRef, productRef, planRef }
    const intent = await api.ok('POST', '/payment-intents', input, { 'idempotency-key': 'k' })
    await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: intent.processorPaymentId })
  },
  async activation({ grant, activate, planRef }) {
    await grant(100_000)
    await activate(planRef)
  },
}

describe.each(Object.entries(WAYS_TO_PAY))('an overdue plan paid by %s', (_way, pay) => {
  test('is the same purchase, with its calendar and what it used meanwhile', async () => {
    const billing = await overdue()
    const { reference } = await billing.purchase()
    await billing.use(7)
    await pay(billing)

    expect(await billing.purchase()).toMatchObject({ reference, ...RENEWED })
    expect(await billing.remaining()).toBe(3)
    const types = typesOf(await billing.events('purchase'))
    expect(types).toContain('purchase.renewed')
    expect(types).not.toContain('purchase.expired')
  })

  test.each([{ price: 3000 }, { trialDays: 14 }, { status: 'archived' }])(
    'costs its own price after the catalog changes to %j',
    async (changes) => {
      const billing = await overdue()
      await billing.changePlan(changes)
      await pay(billing)

      expect(await billing.purchase()).toMatchObject({ amount: 1000, ...RENEWED })
      expect(await billing.balance()).toBe(0)
      expect(new Set((await billing.payments()).map(({ amount }) => amount))).toEqual(
        new Set([1000]),
      )
    },
  )
})

test('a decline at checkout uses up none of the retries', async () => {
  const { pay, link, planRef, purchase } = await overdue()
  const before = await purchase()
  await pay(await link({ planRef }), { outcome: 'declined' })
  expect(await purchase()).toEqual(before)
})

test('a new card that fails too does not shorten the grace period', async () => {
  const { api, pay, link, jumpTo, purchase, payments } = await overdue()
  const product = await api.ok('POST', '/products', { name: 'Other' })
  const plan = await api.ok('POST', `/products/${product.reference}/plans`, {
    name: 'B',
    price: 500,
  })
  const { reference } = await purchase()
  const status = async () => (await api.ok('GET', `/purchases/${reference}`)).status
  await pay(await link({ productRef: product.reference, planRef: plan.reference }))

  await jumpTo('2027-03-07T09:59:00Z')
  expect([(await payments('renewal')).length, await status()]).toEqual([4, 'past_due'])
  await jumpTo('2027-03-07T10:00:00Z')
  expect(await status()).toBe('suspended')
})

describe('with Stripe', () => {
  async function renewalThatIs(answer) {
    const billing = await startLiveBilling()
    await billing.payFor({ planRef: 'pln_pro' })
    billing.stripe.offSession = answer
    billing.clock.set('2027-02-28T10:00:00Z')
    await eventually(async () => {
      expect((await billing.payments('renewal'))[0]?.processorPaymentId).toBeDefined()
    })
    return billing
  }

  test('a renewal that needs the cardholder announces no retry, and a new card pays it', async () => {
    const { api, stripe, customerRef, events, purchase } =
      await renewalThatIs('authentication_required')
    const [{ data }] = await events('purchase.past_due')
    expect([data.object.retryCount, data.object.nextRetryAt]).toEqual([1, undefined])
    expect((await purchase()).nextBillingDate).toBeUndefined()

    stripe.offSession = 'succeeded'
    const autoRecharge = { enabled: true, thresholdAmountMajor: 1, topupAmountMajor: 5 }
    const input = { customerRef, purpose: 'credit_topup', amount: 500, autoRecharge }
    const intent = await api.ok('POST', '/payment-intents', input, { 'idempotency-key': 'k' })
    stripe.presentCard(intent.processorPaymentId)
    await stripe.sendAll()
    await eventually(async () => expect(await purchase()).toMatchObject(RENEWED))
  })

  test('a renewal that is undecided for over a week leaves access, and can be cancelled', async () => {
    const { api, stripe, clock, gate, purchase } = await renewalThatIs('processing')
    clock.set('2027-03-10T10:00:00Z')
    expect(await gate()).toBeUndefined()

    await api.ok('POST', `/purchases/${(await purchase()).reference}/cancel`)
    stripe.succeed(stripe.all('payment_intent').at(-1))
    await stripe.sendAll()
    await eventually(() => expect(stripe.all('refund')).toMatchObject([{ amount: 1999 }]))
  })
})

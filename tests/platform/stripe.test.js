import { startPlatform } from '@solvapay/platform'
import { describe, expect, test } from 'vitest'
import { eventually, startLiveBilling, typesOf } from '../support/billing.js'
import { openPage } from '../support/browser.js'
import { deferred, PRODUCT, times } from '../support/sandbox.js'

describe('a top-up of $10 is granted once', () => {
  async function paidAtStripe() {
    const billing = await startLiveBilling()
    billing.stripe.payPage(await billing.order({ preset: 1000 }))
    const [intentEvent, pageEvent] = billing.stripe.outbox.splice(0)
    const expectGrants = async (count) => {
      expect(await billing.balance()).toBe(count * 100_000)
      expect(await billing.events('payment.succeeded')).toHaveLength(count)
    }
    return { ...billing, intentEvent, pageEvent, expectGrants }
  }

  test('from one event three times, two of them at once', async () => {
    const { stripe, pageEvent, expectGrants } = await paidAtStripe()
    expect([
      ...(await times(2, () => stripe.send(pageEvent))),
      await stripe.send(pageEvent),
    ]).toEqual([200, 200, 200])
    await expectGrants(1)
  })

  test('from two event ids for one payment', async () => {
    const { stripe, pageEvent, intentEvent, expectGrants } = await paidAtStripe()
    await Promise.all(
      [pageEvent, { ...pageEvent, id: 'evt_other' }, intentEvent].map((event) =>
        stripe.send(event),
      ),
    )
    await expectGrants(1)
  })

  test('from events in reverse order, with a refund before the payment', async () => {
    const { stripe, pageEvent, intentEvent, balance } = await paidAtStripe()
    stripe.refund(intentEvent.data.object.id, 200)
    stripe.outbox = [intentEvent, pageEvent, ...stripe.outbox].reverse()
    await stripe.sendAll()
    expect(await balance()).toBe(80_000)
  })

  test('with no event at all, by reconciliation', async () => {
    const { clock, balance, expectGrants } = await paidAtStripe()
    clock.advance(2 * 60_000)
    await eventually(async () => expect(await balance()).toBe(100_000))
    await expectGrants(1)
  })

  test('and not at all from an event that is unsigned, wrongly signed, or for another sum', async () => {
    const { stripe, pageEvent, expectGrants } = await paidAtStripe()
    const altered = (changes) => ({
      ...pageEvent,
      data: { object: { ...pageEvent.data.object, ...changes } },
    })

    expect([
      await stripe.send(pageEvent, null),
      await stripe.send(pageEvent, 'whsec_other'),
    ]).toEqual([400, 400])
    await stripe.send(altered({ amount_total: 50 }))
    await stripe.send(altered({ currency: 'eur' }))
    await stripe.send(altered({ metadata: { payment_ref: 'pay_of_another_program' } }))
    await expectGrants(0)
  })

  test.each([{ amount_received: 50 }, { currency: 'eur' }])(
    'and not at all if Stripe took %j',
    async (changes) => {
      const { stripe, pageEvent, payments, expectGrants } = await paidAtStripe()
      Object.assign(stripe.charges()[0], changes)
      await stripe.send(pageEvent)

      await expectGrants(0)
      expect(await payments()).toMatchObject([
        { status: 'failed', failureReason: 'amount_mismatch' },
      ])
    },
  )
})

describe('checkout', () => {
  test.each([
    ['JPY', '80 JPY', 80, '¥80'],
    ['USD', '19.99 USD', 1999, '$19.99'],
    ['ISK', '500 ISK', 50_000, 'ISK 500'],
  ])(
    'in %s, a price of %s reaches Stripe as %d and shows as %s',
    async (currency, price, sent, shown) => {
      const products = { [PRODUCT]: { name: 'Video', plans: { pln_a: { name: 'A', price } } } }
      const { link, payFor, purchase } = await startLiveBilling({
        catalog: { merchant: { name: 'Acme', currency }, products },
      })

      expect((await (await fetch(await link())).text()).replaceAll('\u00A0', ' ')).toContain(
        `${shown} a month`,
      )
      expect(await payFor({ planRef: 'pln_a' })).toMatchObject({
        amount: sent,
        currency: currency.toLowerCase(),
      })
      expect((await purchase()).status).toBe('active')
    },
  )

  test("in a browser goes to Stripe's page and back, and does not wait for the webhook", async () => {
    const { link, api, customerRef } = await startLiveBilling()
    const page = await openPage()
    await page.goto(await link({ returnUrl: 'https://app.example.com/thanks' }))
    expect(await page.getByText(/Sandbox|declined card/).count()).toBe(0)
    expect(await page.getByText('Test mode: no real money').count()).toBe(1)

    await page.getByLabel('Pro').check()
    await page.getByRole('button', { name: 'Confirm plan' }).click()
    await page.getByRole('button', { name: 'Pay with card' }).click()
    await page.getByRole('heading', { name: 'You are all set' }).waitFor()

    expect(await page.locator('main').textContent()).toContain('renews 28 February 2027')
    expect(await page.getByRole('link', { name: 'Return to' }).getAttribute('href')).toBe(
      'https://app.example.com/thanks',
    )
    expect(await api.ok('GET', `/payment-method?customerRef=${customerRef}`)).toEqual({
      kind: 'card',
      brand: 'mastercard',
      last4: '4444',
      expMonth: 4,
      expYear: 2031,
    })
  })

  test('opens one page for a double click, and closes it when the person changes their mind', async () => {
    const { link, submit, stripe, balance } = await startLiveBilling()
    const checkoutUrl = await link()
    const pages = await times(3, () => submit(checkoutUrl, { preset: 500, outcome: 'succeeded' }))
    expect([new Set(pages).size, await balance()]).toEqual([1, 0])

    await submit(checkoutUrl, { preset: 2500 })
    await eventually(() =>
      expect(stripe.all('checkout.session').map(({ status }) => status)).toEqual([
        'expired',
        'open',
      ]),
    )
  })

  test('says that a payment is being refunded if the plan was bought elsewhere meanwhile', async () => {
    const { link, submit, payFor, stripe } = await startLiveBilling()
    const checkoutUrl = await link()
    const pageId = await submit(checkoutUrl, { planRef: 'pln_pro' })
    await payFor({ planRef: 'pln_pro' })
    stripe.payPage(pageId)
    expect(await (await fetch(checkoutUrl)).text()).toContain('is being refunded')
  })

  test("does not announce a link as expired while Stripe's page can still be paid", async () => {
    const { link, submit, stripe, clock, events } = await startLiveBilling()
    const [checkoutUrl, unused] = [await link(), await link()]
    clock.advance(55 * 60_000)
    const pageId = await submit(checkoutUrl, { preset: 1000 })
    clock.advance(10 * 60_000)
    const urls = async (type) => (await events(type)).map(({ data }) => data.object.url)
    await eventually(async () => expect(await urls('checkout_session.expired')).toContain(unused))
    stripe.payPage(pageId)
    await stripe.sendAll()

    expect(await urls('checkout_session.expired')).toEqual([unused])
    expect(await urls('checkout_session.completed')).toEqual([checkoutUrl])
  })

  test('says so when Stripe cannot be reached, or the amount is under its least', async () => {
    const { link, stripe } = await startLiveBilling()
    const post = async (fields) =>
      (await fetch(await link(), { method: 'POST', body: new URLSearchParams(fields) })).text()

    expect(await post({ otherAmount: '0.49' })).toContain('The smallest payment by card is $0.50')
    stripe.fault = () => 'lose request'
    expect(await post({ preset: 500 })).toContain('could not be reached')
  })

  test('of a trial only saves the card, which pays when it ends', async () => {
    const { payFor, stripe, clock, purchase } = await startLiveBilling()
    await payFor({ planRef: 'pln_team' })
    expect([(await purchase()).status, stripe.charges()]).toEqual(['trialing', []])

    clock.set('2027-02-14T10:00:00Z')
    await eventually(async () => expect((await purchase()).status).toBe('active'))
    expect(stripe.charges()).toMatchObject([{ amount: 4900 }])
  })
})

describe('a renewal', () => {
  async function due(arrange) {
    const billing = await startLiveBilling()
    await billing.payFor({ planRef: 'pln_pro' })
    arrange(billing.stripe)
    billing.clock.set('2027-02-28T10:00:00Z')
    const until = (fields) =>
      eventually(async () => expect(await billing.purchase()).toMatchObject(fields))
    return { ...billing, until }
  }
  const renewed = { status: 'active', endDate: '2027-03-31T10:00:00.000Z' }

  test('whose reply is lost is charged once, even after Stripe has forgotten the idempotency key', async () => {
    const { stripe, clock, until } = await due((stripe) => {
      stripe.fault = ({ route }) => route === 'POST /payment_intents' && 'lose reply'
    })
    await eventually(() =>
      expect(stripe.requests.filter(({ params }) => params.confirm)).toHaveLength(3),
    )
    stripe.idempotencyKeys.clear()
    stripe.fault = () => undefined
    clock.advance(25 * 3_600_000)

    await until(renewed)
    expect(stripe.charges()).toMatchObject([{ amount: 1999 }, { amount: 1999 }])
  })

  test('that is declined is retried the next day, with the reason on record', async () => {
    const { stripe, clock, until, payments } = await due((stripe) => {
      stripe.offSession = 'insufficient_funds'
    })
    await until({ status: 'past_due' })
    stripe.offSession = 'succeeded'
    clock.set('2027-03-01T10:00:00Z')

    await until(renewed)
    expect(await payments('renewal')).toMatchObject([
      { failureReason: 'insufficient_funds' },
      { status: 'succeeded' },
    ])
  })

  test('that needs the cardholder is not retried, and lapses after the grace period', async () => {
    const { clock, until, payments } = await due((stripe) => {
      stripe.offSession = 'authentication_required'
    })
    await until({ status: 'past_due' })
    clock.set('2027-03-07T10:00:00Z')
    await until({ status: 'suspended' })
    expect(await payments('renewal')).toHaveLength(1)
  })

  test('that lands after the customer has cancelled is refunded', async () => {
    const { stripe, api, purchase, payments } = await due((stripe) => {
      stripe.offSession = 'processing'
    })
    await eventually(async () =>
      expect((await payments('renewal'))[0]?.processorPaymentId).toBeDefined(),
    )
    await api.ok('POST', `/purchases/${(await purchase()).reference}/cancel`)
    stripe.succeed(stripe.all('payment_intent').at(-1))
    await stripe.sendAll()

    await eventually(() => expect(stripe.all('refund')).toMatchObject([{ amount: 1999 }]))
    expect((await purchase()).status).toBe('expired')
  })
})

describe('refunds and disputes', () => {
  async function toppedUp() {
    const billing = await startLiveBilling()
    const intent = await billing.payFor({ preset: 1000 })
    const [{ reference }] = await billing.payments()
    const refund = (amount) => billing.api.ok('POST', `/payments/${reference}/refunds`, { amount })
    return { ...billing, intent, refund }
  }

  test('$2 by us and $3 at Stripe leave half, however often and in whatever order we hear', async () => {
    const { stripe, intent, refund, balance, events } = await toppedUp()
    stripe.refund(intent.id, 300)
    await refund(200)
    await Promise.all(
      [...stripe.outbox, ...stripe.outbox].reverse().map((event) => stripe.send(event)),
    )

    expect(await balance()).toBe(50_000)
    expect(await events('payment.refunded')).toHaveLength(2)
  })

  test('a refund whose reply is lost is pending, and is made once', async () => {
    const { stripe, refund, clock, payments, balance } = await toppedUp()
    stripe.fault = ({ route }) => route === 'POST /refunds' && 'lose reply'
    expect([(await refund(400)).status, await balance()]).toEqual(['pending', 60_000])
    stripe.idempotencyKeys.clear()
    clock.advance(25 * 3_600_000)

    await eventually(async () =>
      expect((await payments())[0].reversals).toMatchObject([{ status: 'succeeded' }]),
    )
    expect([stripe.all('refund').length, await balance()]).toEqual([1, 60_000])
  })

  test('a refund that fails, at once or later, gives the credits back', async () => {
    const { stripe, intent, refund, balance, events } = await toppedUp()
    await refund(400)
    stripe.update(
      stripe.all('refund')[0],
      { status: 'failed', failure_reason: 'lost_or_stolen_card' },
      'refund.failed',
    )
    await stripe.sendAll()
    expect(await balance()).toBe(100_000)

    stripe.refund(intent.id, 900)
    expect([(await refund(400)).status, await balance()]).toEqual(['failed', 100_000])
    expect(
      (await events('payment.refund_failed')).map(({ data }) => data.object.failure_reason),
    ).toEqual(['lost_or_stolen_card', 'charge_already_refunded'])
  })

  test('a refund that Stripe refuses leaves the plan as it was, and announces no end', async () => {
    const { stripe, payFor, refund, payments, purchase, events } = await startLiveBilling()
    await payFor({ planRef: 'pln_pro' })
    stripe.refundStatus = 'failed'
    const [{ reference }] = await payments()

    expect((await refund(reference)).body.status).toBe('failed')
    expect(await purchase()).toMatchObject({ status: 'active', autoRenew: true })
    expect(typesOf(await events('purchase'))).toEqual(['purchase.created'])
  })

  test('a verdict that the bank changes is followed, either way', async () => {
    const { stripe, intent, balance } = await toppedUp()
    const dispute = stripe.dispute(intent.id)
    const balances = []
    for (const status of ['won', 'lost', 'won']) {
      stripe.update(dispute, { status }, 'charge.dispute.closed')
      await stripe.sendAll()
      balances.push(await balance())
    }
    expect(balances).toEqual([100_000, 0, 100_000])
  })

  test('an old verdict that reaches us after the new one changes nothing', async () => {
    const { stripe, intent, balance } = await toppedUp()
    const dispute = stripe.dispute(intent.id, 'won')
    const [asked, released] = [deferred(), deferred()]
    stripe.delayReply = ({ route }) => {
      if (route !== 'GET /disputes') return undefined
      stripe.delayReply = () => undefined
      asked.resolve()
      return released.promise
    }
    const slow = stripe.sendAll()
    await asked.promise
    stripe.update(dispute, { status: 'lost' }, 'charge.dispute.closed')
    await stripe.sendAll()
    released.resolve()
    await slow

    expect(await balance()).toBe(0)
  })

  test('an inquiry takes nothing, a dispute takes all, and winning it gives it back', async () => {
    const { stripe, intent, balance } = await toppedUp()
    const dispute = stripe.dispute(intent.id, 'warning_needs_response')
    const balances = []
    for (const status of ['warning_under_review', 'needs_response', 'appeal_under_review', 'won']) {
      stripe.update(dispute, { status }, 'charge.dispute.updated')
      await stripe.sendAll()
      balances.push(await balance())
    }
    expect(balances).toEqual([100_000, 0, 0, 100_000])
  })
})

test('a payment intent is made once for its key, can be declined and then paid, and is private', async () => {
  const { api, stripe, customerRef, customer } = await startLiveBilling()
  const input = { customerRef, productRef: PRODUCT, planRef: 'pln_pro' }
  expect((await api('POST', '/payment-intents', input)).status).toBe(400)
  const [intent, repeat] = await times(2, () =>
    api.ok('POST', '/payment-intents', input, { 'idempotency-key': 'k' }),
  )
  expect(repeat).toEqual(intent)
  expect(intent).toMatchObject({
    amount: 1999,
    publishableKey: 'pk_test_fake',
    status: 'requires_payment_method',
  })

  const process = (ref) =>
    api('POST', `/payment-intents/${intent.processorPaymentId}/process`, { customerRef: ref })
  stripe.presentCard(intent.processorPaymentId, 'do_not_honor')
  expect((await process(customerRef)).body).toEqual({ status: 'failed', message: 'do_not_honor' })
  stripe.presentCard(intent.processorPaymentId)
  expect((await process(await customer())).status).toBe(404)
  expect((await process(customerRef)).body).toMatchObject({
    status: 'succeeded',
    type: 'recurring',
    purchase: { planRef: 'pln_pro' },
  })
})

test('auto-recharge saves a card with a setup intent, and charges it off-session', async () => {
  const { api, stripe, customerRef, activate, gate, balance } = await startLiveBilling()
  const settings = { customerRef, enabled: true, thresholdAmountMajor: 1, topupAmountMajor: 5 }
  const { setupClientSecret } = await api.ok('PUT', '/auto-recharge', settings)
  stripe.presentCard(setupClientSecret.replace('_secret_x', ''))
  await stripe.sendAll()
  await activate('pln_metered')
  await times(10, gate)

  await eventually(async () => expect(await balance()).toBe(50_000))
  await stripe.sendAll()
  expect([stripe.charges().length, await balance()]).toEqual([1, 50_000])
})

test("a database that has taken Stripe's test payments never takes a live key", async () => {
  const { database, stripe } = await startLiveBilling()
  const start = startPlatform({
    database,
    stripe: { ...stripe.settings, secretKey: 'sk_live_fake' },
  })
  await expect(start).rejects.toThrow('was used with a Stripe test key')
})

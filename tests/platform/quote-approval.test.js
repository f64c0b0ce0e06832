import { describe, expect, test } from 'vitest'
import { eventually, typesOf } from '../support/billing.js'
import { approvalForm, EMAIL, startQuoting } from '../support/quote-requests.js'
import { times } from '../support/sandbox.js'

const netOf = (payments) =>
  payments
    .filter(({ status }) => status === 'succeeded')
    .reduce((sum, { amount, reversedAmount }) => sum + amount - reversedAmount, 0)
const paymentsOf = async (api) => (await api.ok('GET', '/payments?limit=100')).payments

describe('by card', () => {
  test('opening the link approves nothing, and approving twice charges once', async () => {
    const { open, api, mailTo, events } = await startQuoting()
    const request = await open()
    const link = await request.link()
    const page = await (await fetch(link)).text()
    const submit = await approvalForm(link)

    expect(page).toMatch(
      /A quote.*Pro.*A long look.*€400\.00.*example\.com\/terms.*example\.com\/privacy/,
    )
    expect((await request.desk('confirm')).body).toMatchObject({
      approvalUrl: link,
      paymentMethod: 'card',
    })
    expect((await submit({ consent: '' })).status).toBe(400)
    expect((await submit({ terms: 'older' })).status).toBe(409)
    expect([await request.statusNow(), await paymentsOf(api)]).toEqual(['awaiting_payment', []])

    await times(3, () => submit())
    await submit()
    expect(await paymentsOf(api)).toMatchObject([
      { status: 'succeeded', amount: 40_000, purpose: 'quote' },
    ])
    expect(await request.read()).toMatchObject({
      status: 'paid',
      consent: { at: '2027-01-31T10:00:00.000Z', termsVersion: '2027-01', privacyVersion: '3' },
    })
    expect(await mailTo()).toMatchObject([
      { text: expect.stringContaining(link) },
      {
        subject: expect.stringContaining('receipt'),
        text: expect.stringContaining(request.requestId),
      },
    ])
    expect(typesOf(await events('quote.'))).toEqual(
      ['received', 'quoted', 'awaiting_payment', 'paid'].map((status) => `quote.${status}`),
    )
  })

  test("a typed email touches nothing of the customer's who has it", async () => {
    const { openPaid, solvaPay, api } = await startQuoting()
    const { customerRef } = await solvaPay.createCustomer({ email: EMAIL })
    const paid = await openPaid()

    expect(paid.customerRef).not.toBe(customerRef)
    expect((await api.ok('GET', `/payments?customerRef=${customerRef}`)).total).toBe(0)
    for (const owner of [customerRef, paid.customerRef]) {
      expect((await api.ok('GET', `/payment-method?customerRef=${owner}`)).kind).toBe('none')
    }
  })

  test('a declined card can be followed by another; left alone, the request ends as payment_failed', async () => {
    const { open, pay, jumpTo } = await startQuoting()
    const [retried, left, untouched, unconfirmed] = await times(4, () => open())
    const links = [await retried.link(), await left.link(), await untouched.link()]
    await unconfirmed.quote()
    for (const link of links.slice(0, 2)) {
      expect((await (await approvalForm(link))({ outcome: 'declined' })).status).toBe(402)
    }
    await pay(links[0])
    await jumpTo('2027-02-07T10:00:00Z')

    expect(
      await Promise.all(
        [retried, left, untouched, unconfirmed].map(({ statusNow }) => statusNow()),
      ),
    ).toEqual(['paid', 'payment_failed', 'expired', 'expired'])
    expect(await (await fetch(links[2])).text()).toContain('has expired')
  })

  test('cancelling after payment refunds what is left, once', async () => {
    const { openPaid, api, refund, mailTo } = await startQuoting()
    const request = await openPaid()
    await refund(request.paymentRef, 1000)
    const answers = await times(2, () => request.desk('cancel', { reason: 'Too late' }))

    expect(answers.map(({ body }) => body.status)).toEqual(['refunded', 'refunded'])
    expect((await mailTo()).filter(({ subject }) => subject.includes('cancelled'))).toHaveLength(1)
    expect(await paymentsOf(api)).toMatchObject([{ amount: 40_000, reversedAmount: 40_000 }])
  })

  test("the merchant's own whole refund ends open work, and leaves finished work", async () => {
    const { openPaid, refund, solvaPay } = await startQuoting()
    const [open, done] = [await openPaid(), await openPaid()]
    await solvaPay.deliverQuoteReview({ requestId: done.requestId, review: 'Good' })
    for (const { paymentRef } of [open, done]) await refund(paymentRef)
    expect([await open.statusNow(), await done.statusNow()]).toEqual(['refunded', 'completed'])
  })

  test('cancelling while the payment lands never ends paid for nothing', async () => {
    const { open, api, jumpTo } = await startQuoting()
    const requests = await times(12, async (index) => {
      const request = await open({ email: `buyer${index}@example.com` })
      const submit = await approvalForm(await request.link())
      const paying = submit()
      for (let turn = 0; turn < index % 4; turn++) await request.read()
      await Promise.all([paying, request.desk('cancel')])
      return request
    })
    await jumpTo('2027-01-31T11:00:00Z')

    for (const request of requests)
      expect(['cancelled', 'refunded']).toContain(await request.statusNow())
    expect(netOf(await paymentsOf(api))).toBe(0)
  })

  test('through Stripe, a payment that lands after the cancellation is refunded, and one before it buys the work', async () => {
    const { open, api, stripe } = await startQuoting({ live: true })
    const toStripe = async (request) =>
      (await (await approvalForm(await request.link()))()).location.split('/').at(-1)
    const [late, prompt] = [await open(), await open()]
    const intent = stripe.payPage(await toStripe(late))
    await late.desk('cancel')
    stripe.payPage(await toStripe(prompt))
    await stripe.sendAll()

    expect([intent.amount, await late.statusNow(), await prompt.statusNow()]).toEqual([
      40_000,
      'cancelled',
      'paid',
    ])
    await prompt.desk('cancel')
    await eventually(async () => {
      const refunds = (await paymentsOf(api)).flatMap(({ reversals }) => reversals)
      expect(refunds).toMatchObject(Array(2).fill({ status: 'succeeded', amount: 40_000 }))
    })
  })
})

describe('on invoice', () => {
  async function startInvoicing() {
    const quoting = await startQuoting()
    await quoting.api.ok('PUT', '/invoice-accounts/Ann@Example.com', { monthlyLimit: 50_000 })
    const statement = (month) =>
      quoting.api.ok('GET', `/invoice-accounts/${EMAIL}/statement?month=${month}`)
    return { ...quoting, statement }
  }

  test('the link alone approves nothing, and the code has few tries', async () => {
    const { open, clock, mailTo } = await startInvoicing()
    const request = await open()
    const link = await request.link()
    const submit = await approvalForm(link)
    const code = await request.code()

    expect(
      JSON.stringify((await request.desk('status')).body) + (await (await fetch(link)).text()),
    ).not.toMatch(new RegExp(`\\b${code}\\b`))
    expect((await times(11, () => submit({ code: 'x' }))).map(({ status }) => status)).toEqual(
      Array(11).fill(400),
    )
    expect((await submit({ code })).status).toBe(429)

    const own = await open()
    await (await approvalForm(await own.link()))({ code: await own.code() })
    expect(await own.statusNow()).toBe('paid')
    await own.desk('cancel')

    clock.advance(3_600_000)
    await submit({ resend: 'true' })
    await submit({ code: ` ${(await request.code()).replace(/^.../, '$& ')} ` })
    expect(await request.read()).toMatchObject({ status: 'paid', paymentMethod: 'invoice' })
    expect((await mailTo()).at(-1).text).toContain(request.requestId)
  })

  test('with a cap of €500, of two €400 approvals at once one passes, and the other quote stays open', async () => {
    const { open, statement } = await startInvoicing()
    const requests = [await open(), await open()]
    const forms = []
    for (const request of requests)
      forms.push([await approvalForm(await request.link()), await request.code()])
    const answers = await Promise.all(forms.map(([submit, code]) => submit({ code })))
    const winner = answers.findIndex(({ status }) => status === 303)
    const [passed, refused] = [requests[winner], requests[1 - winner]]

    expect(answers[1 - winner].text).toContain('limit of €500.00, of which €400.00 is used')
    expect([await passed.statusNow(), await refused.statusNow()]).toEqual(['paid', 'quoted'])
    expect((await refused.desk('confirm')).body).toMatchObject({
      status: 'quoted',
      overLimit: { spent: 40_000, limit: 50_000 },
    })

    await passed.desk('cancel')
    expect((await refused.desk('confirm')).body.status).toBe('awaiting_payment')
    expect((await statement('2027-01')).total).toBe(0)
  })

  test("a new month has a new cap, and a past month's statement does not change", async () => {
    const { openPaid, jumpTo, statement } = await startInvoicing()
    const january = await openPaid()
    await jumpTo('2027-02-01T00:00:00Z')
    const before = await statement('2027-01')
    await openPaid()
    await jumpTo('2027-02-02T00:00:00Z')
    await january.desk('cancel')

    expect(before).toMatchObject({
      total: 40_000,
      lines: [{ requestId: january.requestId, tierName: 'Pro' }],
    })
    expect(await statement('2027-01')).toEqual(before)
    expect((await statement('2027-02')).lines.map(({ amount }) => amount)).toEqual([
      40_000, -40_000,
    ])
  })
})

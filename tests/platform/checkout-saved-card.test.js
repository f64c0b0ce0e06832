import { describe, expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { PORTAL, startLivePortal, startPortal } from '../support/portal.js'
import { times } from '../support/sandbox.js'

/** A person who has given the emailed code on a checkout page. */
async function atCheckout(portal, session = { purpose: 'credit_topup' }) {
  const [person, url] = [portal.browser(), await portal.link(session)]
  await portal.signInAt(person, url, { postTo: url.replace('?', '/sign-in?') })
  const load = async () => {
    const page = await person.open(url)
    return { ...page.own, savedCardId: page.field('savedCardId') }
  }
  return { ...portal, person, url, load, form: await load() }
}

describe('in a sandbox', () => {
  async function withCard(session) {
    const portal = await startPortal()
    await portal.card('succeeded')
    return atCheckout(portal, session)
  }

  test("the link alone never charges it, nor does another customer's session or another site", async () => {
    const { browser, signedIn, customer, person, url, form, payments } = await withCard()
    const order = { preset: 500, savedCardId: form.savedCardId }
    const agent = browser()
    const offered = await agent.open(url)
    const stranger = await signedIn(await customer())
    expect(offered.text).toContain('Email me a code to use my Visa ending in 4242')

    const answers = [
      await agent.open(url, { ...order, ...offered.own }),
      await agent.open(url, { ...order, ...form }),
      await stranger.open(url, { ...order, ...(await stranger.open(PORTAL)).own }),
      await person.open(url, order),
      await person.open(url, { ...order, ...form }, { 'sec-fetch-site': 'cross-site' }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403])
    expect(await payments()).toEqual([])
  })

  test('a decline grants nothing, and the person can try again', async () => {
    const { card, person, url, form, load, balance } = await withCard()
    await card('declined')
    expect((await person.open(url, { ...form, preset: 500 })).status).toBe(402)
    expect(await balance()).toBe(0)

    await card('succeeded')
    await person.open(url, { ...(await load()), preset: 500 })
    expect(await balance()).toBe(50_000)
  })

  test('it is not charged once it has been removed', async () => {
    const { person, url, form, payments } = await withCard()
    await person.act('/card/remove/confirm')

    expect((await person.open(url, { ...form, preset: 500 })).status).toBe(409)
    expect(await payments()).toEqual([])
  })

  test('it buys a plan, and then renews it', async () => {
    const { person, url, form, jumpTo, payments, purchase } = await withCard({})
    await person.open(url, { ...form, planRef: 'pln_pro' })
    await jumpTo('2027-03-01')

    expect(await payments()).toMatchObject([
      { purpose: 'plan', status: 'succeeded' },
      { purpose: 'renewal', status: 'succeeded' },
    ])
    expect(await purchase()).toMatchObject({ planRef: 'pln_pro', status: 'active' })
  })

  test('it settles an overdue renewal, and a decline there costs no retry', async () => {
    const portal = await startPortal()
    await portal.buy('pln_pro')
    await portal.card('declined')
    await portal.jumpTo('2027-02-28T11:00:00Z')
    const { person, url, form, load, card, purchase, events } = await atCheckout(portal, {})

    await person.open(url, { ...form, planRef: 'pln_pro' })
    expect(await events('purchase.past_due')).toHaveLength(1)
    await card('succeeded')
    await person.open(url, { ...(await load()), planRef: 'pln_pro' })
    expect(await purchase()).toMatchObject({
      status: 'active',
      endDate: '2027-03-31T10:00:00.000Z',
    })
  })
})

describe('with Stripe', () => {
  async function withCard(session) {
    const portal = await startLivePortal()
    await portal.payFor({ preset: 1000 })
    return atCheckout(portal, session)
  }

  test('five clicks at once charge it once', async () => {
    const { person, url, form, stripe, balance } = await withCard()
    const answers = await times(5, () => person.open(url, { ...form, preset: 500 }))
    await stripe.sendAll()

    expect(answers.map(({ status }) => status)).toEqual(Array(5).fill(303))
    expect(stripe.charges().map(({ amount }) => amount)).toEqual([1000, 500])
    expect(await balance()).toBe(150_000)
  })

  test('a trial begins with no charge', async () => {
    const { person, url, form, stripe, purchase } = await withCard({})
    await person.open(url, { ...form, planRef: 'pln_team' })

    expect((await purchase()).status).toBe('trialing')
    expect(stripe.charges()).toHaveLength(1)
  })

  test('a double click on a card that is declined tries it once', async () => {
    const { person, url, form, stripe } = await withCard()
    stripe.offSession = 'insufficient_funds'
    const click = async () => (await person.open(url, { ...form, preset: 500 })).status

    expect([await click(), await click()]).toEqual([402, 402])
    expect(stripe.all('payment_intent')).toHaveLength(2)
  })

  test("a bank that wants the holder leads to Stripe's page, and to one only", async () => {
    const { person, url, form, stripe, balance } = await withCard()
    stripe.offSession = 'authentication_required'
    const click = async () => (await person.open(url, { ...form, preset: 500 })).location
    const page = await click()
    expect(await click()).toBe(page)

    stripe.payPage(page.split('/').at(-1))
    await stripe.sendAll()
    expect(await balance()).toBe(150_000)
  })

  test.each([
    ['lose reply', 'succeeded', 2],
    ['lose request', 'cancelled', 1],
  ])('after "%s" and a person who leaves, the payment ends as %s', async (fault, status, count) => {
    const { person, url, form, stripe, clock, payments } = await withCard()
    stripe.fault = ({ route }) => (route === 'POST /payment_intents' ? fault : undefined)
    expect((await person.open(url, { ...form, preset: 500 })).status).toBe(502)
    stripe.fault = () => undefined
    clock.advance(6 * 60_000)

    await eventually(async () =>
      expect((await payments()).find(({ amount }) => amount === 500).status).toBe(status),
    )
    expect(stripe.charges()).toHaveLength(count)
  })
})

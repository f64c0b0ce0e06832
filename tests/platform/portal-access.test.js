import { describe, expect, test } from 'vitest'
// Not a public name: the router is read here so that no route can be left out of these tests.
import { portalPages } from '../../packages/platform/dist/portal/page-routes.js'
import { mailedCode, oauthOf } from '../support/oauth.js'
import { PORTAL, startPortal } from '../support/portal.js'
import { PRODUCT } from '../support/sandbox.js'

const routesOf = (wanted) =>
  portalPages({})
    .routes.filter(({ method, path }) => method === wanted && path !== PORTAL)
    .map(({ path }) => path)

/** A customer who has one of everything, and fields with which each action would take effect. */
async function furnished() {
  const portal = await startPortal()
  const { api, customerRef, email } = portal
  const { paymentRef } = await portal.buy('pln_pro')
  await portal.grant(1_234_500)
  await api.ok('PUT', `/customers/${customerRef}/spend-caps`, { perDay: 70_000 })
  const recharge = { customerRef, enabled: true, thresholdAmountMajor: 1, topupAmountMajor: 9 }
  await api.ok('PUT', '/auto-recharge', { ...recharge, triggerType: 'balance', currency: 'USD' })
  const oauth = oauthOf(portal)
  const tokens = await oauth.tokens(await oauth.newClient(), {}, email)
  const purchaseRef = (await portal.purchase()).reference
  const endpoints = [{ id: 'run', url: portal.receiver.url }]
  const { serviceId } = await api.ok('POST', '/services', { productRef: PRODUCT, endpoints })
  const owner = await portal.signedIn()
  const grantRef = (await owner.open(`${PORTAL}/clients`)).field('reference')

  return {
    ...portal,
    owner,
    paymentRef,
    purchaseRef,
    grantRef,
    urlOf: (path) => path.replace(':reference', path.includes('cancel') ? purchaseRef : paymentRef),
    fields: {
      reference: grantRef,
      productRef: PRODUCT,
      serviceId,
      perDay: '99',
      threshold: '2',
      amount: '20',
    },
    state: async () => ({
      caps: await portal.caps(),
      card: await portal.savedCard(),
      purchase: await portal.purchase(),
      payments: await portal.payments(),
      recharge: await api.ok('GET', `/auto-recharge?customerRef=${customerRef}`),
      serviceKeys: await api.ok('GET', `/service-keys?customerRef=${customerRef}`),
      grant: (await oauth.userinfo(tokens.access_token)).status,
    }),
  }
}

test('no page or action answers without its sign-in, even to the holder of a link', async () => {
  const { browser, portalLink, urlOf, fields, state } = await furnished()
  const before = await state()
  const link = await portalLink()
  const agent = browser()
  const { own } = await agent.open(link)
  const { search } = new URL(link)

  expect(routesOf('GET')).toContain(`${PORTAL}/caps`)
  for (const path of routesOf('GET')) {
    const page = await agent.open(urlOf(path) + search)
    expect(page, path).toMatchObject({ status: 303, html: '' })
    expect(page.location.split('?')[0]).toBe(PORTAL)
  }
  expect(routesOf('POST')).toContain(`${PORTAL}/caps/save`)
  for (const path of routesOf('POST')) {
    expect((await agent.open(urlOf(path) + search, { ...own, ...fields })).status, path).toBe(403)
  }
  await agent.open(link, { ...own, ...fields })
  expect(await state()).toEqual(before)
})

test('every action refuses a post from another site', async () => {
  const { owner, urlOf, fields, state } = await furnished()
  const before = await state()
  const { own } = await owner.open(PORTAL)

  for (const path of routesOf('POST')) {
    const answers = [
      await owner.open(urlOf(path), fields),
      await owner.open(urlOf(path), { ...fields, formToken: 'f'.repeat(64) }),
      await owner.open(urlOf(path), { ...fields, ...own }, { 'sec-fetch-site': 'cross-site' }),
    ]
    expect(
      answers.map(({ status }) => status),
      path,
    ).toEqual([403, 403, 403])
  }
  expect(await state()).toEqual(before)
})

test("one customer's session shows and changes nothing of another's, even with their link", async () => {
  const portal = await furnished()
  const { email, paymentRef, purchaseRef, grantRef, urlOf, fields, state } = portal
  const before = await state()
  const stranger = await portal.signedIn(await portal.customer())
  const link = await portal.portalLink()
  const { search } = new URL(link)

  const summary = await stranger.open(link)
  expect(summary.text).toContain('$123.45')
  expect(summary.html).not.toContain('<nav')
  for (const path of routesOf('GET')) {
    const { html } = await stranger.open(urlOf(path) + search)
    for (const theirs of [email, paymentRef, purchaseRef, grantRef, '$123.45', 'ending in']) {
      expect(html, path).not.toContain(theirs)
    }
  }
  const { own } = await stranger.open(PORTAL)
  for (const path of routesOf('POST').filter((path) => !path.endsWith('sign-out'))) {
    for (const reference of [grantRef, purchaseRef]) {
      const answer = await stranger.open(urlOf(path) + search, { ...own, ...fields, reference })
      expect([303, 404], path).toContain(answer.status)
    }
  }
  expect(await state()).toEqual(before)
})

test.each(['<script>alert(1)</script>', '=1+1'])(
  'a customer named %s is text on every page and in mail',
  async (name) => {
    const { api, customerRef, owner, urlOf, topUp, mail, paymentRef } = await furnished()
    await api.ok('PATCH', `/customers/${customerRef}`, { name })
    await topUp(500)
    const escaped = name.replaceAll('<', '&lt;').replaceAll('>', '&gt;')

    for (const path of [PORTAL, ...routesOf('GET').filter((path) => !path.endsWith('*'))]) {
      const { status, html } = await owner.open(urlOf(path))
      expect(status, path).toBe(200)
      expect(html, path).not.toContain('<script')
    }
    expect((await owner.open(PORTAL)).html).toContain(escaped)
    expect((await owner.open(`${PORTAL}/receipts/${paymentRef}`)).html).toContain(escaped)
    expect((await mail(/receipt/)).at(-1).text.split('\n')[0]).toBe(`Hello ${name},`)
  },
)

describe('a link', () => {
  test("shows the summary and no address, and its code goes only to the customer's own", async () => {
    const { browser, portalLink, email, mail } = await furnished()
    const [agent, link] = [browser(), await portalLink()]
    const summary = await agent.open(link)
    const asked = await agent.open(link, { ...summary.own, email: 'agent@example.com' })
    const wrong = await agent.open(link, {
      ...summary.own,
      ticket: asked.field('ticket'),
      code: '1',
    })

    expect(summary.text).toMatch(/Pro.*\$123\.45.*\$7\.00 a day/)
    expect(wrong.text).toContain('That is not the code')
    for (const { html } of [summary, asked, wrong]) expect(html).not.toContain(email.split('@')[0])
    expect(await mail(/./, 'agent@example.com')).toEqual([])
  })

  test('that has expired shows nothing, and leads to the sign-in', async () => {
    const { browser, portalLink, clock } = await startPortal()
    const link = await portalLink()
    clock.advance(15 * 60_000)
    const page = await browser().open(link)

    expect(page.status).toBe(404)
    expect(page.html).toContain(`href="${PORTAL}"`)
  })

  test('of a customer with a placeholder address says why they cannot sign in', async () => {
    const { browser, portalLink, solvaPay } = await startPortal()
    const link = await portalLink(await solvaPay.ensureCustomer('user-7'))

    expect((await browser().open(link)).text).toMatch(/no email address.*Ask Acme Video/)
  })
})

describe('signing in', () => {
  test('by address looks the same for a stranger, and makes no customer', async () => {
    const { browser, email, signInAt, api } = await startPortal()
    const person = browser()
    const { own } = await person.open(PORTAL)
    const ask = async (to) => {
      const { status, text } = await person.open(PORTAL, { ...own, email: to })
      return [status, text.replace(to, '')]
    }
    const to = 'nobody@example.com'

    expect(await ask(to)).toEqual(await ask(email))
    expect((await signInAt(person, PORTAL, { to })).text).toContain('There is no account')
    expect((await api('GET', `/customers?email=${to}`)).status).toBe(404)
  })

  test('leads on to the page that was wanted, and never out of the portal', async () => {
    const { browser, signInAt } = await startPortal()
    const person = browser()
    const { location } = await person.open(`${PORTAL}/caps`)

    expect((await signInAt(person, location)).location).toBe(`${PORTAL}/caps`)
    expect((await signInAt(browser(), `${PORTAL}?next=/../..//x`)).location).toBe(PORTAL)
  })

  test('cannot be finished in another browser, or begun from another site', async () => {
    const portal = await startPortal()
    const { browser, email } = portal
    const [first, second] = [browser(), browser()]
    const { own } = await first.open(PORTAL)
    const ticket = (await first.open(PORTAL, { ...own, email })).field('ticket')
    const step = { ticket, code: await mailedCode(portal, email) }
    const secondOwn = (await second.open(PORTAL)).own

    const answers = [
      await browser().open(PORTAL, { ...own, ...step }),
      await second.open(PORTAL, { ...own, ...step }),
      await second.open(PORTAL, { ...secondOwn, ...step }),
      await first.open(PORTAL, { email }),
      await first.open(PORTAL, { ...own, ...step }, { 'sec-fetch-site': 'cross-site' }),
      await first.open(PORTAL, { ...own, ...step }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 400, 403, 403, 303])
  })

  test("fails if the customer's address changed after the code was sent", async () => {
    const portal = await startPortal()
    const [person, link] = [portal.browser(), await portal.portalLink()]
    const { own } = await person.open(link)
    const ticket = (await person.open(link, own)).field('ticket')
    const code = await mailedCode(portal, portal.email)
    await portal.api.ok('PATCH', `/customers/${portal.customerRef}`, { email: 'new@example.com' })

    expect((await person.open(link, { ...own, ticket, code })).status).toBe(400)
  })

  test.each([
    ['an hour passes', ({ clock }) => clock.advance(60 * 60_000)],
    ['the person signs out', (_portal, person) => person.act('/sign-out')],
    ['the customer is deleted', (at) => at.api.ok('DELETE', `/customers/${at.customerRef}`)],
    [
      'their address changes',
      (at) => at.api.ok('PATCH', `/customers/${at.customerRef}`, { email: 'new@example.com' }),
    ],
  ])('ends when %s', async (_when, happen) => {
    const portal = await startPortal()
    const person = await portal.signedIn()
    const copy = portal.browser()
    for (const cookie of person.cookies) copy.cookies.set(...cookie)
    expect((await copy.open(`${PORTAL}/caps`)).status).toBe(200)

    await happen(portal, person)
    expect((await copy.open(`${PORTAL}/caps`)).status).toBe(303)
  })
})

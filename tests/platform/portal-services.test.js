import { describe, expect, test } from 'vitest'
import { GATEWAY_CATALOG } from '../support/gateway.js'
import { follow, keyIn, PRICING } from '../support/license-pages.js'
import { PORTAL } from '../support/portal.js'
import { PRODUCT, times } from '../support/sandbox.js'
import { SERVICE_KEYS, serviceKeyIn, startServicePages } from '../support/service-pages.js'

// portal-access.test.js holds every page and action, these too, to its sign-in and its form token.

async function setUp({ service, ...options } = {}) {
  const shop = await startServicePages(options)
  const { serviceId } = await shop.addService(service)
  const make = (browser, fields) =>
    follow(browser, browser.act('/services/make', { serviceId, name: 'Laptop', ...fields }))
  return { ...shop, serviceId, make, owner: await shop.signedIn() }
}

describe('the page', () => {
  test('is in the navigation only while there is a service', async () => {
    const { signedIn, addService, api } = await startServicePages()
    const owner = await signedIn()
    const isListed = async () => (await owner.open(PORTAL)).text.includes('Service keys')
    expect(await isListed()).toBe(false)
    expect((await owner.open(SERVICE_KEYS)).text).toContain('There is no service to call')

    const { serviceId } = await addService()
    expect(await isListed()).toBe(true)
    await api.ok('DELETE', `/services/${serviceId}`)
    expect(await isListed()).toBe(false)
  })

  test("gives the gateway's URLs and an example, and nothing of the backend's", async () => {
    const { owner, platform, backend, serviceId, addService } = await setUp()
    const timed = await addService({ pricing: 'reported', measurementType: 'PER_TIME_UNIT' })
    const { text, html } = await owner.open(SERVICE_KEYS)
    const urlOf = (id) => `${platform.url}/api/service/${id}/endpoint/run/invoke`

    expect(text).toContain(`curl ${urlOf(serviceId)} `)
    expect(text).toContain(`curl ${urlOf(timed.serviceId)}/async `)
    expect(html).not.toContain(backend.url)
    expect(html).not.toContain(timed.serviceSecret)
  })

  test('tells a customer with no plan what a call would do, and leads to one', async () => {
    const refusing = await setUp({ catalog: GATEWAY_CATALOG })
    const page = await refusing.owner.open(SERVICE_KEYS)
    expect(page.text).toContain('You have no plan of Video tools, so calls are refused')
    expect(page.html).toContain(`href="${PRICING}"`)
    await refusing.activate('pln_metered')
    expect((await refusing.owner.open(SERVICE_KEYS)).text).toMatch(
      /Your plan: Metered Calls are paid from your balance/,
    )

    const { owner, buy, jumpTo, purchase } = await setUp()
    expect((await owner.open(SERVICE_KEYS)).text).toContain('A first call starts you on Free')
    await buy('pln_pass')
    await jumpTo((await purchase()).endDate)
    expect((await owner.open(SERVICE_KEYS)).text).not.toContain('A first call starts you')
  })

  test('keeps a service that is not on sale from those who were not given it', async () => {
    const catalog = structuredClone(GATEWAY_CATALOG)
    catalog.products[PRODUCT].plans = { pln_staff: { name: 'Staff', price: 0, hidden: true } }
    const { owner, make, keys, activate } = await setUp({ catalog })
    expect((await owner.open(SERVICE_KEYS)).text).not.toContain('Renderer')
    expect([(await make(owner)).status, await keys()]).toEqual([404, []])

    await activate('pln_staff')
    expect(serviceKeyIn((await make(owner)).text)).toBeDefined()
  })

  test('shows names as text', async () => {
    const name = '"><script>alert(1)</script>'
    const { owner, make } = await setUp({ service: { name } })
    const { html } = await make(owner, { name })
    expect(html).toContain('Your new key for &quot;&gt;&lt;script&gt;')
    expect(html).not.toContain('<script')
  })
})

describe('a key', () => {
  test('is shown once, invokes at the expense of its owner, and is revoked', async () => {
    const { owner, make, callWith, serviceId, activate, grant, balance, isStored } = await setUp()
    await activate('pln_metered')
    await grant(1000)
    const key = serviceKeyIn((await make(owner)).text)
    expect([await callWith(serviceId, key), await balance()]).toEqual([200, 500])

    const page = await owner.open(SERVICE_KEYS)
    expect(page.text).toContain(`Laptop svc_…${key.slice(-4)}`)
    expect([serviceKeyIn(page.html), await isStored(key)]).toEqual([undefined, false])

    const revoking = owner.act('/services/revoke', { reference: page.field('reference') })
    expect((await follow(owner, revoking)).text).toMatch(/That key is revoked.*You have no key yet/)
    expect(await callWith(serviceId, key)).toBe(401)
  })

  test('is made once for a double click, and either answer leads to it', async () => {
    const { owner, serviceId, keys } = await setUp()
    const fields = { ...(await owner.open(SERVICE_KEYS)).own, serviceId, name: 'Laptop' }
    const answers = await times(2, () => owner.open(`${SERVICE_KEYS}/make`, fields))
    const key = serviceKeyIn((await owner.open(SERVICE_KEYS)).text)

    expect(await keys()).toMatchObject([{ last4: key.slice(-4) }])
    expect(answers.map(({ setCookies }) => serviceKeyIn(setCookies.join()))).toEqual([key, key])
  })

  test('with too long a name is refused, and what was typed is kept', async () => {
    const { owner, make, keys } = await setUp()
    const name = 'n'.repeat(101)
    const page = await make(owner, { name })
    expect([page.status, page.field('name'), await keys()]).toEqual([400, name, []])
  })

  test("is out of another customer's reach, even in the browser that carries it", async () => {
    const { owner, make, signedIn, customer, customerRef, serviceId, keys } = await setUp()
    const stranger = await signedIn(await customer())
    await owner.act('/services/make', { serviceId, name: 'Private' })
    const [{ reference }] = await keys()
    const [cookie, key] = [...owner.cookies].find(([, value]) => serviceKeyIn(value))
    stranger.cookies.set(cookie, key)

    const { html } = await stranger.open(SERVICE_KEYS)
    for (const theirs of ['Private', reference, key]) expect(html).not.toContain(theirs)
    expect((await stranger.act('/services/revoke', { reference })).status).toBe(404)
    await make(stranger, { customerRef })
    const owned = (await keys()).filter((one) => one.customerRef === customerRef)
    expect(owned.map(({ name, revokedAt }) => [name, revokedAt])).toEqual([['Private', undefined]])
  })
})

describe('the pricing page of a product with a service', () => {
  const NEWCOMER = { to: 'ada@example.com' }

  test('lasts as long as the service, and promises nothing of license keys', async () => {
    const { browser, api, serviceId } = await setUp()
    const { text } = await browser().open(PRICING)
    expect(text).toContain('get a key for the API')
    expect(text).not.toMatch(/license|device|tier/i)

    await api.ok('DELETE', `/services/${serviceId}`)
    expect((await browser().open(PRICING)).status).toBe(404)
  })

  test('takes a newcomer to a key that invokes, and makes no license key', async () => {
    const shop = await setUp()
    const browser = shop.browser()
    const page = await follow(
      browser,
      shop.signInAt(browser, `${PRICING}/plans/pln_free`, NEWCOMER),
    )
    expect(page.text).toContain('Your plan: Free')

    const key = serviceKeyIn((await shop.make(browser)).text)
    expect(await shop.callWith(shop.serviceId, key)).toBe(200)
    expect((await shop.api.ok('GET', '/license-keys')).licenseKeys).toEqual([])
  })

  test('leads there through checkout for a plan with a price, and sells a pack again', async () => {
    const shop = await setUp()
    const browser = shop.browser()
    const { location } = await shop.signInAt(browser, `${PRICING}/plans/pln_pack`, NEWCOMER)
    await shop.pay(location)

    expect((await follow(browser, browser.open(location))).text).toMatch(
      /You are all set.*Your plan: Pack/,
    )
    expect((await shop.api.ok('GET', '/license-keys')).licenseKeys).toEqual([])
    expect((await browser.open(PRICING)).text).toContain('Buy more')
  })

  test('gives the license key first where it is also sold by one', async () => {
    const shop = await setUp()
    await shop.api.ok('POST', `/products/${PRODUCT}/project-keys`)
    const browser = shop.browser()
    const page = await follow(
      browser,
      shop.signInAt(browser, `${PRICING}/plans/pln_free`, NEWCOMER),
    )
    expect(keyIn(page.text)).toBeDefined()
    expect(page.html).toContain(`href="${SERVICE_KEYS}"`)
  })
})

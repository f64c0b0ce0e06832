import * as wire from '@solvapay/core/wire'
import { pino } from 'pino'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { startBilling } from '../support/billing.js'
import { asTemplate, openApiOf, routesOf, walkRoutes } from '../support/route-walk.js'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const asList = (routes) => `${routes.toSorted().join('\n')}\n`

test('the routes of the secret key are these', async () => {
  const { platform } = await startSandbox()
  await expect(asList(routesOf(await openApiOf(platform)))).toMatchFileSnapshot('routes.txt')
})

test('the pages, and the routes of the other doors, are these', async () => {
  const logged = []
  const log = pino({ level: 'debug' }, { write: (line) => logged.push(JSON.parse(line)) })
  const { platform } = await startSandbox({ log })
  const documented = routesOf(await openApiOf(platform))
  const others = logged
    .find(({ msg }) => msg === 'routes')
    .routes.map(asTemplate)
    .filter((route) => !documented.includes(route) && !route.endsWith('*'))
  await expect(asList(others)).toMatchFileSnapshot('other-routes.txt')
})

test('every route answers as its OpenAPI schema says, and every write happens once for its key', async () => {
  const billing = await startBilling()
  const { api, platform, customerRef } = billing
  const document = await openApiOf(platform)
  await api.ok(
    'POST',
    `/customers/${customerRef}/credits`,
    { credits: 1 },
    { 'idempotency-key': 'taken' },
  )

  async function check({ route, method, template, params, query, body, replays, takesKey }) {
    const path = template.replace(/{(\w+)}/g, (_, name) => params[name]) + query
    const send = (key) => api(method, path, body, { 'idempotency-key': key })
    const isWrite = method !== 'GET' && takesKey
    if (isWrite) expect((await send('taken')).body.code, route).toBe('idempotency_key_reused')

    const answer = await send(route)
    const { content } =
      document.paths[template][method.toLowerCase()].responses[answer.status] ?? {}
    expect(content, `${route}: ${JSON.stringify(answer.body)}`).toBeDefined()
    expect(
      z.fromJSONSchema(content['application/json'].schema).safeParse(answer.body).error,
      route,
    ).toBeUndefined()
    if (method === 'DELETE') expect(answer.body.success, route).toBe(true)
    if (isWrite && replays) expect((await send(route)).body, route).toEqual(answer.body)
    return answer.body
  }

  expect(await walkRoutes(billing, { send: check })).toEqual([])
})

describe("the other SDKs' spellings", () => {
  test("Python's catalog names are taken and given", async () => {
    const { api } = await startSandbox()
    const product = await api.ok('POST', '/products', {
      name: 'P',
      type: 'agent',
      defaultCurrency: 'usd',
    })
    const plan = await api.ok('POST', `/products/${product.reference}/plans`, {
      name: 'A',
      price: 100,
      interval: 'year',
    })

    expect(product).toMatchObject({ type: 'agent', productType: 'agent', defaultCurrency: 'USD' })
    expect(plan).toMatchObject({ billingCycle: 'yearly', interval: 'yearly' })
    expect(
      await api.ok('POST', `/products/${product.reference}/clone`, { newName: 'Q' }),
    ).toMatchObject({ name: 'Q' })
    expect(await api.ok('GET', '/merchant')).toMatchObject({
      merchantRef: expect.any(String),
      name: 'Acme Video',
    })
  })

  test('Python may read a customer by email in the path, which the log leaves out', async () => {
    const lines = []
    const log = pino({ level: 'info' }, { write: (line) => lines.push(line) })
    const { api } = await startSandbox({ log })
    const customer = await api.ok('POST', '/customers', { email: 'ann@example.com' })

    expect(await api.ok('GET', '/customers/Ann%40example.com')).toEqual(customer)
    expect((await api('GET', '/customers/bob@example.com')).status).toBe(404)
    expect(lines.join('')).toContain('/customers/{email}')
    expect(lines.join('')).not.toContain('example.com')
  })

  test("Python's usage has float units, a meterName, and its key in a header", async () => {
    const { api, customer, usage } = await startSandbox()
    const event = {
      customerRef: await customer(),
      productRef: PRODUCT,
      meterName: 'seconds',
      units: 1.5,
    }
    const headers = { 'idempotency-key': 'k', 'solvapay-version': '2026-05-22' }
    for (let attempt = 0; attempt < 2; attempt++) await api.ok('POST', '/usages', event, headers)

    expect(await usage(event.customerRef)).toMatchObject([{ meterName: 'seconds', units: 1.5 }])
    expect(
      (await api('POST', '/usages', { ...event, customerRef: await customer() }, headers)).status,
    ).toBe(409)
  })

  test("TypeScript's find-or-create, with its raw placeholder, meets the texts that it matches on", async () => {
    const { api } = await startSandbox()
    const input = {
      email: 'auth0|a b@c-1800000000000@auto-created.local',
      externalRef: 'auth0|a b@c',
      metadata: {},
    }

    expect((await api('POST', '/usages', { customerRef: 'cus_new' })).body.message).toContain(
      'Customer not found',
    )
    expect((await api('POST', '/customers', input)).status).toBe(201)
    const conflict = JSON.stringify((await api('POST', '/customers', input)).body)
    expect(conflict).toContain('already exists')
    expect(conflict).not.toContain('email')
  })

  test('user-info gives the purchase, and a link that shows only a summary for 15 minutes', async () => {
    const { api, buy, use, customerRef, jumpTo } = await startBilling()
    await buy('pln_pro')
    await use(250)
    const info = wire.userInfo.parse(
      await api.ok('POST', '/user-info', { customerRef, productRef: PRODUCT }),
    )
    expect(info.purchase.usage).toEqual({ total: 1000, used: 250, remaining: 750, percentUsed: 25 })

    const page = await (await fetch(info.verifyUrl)).text()
    expect(page).toMatch(/Pro.*250 units used.*renews 28 February 2027/)
    expect(page).not.toContain((await api.ok('GET', `/customers/${customerRef}`)).email)
    expect(page.match(/<button.*?<\/button>/g)).toEqual([expect.stringContaining('Send me a code')])
    await jumpTo('2027-01-31T10:15:00Z')
    expect((await fetch(info.verifyUrl)).status).toBe(404)
  })
})

test.each([
  ['POST', '/products/mcp/bootstrap', {}, 'mcp/bootstrap'],
  ['PUT', `/products/${PRODUCT}/mcp/plans`, {}, 'mcp/plans'],
  ['POST', '/payment-intents/pi_1/business-details', {}, 'tax calculation'],
  ['POST', '/products', { name: 'P', isMcpPay: true }, 'isMcpPay'],
  ['POST', '/payment-intents', { customerRef: 'cus_1', pricingTier: 'gold' }, 'pricingTier'],
])('%s %s is refused by name', async (method, path, input, name) => {
  const { api } = await startSandbox()
  expect(await api(method, path, input)).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining(name) },
  })
})

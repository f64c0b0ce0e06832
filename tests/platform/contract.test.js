import * as wire from '@solvapay/core/wire'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { startBilling } from '../support/billing.js'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const openApiOf = async ({ url }) => (await fetch(`${url}/v1/openapi.json`)).json()
const routesOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  )

test('the routes are these', async () => {
  const { platform } = await startSandbox()
  await expect(
    `${routesOf(await openApiOf(platform))
      .sort()
      .join('\n')}\n`,
  ).toMatchFileSnapshot('routes.txt')
})

/** Takes one request for quoted work through every route that concerns it. */
async function walkQuote(call, params, api) {
  const desk = 'POST /v1/sdk/quote-desk'
  const merchant = 'POST /v1/sdk/quote-requests'
  const keyless = { takesKey: false }
  params.email = 'ann@example.com'
  await call('PUT /v1/sdk/invoice-accounts/{email}', { monthlyLimit: 1000 })
  const who = { productRef: PRODUCT, email: params.email }
  params.requestId = (await call(`${desk}/request`, { ...who, workSummary: 'A brief' })).requestId
  const proof = { ...who, requestId: params.requestId }

  await call(`${merchant}/claim`, { productRef: PRODUCT, limit: 1, leaseMs: 1000 }, keyless)
  await call(`${merchant}/{requestId}/lease`, { turn: 1, leaseMs: 1000 }, keyless)
  const tier = { id: 'quick', name: 'Quick', price: 500, scope: 'A look' }
  await call(`${merchant}/{requestId}/decision`, { turn: 1, tier, text: 'A quote' })
  await call(`${desk}/attach`, { ...proof, name: 'a.txt', contentB64: btoa('a') })
  await api.ok('POST', '/v1/sandbox/pay', {
    checkoutUrl: (await call(`${desk}/confirm`, proof)).approvalUrl,
  })
  await call(`${merchant}/{requestId}/question`, { question: 'Why?' })
  await call(`${desk}/answer`, { ...proof, response: 'Because' })
  await call(`${merchant}/{requestId}/review`, { review: 'Good' })
  for (const read of ['status', 'review']) await call(`${desk}/${read}`, proof, keyless)
  await call(`${desk}/erase`, proof)
  const { requestId } = await api.ok('POST', '/quote-desk/request', {
    ...who,
    workSummary: 'Another',
  })
  await call(`${desk}/cancel`, { ...who, requestId })
}

test('every route answers as its OpenAPI schema says, and every write happens once for its key', async () => {
  const { api, platform, customerRef, buy, link, endpoint, deliveries, customer } =
    await startBilling()
  const document = await openApiOf(platform)
  const { paymentRef } = await buy('pln_pro')
  const params = {
    customerRef,
    paymentRef,
    purchaseRef: (await api.ok('GET', '/purchases')).purchases[0].reference,
    endpointRef: endpoint.reference,
    deliveryRef: (await api.ok('GET', deliveries)).deliveries[0].reference,
  }
  const subject = { customerRef, productRef: PRODUCT }
  const unvisited = new Set(routesOf(document))
  await api.ok(
    'POST',
    `/customers/${customerRef}/credits`,
    { credits: 1 },
    { 'idempotency-key': 'taken' },
  )

  async function call(route, body, { query = '', replays = true, takesKey = true } = {}) {
    const [method, template] = route.split(' ')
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
    if (isWrite && replays) expect((await send(route)).body, route).toEqual(answer.body)
    unvisited.delete(route)
    return answer.body
  }

  await call('POST /v1/sdk/customers', { email: 'new@example.com' })
  await call('PATCH /v1/sdk/customers/{customerRef}', { name: 'N' })
  await call('POST /v1/sdk/customers/{customerRef}/credits', { credits: 5 })
  await call('POST /v1/sdk/customers/customer-sessions', subject)
  await call('POST /v1/sdk/user-info', subject)
  await call('POST /v1/sdk/usages', subject, { replays: false })
  await call('POST /v1/sdk/usages/bulk', { events: [subject] })
  await call('POST /v1/sdk/limits', subject, { takesKey: false })
  await call(
    'POST /v1/sdk/holds',
    { operations: [{ op: 'hold', id: 'a', ...subject, units: 1, ttlMs: 1000 }] },
    { takesKey: false },
  )
  await call('POST /v1/sdk/checkout-sessions', subject)
  await call('POST /v1/sdk/activate', { ...subject, planRef: 'pln_plus' })
  await call('POST /v1/sdk/purchases/{purchaseRef}/cancel')
  await call('POST /v1/sdk/purchases/{purchaseRef}/reactivate')
  await call('POST /v1/sdk/payments/{paymentRef}/refunds', { amount: 1 })
  await call('PUT /v1/sdk/auto-recharge', {
    customerRef,
    enabled: true,
    thresholdAmountMajor: 1,
    topupAmountMajor: 1,
  })
  await call('POST /v1/sandbox/cards', { customerRef, outcome: 'succeeded' })
  await call('POST /v1/sandbox/clock', { now: '2027-01-31T10:01:00Z' })
  await call('POST /v1/sandbox/pay', { checkoutUrl: await link(), amount: 100 }, { replays: false })
  await call('POST /v1/webhook_endpoints', { url: endpoint.url })
  await call('POST /v1/webhook_endpoints/{endpointRef}/rotate-secret')
  await call('POST /v1/webhook_endpoints/{endpointRef}/deliveries/{deliveryRef}/redeliver')

  const intent = await call('POST /v1/sdk/payment-intents', {
    customerRef,
    purpose: 'credit_topup',
    amount: 100,
  })
  params.intentId = intent.processorPaymentId
  await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: params.intentId })
  await call(
    'POST /v1/sdk/payment-intents/{intentId}/process',
    { customerRef },
    { takesKey: false },
  )

  params.productRef = (await call('POST /v1/sdk/products', { name: 'P' })).reference
  params.planRef = (await call('POST /v1/sdk/products/{productRef}/plans', { name: 'A' })).reference
  await call('PUT /v1/sdk/products/{productRef}', { description: 'D' })
  await call('PUT /v1/sdk/products/{productRef}/plans/{planRef}', { limit: 3 })
  await call('POST /v1/sdk/products/{productRef}/clone')

  const query = `?customerRef=${customerRef}`
  await call('PUT /v1/sdk/customers/{customerRef}/spend-caps', { perDay: 1_000_000 })
  await call('POST /v1/sdk/products/{productRef}/project-keys')
  await call('PUT /v1/sdk/products/{productRef}/licensing', { command: 'npx -y acme-video' })
  params.keyRef = (await call('POST /v1/sdk/license-keys', subject)).reference
  await call('DELETE /v1/sdk/license-keys/{keyRef}')
  const endpoints = [{ id: 'run', url: endpoint.url }]
  params.serviceId = (
    await call('POST /v1/sdk/services', { productRef: PRODUCT, endpoints })
  ).serviceId
  const ofService = { customerRef, serviceId: params.serviceId }
  await call('PATCH /v1/sdk/services/{serviceId}', { name: 'S' })
  await call('POST /v1/sdk/services/{serviceId}/rotate-secret')
  params.keyRef = (await call('POST /v1/sdk/service-keys', ofService)).reference
  await call('DELETE /v1/sdk/service-keys/{keyRef}')
  const started = await call(
    'POST /v1/sdk/jobs',
    { ...ofService, endpointId: 'run' },
    { takesKey: false },
  )
  params.requestId = started.job.requestId
  await call('GET /v1/sdk/jobs/{requestId}')
  await walkQuote(call, params, api)
  for (const route of [...unvisited].filter((route) => route.startsWith('GET'))) {
    await call(route, undefined, {
      query: route.endsWith('/customers') ? `?reference=${customerRef}` : query,
    })
  }

  await call('POST /v1/sandbox/disputes', { paymentRef, status: 'open' })
  await call('DELETE /v1/sdk/services/{serviceId}')
  await call('DELETE /v1/sdk/invoice-accounts/{email}')
  await call('DELETE /v1/sdk/auto-recharge', undefined, { query })
  await call('DELETE /v1/sdk/products/{productRef}/plans/{planRef}')
  await call('DELETE /v1/sdk/products/{productRef}')
  await call('DELETE /v1/webhook_endpoints/{endpointRef}')
  params.customerRef = await customer()
  await call('DELETE /v1/sdk/customers/{customerRef}')
  await call('POST /v1/signing_keys/rotate', {})
  await call('POST /v1/sandbox/tokens', {
    customerRef: await customer(),
    resource: 'http://127.0.0.1:3000/mcp',
  })
  await call('GET /v1/sandbox/mail')

  expect([...unvisited]).toEqual([])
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

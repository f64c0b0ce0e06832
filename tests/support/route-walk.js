import { PRODUCT } from './sandbox.js'

export const DOWNLOAD_ROUTE = 'GET /v1/sdk/quote-requests/{requestId}/attachments/{attachmentId}'

export const openApiOf = async ({ url }) => (await fetch(`${url}/v1/openapi.json`)).json()
export const routesOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  )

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

/**
 * Makes a valid request of every route of the secret key, each by way of `send`, which gives the
 * answer's body. It gives the routes that it has no request for.
 */
export async function walkRoutes(billing, { send, beforeRemovals }) {
  const { api, platform, customerRef, buy, link, endpoint, deliveries, customer } = billing
  const { paymentRef } = await buy('pln_pro')
  const params = {
    customerRef,
    paymentRef,
    purchaseRef: (await api.ok('GET', '/purchases')).purchases[0].reference,
    endpointRef: endpoint.reference,
    deliveryRef: (await api.ok('GET', deliveries)).deliveries[0].reference,
  }
  const subject = { customerRef, productRef: PRODUCT }
  const unvisited = new Set(routesOf(await openApiOf(platform)))
  // Its answer is no JSON. The tests of attachments read it.
  unvisited.delete(DOWNLOAD_ROUTE)

  function call(route, body, { query = '', replays = true, takesKey = true } = {}) {
    const [method, template] = route.split(' ')
    unvisited.delete(route)
    return send({ route, method, template, params: { ...params }, query, body, replays, takesKey })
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

  await beforeRemovals?.()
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

  return [...unvisited]
}

/** A route as the platform logs it, written as OpenAPI would: `:id` becomes `{id}`. */
export const asTemplate = (route) => route.replace(/:(\w+)/g, '{$1}')

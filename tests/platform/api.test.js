import * as wire from '@solvapay/core/wire'
import { pino } from 'pino'
import { describe, expect, test } from 'vitest'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

describe('every request', () => {
  test('needs the secret key', async () => {
    const { platform } = await startSandbox()
    const statusWith = async (headers) =>
      (await fetch(`${platform.url}/v1/sdk/merchant`, { headers })).status

    expect(await statusWith({})).toBe(401)
    expect(await statusWith({ authorization: `Bearer ${platform.secretKey}x` })).toBe(401)
    expect(await statusWith({ authorization: `bearer ${platform.secretKey}` })).toBe(200)
    expect(await statusWith({ 'x-api-key': platform.secretKey })).toBe(200)
    expect((await fetch(`${platform.url}/v1/sandbox/pay`, { method: 'POST' })).status).toBe(401)
  })

  test('is logged under its request id, with no secret', async () => {
    const lines = []
    const log = pino({}, { write: (line) => lines.push(line) })
    const { api, platform, solvaPay, customer } = await startSandbox({ log })
    const session = await solvaPay.createCheckoutSession({
      customerRef: await customer(),
      productRef: PRODUCT,
    })
    await fetch(session.checkoutUrl)
    const { headers, body } = await api('GET', '/nothing')

    expect(body).toMatchObject({ statusCode: 404, error: 'Not Found', code: 'route_not_found' })
    expect(lines.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({
        requestId: headers.get('x-request-id'),
        path: '/v1/sdk/nothing',
        status: 404,
      }),
    )
    expect(lines.join('')).not.toContain(platform.secretKey)
    expect(lines.join('')).not.toContain(session.sessionId)
  })

  test.each([
    ['{"email":', 400, 'not valid JSON'],
    ['[]', 400, 'expected object'],
    [{ email: 'no-at-sign' }, 400, 'email: Must be an email address'],
    [{ email: 'a@example.com', name: 'a\0b' }, 400, 'name: Must not contain a NUL'],
    [{ email: 'a@example.com', name: '\ud800' }, 400, 'lone surrogate'],
    [
      `{"email":"a@example.com","metadata":${'{"a":'.repeat(9000)}1${'}'.repeat(9001)}`,
      400,
      'nested',
    ],
    [{ email: 'a@example.com', name: 'x'.repeat(1024 * 1024) }, 413, '1 MiB'],
  ])('with bad input gets its cause (%#)', async (body, status, cause) => {
    const { api } = await startSandbox()
    expect(await api('POST', '/customers', body)).toMatchObject({
      status,
      body: { statusCode: status, message: expect.stringContaining(cause) },
    })
  })
})

describe('customers', () => {
  test('are found by reference, externalRef, or email in any case', async () => {
    const { api } = await startSandbox()
    const input = {
      email: ' Ann@Example.com ',
      name: 'Zoë 東京',
      externalRef: 'auth0|a/b',
      telephone: null,
    }
    const { status, body: ann } = await api('POST', '/customers', input)

    expect(status).toBe(201)
    expect(wire.customer.parse(ann)).toMatchObject({ email: 'ann@example.com', name: 'Zoë 東京' })
    for (const lookup of [
      `/${ann.reference}`,
      '?externalRef=auth0%7Ca%2Fb',
      '?email=ANN@example.COM',
    ]) {
      expect(await api.ok('GET', `/customers${lookup}`)).toEqual(ann)
    }
    expect((await api('GET', '/customers?externalRef=other')).status).toBe(404)
    expect((await api('GET', '/customers')).status).toBe(400)
    expect((await api('GET', '/customers/a%00b')).status).toBe(400)
  })

  test('have unique emails and externalRefs, and a conflict names its field', async () => {
    const { api } = await startSandbox()
    await api.ok('POST', '/customers', { email: 'a@example.com', externalRef: 'email-user' })
    const other = await api.ok('POST', '/customers', { email: 'b@example.com' })
    const conflict = (field) => ({
      status: 409,
      body: { message: `A customer with this ${field} already exists.` },
    })

    expect(await api('POST', '/customers', { email: 'A@example.com' })).toMatchObject(
      conflict('email'),
    )
    expect(
      await api('PATCH', `/customers/${other.reference}`, { externalRef: 'email-user' }),
    ).toMatchObject(conflict('externalRef'))
    expect(await api.ok('PATCH', `/customers/${other.reference}`, { name: 'B' })).toEqual({
      ...other,
      name: 'B',
    })
  })
})

describe('credits', () => {
  test('a grant with one key lands once, and the key is refused for another grant', async () => {
    const { api, customer } = await startSandbox()
    const customerRef = await customer()
    const grant = (credits) =>
      api(
        'POST',
        `/customers/${customerRef}/credits`,
        { credits },
        { 'idempotency-key': 'welcome' },
      )

    const answers = await times(10, () => grant(12_345))
    expect(answers.map(({ body }) => body)).toEqual(
      Array(10).fill({ success: true, customerRef, credits: 12_345, balance: 12_345 }),
    )
    expect(await grant(1)).toMatchObject({ status: 409, body: { code: 'idempotency_key_reused' } })
    expect(await api.ok('GET', `/customers/${customerRef}/balance`)).toMatchObject({
      credits: 12_345,
      creditsPerMinorUnit: 100,
      display: { amountMajor: 1.2345, formatted: '$1.2345' },
    })
  })

  test.each([0, -5, 1.5, '10'])('a grant of %j is refused', async (credits) => {
    const { api, customer } = await startSandbox()
    const { status, body } = await api('POST', `/customers/${await customer()}/credits`, {
      credits,
    })
    expect([status, body.errors[0].path]).toEqual([400, ['credits']])
  })

  test('the ledger is paged, newest first', async () => {
    const { solvaPay, customer } = await startSandbox()
    const customerRef = await customer()
    for (const credits of [1, 2, 3, 4]) await solvaPay.assignCredits({ customerRef, credits })

    expect(await solvaPay.getLedger({ customerRef, limit: 2, offset: 1 })).toMatchObject({
      total: 4,
      entries: [
        { sequence: 3, credits: 3, balanceAfter: 6 },
        { sequence: 2, credits: 2, balanceAfter: 3 },
      ],
    })
  })
})

describe('usage without a hold', () => {
  test('is debited once for a key, in the body or the header', async () => {
    const { api, customer, credits } = await startSandbox()
    const customerRef = await customer({ plan: 'pln_penny', credits: 10 })
    const event = { customerRef, productRef: PRODUCT, units: 3 }

    const first = await api.ok('POST', '/usages', { ...event, idempotencyKey: 'k' })
    expect(first.creditDebit).toEqual({ debited: true, amount: 3, unitsRemaining: 7 })
    expect(await api.ok('POST', '/usages', event, { 'idempotency-key': 'k' })).toEqual({
      success: true,
      reference: first.reference,
      creditDebit: { debited: false, reason: 'duplicate' },
    })
    expect((await api('POST', '/usages', { ...event, units: 4, idempotencyKey: 'k' })).status).toBe(
      409,
    )
    expect(await credits(customerRef)).toBe(7)
  })

  test('is charged only on success, and never below zero', async () => {
    const { solvaPay, customer, usage } = await startSandbox()
    const customerRef = await customer({ plan: 'pln_penny', credits: 10 })
    for (const outcome of ['fail', 'paywall', 'success']) {
      await solvaPay.trackUsage({ customerRef, productRef: PRODUCT, units: 25, outcome })
    }
    expect(await usage(customerRef)).toMatchObject([
      { outcome: 'fail', credits: 0 },
      { outcome: 'paywall', credits: 0 },
      { outcome: 'success', credits: -10, balanceAfter: 0, unbilledCredits: 15 },
    ])
  })

  test.each([
    [undefined, 'no_product_ref'],
    ['prd_audio', 'no_active_purchase'],
    [PRODUCT, 'plan_not_credit_based'],
  ])('for the product %s says %s', async (productRef, reason) => {
    const { solvaPay, customer } = await startSandbox()
    const { creditDebit } = await solvaPay.trackUsage({ customerRef: await customer(), productRef })
    expect(creditDebit).toEqual({ debited: false, reason })
  })

  test('in bulk is recorded whole or not at all', async () => {
    const { api, customer, credits } = await startSandbox()
    const customerRef = await customer({ plan: 'pln_penny', credits: 2000 })
    const event = { customerRef, productRef: PRODUCT }

    const spoiled = await api('POST', '/usages/bulk', {
      events: [event, { customerRef: 'cus_nobody' }],
    })
    expect(spoiled.status).toBe(404)
    expect(await api.ok('POST', '/usages/bulk', { events: Array(1000).fill(event) })).toMatchObject(
      { inserted: 1000 },
    )
    expect(await credits(customerRef)).toBe(1000)
  })
})

describe('limits', () => {
  test('consume nothing, and enrol a new customer in the free plan', async () => {
    const { customer, limits, solvaPay } = await startSandbox()
    const customerRef = await customer()
    await limits(customerRef)

    expect(wire.limits.parse(await limits(customerRef))).toMatchObject({
      withinLimits: true,
      remaining: 5,
      plan: 'pln_free',
      meterName: 'requests',
    })
    expect(
      wire.customer.parse(await solvaPay.getCustomer({ customerRef })).purchases,
    ).toMatchObject([
      {
        planRef: 'pln_free',
        productName: 'Video tools',
        origin: 'free_default',
        usage: { used: 0 },
      },
    ])
  })

  test('make a checkout link only when asked, and never list a hidden plan', async () => {
    const { customer, limits } = await startSandbox()
    const customerRef = await customer({ plan: 'pln_metered', credits: 499 })
    const refused = await limits(customerRef)

    expect(refused).toMatchObject({
      withinLimits: false,
      remaining: 0,
      balance: { creditBalance: 499 },
    })
    expect(refused.checkoutUrl).toBeUndefined()
    expect(refused.plans.map(({ reference }) => reference)).toEqual([
      'pln_free',
      'pln_metered',
      'pln_pro',
    ])
    expect((await limits(customerRef, { includeCheckoutSession: true })).checkoutUrl).toMatch(
      /\/customer\/checkout\?id=[0-9a-f]{32}$/,
    )
  })
})

describe('activation', () => {
  test('of a usage-based plan works at zero credits, and only once', async () => {
    const { solvaPay, customer } = await startSandbox()
    const input = {
      customerRef: await customer({ plan: 'pln_free' }),
      productRef: PRODUCT,
      planRef: 'pln_metered',
    }
    const answers = await times(5, () => solvaPay.activatePlan(input))

    expect(answers.map(({ status }) => status).sort()).toEqual([
      'activated',
      ...Array(4).fill('already_active'),
    ])
    expect(answers[0]).toMatchObject({ creditBalance: 0, creditsPerUnit: 500 })
    expect((await solvaPay.getCustomer(input)).purchases).toMatchObject([
      { planRef: 'pln_metered' },
    ])
    expect(await solvaPay.activatePlan({ ...input, planRef: 'pln_none' })).toMatchObject({
      status: 'invalid',
    })
  })

  test('of a priced plan is paid from the wallet, or leaves the old plan standing', async () => {
    const { solvaPay, customer, limits } = await startSandbox()
    const customerRef = await customer({ plan: 'pln_free', credits: 289_999 })
    const activate = () =>
      solvaPay.activatePlan({ customerRef, productRef: PRODUCT, planRef: 'pln_pro' })

    expect(await activate()).toMatchObject({
      status: 'payment_required',
      checkoutUrl: expect.any(String),
    })
    expect(await limits(customerRef)).toMatchObject({ plan: 'pln_free' })
    await solvaPay.assignCredits({ customerRef, credits: 1 })
    expect(await activate()).toMatchObject({ status: 'activated', creditBalance: 0 })
    expect(await limits(customerRef)).toMatchObject({ plan: 'pln_pro', remaining: 1000 })
  })
})

describe('products and plans', () => {
  test('are created, changed, cloned, listed and deleted', async () => {
    const { api, customer, limits } = await startSandbox()
    const { reference } = wire.product.parse(
      await api.ok('POST', '/products', { name: 'Ünique 100%' }),
    )
    const plans = `/products/${reference}/plans`
    const first = await api.ok('POST', plans, {
      name: 'First',
      limit: 3,
      default: true,
      currency: 'usd',
    })
    const second = await api.ok('POST', plans, { name: 'Second', freeUnits: 9, default: true })

    expect(wire.plan.parse(first)).toMatchObject({
      type: 'recurring',
      billingCycle: 'monthly',
      requiresPayment: false,
    })
    expect(await limits(await customer(), { productRef: reference })).toMatchObject({
      plan: second.reference,
    })
    expect(await api.ok('PUT', `${plans}/${first.reference}`, { price: 500 })).toMatchObject({
      price: 500,
      limit: 3,
    })
    await api.ok('DELETE', `${plans}/${second.reference}`)
    expect(await api.ok('GET', plans)).toMatchObject({ total: 1, plans: [{ name: 'First' }] })

    const clone = await api.ok('POST', `/products/${reference}/clone`, { name: 'Twin' })
    expect(clone.plans).toMatchObject([
      { name: 'First', reference: expect.not.stringMatching(first.reference) },
    ])
    expect(await api.ok('GET', '/products?search=%C3%BCNIQUE')).toMatchObject({ total: 1 })
    expect(await api.ok('GET', '/products?search=%25')).toMatchObject({ total: 1 })
    expect(await api.ok('GET', '/products?limit=2&offset=4')).toMatchObject({
      total: 5,
      products: [{ name: 'Twin' }],
    })

    expect(await api.ok('DELETE', `/products/${reference}`)).toMatchObject({
      action: 'deactivated',
    })
    expect(await api.ok('DELETE', `/products/${clone.reference}`)).toMatchObject({
      action: 'deleted',
    })
    expect((await api('GET', `/products/${clone.reference}`)).status).toBe(404)
  })

  test.each([
    [{ type: 'usage-based' }, 'creditsPerUnit'],
    [{ type: 'usage-based', creditsPerUnit: 1, freeUnits: 5 }, 'freeUnits'],
    [{ type: 'barter' }, 'type'],
    [{ trialDays: 7 }, 'trialDays'],
    [{ pricingOptions: [{ currency: 'EUR', price: 1 }] }, 'pricingOptions'],
    [{ currency: 'EUR' }, 'currency'],
    [{ price: 9.99 }, 'price'],
    [{ setupFee: 100 }, 'setupFee'],
    [{ billingModel: 'post-paid' }, 'billingModel'],
  ])('the plan %j is refused by the name %s', async (fields, name) => {
    const { api } = await startSandbox()
    const { status, body } = await api('POST', `/products/${PRODUCT}/plans`, {
      name: 'Plan',
      ...fields,
    })
    expect([status, body.errors.map(({ path }) => path)]).toEqual([400, [[name]]])
  })

  test('from the catalog file cannot be changed through the API', async () => {
    const { api } = await startSandbox()
    for (const [method, path, body] of [
      ['PUT', `/products/${PRODUCT}/plans/pln_pro`, { price: 1 }],
      ['POST', `/products/${PRODUCT}/plans`, { name: 'Usurper', default: true }],
      ['DELETE', `/products/${PRODUCT}`],
    ]) {
      expect(await api(method, path, body)).toMatchObject({
        status: 409,
        body: { code: 'defined_in_catalog_file' },
      })
    }
  })
})

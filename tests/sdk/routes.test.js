import * as next from '@solvapay/next'
import * as server from '@solvapay/server'
import * as fetchRoutes from '@solvapay/server/fetch'
import { NextResponse } from 'next/server.js'
import { describe, expect, onTestFinished, test } from 'vitest'
import { variablesFor } from '../support/processes.js'
import { manualClock, PRODUCT, startSandbox } from '../support/sandbox.js'
import { bearer, JWT_SECRET, requestWith, setVariables, signedIn } from '../support/users.js'

const PRO = { productRef: PRODUCT, planRef: 'pln_pro' }
const HIDDEN = { productRef: PRODUCT, planRef: 'pln_staff' }
const ABOUT_PRODUCT = { path: `/api/route?productRef=${PRODUCT}` }

/** The helpers are set up by the environment alone, as in an app. */
async function setUp() {
  const sandbox = await startSandbox({ clock: manualClock() })
  setVariables({ ...variablesFor(sandbox.platform), SOLVAPAY_JWT_SECRET: JWT_SECRET })
  const [ann, bob] = await Promise.all([signedIn('ann'), signedIn('bob')])
  async function subscribe(request) {
    await sandbox.pay((await next.createCheckoutSession(request, PRO)).checkoutUrl)
    return (await next.checkPurchase(request)).purchases[0].reference
  }
  return { ...sandbox, ann, bob, subscribe }
}

async function refusal(pending) {
  const response = await pending
  expect(response).toBeInstanceOf(NextResponse)
  return { status: response.status, ...(await response.json()) }
}

describe('the Next.js helpers', () => {
  test('make one customer of a verified user, with their email and name', async () => {
    const { solvaPay } = await setUp()
    const request = requestWith(await bearer('cat', { email: 'cat@example.com', name: 'Cat' }))
    const customerRef = await next.syncCustomer(request)

    expect(await solvaPay.getCustomer({ externalRef: 'cat' })).toMatchObject({ customerRef })
    expect(await next.checkPurchase(request)).toEqual({
      customerRef,
      email: 'cat@example.com',
      name: 'Cat',
      purchases: [],
    })
  })

  test('serve a user whose email the platform would refuse', async () => {
    await setUp()
    const request = requestWith(await bearer('cat', { email: 'cat@localhost' }))
    expect(await next.syncCustomer(request)).toMatch(/^cus_/)
  })

  test('all answer 401 to a typed identity, but for those of the catalog', async () => {
    const { ann } = await setUp()
    const customerRef = await next.syncCustomer(ann)
    const typed = requestWith({ 'x-user-id': 'ann', 'x-solvapay-customer-ref': customerRef })
    const guarded = Object.entries(next).filter(
      ([name]) => !/Middleware|Cache|listPlans|getProduct|getMerchant/.test(name),
    )
    expect(guarded).toHaveLength(18)
    for (const [name, helper] of guarded) {
      expect(await refusal(helper(typed)), name).toMatchObject({ status: 401 })
    }
  })

  test('cancel a renewal, and undo that while the period lasts', async () => {
    const { ann, subscribe, api } = await setUp()
    const purchaseRef = await subscribe(ann)
    expect((await refusal(next.reactivateRenewal(ann, { purchaseRef }))).status).toBe(400)

    expect(await next.cancelRenewal(ann, { purchaseRef, reason: 'Too dear' })).toMatchObject({
      status: 'active',
      cancelledAt: expect.any(String),
      cancellationReason: 'Too dear',
    })
    const resumed = await next.reactivateRenewal(ann, { purchaseRef })
    expect([resumed.autoRenew, resumed.cancelledAt]).toEqual([true, undefined])

    await next.cancelRenewal(ann, { purchaseRef })
    await api.ok('POST', '/v1/sandbox/clock', { now: '2027-03-01T00:00:00Z' })
    expect((await refusal(next.reactivateRenewal(ann, { purchaseRef }))).status).toBe(400)
  })

  test("answer for someone else's purchase as for one that does not exist", async () => {
    const { ann, bob, subscribe, solvaPay } = await setUp()
    const purchaseRef = await subscribe(ann)
    for (const change of [next.cancelRenewal, next.reactivateRenewal]) {
      const theirs = await refusal(change(bob, { purchaseRef }))
      expect(theirs.status).toBe(404)
      expect(theirs).toEqual(await refusal(change(bob, { purchaseRef: 'pur_NOTHING' })))
    }
    expect((await solvaPay.getPurchase(purchaseRef)).cancelledAt).toBeUndefined()
  })

  test('activate and switch plans, but never give or sell a hidden one', async () => {
    const { ann } = await setUp()
    const activate = async (planRef, productRef = PRODUCT) =>
      (await next.activatePlan(ann, { productRef, planRef })).status

    expect(await activate('pln_metered')).toBe('activated')
    expect(await activate('pln_metered')).toBe('already_active')
    expect(await activate('pln_pro')).toBe('payment_required')
    expect(await activate('pln_staff')).toBe('invalid')
    expect(await activate('pln_pro', 'prd_nothing')).toBe('invalid')
    expect((await refusal(next.createCheckoutSession(ann, HIDDEN))).status).toBe(404)
    expect((await refusal(next.createPaymentIntent(ann, HIDDEN))).status).toBe(404)
    expect((await next.checkPurchase(ann)).purchases).toMatchObject([{ planRef: 'pln_metered' }])
  })

  test('take a payment for its own payer only, whatever the body says', async () => {
    const { ann, bob, api } = await setUp()
    const customerRef = await next.syncCustomer(bob)
    const intent = await next.createPaymentIntent(ann, { ...PRO, customerRef })
    const payment = { paymentIntentId: intent.processorPaymentId, productRef: PRODUCT }
    await api.ok('POST', '/v1/sandbox/pay', { paymentIntentId: payment.paymentIntentId })

    const asAnn = { ...payment, customerRef: intent.customerRef }
    expect((await refusal(next.processPaymentIntent(bob, asAnn))).status).toBe(404)
    expect(await next.processPaymentIntent(ann, payment)).toMatchObject({
      status: 'succeeded',
      purchase: { planRef: 'pln_pro' },
    })
    expect((await next.checkPurchase(bob)).purchases).toEqual([])
  })

  test('top up, and manage the saved card and auto-recharge', async () => {
    const { ann, api } = await setUp()
    const intent = await next.createTopupPaymentIntent(ann, { amount: 1000, currency: 'usd' })
    const payment = { paymentIntentId: intent.processorPaymentId }
    await api.ok('POST', '/v1/sandbox/pay', payment)

    expect((await next.processTopupPaymentIntent(ann, payment)).status).toBe('succeeded')
    expect((await next.getCustomerBalance(ann)).credits).toBe(100_000)
    expect((await next.getPaymentMethod(ann)).kind).toBe('card')
    expect((await next.createCustomerSession(ann)).customerUrl).toMatch(/^http/)

    const rule = { enabled: true, currency: 'USD', thresholdAmountMajor: 1, topupAmountMajor: 5 }
    await next.saveAutoRecharge(ann, rule)
    expect((await next.getAutoRecharge(ann)).config.topup.amountMinor).toBe(500)
    await next.disableAutoRecharge(ann)
    expect((await next.getAutoRecharge(ann)).config?.enabled).toBeFalsy()
  })

  test("keep one user's idempotency key apart from another's", async () => {
    await setUp()
    async function sessionOf(userId) {
      const request = requestWith({ ...(await bearer(userId)), 'idempotency-key': 'click-1' })
      return (await next.createCheckoutSession(request, PRO)).sessionId
    }
    const first = await sessionOf('ann')
    expect(await sessionOf('ann')).toBe(first)
    expect([first, undefined]).not.toContain(await sessionOf('bob'))
  })

  test.each([
    ['cancelRenewal', {}, 'purchaseRef'],
    ['cancelRenewal', { purchaseRef: '..' }, 'purchaseRef'],
    ['activatePlan', undefined, 'body'],
    ['createTopupPaymentIntent', { amount: 9.5, currency: 'USD' }, 'amount'],
    ['createCheckoutSession', { productRef: PRODUCT, returnUrl: 'javascript:1' }, 'returnUrl'],
    ['trackUsage', { units: -1 }, 'units'],
  ])('%s refuses %j, naming the field', async (name, body, field) => {
    const { ann } = await setUp()
    const error = expect.stringContaining(field)
    expect(await refusal(Reflect.get(next, name)(ann, body))).toEqual({ status: 400, error })
  })

  test('show anybody the catalog, without its hidden plans', async () => {
    await setUp()
    const request = requestWith({}, ABOUT_PRODUCT)
    const onSale = ['pln_free', 'pln_metered', 'pln_pro'].map((reference) => ({ reference }))

    expect(await next.listPlans(request)).toMatchObject({ productRef: PRODUCT, plans: onSale })
    expect(await next.getProduct(request)).toMatchObject({ name: 'Video tools', plans: onSale })
    expect((await next.getMerchant(request)).displayName).toBe('Acme Video')
  })

  test("keep the merchant's metadata to the merchant", async () => {
    const { solvaPay } = await setUp()
    const metadata = { margin: 'private' }
    const { reference: productRef } = await solvaPay.createProduct({ name: 'Maps', metadata })
    await solvaPay.createPlan({ productRef, name: 'Basic', price: 500, metadata })
    const request = requestWith({}, { path: `/api/route?productRef=${productRef}` })
    const upgrade = solvaPay
      .getVirtualTools({ product: productRef, getCustomerRef: () => 'ann' })
      .find(({ name }) => name === 'upgrade')

    const shown = [next.listPlans(request), next.getProduct(request), upgrade.handler()]
    for (const answer of await Promise.all(shown)) {
      expect(JSON.stringify(answer)).toContain('Basic')
      expect(JSON.stringify(answer)).not.toContain('private')
    }
  })

  test("report a failure as a 500 that is logged, and never as 'no purchases'", async () => {
    const { ann, sdk } = await setUp()
    const lines = []
    const logger = { warn() {}, error: (...line) => lines.push(line) }
    const solvaPay = sdk({ apiKey: 'sk_wrong', logger })

    expect(await refusal(next.checkPurchase(ann, { solvaPay }))).toEqual({
      status: 500,
      error: 'Check purchase failed',
    })
    expect(JSON.stringify(lines)).toContain('AuthenticationError')
    expect(JSON.stringify(lines)).not.toContain('sk_wrong')
  })
})

describe('checkPurchase', () => {
  const plansOf = async (...call) =>
    (await next.checkPurchase(...call)).purchases.map(({ planRef }) => planRef)

  test('reuses an answer only when asked to, and until the user changes something', async () => {
    const { ann, solvaPay } = await setUp()
    onTestFinished(next.clearAllPurchaseCache)
    const cached = { deduplication: { cacheTTL: 60_000 } }
    const customerRef = await next.syncCustomer(ann)
    expect(await plansOf(ann, cached)).toEqual([])
    await solvaPay.activatePlan({ customerRef, ...HIDDEN })

    expect(await plansOf(ann)).toEqual(['pln_staff'])
    expect(await plansOf(ann, cached)).toEqual([])
    expect(next.getPurchaseCacheStats()).toEqual({ inFlight: 0, cached: 1 })
    next.clearPurchaseCache('ann')
    expect(await plansOf(ann, cached)).toEqual(['pln_staff'])

    await next.activatePlan(ann, { productRef: PRODUCT, planRef: 'pln_metered' })
    expect(await plansOf(ann, cached)).toEqual(['pln_metered'])
  })

  test("never gives one merchant's answer to another", async () => {
    const { ann, solvaPay, subscribe } = await setUp()
    const other = await startSandbox()
    onTestFinished(next.clearAllPurchaseCache)
    await subscribe(ann)

    expect(await plansOf(ann, { solvaPay, deduplication: {} })).toEqual(['pln_pro'])
    expect(await plansOf(ann, { solvaPay: other.solvaPay, deduplication: {} })).toEqual([])
  })
})

test('the route functions track and report usage, and give failures as data', async () => {
  await setUp()
  const ann = await signedIn('ann', ABOUT_PRODUCT)
  expect((await server.checkLimitsCore(ann)).remaining).toBe(5)
  await server.trackUsageCore(ann, { productRef: PRODUCT, units: 2 })

  const usage = { total: 5, used: 2, remaining: 3, percentUsed: 40 }
  expect(await server.getUsageCore(ann)).toMatchObject(usage)
  expect(server.isErrorResult(await server.getUsageCore(requestWith({})))).toBe(true)
})

describe('the /fetch handlers', () => {
  const post = (body) => signedIn('ann', { method: 'POST', body })

  test('answer with a Response, and write only on a POST with JSON', async () => {
    const { ann } = await setUp()
    const body = JSON.stringify({ productRef: PRODUCT, planRef: 'pln_metered' })

    expect((await fetchRoutes.activatePlan(await post('{'))).status).toBe(400)
    expect((await fetchRoutes.disableAutoRecharge(ann)).status).toBe(405)
    expect((await fetchRoutes.customerBalance(requestWith({}))).status).toBe(401)
    const activated = await fetchRoutes.activatePlan(await post(body))
    expect(await activated.json()).toMatchObject({ status: 'activated' })
    expect((await (await fetchRoutes.syncCustomer(ann)).json()).customerRef).toMatch(/^cus_/)
  })

  test.for([
    [403, { 'sec-fetch-site': 'cross-site', 'content-type': 'text/plain; application/json' }],
    [200, { 'sec-fetch-site': 'cross-site', 'content-type': 'application/json' }],
    [200, { 'sec-fetch-site': 'same-origin' }],
  ])('give %i to a user known by a cookie, whose post has %j', async ([status, headers]) => {
    await setUp()
    const routes = fetchRoutes.createRouteHandlers({ getUser: () => ({ userId: 'ann' }) })
    const body = JSON.stringify({ productRef: PRODUCT, planRef: 'pln_metered' })
    const response = await routes.activatePlan(requestWith(headers, { method: 'POST', body }))
    expect(response.status).toBe(status)
  })

  test('let in the origins that they are given', async () => {
    async function allowed(handler, origin) {
      const response = await handler(requestWith({ origin }, { method: 'OPTIONS' }))
      return response.headers.get('access-control-allow-origin')
    }
    const [ours, theirs] = ['https://ours.example', 'https://theirs.example']
    const own = fetchRoutes.createRouteHandlers({ cors: { origins: [theirs] } })
    expect(await allowed(fetchRoutes.listPlans, theirs)).toBe('*')

    fetchRoutes.configureCors({ origins: [ours] })
    onTestFinished(() => fetchRoutes.configureCors({}))
    expect(await allowed(fetchRoutes.listPlans, ours)).toBe(ours)
    expect(await allowed(fetchRoutes.listPlans, theirs)).toBeNull()
    expect(await allowed(own.listPlans, theirs)).toBe(theirs)
  })
})

import { createConsoleLink, startPlatform } from '@solvapay/platform'
import { describe, expect, onTestFinished, test } from 'vitest'
import { BILLING_CATALOG, eventually, startBilling, typesOf } from '../support/billing.js'
import { call, openConsole } from '../support/console.js'
import { bySql, newDatabase } from '../support/database.js'
import { gatewayAt, startBackend } from '../support/gateway.js'
import { CLI, runNode } from '../support/processes.js'
import { file } from '../support/quote-requests.js'
import { apiOf, manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

async function setUp() {
  const billing = await startBilling()
  const browser = await openConsole(billing.platform.consoleUrl)
  return { ...billing, ...browser, customerPath: `/console/customers/${billing.customerRef}` }
}

/** A platform on which every page and every form of the console can be reached, with this text wherever text goes. */
async function withEverything(text) {
  const billing = await setUp()
  const { solvaPay, customerRef, submit, customerPath } = billing
  await solvaPay.updateCustomer(customerRef, { name: text, externalRef: text })
  await billing.buy('pln_plus')
  await billing.topUp(500)
  await call(billing, customerRef, text, 3)
  await billing.holds(customerRef).hold(text, 1, { tool: text })
  await submit(customerPath, 'grant', { amount: '1', reason: text })
  const product = await submit('/console/products', 'add-product', {
    name: text,
    description: text,
  })
  await submit(product.path, 'add-plan', {
    name: text,
    type: 'recurring',
    price: '5',
    description: text,
  })
  await submit('/console/keys', 'create-key', { name: text })
  const owner = { customerRef, productRef: PRODUCT }
  const { key } = await billing.api.ok('POST', '/license-keys', owner)
  const licensing = `/products/${PRODUCT}/licensing`
  const { projectKey } = await billing.api.ok('PUT', licensing, { command: text })
  await fetch(`${billing.platform.url}/api/v1/keys/activate`, {
    method: 'POST',
    headers: { 'x-vend-api-key': projectKey },
    body: JSON.stringify({ key, instance_name: text, instance_id: text }),
  })
  const backend = await startBackend()
  const endpoints = [{ id: 'run', url: backend.url }]
  const service = await solvaPay.createService({ productRef: PRODUCT, name: text, endpoints })
  const { serviceId } = service
  const serviceKey = await solvaPay.createServiceKey({ customerRef, serviceId, name: text })
  const gateway = gatewayAt(billing.platform.url, { ...service, ...serviceKey }, backend)
  const job = await gateway.startJob()
  await job.progress({ stage: text, percentageComplete: 1, errorMessage: text })
  await addQuotedWork(billing, text)
  const other = await billing.customer({ plan: 'pln_free' })
  await solvaPay.cancelPurchase({
    purchaseRef: (await solvaPay.getCustomer({ customerRef: other })).purchases[0].reference,
  })
  return billing
}

/** A request that was paid by card and is open, and one that was invoiced and has been delivered. */
async function addQuotedWork({ solvaPay, api, pay }, text) {
  const [payer, invoiced] = ['payer@example.com', 'invoiced@example.com']
  await api.ok('PUT', `/invoice-accounts/${invoiced}`, { monthlyLimit: 1000 })
  for (const email of [payer, invoiced]) {
    const who = { productRef: PRODUCT, email }
    const attachments = [file('notes.txt', 'Notes')]
    const { requestId } = await solvaPay.openQuoteRequest({
      ...who,
      workSummary: text,
      attachments,
    })
    const tier = { id: 'pro', name: text, price: 500, scope: text }
    await solvaPay.decideQuoteRequest({ requestId, turn: 1, tier, text })
    await pay((await solvaPay.confirmQuote({ ...who, requestId })).approvalUrl)
    if (email === invoiced) await solvaPay.deliverQuoteReview({ requestId, review: text })
  }
}

/** Follows every link from the overview. */
async function crawl(get) {
  const pages = new Map()
  const paths = new Set(['/console'])
  for (const path of paths) {
    const page = await get(path)
    expect(page.status, path).toBe(200)
    pages.set(path, page)
    for (const [, href] of page.html.matchAll(/href="(\/console[^"]*)"/g))
      paths.add(href.replaceAll('&amp;', '&'))
  }
  const forms = [...pages.values()].flatMap(({ html }) => [
    ...html.matchAll(/method="post" action="([^"]+)"/g),
  ])
  return { pages, actions: [...new Set(forms.map(([, action]) => action))] }
}

describe('signing in', () => {
  test('is needed for every page and every action, and no other site can post', async () => {
    const { platform, database, get, cookie } = await withEverything('Plain')
    const { pages, actions } = await crawl(get)
    const formToken = /name="formToken" value="(\w+)"/.exec(pages.get('/console').html)[1]
    const strangersToken = /name="formToken" value="(\w+)"/.exec(
      (await (await openConsole(platform.consoleUrl)).get('/console')).html,
    )[1]
    const logged = () => bySql(database, 'select action from admin_actions')
    const before = await logged()
    const statusOf = async (path, headers, form) => {
      const post = form && { method: 'POST', body: new URLSearchParams({ nonce: 'n', ...form }) }
      return (await fetch(platform.url + path, { redirect: 'manual', headers, ...post })).status
    }

    expect(new Set(actions.map((action) => action.split('/').at(-1))).size).toBeGreaterThanOrEqual(
      38,
    )
    for (const headers of [
      {},
      { cookie: `${cookie}0` },
      { authorization: `Bearer ${platform.secretKey}` },
    ]) {
      for (const path of [...pages.keys(), '/console/', '/console/none'])
        expect(await statusOf(path, headers), path).toBe(401)
      for (const action of actions)
        expect(await statusOf(action, headers, { formToken }), action).toBe(401)
    }
    for (const action of actions) {
      expect(await statusOf(action, { cookie }, {}), action).toBe(403)
      expect(await statusOf(action, { cookie }, { formToken: strangersToken }), action).toBe(403)
      expect(
        await statusOf(action, { cookie, 'sec-fetch-site': 'same-site' }, { formToken }),
        action,
      ).toBe(403)
    }
    expect(await logged()).toEqual(before)
  })

  test('on a live platform takes a link that works once, within ten minutes, and lasts twelve hours', async () => {
    const database = await newDatabase()
    const clock = manualClock(new Date().toISOString())
    const platform = await startPlatform({
      database,
      clock,
      catalog: BILLING_CATALOG,
      publicUrl: 'https://pay.example.com',
    })
    onTestFinished(() => platform.close())
    const printed = await runNode([CLI, 'console', '--name', 'Ann'], {
      env: { SOLVAPAY_DATABASE: database, SOLVAPAY_PUBLIC_URL: platform.url },
    })
    const link = printed.stdout.trim()
    const late = await createConsoleLink(database, { url: platform.url, name: 'Bob' })

    await fetch(link, { method: 'HEAD' })
    const { get, signedIn } = await openConsole(link)
    expect(signedIn.headers.get('set-cookie')).toMatch(/^__Host-.*HttpOnly; Secure; SameSite=Lax/)
    expect((await get('/console/activity')).words).toContain('Signed in | Ann | 127.0.0.1')
    expect([
      platform.consoleUrl,
      (await get('/console/clock')).status,
      (await get('/console/mailbox')).status,
    ]).toEqual([undefined, 404, 404])
    expect((await fetch(link)).status).toBe(401)
    clock.advance(12 * 3_600_000)
    expect([(await fetch(late)).status, (await get('/console')).status]).toEqual([401, 401])
  })

  test('ends with signing out', async () => {
    const { submit, get } = await setUp()
    await submit('/console', 'sign-out')
    expect((await get('/console')).status).toBe(401)
  })
})

test.each(['<script>alert(1)</script>', '=1+1', ' @SUM(1,"2")\n-3'])(
  '%j is text on every page and in every export',
  async (text) => {
    const { get } = await withEverything(text)
    const { pages } = await crawl(get)
    const [exports, rest] = [true, false].map((isCsv) =>
      [...pages].filter(([path]) => path.includes('.csv') === isCsv),
    )

    for (const [path, { html }] of rest) expect(html, path).not.toContain('<script')
    expect(rest.filter(([, { words }]) => words.includes(text.trim())).length).toBeGreaterThan(8)
    const cell = `"${text.startsWith('<') ? '' : "'"}${text.replaceAll('"', '""')}"`
    expect(
      Object.fromEntries(
        exports.map(([path, { html }]) => [/\w+\.csv/.exec(path)[0], html.split(cell).length - 1]),
      ),
    ).toEqual({
      'customers.csv': 2,
      'ledger.csv': 4,
      'payments.csv': 0,
      'statement.csv': 1,
    })
  },
)

test('an export has every row, with amounts as numbers', async () => {
  const billing = await setUp()
  await billing.activate('pln_metered')
  await billing.topUp(10_000)
  for (let round = 0; round < 5; round++) await call(billing, billing.customerRef, 'render', 250)
  const { html, headers } = await billing.get('/console/exports/ledger.csv')
  const lines = html.trim().split('\r\n')

  expect(headers.get('content-disposition')).toBe('attachment; filename="ledger.csv"')
  expect(lines).toHaveLength(1 + 1 + 1250)
  expect(lines.at(-1)).toContain(',1251,"usage","prd_video","render",1,"success",-0.05,37.5,"USD",')
  expect((await billing.get('/console/exports/payments.csv')).html).toContain(
    '"succeeded",100,0,"USD"',
  )
  expect((await billing.get('/console/activity')).words).toContain('Exported ledger.csv')
})

describe('customers', () => {
  test('are paged, and found by any part of a name, address or id', async () => {
    const { solvaPay, get } = await setUp()
    await times(30, (i) =>
      solvaPay.createCustomer({
        email: `user${i}@example.org`,
        name: i === 7 ? '100% Åsa' : `User ${i}`,
        externalRef: `id_${i}`,
      }),
    )
    const found = async (query) =>
      /(\d+) customers?/.exec(
        (await get(`/console/customers?q=${encodeURIComponent(query)}`)).words,
      )[1]

    expect(
      await Promise.all([' USER12@ ', '%', 'Åsa', 'id_2', 'example.org', "'; --", '\0'].map(found)),
    ).toEqual(['1', '1', '1', '11', '30', '0', '31'])
    expect((await get('/console/customers?page=2')).words).toContain('26 to 31 of 31')
    expect((await get('/console/customers/cus_none')).status).toBe(404)
  })

  test('show their plan, balance, open holds and ledger', async () => {
    const billing = await setUp()
    await billing.activate('pln_metered')
    await billing.grant(10_000)
    await call(billing, billing.customerRef, 'render', 1)
    await billing.holds(billing.customerRef).hold('running', 2, { tool: 'crop' })
    const { words } = await billing.get(billing.customerPath)

    for (const expected of [
      'Balance | $0.85 | and $0.10 held',
      'Video tools: Metered',
      'crop | running | 2 | $0.10',
      'render | 1 unit | 31 Jan 2027, 10:00 | UTC | −$0.05 | $0.95',
    ]) {
      expect(words).toContain(expected)
    }
  })

  test('are granted credit once for a double click, and a bad amount keeps what was typed', async () => {
    const { form, customerPath, balance, get } = await setUp()
    const grant = await form(customerPath, 'grant')
    const refused = await grant({ amount: '1,000', reason: 'Sorry' })
    expect(refused).toMatchObject({
      status: 400,
      words: expect.stringContaining('is ambiguous'),
      html: expect.stringContaining('value="Sorry"'),
    })

    const pages = await times(3, () => grant({ amount: '$5', reason: 'Sorry' }))
    expect(pages.map(({ words }) => words.includes('The credit has been granted.'))).toEqual([
      true,
      true,
      true,
    ])
    expect(await balance()).toBe(50_000)
    expect((await get('/console/activity')).words.match(/Granted \$5\.00/g)).toHaveLength(1)
  })

  test('are refunded, cancelled and reactivated', async () => {
    const { buy, form, submit, customerPath, payments, purchase, customer } = await setUp()
    const path = `/console/payments/${(await buy('pln_pro')).paymentRef}`
    const refund = await form(path, 'refund')
    await times(2, () => refund({ amount: '4.99' }))
    expect(await payments()).toMatchObject([
      { reversedAmount: 499, reversals: [{ status: 'succeeded' }] },
    ])
    expect((await submit(path, 'refund', { amount: '16' })).words).toContain(
      'has $15.00 left to refund',
    )

    const { reference: purchaseRef } = await purchase()
    const othersPage = `/console/customers/${await customer({ plan: 'pln_free' })}`
    expect((await submit(othersPage, 'cancel', { purchaseRef })).status).toBe(404)
    expect((await submit(customerPath, 'cancel')).words).toContain('Ends 28 Feb 2027')
    expect((await submit(customerPath, 'reactivate')).words).toContain('Renews 28 Feb 2027')
  })
})

test("the catalog file's products are shown as such, and neither side overwrites the other", async () => {
  const { database, get, submit, form, solvaPay, api } = await setUp()
  const fromFile = `/console/products/${PRODUCT}`
  expect((await get(fromFile)).words).toContain('defined in the catalog file')
  await submit(fromFile, 'add-plan', {
    name: 'Yearly',
    type: 'hybrid',
    price: '199',
    billingCycle: 'yearly',
    included: '1,000',
    unitPrice: '$0.005',
  })
  const added = (await solvaPay.listPlans(PRODUCT)).at(-1)
  expect(added).toMatchObject({
    price: 19_900,
    billingCycle: 'yearly',
    freeUnits: 1000,
    creditsPerUnit: 50,
  })

  const { html } = await get(fromFile)
  const formToken = /name="formToken" value="(\w+)"/.exec(html)[1]
  for (const action of ['save-product', 'remove-product', 'plans/pln_pro/save-plan']) {
    const body = new URLSearchParams({
      formToken,
      nonce: action,
      name: 'Changed',
      ...(action.includes('plan') && { price: '1' }),
    })
    expect((await get(`${fromFile}/${action}`, { method: 'POST', body })).status).toBe(409)
  }

  await api.ok('PUT', `/products/${PRODUCT}/plans/${added.reference}`, { features: { hd: true } })
  const save = await form(`${fromFile}/plans/${added.reference}`, 'save-plan')
  expect((await save({ name: 'Yearly', type: 'hybrid', price: '29 EUR' })).words).toContain(
    'is not in USD',
  )
  await save({
    name: 'Yearly',
    type: 'hybrid',
    price: '149',
    billingCycle: 'yearly',
    unitPrice: '0.01',
  })
  const restarted = await startSandbox({ database, catalog: BILLING_CATALOG })
  const saved = await restarted.solvaPay.getPlan(PRODUCT, added.reference)
  expect(saved).toMatchObject({ price: 14_900, creditsPerUnit: 100, features: { hd: true } })
  expect(saved.freeUnits).toBeUndefined()
})

test('a product is added, changed and removed', async () => {
  const { submit, solvaPay } = await setUp()
  const { path } = await submit('/console/products', 'add-product', {
    name: 'Audio',
    description: 'Sound',
    resources: 'https://a.example.com/mcp/',
  })
  await submit(path, 'save-product', {
    name: 'Audio tools',
    resources: 'https://b.example.com/mcp',
  })
  const added = (await solvaPay.listProducts()).find(({ name }) => name === 'Audio tools')

  expect([added.description, added.resources]).toEqual([undefined, ['https://b.example.com/mcp']])
  expect((await submit(path, 'remove-product')).words).not.toContain('Audio tools')
})

test('a secret key is shown once, stored nowhere, and can be revoked', async () => {
  const { platform, database, form, get, submit } = await setUp()
  const create = await form('/console/keys', 'create-key')
  const [secretKey] = /sk_sandbox_self_\w+/.exec((await create({ name: 'Server' })).html)
  const status = async () =>
    (await apiOf({ url: platform.url, secretKey })('GET', '/merchant')).status

  expect(await status()).toBe(200)
  const stored = await Promise.all(
    ['idempotency_keys', 'admin_actions', 'secret_keys'].map((table) =>
      bySql(database, `select * from ${table}`),
    ),
  )
  expect(JSON.stringify([stored, await get('/console/keys')])).not.toContain(secretKey)
  const made = stored[2].filter(({ name }) => name === 'Server')
  expect(made).toHaveLength(1)
  await submit('/console/keys', 'revoke-key', {}, made[0].reference)
  expect(await status()).toBe(401)
})

test('an endpoint is added, its deliveries are shown and sent again, and it is removed', async () => {
  const { receiver, endpoint, submit, get, events, api } = await setUp()
  const path = `/console/webhooks/${endpoint.reference}`
  await events('')
  expect((await get(path)).words).toMatch(/customer\.created.*Delivered \| HTTP 200/s)
  await submit(path, 'redeliver')
  await eventually(async () =>
    expect(typesOf(await events(''))).toEqual(['customer.created', 'customer.created']),
  )

  expect((await submit(path, 'rotate-secret')).html).toMatch(/whsec_\w+/)
  expect(
    (
      await submit('/console/webhooks', 'add-endpoint', {
        url: receiver.url,
        events: 'payment.nothing',
      })
    ).status,
  ).toBe(400)
  expect(
    (
      await submit('/console/webhooks', 'add-endpoint', {
        url: `${receiver.url}/b`,
        events: 'payment.succeeded',
      })
    ).html,
  ).toMatch(/whsec_\w+/)
  await submit(path, 'remove-endpoint')
  expect((await api.ok('GET', '/v1/webhook_endpoints')).endpoints).toMatchObject([
    { enabledEvents: ['payment.succeeded'] },
  ])
})

test("the sandbox's clock moves only forward, and runs what falls due", async () => {
  const { buy, submit, payments } = await setUp()
  await buy('pln_pro')
  expect((await submit('/console/clock', 'move-clock', {}, '31 days')).words).toContain(
    '3 March 2027',
  )
  expect(await payments('renewal')).toHaveLength(1)
  expect(
    (await submit('/console/clock', 'move-clock', { now: '2027-01-01T00:00' })).words,
  ).toContain('only moves forward')
})

test('every empty page says what to do first', async () => {
  const { platform } = await startSandbox({ catalog: undefined })
  const { get } = await openConsole(platform.consoleUrl)
  for (const [path, advice] of Object.entries({
    '': 'Say what you sell',
    '/customers': 'A customer is made when',
    '/payments': 'One is made when',
    '/products': 'Write them in solvapay.yaml',
    '/reviews': 'Give your MCP server the tools',
    '/invoices': 'Add the email of a customer',
    '/webhooks': "Add your server's URL",
    '/mailbox': 'Sign in from an MCP client',
  })) {
    expect((await get(`/console${path}`)).words).toContain(advice)
  }
})

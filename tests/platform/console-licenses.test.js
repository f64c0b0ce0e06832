import { createConsoleLink } from '@solvapay/platform'
import { describe, expect, test } from 'vitest'
import { openConsole } from '../support/console.js'
import { bySql } from '../support/database.js'
import { keyIn, startLicensePages } from '../support/license-pages.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

// console.test.js holds every page and form, these too, to its sign-in and to showing names as text.

const SCREEN = '/console/licenses'
const SETTINGS = `${SCREEN}/products/${PRODUCT}`
/** Only ever checked, never called. */
const UPSTREAM = 'http://127.0.0.1:8123/mcp'

async function setUp(options) {
  const shop = await startLicensePages(options)
  const browser = await openConsole(shop.platform.consoleUrl)
  return {
    ...shop,
    ...browser,
    activity: async () => (await browser.get('/console/activity')).words,
  }
}

test('an empty screen says what to do first', async () => {
  const { platform } = await startSandbox({ catalog: undefined })
  const { words } = await (await openConsole(platform.consoleUrl)).get(SCREEN)
  expect(words).toContain('Give a product its project key')
  expect(words).toContain('A key belongs to a product')
})

describe('a product', () => {
  test('gets its project key and its pricing page on request', async () => {
    const { platform, api, browser, submit, activity } = await setUp()
    expect((await browser().open('/pricing/prd_studio')).status).toBe(404)
    const { words } = await submit(`${SCREEN}/products/prd_studio`, 'create-project')

    expect(words).toContain((await api.ok('POST', '/products/prd_studio/project-keys')).key)
    expect(words).toContain(`${platform.url}/pricing/prd_studio`)
    expect((await browser().open('/pricing/prd_studio')).status).toBe(200)
    expect(await activity()).toContain('Made the project key of prd_studio')
  })

  test("keeps its upstream's headers secret, and sends them to no other server", async () => {
    const { platform, database, api, submit, activity } = await setUp()
    const save = (fields) =>
      submit(SETTINGS, 'save-licensing', { upstreamUrl: UPSTREAM, ...fields })
    const stored = async () =>
      JSON.parse((await bySql(database, 'select * from projects'))[0].upstream_headers)
    const headers = { Authorization: 'Bearer s3cret:1', 'X-Team': 'video' }

    const saved = await save({
      command: 'uvx acme',
      headers: 'Authorization: Bearer s3cret:1\r\n\r\nX-Team:video ',
    })
    expect(saved.words).toContain(`${platform.url}/proxy/${PRODUCT}/mcp`)
    expect(saved.words).toContain('Authorization, X-Team')
    expect(await api.ok('GET', `/products/${PRODUCT}/licensing`)).toMatchObject({
      command: 'uvx acme',
      upstream: { url: UPSTREAM },
    })

    const refused = [
      await save({ headers: 'Bearer s3cret' }),
      await save({ headers: 'A: s3cret', upstreamUrl: '' }),
      await save({ headers: 'A: s3cret', upstreamUrl: 'mcp.example' }),
      await save({ upstreamUrl: 'http://127.0.0.1:8124/mcp' }),
    ]
    expect(refused.map(({ status }) => status)).toEqual([400, 400, 400, 400])
    expect(JSON.stringify([saved, refused, await activity()])).not.toContain('s3cret')

    expect((await save({ upstreamUrl: `${UPSTREAM}/v2` })).status).toBe(200)
    expect(await stored()).toEqual(headers)
    await save({ removeHeaders: 'on' })
    expect(await stored()).toEqual({})
  })

  test('on a live platform takes no upstream that the address guard refuses', async () => {
    const { platform, database, api } = await startSandbox({ sandbox: false, log: 'silent' })
    await api.ok('POST', `/products/${PRODUCT}/project-keys`)
    const link = await createConsoleLink(database, { url: platform.url, name: 'Ann' })
    const { submit } = await openConsole(link)

    const { words } = await submit(SETTINGS, 'save-licensing', { upstreamUrl: UPSTREAM })
    expect(words).toContain('is not a public address')
    expect((await api.ok('GET', `/products/${PRODUCT}/licensing`)).upstream).toBeUndefined()
  })
})

describe('a key', () => {
  test('is issued once for a double click, shown once, and mailed only if that is asked', async () => {
    const shop = await setUp()
    const { form, submit, get, customerRef, email, mail } = shop
    const issue = await form(SCREEN, 'issue-license')
    const answers = await times(2, () => issue({ customer: customerRef, productRef: PRODUCT }))
    const [key] = answers.map(({ words }) => keyIn(words)).filter(Boolean)

    expect(await shop.validate(key)).toMatchObject({ valid: true })
    expect(await shop.keys()).toHaveLength(1)
    expect([await shop.isStored(key), keyIn((await get(SCREEN)).html)]).toEqual([false, undefined])
    expect(await mail(/license key/)).toEqual([])
    expect(await shop.activity()).toContain('Issued the license key lic_')

    const mailed = await submit(SCREEN, 'issue-license', {
      customer: ` ${email.toUpperCase()} `,
      productRef: PRODUCT,
      mail: 'on',
    })
    expect((await mail(/license key/)).map(({ text }) => keyIn(text))).toEqual([
      keyIn(mailed.words),
    ])
  })

  test('is not issued to nobody, nor for a mail that cannot be sent', async () => {
    const { submit, solvaPay, keys } = await setUp()
    await solvaPay.ensureCustomer('user_1', 'user_1')
    const issue = async (customer) =>
      (await submit(SCREEN, 'issue-license', { customer, productRef: PRODUCT, mail: 'on' })).words

    expect(await issue('nobody@example.com')).toContain('There is no such customer')
    expect(await issue('user_1')).toContain('has no email address')
    expect(await keys()).toEqual([])
  })

  test('is found however it is named, and what was pasted reaches no URL and no log', async () => {
    const lines = []
    const write = (...line) => lines.push(line)
    const log = { child: () => log, debug: write, info: write, warn: write, error: write }
    const shop = await setUp({ log })
    const { key, reference, last4 } = await shop.issue()
    const other = await shop.issue(await shop.customer())
    const find = (q) => shop.submit(SCREEN, 'find-license', { q })

    for (const q of [key, ` "${key.toLowerCase()}"\n`, key.replaceAll('-', '–'), reference]) {
      expect((await find(q)).path, q).toBe(`${SCREEN}/keys/${reference}`)
    }
    for (const q of [
      last4.toLowerCase(),
      `VEND-…-${last4}`,
      shop.email.toUpperCase(),
      shop.customerRef,
    ]) {
      const { html } = await find(q)
      expect([html.includes(reference), html.includes(other.reference)], q).toEqual([true, false])
    }
    for (const q of [key.slice(0, -1), `Bearer ${key}`, 'VEND-2222-2222-2222-2222', '\0', '']) {
      const { status, path, html } = await find(q)
      expect([status, path], q).toEqual([404, `${SCREEN}/find-license`])
      expect(html).not.toContain(key.slice(0, 14))
    }
    expect(JSON.stringify(lines)).toContain('find-license')
    expect(JSON.stringify(lines)).not.toContain(key.slice(0, 14))
    expect(await shop.isStored(key.slice(0, 14))).toBe(false)
  })

  test("is on its customer's page, shows its devices, and is freed and revoked on the record", async () => {
    const shop = await setUp()
    const { get, submit, validate, customerRef } = shop
    const { key, reference, last4 } = await shop.issue()
    await shop.activateDevice(key, 'Laptop')
    const path = `${SCREEN}/keys/${reference}`

    const { words } = await get(`/console/customers/${customerRef}`)
    expect(words).toContain(`VEND-…-${last4} | Video tools: Free | Active`)
    expect((await get(path)).words).toMatch(/1 of 1 in use .* Laptop/)
    await submit(path, 'free-device')
    expect(await validate(key)).toMatchObject({ activationsRemaining: 1 })
    expect((await submit(path, 'revoke-license')).words).toContain(`${reference} | Revoked`)
    expect(await validate(key)).toMatchObject({ reason: 'key_revoked' })
    expect(await shop.activity()).toMatch(/Revoked the license key .* Freed a device/)
  })
})

test("the plan form sets a plan's license fields, and shows them all again", async () => {
  const { solvaPay, submit, get } = await setUp()
  const product = `/console/products/${PRODUCT}`
  const basics = { name: 'Agency', type: 'recurring', price: '99', included: '100' }
  await submit(product, 'add-plan', {
    ...basics,
    tier: 'business',
    limitPeriod: 'day',
    maxActivations: '7',
    requestsPerMinute: '120',
    allowedTools: 'search, render\r\n*',
    refusedTools: 'deploy',
  })
  const plan = async () => (await solvaPay.listPlans(PRODUCT)).at(-1)
  expect(await plan()).toMatchObject({
    tier: 'business',
    limitPeriod: 'day',
    maxActivations: 7,
    requestsPerMinute: 120,
    toolGates: { search: true, render: true, '*': true, deploy: false },
  })

  const path = `${product}/plans/${(await plan()).reference}`
  const { html } = await get(path)
  for (const shown of [
    '"business"',
    '"day" selected',
    '"7"',
    '"120"',
    '>search\nrender\n*<',
    '>deploy<',
  ]) {
    expect(html).toContain(shown)
  }
  const clash = await submit(path, 'save-plan', { ...basics, allowedTools: 'a', refusedTools: 'a' })
  expect(clash.words).toContain('a is both allowed and refused')
  await submit(path, 'save-plan', basics)
  expect(await plan()).not.toHaveProperty('toolGates')
})

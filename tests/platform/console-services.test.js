import { createConsoleLink } from '@solvapay/platform'
import { describe, expect, test } from 'vitest'
import { openConsole } from '../support/console.js'
import { CATALOG, PRODUCT, startSandbox, times } from '../support/sandbox.js'
import { serviceKeyIn, serviceSecretIn, startServicePages } from '../support/service-pages.js'

// console.test.js holds every page and form, these too, to its sign-in and to showing names as text.

const SCREEN = '/console/services'
/** Only ever checked, never called. */
const ENDPOINTS = 'run http://127.0.0.1:8123/run'

async function setUp(settings) {
  const shop = await startServicePages()
  const service = await shop.addService(settings)
  const path = `${SCREEN}/${service.serviceId}`
  const { key } = await shop.solvaPay.createServiceKey({
    customerRef: shop.customerRef,
    serviceId: service.serviceId,
    name: 'Laptop',
  })
  return {
    ...shop,
    ...shop.admin,
    ...service,
    key,
    path,
    settingsPath: `${path}/settings`,
    activity: async () => (await shop.admin.get('/console/activity')).words,
  }
}

/** What a browser would send of the settings form, if nothing in it were touched. */
function untouched(html) {
  const patterns = [
    /<input autocomplete="off" name="(\w+)" value="([^"]*)"/g,
    /<textarea name="(\w+)"[^>]*>(.*?)<\/textarea>/gs,
    /<select name="(\w+)".*?<option value="([^"]*)" selected/gs,
    /<input type="checkbox" name="(\w+)" (checked)/g,
  ]
  const matches = patterns.flatMap((pattern) => [...html.matchAll(pattern)])
  return Object.fromEntries(matches.map(([, name, value]) => [name, value]))
}

test('empty pages say what to do first', async () => {
  const { platform } = await startSandbox({ catalog: undefined })
  expect((await (await openConsole(platform.consoleUrl)).get(SCREEN)).words).toContain(
    'add a product',
  )

  const { admin, addService, customerRef } = await startServicePages()
  const customerPage = async () => (await admin.get(`/console/customers/${customerRef}`)).words
  expect((await admin.get(SCREEN)).words).toContain("Add your backend's URL below")
  expect(await customerPage()).not.toContain('Service keys')

  const { words } = await admin.get(`${SCREEN}/${(await addService()).serviceId}`)
  expect(words).toContain('you can issue one below')
  expect(words).toContain('adding /async')
  expect(await customerPage()).toContain('No service key')
})

test('no product is chosen beforehand, even one whose reference is a number', async () => {
  const products = { prd_first: { name: 'First' }, 2024: { name: 'Second' } }
  const { platform } = await startSandbox({ catalog: { ...CATALOG, products } })
  const { html } = await (await openConsole(platform.consoleUrl)).get(SCREEN)

  expect(html).toMatch(/<select name="productRef"[^>]*><option value="">Choose one/)
})

describe('a service', () => {
  test('is added with every setting, and the secret that is shown is its own', async () => {
    const { admin, backend, platform, services, gateway, solvaPay, customerRef } =
      await startServicePages()
    const added = await admin.submit(SCREEN, 'add-service', {
      productRef: PRODUCT,
      name: ' Renderer ',
      endpoints: ` run \t${backend.url}/run?token=s3cret\r\n\r\npreview ${backend.url}/preview`,
      pricing: 'reported',
      unitLabel: 'token',
      measurementType: 'PER_TOKEN',
      holdUnits: '2.5',
      timeoutMs: '1.5 Min',
      jobTimeoutMs: '2 hours',
      signingVersion: '1',
      rawResponses: 'on',
    })

    const [{ serviceId, ...settings }] = await services()
    expect(settings).toMatchObject({
      name: 'Renderer',
      endpoints: [{ id: 'run', url: `${backend.url}/run?token=s3cret` }, { id: 'preview' }],
      pricing: 'reported',
      unitLabel: 'token',
      measurementType: 'PER_TOKEN',
      holdUnits: 2.5,
      timeoutMs: 90_000,
      jobTimeoutMs: 7_200_000,
      signingVersion: 1,
      rawResponses: true,
    })
    const { key } = await solvaPay.createServiceKey({ customerRef, serviceId })
    const check = { serviceKey: key, serviceSecret: serviceSecretIn(added.words) }
    expect((await gateway({}).post('/api/v1/service-keys/validate', check)).status).toBe(200)

    const paths = [`${SCREEN}/${serviceId}`, '/console/activity', `${SCREEN}/${serviceId}/settings`]
    const [page, activity, settingsPage] = await Promise.all(paths.map((path) => admin.get(path)))
    expect(page.words).toContain(`${platform.url}/api/service/${serviceId}/endpoint/preview/invoke`)
    expect(activity.words).toContain(`Added the service ${serviceId}`)
    expect(page.html + activity.html).not.toContain('s3cret')
    expect(serviceSecretIn(page.html + activity.html + settingsPage.html)).toBeUndefined()
  })

  test.each([
    [{ endpoints: '' }, 'needs at least one endpoint'],
    [{ endpoints: `${ENDPOINTS}\nhttp://127.0.0.1:8123` }, 'Endpoint 2 needs an id'],
    [{ endpoints: 'run backend/run' }, 'The url of endpoint 1: Must be an http or https URL'],
    [{ endpoints: `a/${ENDPOINTS}` }, 'The id of endpoint 1'],
    [{ endpoints: `${ENDPOINTS}\n${ENDPOINTS}` }, 'Two have the same id'],
    [{ timeoutMs: '30' }, 'Longest silence: Give a number and a unit'],
    [{ timeoutMs: '1 hour' }, 'Longest silence: Must be at most 15 minutes'],
    [{ jobTimeoutMs: '0 days' }, 'Longest job: Must be at least 100 milliseconds'],
    [{ pricing: 'reported', holdUnits: '1,000' }, 'Units to hold: Must be a number'],
  ])('with %j is refused, and what was typed is kept', async (mistake, problem) => {
    const { admin, services } = await startServicePages()
    const typed = { productRef: PRODUCT, name: 'Renderer', endpoints: ENDPOINTS, ...mistake }
    const { status, words, html } = await admin.submit(SCREEN, 'add-service', typed)

    expect([status, await services()]).toEqual([400, []])
    expect(words).toContain(problem)
    expect(untouched(html)).toMatchObject({ name: 'Renderer', endpoints: ENDPOINTS, ...mistake })
  })

  test('is left as it was by saving its form untouched, and can stop being priced by reports', async () => {
    const { get, submit, settingsPath, services, activity } = await setUp({
      pricing: 'reported',
      measurementType: 'PER_BYTE',
      holdUnits: 0.000_001,
      timeoutMs: 1234,
      jobTimeoutMs: 5_400_000,
      signingVersion: 1,
      rawResponses: true,
    })
    const [before] = await services()
    const fields = untouched((await get(settingsPath)).html)
    expect(Object.keys(fields)).toHaveLength(10)
    expect((await submit(settingsPath, 'save-service', fields)).words).toContain('has been saved')
    expect(await services()).toEqual([before])

    await submit(settingsPath, 'save-service', {
      ...fields,
      pricing: 'per-request',
      rawResponses: '',
    })
    expect(await services()).toMatchObject([
      { pricing: 'per-request', holdUnits: 1, rawResponses: false },
    ])
    expect(await activity()).toContain(`Changed the service ${before.serviceId}`)
  })

  test('on a live platform takes no endpoint that the address guard refuses', async () => {
    const { platform, database, api } = await startSandbox({ sandbox: false, log: 'silent' })
    const { submit } = await openConsole(
      await createConsoleLink(database, { url: platform.url, name: 'Ann' }),
    )
    const { words } = await submit(SCREEN, 'add-service', {
      productRef: PRODUCT,
      endpoints: ENDPOINTS,
    })
    expect(words).toContain('is not a public address')
    expect((await api.ok('GET', '/services')).services).toEqual([])
  })

  test('gets a new secret, and the old one stops working', async () => {
    const { submit, settingsPath, gateway, key, serviceSecret, activity } = await setUp()
    const { words } = await submit(settingsPath, 'replace-service-secret')
    const validate = (secret) =>
      gateway({}).post('/api/v1/service-keys/validate', { serviceKey: key, serviceSecret: secret })

    expect((await validate(serviceSecretIn(words))).status).toBe(200)
    expect((await validate(serviceSecret)).status).toBe(401)
    expect(await activity()).toContain('Replaced the secret of the service')
  })

  test("is deleted with its keys, which stay on their owner's page", async () => {
    const { submit, get, path, settingsPath, callWith, serviceId, key, customerRef, activity } =
      await setUp()
    expect((await submit(settingsPath, 'delete-service')).words).toContain('No services yet')

    expect([(await get(path)).status, await callWith(serviceId, key)]).toEqual([404, 401])
    expect((await get(`/console/customers/${customerRef}`)).words).toContain(
      'Renderer (deleted) | Revoked',
    )
    expect(await activity()).toContain(`Deleted the service ${serviceId}`)
  })

  test('lists its own jobs, with their progress, cost and error, and not what they carry', async () => {
    const shop = await setUp()
    await shop.activate('pln_metered')
    await shop.grant(10_000)
    const { startJob } = shop.gateway(shop)
    const start = () => startJob({ body: '"private"' })
    await (await start()).complete({ status: 'COMPLETED', result: 'private' })
    await (await start()).complete({ status: 'FAILED', errorMessage: 'Out of disk' })
    await (await start()).progress({ stage: 'Encoding', percentageComplete: 99.9 })

    const { words } = await shop.get(shop.path)
    expect(words).toMatch(
      /Running \| 99% · Encoding .* On hold.*Failed \| 0% \| Out of disk .* \$0\.00.*Completed \| 100% .* \$0\.05/,
    )
    expect(words).not.toContain('private')
    const other = await shop.addService()
    expect((await shop.get(`${SCREEN}/${other.serviceId}`)).words).toContain('No recent jobs')
  })
})

describe('a service key', () => {
  test('is issued to a customer, invokes, and is revoked', async () => {
    const { submit, get, path, email, serviceId, callWith, isStored, activity } = await setUp()
    const issued = await submit(path, 'issue-service-key', {
      customer: email.toUpperCase(),
      name: 'CI',
    })
    const key = serviceKeyIn(issued.words)

    expect(await callWith(serviceId, key)).toBe(200)
    expect([await isStored(key), serviceKeyIn((await get(path)).html)]).toEqual([false, undefined])
    const [, reference] = /Issued the service key ([\w-]+)/.exec(await activity())
    await submit(path, 'revoke-service-key', {}, reference)
    expect(await callWith(serviceId, key)).toBe(401)
    expect(await activity()).toContain(`Revoked the service key ${reference}`)
  })

  test('is not issued to nobody', async () => {
    const { submit, path, keys } = await setUp()
    const { words, html } = await submit(path, 'issue-service-key', {
      customer: 'no@example.com',
      name: 'CI',
    })
    expect(words).toContain('There is no such customer')
    expect(untouched(html)).toEqual({ customer: 'no@example.com', name: 'CI' })
    expect(await keys()).toHaveLength(1)
  })

  test("is on its owner's page, which leads to their keys alone", async () => {
    const { get, path, solvaPay, customer, customerRef, serviceId, key } = await setUp()
    await solvaPay.createServiceKey({ customerRef: await customer(), serviceId, name: 'Theirs' })
    const own = await get(`/console/customers/${customerRef}`)
    const narrowed = `${path}?customerRef=${customerRef}`

    expect(own.html).toContain(`href="${narrowed}"`)
    for (const { words } of [own, await get(narrowed)]) {
      expect(words).toContain(`Laptop | svc_…${key.slice(-4)}`)
      expect(words).not.toContain('Theirs')
    }
    expect((await get(path)).words).toContain('Theirs')
  })
})

describe('a form that shows a secret', () => {
  const secretIn = ({ html }) => /<pre class="secret">(.+?)<\/pre>/.exec(html)?.[1]

  test('acts once for a double click, shows it on both answers, and leaves it sealed', async () => {
    const shop = await setUp()
    const { customerRef: customer, path, settingsPath, receiver } = shop
    await shop.api.ok('POST', `/products/${PRODUCT}/project-keys`)
    const forms = [
      ['/console/keys', 'create-key', { name: 'CI' }, 'Made the secret key'],
      [
        '/console/licenses',
        'issue-license',
        { customer, productRef: PRODUCT },
        'Issued the license',
      ],
      ['/console/webhooks', 'add-endpoint', { url: receiver.url }, 'Added the webhook'],
      [SCREEN, 'add-service', { productRef: PRODUCT, endpoints: ENDPOINTS }, 'Added the service'],
      [settingsPath, 'replace-service-secret', {}, 'Replaced the secret'],
      [path, 'issue-service-key', { customer }, 'Issued the service key'],
    ]

    for (const [page, name, typed, logged] of forms) {
      const send = await shop.form(page, name)
      const [first, second] = (await times(2, () => send(typed))).map(secretIn)
      expect(first, name).toMatch(/^[\w-]{20,}$/)
      expect(second, name).toBe(first)
      expect(await shop.isStored(first), name).toBe(false)
      expect((await shop.activity()).split(logged), name).toHaveLength(2)
    }
  })

  test('shows it to no other browser, and stores nothing that opens it', async () => {
    const { platform, submit, isStored } = await setUp()
    const fields = { name: 'CI', nonce: crypto.randomUUID() }
    expect(secretIn(await submit('/console/keys', 'create-key', fields))).toMatch(/^sk_/)

    const other = await openConsole(platform.consoleUrl)
    const answer = await other.submit('/console/keys', 'create-key', fields)
    expect([answer.status, secretIn(answer)]).toEqual([409, undefined])
    expect(await isStored(fields.nonce)).toBe(false)
  })
})

import { createHmac } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  BILLING_CATALOG,
  eventually,
  startBilling,
  startReceiver,
  typesOf,
} from '../support/billing.js'
import { bySql } from '../support/database.js'
import { readBody, serve } from '../support/network.js'
import { startDev } from '../support/processes.js'
import { apiOf, manualClock, startSandbox, times } from '../support/sandbox.js'

/** Which of the secrets signed a request, checked with Node's own HMAC. */
function signers({ headers, body }, secrets) {
  const [, timestamp, signatures] = /^t=(\d+)((?:,v1=[0-9a-f]{64})+)$/.exec(headers['sv-signature'])
  expect(Math.abs(Date.now() / 1000 - timestamp)).toBeLessThan(300)
  const sign = (secret) => createHmac('sha256', secret).update(`${timestamp}.${body}`).digest('hex')
  return secrets.filter((secret) => signatures.includes(sign(secret)))
}

const grantsOnly = (url) => ({ url, enabledEvents: ['customer.credit.granted'] })

test('an event is signed in real time, dated in billing time, and names its customer and request', async () => {
  const { api, customerRef, receiver, endpoint, events } = await startBilling()
  const { headers } = await api(
    'PATCH',
    `/customers/${customerRef}`,
    { name: 'Zoë' },
    { 'idempotency-key': 'k' },
  )

  expect(await events('customer.updated')).toEqual([
    {
      id: receiver.requests[1].headers['sv-event-id'],
      type: 'customer.updated',
      created: Date.parse('2027-01-31T10:00:00Z') / 1000,
      api_version: '2025-10-01',
      livemode: false,
      data: {
        object: expect.objectContaining({ reference: customerRef, name: 'Zoë' }),
        previous_attributes: { name: '' },
        customer_ref: customerRef,
      },
      request: { id: headers.get('x-request-id'), idempotency_key: 'k' },
    },
  ])
  expect(signers(receiver.requests[1], [endpoint.secret])).toEqual([endpoint.secret])
})

test("a customer's events arrive once each, in order, and a refused write has none", async () => {
  const { api, topUp, activate, use, link, jumpTo, events, customerRef } = await startBilling()
  await topUp(110)
  await activate('pln_metered')
  await use(11)
  await use(11)
  await link()
  await api('POST', '/usages/bulk', {
    events: [{ customerRef, productRef: 'prd_video' }, { customerRef: 'cus_nobody' }],
  })
  await jumpTo('2027-02-01')

  expect(typesOf(await events(''))).toEqual([
    'customer.created',
    'checkout_session.created',
    'payment.succeeded',
    'customer.credit.topped_up',
    'checkout_session.completed',
    'purchase.created',
    'customer.credit.debited',
    'customer.credit.low_balance',
    'customer.credit.debited',
    'customer.credit.exhausted',
    'checkout_session.created',
    'checkout_session.expired',
  ])
})

test('a failure is retried with backoff under the same id, logged, given up, and can be redelivered', async () => {
  const { api, receiver, deliveries, events, grant, jumpTo } = await startBilling()
  await events('')
  receiver.requests.length = 0
  receiver.answer = () => (receiver.requests.length === 1 ? 307 : 500)
  await grant(1)
  const latest = async () => (await api.ok('GET', deliveries)).deliveries[0]
  await eventually(async () => expect((await latest()).attempts).toHaveLength(1))

  const waits = []
  for (
    let delivery = await latest();
    delivery.status === 'pending' && waits.length < 20;
    delivery = await latest()
  ) {
    waits.push(
      (Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.attempts.at(-1).at)) / 1000,
    )
    await jumpTo(delivery.nextAttemptAt)
  }
  expect(waits).toEqual([5, 60, 300, 900, 3600, 21_600, 86_400, 172_800, 259_200])
  const { reference, status, attempts } = await latest()
  expect([status, attempts[0].responseStatus, attempts[9].responseStatus]).toEqual([
    'failed',
    307,
    500,
  ])

  receiver.answer = () => 204
  await api.ok('POST', `${deliveries}/${reference}/redeliver`)
  await eventually(async () => expect((await latest()).status).toBe('delivered'))
  const distinct = (header) => new Set(receiver.requests.map(({ headers }) => headers[header])).size
  expect([receiver.requests.length, distinct('sv-event-id'), distinct('sv-delivery')]).toEqual([
    11, 1, 11,
  ])
})

test('a repeated request gives the same secret, of which its kept answer shows nothing', async () => {
  const { api, database, endpoint, receiver } = await startBilling()
  for (const [path, body] of [
    ['/v1/webhook_endpoints', { url: receiver.url }],
    [`/v1/webhook_endpoints/${endpoint.reference}/rotate-secret`, {}],
  ]) {
    const send = () => api.ok('POST', path, body, { 'idempotency-key': path })
    expect((await send()).secret).toBe((await send()).secret)
  }
  const kept = await bySql(database, 'select result from idempotency_keys')
  expect(JSON.stringify(kept)).not.toContain('whsec_')
})

test('a rotated secret signs beside the new one until the overlap ends', async () => {
  const { api, endpoint, receiver, grant, events, jumpTo } = await startBilling()
  const path = `/v1/webhook_endpoints/${endpoint.reference}`
  const { secret } = await api.ok('POST', `${path}/rotate-secret`, { overlapSeconds: 3600 })
  const secrets = [endpoint.secret, secret]
  const nextSigners = async () => {
    await grant(1)
    await events('')
    return signers(receiver.requests.at(-1), secrets)
  }

  expect(await nextSigners()).toEqual(secrets)
  await jumpTo('2027-01-31T11:00:00Z')
  expect(await nextSigners()).toEqual([secret])
  expect(JSON.stringify(await api.ok('GET', '/v1/webhook_endpoints'))).not.toContain('whsec_')
})

test('a silent endpoint delays no other, and a removed one hears no more', async () => {
  const { api, grant, events } = await startBilling()
  const silent = await startReceiver()
  silent.answer = () => undefined
  const { reference } = await api.ok('POST', '/v1/webhook_endpoints', grantsOnly(silent.url))
  await times(20, () => grant(1))

  expect(await events('customer.credit.granted')).toHaveLength(20)
  const log = await api.ok('GET', `/v1/webhook_endpoints/${reference}/deliveries`)
  expect(log.deliveries.map(({ status }) => status)).toEqual(Array(20).fill('pending'))

  await api.ok('DELETE', `/v1/webhook_endpoints/${reference}`)
  expect((await api.ok('GET', '/v1/webhook_endpoints')).total).toBe(1)
})

test('two platforms send each event once', async () => {
  const { database, clock, customerRef, grant, events } = await startBilling()
  const second = await startSandbox({ database, clock, catalog: BILLING_CATALOG })
  await times(15, () =>
    Promise.all([grant(1), second.solvaPay.assignCredits({ customerRef, credits: 1 })]),
  )
  expect(await events('customer.credit.granted')).toHaveLength(30)
})

test("two platforms never send a customer's next event before the last is answered", async () => {
  const { api, database, clock, grant } = await startBilling()
  await startSandbox({ database, clock, catalog: BILLING_CATALOG })
  const seen = []
  const slow = await serve(async (incoming, outgoing) => {
    const { amount } = JSON.parse(await readBody(incoming)).data.object
    seen.push(`begin ${amount}`)
    // Long enough for both platforms to look for work.
    if (amount === 1) await sleep(2500)
    seen.push(`end ${amount}`)
    outgoing.end()
  })
  onTestFinished(slow.close)
  await api.ok('POST', '/v1/webhook_endpoints', grantsOnly(slow.url))
  await grant(1)
  await grant(2)

  await eventually(() => expect(seen).toHaveLength(4))
  expect(seen).toEqual(['begin 1', 'end 1', 'begin 2', 'end 2'])
})

test('an event that waits for its retry holds up no later one', async () => {
  const { receiver, grant } = await startBilling()
  const amounts = () => receiver.requests.flatMap(({ event }) => event.data.object.amount ?? [])
  receiver.answer = () => 500
  await grant(1)
  await grant(2)
  await eventually(() => expect(amounts()).toEqual([1, 2]))
})

test('solvapay dev signs with the secret that it prints, and an event outlives a stop', async () => {
  const { database, platform } = await startSandbox()
  await platform.close()
  const receiver = await startReceiver()
  receiver.answer = () => undefined
  const dev = await startDev(['--db', database, '--webhook-url', receiver.url])
  await apiOf(dev).ok('POST', '/customers', { email: 'a@example.com' })
  await eventually(() => expect(receiver.requests).toHaveLength(1))
  await dev.kill('SIGTERM')

  receiver.answer = () => 200
  await startSandbox({ database })
  await eventually(() => expect(receiver.requests).toHaveLength(2))
  expect(signers(receiver.requests[1], [dev.webhookSecret])).toEqual([platform.webhookSecret])
})

describe('the address guard', () => {
  // No name here is ever looked up, and no event is made that could be sent to one of these addresses.
  test.each([
    '127.0.0.1',
    '::1',
    '::ffff:127.0.0.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.16.0.9',
    '192.168.1.1',
    '169.254.0.1',
    'fd00::1',
    'fe80::1',
  ])('of a live platform refuses a name that resolves to %s', async (address) => {
    const { api } = await startSandbox({
      sandbox: false,
      resolveHost: async () => ['203.0.113.7', address],
    })
    const { status, body } = await api('POST', '/v1/webhook_endpoints', {
      url: 'https://hooks.test/',
    })
    expect([status, body.code]).toEqual([400, 'address_not_allowed'])
  })

  test('reads every spelling of an address, and wants https on the internet', async () => {
    const { api } = await startSandbox({ sandbox: false, resolveHost: async () => ['203.0.113.7'] })
    const codeFor = async (url) => (await api('POST', '/v1/webhook_endpoints', { url })).body.code

    for (const host of ['2130706433', '0x7f.1', '[::ffff:7f00:1]']) {
      expect(await codeFor(`https://${host}/`)).toBe('address_not_allowed')
    }
    expect(await codeFor('http://hooks.test/')).toBe('https_required')
    expect(await codeFor('https://hooks.test/')).toBeUndefined()
  })

  test('connects to the address that it checked, and checks again for each attempt', async () => {
    const receiver = await startReceiver()
    let address = '127.0.0.1'
    const { api, customer } = await startSandbox({
      sandbox: false,
      clock: manualClock(),
      allowedHosts: ['127.0.0.1/32'],
      resolveHost: async () => [address],
    })
    const url = receiver.url.replace('127.0.0.1', 'hooks.test')
    const { reference } = await api.ok('POST', '/v1/webhook_endpoints', { url })
    await customer()
    await eventually(() => expect(receiver.requests).toMatchObject([{ event: { livemode: true } }]))

    address = '127.0.0.2'
    await customer()
    await eventually(async () => {
      const { deliveries } = await api.ok('GET', `/v1/webhook_endpoints/${reference}/deliveries`)
      expect(deliveries[0].attempts).toMatchObject([
        { error: expect.stringContaining('not a public address') },
      ])
    })
  })
})

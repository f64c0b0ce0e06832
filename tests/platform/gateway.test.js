import { setTimeout as sleep } from 'node:timers/promises'
import { pino } from 'pino'
import { describe, expect, test, vi } from 'vitest'
import { eventually } from '../support/billing.js'
import { bySql } from '../support/database.js'
import { sign, startGateway } from '../support/gateway.js'
import { freePort } from '../support/network.js'
import { deferred, PRODUCT, times } from '../support/sandbox.js'

describe('a call', () => {
  test.each([
    ['odd spacing', Buffer.from('{ "a" :\t1 }\r\n')],
    ['non-ASCII text', Buffer.from('\ufeff{"q":"Zoë 東京"}')],
    ['binary bytes', Buffer.from([0, 255, 128, 13, 10, 0xc3])],
  ])('with %s arrives as sent, and signed', async (_name, body) => {
    const { invoke, backend, serviceSecret, customerRef, balance } = await startGateway()
    const answer = await invoke('?a=1%202&a=x+y', { body, method: 'DELETE' })
    const [{ headers, ...request }] = backend.requests
    const user = `2${customerRef}pln_meteredtruePREPAIDPER_REQUESTrequest`

    expect(request).toEqual({ method: 'DELETE', url: '/run?a=1%202&a=x+y', body })
    expect(headers['x-agentvend-signature']).toBe(
      sign(serviceSecret, body, headers['x-agentvend-timestamp'], user),
    )
    expect(answer.body).toEqual({
      requestId: expect.any(String),
      status: 'COMPLETED',
      result: '{"ok":true}',
      contentType: 'application/json',
      size: 11,
      completedAt: '2027-01-31T10:00:00.000Z',
    })
    expect(await balance()).toBe(900)
  })

  test('version 1 signs the quota, and the plan is the tier in lower case', async () => {
    const service = { signingVersion: 1 }
    const { invoke, backend, serviceSecret, customerRef } = await startGateway({
      service,
      plan: 'pln_small',
    })
    await invoke('', { method: 'GET' })
    const [{ headers }] = backend.requests
    const user = `${customerRef}starter2trueSUBSCRIPTIONPER_REQUESTrequest`
    expect(headers['x-agentvend-signature']).toBe(
      sign(serviceSecret, headers['x-agentvend-timestamp'], user),
    )
  })

  test("the caller's key and their own X-AgentVend headers never reach the backend", async () => {
    const { invoke, backend, key } = await startGateway()
    const own = { 'X-AgentVend-Roles': 'admin', x_agentvend_plan: 'admin', cookie: 'admin' }
    await invoke(`?key=${key}&b=2`, { headers: { ...own, 'x-api-key': key, 'x-trace': 't' } })

    expect(JSON.stringify(backend.requests)).not.toMatch(new RegExp(`admin|${key}`))
    expect(backend.requests[0]).toMatchObject({ url: '/run?b=2', headers: { 'x-trace': 't' } })
  })

  test('cannot pass for a job, whose result the backend would post to the caller', async () => {
    const { invoke, backend } = await startGateway()
    const job = '{"request_id":"1","\\u0063allback_url":"http://127.0.0.1:1/?timestamp=1"}'
    expect((await invoke('', { body: job })).body.code).toBe('reserved_fields')
    expect(backend.requests).toEqual([])
    expect((await invoke('', { body: '{"title":1,"callback_url":"mine"}' })).status).toBe(200)
  })

  test('with funds for 3, of 50 at once the backend sees 3', async () => {
    const { invoke, backend, balance } = await startGateway({ credits: 300 })
    const refused = (await times(50, () => invoke())).filter(({ status }) => status !== 200)

    expect([backend.requests.length, refused.length, await balance()]).toEqual([3, 47, 0])
    expect(refused[0]).toMatchObject({
      status: 402,
      body: { code: 'insufficient_credits', checkoutUrl: expect.stringContaining('/checkout') },
    })
  })

  test('a spent allowance says when to come back', async () => {
    const { invoke } = await startGateway({ plan: 'pln_small' })
    await times(2, () => invoke())
    expect(await invoke()).toMatchObject({
      status: 429,
      body: { code: 'allowance_spent', retryAfter: 28 * 86_400 },
    })
  })

  test.each([
    ['answers 500', (response) => response.writeHead(500).end('trace'), 500, undefined],
    ['answers 422', (response) => response.writeHead(422).end('no title'), 422, 'no title'],
    ['hangs', () => {}, 504, undefined],
    ['stalls in its answer', (response) => response.write('half'), 504, undefined],
    [
      'stalls in an answer of no stated length',
      (response) => response.socket.write('HTTP/1.0 200 OK\r\n\r\nhalf'),
      504,
      undefined,
    ],
    [
      'switches protocols',
      (response) =>
        response.socket.write('HTTP/1.1 101 OK\r\nUpgrade: x\r\nConnection: Upgrade\r\n\r\n'),
      504,
      undefined,
    ],
    ['breaks off', (response) => response.write('half', () => response.destroy()), 502, undefined],
  ])('to a backend that %s costs nothing', async (_name, answer, status, details) => {
    const service = { timeoutMs: status === 504 ? 200 : 30_000 }
    const { invoke, backend, balance } = await startGateway({ service })
    backend.answer = answer
    const { body, ...got } = await invoke()
    expect([got.status, body.code, body.details, await balance()]).toEqual([
      status,
      'service_error',
      details,
      1000,
    ])
  })

  test('to a backend that refuses the connection costs nothing', async () => {
    const endpoints = [{ id: 'run', url: `http://127.0.0.1:${await freePort()}` }]
    const { invoke, balance } = await startGateway({ service: { endpoints } })
    expect([(await invoke()).status, await balance()]).toEqual([502, 1000])
  })

  test('gives a binary answer in Base64, or as it is if the service asks', async () => {
    const { api, invoke, send, backend, serviceId, balance } = await startGateway()
    const bytes = Buffer.from([255, 0, 1])
    backend.answer = (response) =>
      response.writeHead(201, { 'set-cookie': 'a=b', 'x-rows': '3' }).end(bytes)
    expect((await invoke()).body).toMatchObject({
      result: bytes.toString('base64'),
      encoding: 'base64',
    })

    await api.ok('PATCH', `/services/${serviceId}`, { rawResponses: true })
    const raw = await send()
    expect([raw.status, Buffer.from(await raw.arrayBuffer())]).toEqual([201, bytes])
    expect([raw.headers.get('x-rows'), raw.headers.get('set-cookie')]).toEqual(['3', null])
    expect(raw.headers.get('content-security-policy')).toContain('sandbox')
    expect(await balance()).toBe(800)
  })

  test('needs a live key of this very service, and an endpoint that it has', async () => {
    const {
      api,
      invoke,
      send,
      solvaPay,
      addService,
      customerRef,
      keyRef,
      backend,
      database,
      key,
      serviceId,
    } = await startGateway()
    const other = await solvaPay.createServiceKey({
      customerRef,
      serviceId: (await addService()).serviceId,
    })
    const statusWith = async (key) =>
      (await invoke('', { headers: { authorization: `Bearer ${key}` } })).status

    expect([await statusWith(other.key), await statusWith('')]).toEqual([401, 401])
    expect((await send('', { method: 'HEAD' })).status).toBe(405)
    await api.ok('PATCH', `/services/${serviceId}`, {
      endpoints: [{ id: 'new', url: backend.url }],
    })
    expect(await statusWith(key)).toBe(404)
    await api.ok('DELETE', `/service-keys/${keyRef}`)
    expect(await statusWith(key)).toBe(401)
    expect(backend.requests).toEqual([])
    expect(JSON.stringify(await bySql(database, 'select * from customer_keys'))).not.toContain(key)
  })

  test("a deleted customer's key opens nothing", async () => {
    const { api, invoke, customerRef } = await startGateway()
    await api.ok('DELETE', `/customers/${customerRef}`)
    expect((await invoke()).status).toBe(401)
  })
})

describe('a stream', () => {
  async function startStream(options) {
    const gateway = await startGateway(options)
    const opened = deferred()
    gateway.backend.answer = (response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
      opened.resolve(response)
    }
    const reader = (
      await gateway.send('', { headers: { accept: 'text/event-stream' } })
    ).body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: 1\n\n')
    const charges = async () => (await gateway.usage(gateway.customerRef)).length
    return { ...gateway, reader, charges, source: await opened.promise }
  }

  test('passes as it comes, and is charged at its end', async () => {
    const { source, reader, charges } = await startStream()
    expect(await charges()).toBe(0)
    source.end()
    expect([(await reader.read()).done, await charges()]).toEqual([true, 1])
  })

  test('is charged if the caller hangs up after it began', async () => {
    const { reader, charges, source } = await startStream()
    await reader.cancel()
    await eventually(async () => expect([await charges(), source.destroyed]).toEqual([1, true]))
  })

  test('is free if the backend breaks it, and does not look whole', async () => {
    const lines = []
    const log = pino({ level: 'warn' }, { write: (line) => lines.push(JSON.parse(line).msg) })
    const printed = vi.spyOn(console, 'error')
    const { source, reader, balance } = await startStream({ log })
    source.destroy()
    await expect(reader.read()).rejects.toThrow()
    expect([lines, printed.mock.calls]).toEqual([['an answer broke off'], []])
    printed.mockRestore()
    expect(await balance()).toBe(1000)
  })

  test('waits for a slow caller, whose pauses are not the silence of the backend', async () => {
    const size = 32 * 1024 * 1024
    const { send, backend } = await startGateway({
      service: { rawResponses: true, timeoutMs: 1500 },
    })
    backend.answer = (response) => response.end(Buffer.alloc(size))
    const response = await send()
    await sleep(2000)
    expect((await response.arrayBuffer()).byteLength).toBe(size)
  })

  test('whose backend reports at its end is paid for, though the caller hung up', async () => {
    const service = { pricing: 'reported', holdUnits: 10 }
    const { reader, source, invoke, report, balance } = await startStream({ service })
    await reader.cancel()
    expect((await invoke()).status).toBe(402)
    await report(4)
    expect(source.destroyed).toBe(false)
    source.end()
    await eventually(async () => expect(await balance()).toBe(600))
  })

  test('that outlasts a stop of the platform leaves no hold', async () => {
    const { platform, database } = await startStream({ service: { pricing: 'reported' } })
    await platform.close()
    expect(await bySql(database, 'select status from holds')).toEqual([{ status: 'released' }])
  })

  test('is needed for a service that is charged by time', async () => {
    const { invoke, source } = await startStream({
      service: { pricing: 'reported', measurementType: 'PER_TIME_UNIT' },
    })
    source.end()
    expect(await invoke()).toMatchObject({
      status: 400,
      body: { code: 'time_unit_invocation_not_allowed' },
    })
  })
})

describe('reports', () => {
  const reported = { pricing: 'reported', holdUnits: 10 }

  test('1.5 units at 100 credits cost 150, and 0.07 cost 7', async () => {
    const { report, usage, customerRef } = await startGateway({ service: reported })
    await report(1.5)
    const { body } = await report(0.07)

    expect((await usage(customerRef)).map(({ credits }) => credits)).toEqual([-150, -7])
    expect(body).toEqual({
      status: 'ok',
      isOverLimit: false,
      remainingRequestsPerPeriod: 8,
      overageRate: 100,
    })
  })

  test('the same bytes twice are two reports, unless they carry an id', async () => {
    const { report, balance } = await startGateway({ service: reported })
    await times(2, () => report(1))
    await times(3, () => report(1, { id: 'once' }))
    expect(await balance()).toBe(700)
  })

  test('a service priced per request is warned, and charges nothing', async () => {
    const { report, balance } = await startGateway({ plan: 'pln_staff' })
    expect((await report(5)).body).toEqual({
      status: 'ok',
      isOverLimit: false,
      warning: expect.any(String),
    })
    expect(await balance()).toBe(1000)
  })

  test('what a report says is left includes what the running call holds', async () => {
    const { invoke, report, backend } = await startGateway({ service: reported })
    const answers = []
    backend.answer = async (response) => {
      answers.push((await report(4)).body, (await report(6)).body)
      response.end('{}')
    }
    await invoke()

    expect(answers).toMatchObject([
      { isOverLimit: false, remainingRequestsPerPeriod: 6 },
      { isOverLimit: true, remainingRequestsPerPeriod: 0 },
    ])
  })

  test('a report during a call is paid from what the call holds', async () => {
    const { invoke, report, backend, balance, usage, customerRef } = await startGateway({
      service: reported,
    })
    backend.answer = async (response) => {
      await report(4)
      await report(3)
      response.end(String(await balance()))
    }
    expect((await invoke()).body.result).toBe('0')
    expect(await usage(customerRef)).toMatchObject([{ credits: -400 }, { credits: -300 }])
    expect(await balance()).toBe(300)
  })

  test("one call's report frees nothing that another still needs", async () => {
    const { invoke, report, backend, balance, usage, customerRef } = await startGateway({
      service: reported,
      credits: 2000,
    })
    const slow = deferred()
    backend.answer = async (response, { url }) => {
      if (url.endsWith('slow')) await slow.promise
      await report(10)
      response.end()
    }
    const first = invoke('?slow')
    await eventually(() => expect(backend.requests).toHaveLength(1))
    await invoke()
    expect((await invoke()).status).toBe(402)
    slow.resolve()
    await first

    expect(await usage(customerRef)).toMatchObject(
      Array(2).fill({ credits: -1000, unbilledUnits: 0 }),
    )
    expect(await balance()).toBe(0)
  })

  test('what was held stays good when the cap is lowered, and nothing beyond it', async () => {
    const { api, startJob, report, usage, customerRef } = await startGateway({
      service: reported,
      credits: 5000,
    })
    const [first] = await times(2, () => startJob())
    await api.ok('PUT', `/customers/${customerRef}/spend-caps`, { perDay: 1 })
    await first.complete({ status: 'COMPLETED', units: 8 })
    for (const units of [6, 6]) await report(units)
    expect((await usage(customerRef)).map(({ credits }) => credits)).toEqual([-800, -600, -400])
  })

  test('a job keeps the pricing under which it was accepted', async () => {
    const { api, startJob, serviceId, balance } = await startGateway({ service: reported })
    const { complete } = await startJob()
    await api.ok('PATCH', `/services/${serviceId}`, { pricing: 'per-request' })
    await complete({ status: 'COMPLETED', units: 3 })
    expect(await balance()).toBe(700)
  })

  test('a secret reports only for its own service, and those who hold its keys', async () => {
    const { report, addService, customer, credits, balance } = await startGateway({
      service: reported,
    })
    const other = await addService(reported)
    const stranger = await customer({ plan: 'pln_metered', credits: 1000 })
    const theirs = { secret: other.serviceSecret }

    expect((await report(1, {}, theirs)).status).toBe(401)
    expect((await report(1, { serviceId: other.serviceId }, theirs)).status).toBe(403)
    expect((await report(1, { userId: stranger })).status).toBe(403)
    expect((await report(-1)).status).toBe(400)
    expect([await balance(), await credits(stranger)]).toEqual([1000, 1000])
  })

  test('a setting that would be ignored is refused', async () => {
    const { addService } = await startGateway()
    await expect(addService({ holdUnits: 5 })).rejects.toThrow(
      "holdUnits: This needs pricing: 'reported'",
    )
    await expect(addService({ productRef: PRODUCT, timeout: 5 })).rejects.toThrow('timeout')
  })
})

describe('validating and estimating', () => {
  const isSigned = (secret, { text, headers }) =>
    headers.get('x-agentvend-signature') ===
    sign(secret, text, headers.get('x-agentvend-timestamp'))

  test.each(['/api/v1', '/core/api/v1'])(
    'under %s, a valid key gets a signed answer with no extra field',
    async (prefix) => {
      const { post, key, keyRef, serviceId, serviceSecret, customerRef } = await startGateway()
      const answer = await post(`${prefix}/service-keys/validate`, {
        serviceKey: key,
        serviceId: null,
        serviceSecret,
      })

      expect(isSigned(serviceSecret, answer)).toBe(true)
      expect(answer.body).toEqual({
        valid: true,
        userId: customerRef,
        serviceId,
        serviceKeyId: keyRef,
        plan: 'pln_metered',
        roles: [],
        subscriptionActive: true,
        billingModelType: 'PREPAID',
        measurementType: 'PER_REQUEST',
        unitLabel: 'request',
        validationSchemaVersion: 2,
        timestamp: expect.any(Number),
      })
    },
  )

  test('nothing is signed for someone who lacks the secret', async () => {
    const { post, key } = await startGateway()
    for (const route of ['validate', 'estimate-usage']) {
      for (const serviceSecret of [undefined, 'wrong']) {
        const answer = await post(`/api/v1/service-keys/${route}`, {
          serviceKey: key,
          serviceSecret,
          estimatedUnits: 1,
        })
        expect([
          answer.status,
          answer.body.valid,
          answer.headers.get('x-agentvend-signature'),
        ]).toEqual([401, false, null])
      }
    }
  })

  test('an estimate is signed when it allows, when credit is short and when a cap is in the way', async () => {
    const { api, post, key, serviceSecret, customerRef, balance } = await startGateway()
    const estimate = (estimatedUnits) =>
      post('/api/v1/service-keys/estimate-usage', {
        serviceKey: key,
        serviceSecret,
        estimatedUnits,
      })
    const short = await estimate(11)
    await api.ok('PUT', `/customers/${customerRef}/spend-caps`, { perDay: 500 })
    const answers = [await estimate(1.5), short, await estimate(6)]

    expect(answers.map((answer) => isSigned(serviceSecret, answer))).toEqual([true, true, true])
    expect(answers).toMatchObject([
      {
        status: 200,
        body: {
          wouldAllow: true,
          estimatedCost: 150,
          remainingCredits: 1000,
          remainingSpendingCap: 350,
        },
      },
      {
        status: 403,
        body: { wouldAllow: false, sufficientCredits: false, remainingSpendingCap: null },
      },
      { status: 429, body: { wouldAllow: false, sufficientCredits: true, wouldExceedCap: true } },
    ])
    expect([(await estimate(0)).status, await balance()]).toEqual([400, 1000])
  })

  test("a customer's token estimates for them alone, with no nulls", async () => {
    const { api, post, serviceId, customerRef, customer } = await startGateway({
      plan: 'pln_small',
    })
    const { access_token } = await api.ok('POST', '/v1/sandbox/tokens', {
      customerRef,
      resource: 'http://127.0.0.1:1/mcp',
    })
    const estimate = (userId, token = access_token) =>
      post(
        '/api/v1/billing/usage/estimate',
        { userId, serviceId, estimatedUnits: 1 },
        { authorization: `Bearer ${token}` },
      )
    const own = await estimate(customerRef)

    expect(own.body).toMatchObject({
      wouldAllow: true,
      billingModelType: 'SUBSCRIPTION',
      breakdown: { unitsRemaining: 1 },
    })
    expect(own.text).not.toContain('null')
    expect(await estimate(await customer())).toMatchObject({ status: 403, text: '' })
    expect((await estimate(customerRef, 'a.b.c')).status).toBe(401)
  })
})

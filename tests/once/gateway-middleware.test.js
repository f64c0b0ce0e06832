import { getRequestListener } from '@hono/node-server'
import { gatewayCallOf, gatewayMiddleware, withGateway } from '@solvapay/gateway'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { signedHeaders, startWithClient } from '../support/gateway-sdk.js'
import { serve } from '../support/network.js'

const serviceSecret = 'a-secret'
const QUOTA = 'x-agentvend-quota-remaining'
const JSON_TYPE = { 'content-type': 'application/json' }

const hex = (bytes) => Buffer.from(bytes).toString('hex')

/** An app that answers with what its handler was given. */
function expressEcho(express, ...middleware) {
  const echo = (req, res) => {
    const { user, rawBody } = gatewayCallOf(req)
    const body = Buffer.isBuffer(req.body) ? hex(req.body) : req.body
    res.json({ user, rawBody: hex(rawBody), body, quotaHeader: req.get(QUOTA) })
  }
  const explain = (error, _req, res, _next) => res.status(500).json({ message: error.message })
  return express().use(...middleware, echo, explain)
}

function fetchEcho(options) {
  const handler = withGateway(async (request, { user, rawBody }) => {
    const isJson = request.headers.get('content-type') === 'application/json'
    const body = isJson ? await request.json() : hex(await request.arrayBuffer())
    const quotaHeader = request.headers.get(QUOTA) ?? undefined
    return Response.json({ user, rawBody: hex(rawBody), body, quotaHeader })
  }, options)
  return getRequestListener(handler, { overrideGlobalObjects: false })
}

const onExpress = (express) => (options) =>
  expressEcho(express, gatewayMiddleware(options), express.json())

async function listening(listener) {
  const server = await serve(listener)
  onTestFinished(server.close)
  async function post(body, headers) {
    const response = await fetch(server.url, { method: 'POST', body, headers, duplex: 'half' })
    return { status: response.status, ...(await response.json()) }
  }
  return { ...server, post }
}

describe.each([
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['fetch', fetchEcho],
])('%s', (_name, createApp) => {
  async function behindGateway(service) {
    const gateway = await startWithClient({ service })
    const { url } = await listening(createApp({ serviceSecret: gateway.serviceSecret }))
    const endpoints = [{ id: 'run', url }]
    await gateway.api.ok('PATCH', `/services/${gateway.serviceId}`, { endpoints })
    const seen = async (options, method = 'POST') => {
      const { client, serviceId, key } = gateway
      const answer = await client.invokeService(method, serviceId, 'run', key, options)
      expect(answer.ok, answer.body).toBe(true)
      return JSON.parse(answer.data.result)
    }
    return { ...gateway, seen }
  }

  test('hands on the caller and the body as sent, and hides a quota that is not signed', async () => {
    const { seen, customerRef, balance } = await behindGateway()
    const spaced = '{ "q" :\t"Zoë 東京",\r\n "n": 1.0 } '
    const binary = Uint8Array.from({ length: 200_000 }, (_, index) => index % 256)

    expect(await seen({ body: spaced })).toEqual({
      user: {
        userId: customerRef,
        plan: 'pln_metered',
        roles: [],
        quotaRemaining: null,
        subscriptionActive: true,
        billingModelType: 'PREPAID',
        measurementType: 'PER_REQUEST',
        unitLabel: 'request',
      },
      rawBody: hex(spaced),
      body: { q: 'Zoë 東京', n: 1 },
    })
    expect(await seen({ body: binary })).toMatchObject({ rawBody: hex(binary), body: hex(binary) })
    expect((await seen({ body: '\ufeffnot JSON' })).body).toBe(hex('\ufeffnot JSON'))
    expect((await seen({}, 'GET')).rawBody).toBe('')
    expect(await balance()).toBe(600)
  })

  test('shows the quota that version 1 signs', async () => {
    const { seen } = await behindGateway({ signingVersion: 1 })
    expect(await seen()).toMatchObject({ user: { quotaRemaining: 10 }, quotaHeader: '10' })
  })

  test('refuses what is unsigned, altered, or more than five minutes off', async () => {
    const { post } = await listening(createApp({ serviceSecret }))
    vi.setSystemTime(1_800_000_000_000)
    onTestFinished(() => vi.useRealTimers())
    const at = (offset) => signedHeaders(serviceSecret, 'n=100', String(1_800_000_000 + offset))
    const forged = { status: 401, code: 'invalid_signature' }
    const stale = { status: 401, code: 'invalid_timestamp' }

    expect(await post('n=100')).toMatchObject(forged)
    expect(await post('n=101', at(0))).toMatchObject(forged)
    expect(await post('n=100', { ...at(0), 'x-agentvend-plan': 'pro' })).toMatchObject(forged)
    expect(await post('n=100', { ...at(0), 'x-agentvend-signature': '%' })).toMatchObject(forged)
    for (const offset of [-300, 300]) expect((await post('n=100', at(offset))).status).toBe(200)
    for (const offset of [-301, 301]) expect(await post('n=100', at(offset))).toMatchObject(stale)

    // The same signed text, with the body's last digits moved into the timestamp.
    const shifted = { ...at(0), 'x-agentvend-timestamp': '001800000000' }
    expect(await post('n=1', shifted)).toMatchObject(stale)
  })

  test('bounds the body, whether or not its length is declared', async () => {
    const { post } = await listening(createApp({ serviceSecret, maxBodyBytes: 4 }))
    const send = (text, body = text) => post(body, signedHeaders(serviceSecret, text))
    const tooLarge = { status: 413, code: 'body_too_large' }

    expect(await send('12345')).toMatchObject(tooLarge)
    expect(await send('12345', new Blob(['123', '45']).stream())).toMatchObject(tooLarge)
    expect((await send('1234')).status).toBe(200)
  })

  test('cannot be built without a secret, or with a bound that is none', () => {
    expect(() => createApp({})).toThrow('AGENTVEND_AGENT_SECRET')
    expect(() => createApp({ serviceSecret, maxBodyBytes: Number.NaN })).toThrow('maxBodyBytes')
  })
})

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s and other middleware', (_name, express) => {
  const verify = gatewayMiddleware({ serviceSecret })
  async function through(middleware, body = '{ "a": 1 }') {
    const { post } = await listening(expressEcho(express, ...middleware))
    return post(body, { ...JSON_TYPE, ...signedHeaders(serviceSecret, body) })
  }

  test('a parser that ran first is an error that says what to do', async () => {
    expect(await through([express.json(), verify])).toEqual({
      status: 500,
      message: expect.stringContaining('before express.json()'),
    })
  })

  test('a parser may run first if it keeps the bytes, or there are none', async () => {
    const keeping = express.json({
      verify: (req, _res, rawBody) => Object.assign(req, { rawBody }),
    })
    expect(await through([keeping, verify])).toMatchObject({ status: 200, body: { a: 1 } })
    expect((await through([express.raw({ type: '*/*' }), verify])).body).toBe(hex('{ "a": 1 }'))
    expect((await through([express.json(), verify], '')).status).toBe(200)
  })

  test('the middleware may be mounted twice', async () => {
    expect(await through([verify, verify])).toMatchObject({ status: 200, body: { a: 1 } })
  })

  test('signed JSON that does not parse is a 400', async () => {
    expect(await through([verify], '{')).toMatchObject({ status: 400, code: 'invalid_json' })
  })

  test('a route without the middleware has no caller', async () => {
    expect((await through([express.json()])).message).toContain('was not verified')
  })
})

test("a fetch handler is given the runtime's other arguments", async () => {
  const handler = withGateway((_request, _call, env) => Response.json(env), { serviceSecret })
  const request = new Request('http://127.0.0.1/', { headers: signedHeaders(serviceSecret, '') })
  expect(await (await handler(request, { region: 'eu' })).json()).toEqual({ region: 'eu' })
})

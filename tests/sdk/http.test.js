import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import express from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/network.js'
import { deferred, PRODUCT, startSandbox, times } from '../support/sandbox.js'
import { bearer, JWT_SECRET, requestWith } from '../support/users.js'

// Each mounts a paid function at POST /items/:id, and gives a way to call it.

const onExpress = (framework) => async (payable, logic, options) => {
  const app = framework().use(framework.json()).post('/items/:id', payable.http(logic, options))
  const server = await serve(app)
  onTestFinished(server.close)
  return (path, init) => fetch(server.url + path, init)
}

async function onFastify(payable, logic, options) {
  const app = Fastify({ forceCloseConnections: true })
  app.post('/items/:id', payable.http(logic, options))
  const url = await app.listen({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => app.close())
  return (path, init) => fetch(url + path, init)
}

function onNext(payable, logic, options) {
  const route = payable.next(logic, options)
  return (path, init) =>
    route(requestWith({}, { path, ...init }), { params: Promise.resolve({ id: '7' }) })
}

const NODE_SERVERS = [
  ['Express 5', onExpress(express)],
  ['Express 4', onExpress(express4)],
  ['Fastify', onFastify],
]

async function setUp(mount, logic, options) {
  const sandbox = await startSandbox()
  const solvaPay = sandbox.sdk({ auth: { jwtSecret: JWT_SECRET } })
  const customerRef = await sandbox.customer({ plan: 'pln_penny', credits: 3 })
  const payable = solvaPay.payable({ product: PRODUCT })
  const send = await mount(payable, logic, options)
  const signedIn = await bearer(customerRef)

  const post = ({ headers = signedIn, body = {}, query = '', signal } = {}) =>
    send(`/items/7${query}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
      signal,
    })
  async function wallet() {
    const { credits, heldCredits } = await solvaPay.getCustomerBalance({ customerRef })
    return { spent: 3 - credits - heldCredits, held: heldCredits }
  }
  const settlesAt = (spent) => expect.poll(wallet, { timeout: 5000 }).toEqual({ spent, held: 0 })
  return { ...sandbox, customerRef, payable, signedIn, post, wallet, settlesAt }
}

/** A stream that the test writes to. */
function tap() {
  const controls = { cancelled: deferred() }
  controls.stream = new ReadableStream({
    start(controller) {
      controls.write = (text) => controller.enqueue(new TextEncoder().encode(text))
      controls.close = () => controller.close()
      controls.fail = () => controller.error(new Error('broke'))
    },
    cancel: () => controls.cancelled.resolve(),
  })
  return controls
}

describe.each([...NODE_SERVERS, ['Next.js', onNext]])('a paid route on %s', (_name, mount) => {
  test('gets its arguments and its payer, whoever the request claims to be', async () => {
    const { post, customerRef, signedIn, wallet } = await setUp(mount, (args) => args)
    const response = await post({
      headers: { ...signedIn, 'x-customer-ref': 'bob' },
      body: { text: 'hi', auth: { customer_ref: 'bob' } },
      query: '?page=2',
    })
    const auth = { customer_ref: customerRef }
    expect(await response.json()).toEqual({ text: 'hi', id: '7', page: '2', auth })
    expect(await wallet()).toEqual({ spent: 1, held: 0 })
  })

  test('runs 3 of 10 calls on funds for 3, and answers the rest with 402', async () => {
    const { post } = await setUp(mount, () => ({}))
    const responses = await times(10, () => post())
    const refused = responses.filter(({ status }) => status === 402)

    expect(refused).toHaveLength(7)
    expect(await refused[0].json()).toMatchObject({
      success: false,
      error: 'Payment required',
      kind: 'payment_required',
      state: 'topup_required',
      message: expect.stringMatching(
        /charged\.\nThe user can open this link to add credit: http\S+$/,
      ),
      checkoutUrl: expect.stringContaining('checkout'),
    })
  })

  test('answers 401 to an identity that was only typed', async () => {
    const logic = vi.fn()
    const { post, customerRef } = await setUp(mount, logic)
    const response = await post({
      headers: { 'x-customer-ref': customerRef, 'x-user-id': customerRef },
      body: { customer_ref: customerRef, auth: { customer_ref: customerRef } },
      query: `?customer_ref=${customerRef}`,
    })
    expect(response.status).toBe(401)
    expect(logic).not.toHaveBeenCalled()
  })

  test('takes its payer, arguments, price and answer from the options', async () => {
    const { post, customerRef, wallet } = await setUp(mount, ({ size }) => size, {
      getCustomerRef: async ({ headers }) => new Headers(headers).get('x-key'),
      extractArgs: () => ({ size: 2 }),
      units: ({ size }) => size,
      transformResponse: (size) => ({ size }),
    })
    expect((await post()).status).toBe(401)
    expect(await (await post({ headers: { 'x-key': customerRef } })).json()).toEqual({ size: 2 })
    expect(await wallet()).toEqual({ spent: 2, held: 0 })
  })

  test.each([
    ['throws', () => Promise.reject(new Error('broke')), 500],
    ['answers 404', () => Response.json({}, { status: 404 }), 404],
    ['returns an error result', () => ({ isError: true }), 200],
    ['returns what is not JSON', () => ({ size: 1n }), 500],
  ])('is free if it %s', async (_does, logic, status) => {
    const { post, wallet } = await setUp(mount, logic)
    expect((await post()).status).toBe(status)
    expect(await wallet()).toEqual({ spent: 0, held: 0 })
  })

  test('holds while it streams, and is charged by the time the stream ends', async () => {
    const source = tap()
    const init = { status: 201, headers: { 'x-kind': 'story' } }
    const { post, wallet } = await setUp(mount, () => new Response(source.stream, init))
    source.write('Once ')
    const response = await post()
    expect([response.status, response.headers.get('x-kind')]).toEqual([201, 'story'])
    expect(await wallet()).toEqual({ spent: 0, held: 1 })

    source.write('upon')
    source.close()
    expect(await response.text()).toBe('Once upon')
    expect(await wallet()).toEqual({ spent: 1, held: 0 })
  })

  test('streams a Node stream', async () => {
    const { post, wallet } = await setUp(mount, () => Readable.from(['a', Buffer.from('b')]))
    expect(await (await post()).text()).toBe('ab')
    expect(await wallet()).toEqual({ spent: 1, held: 0 })
  })

  test.each([
    ['after the first byte is charged', 'Once ', 1],
    ['before the first byte is free', undefined, 0],
  ])('a caller who hangs up %s', async (_when, firstChunk, spent) => {
    const source = tap()
    const started = deferred()
    const { post, settlesAt } = await setUp(mount, () => {
      started.resolve()
      return source.stream
    })
    const caller = new AbortController()
    const answer = post({ signal: caller.signal }).catch(() => {})
    await started.promise
    if (firstChunk) {
      source.write(firstChunk)
      await (await answer).body.getReader().read()
    }
    await sleep(20)
    caller.abort()

    await source.cancelled.promise
    await settlesAt(spent)
  })

  test('a stream that fails is free, and does not look complete', async () => {
    const source = tap()
    const { post, settlesAt } = await setUp(mount, () => source.stream)
    source.write('Once ')
    const reader = (await post()).body.getReader()
    await reader.read()
    source.fail()

    await expect(reader.read()).rejects.toThrow()
    await settlesAt(0)
  })

  test.each([
    [false, 0],
    [true, 1],
  ])('with chargeIfCancelled %s, a result that nobody waited for costs %i', async (flag, spent) => {
    const caller = new AbortController()
    const finished = deferred()
    async function logic(_args, { signal }) {
      signal.addEventListener('abort', finished.resolve)
      caller.abort()
      await finished.promise
      return {}
    }
    const { post, settlesAt } = await setUp(mount, logic, { chargeIfCancelled: flag })
    await post({ signal: caller.signal }).catch(() => {})
    await finished.promise
    await settlesAt(spent)
  })
})

describe.each(NODE_SERVERS)('a function that uses the reply of %s', (_name, mount) => {
  test.each([
    ['sets 422', (reply) => reply.status(422) && { problem: true }, 422, 0],
    ['sends 404', (reply) => reply.status(404).send({}), 404, 0],
    ['sends 201', (reply) => reply.status(201).send({}), 201, 1],
    ['pipes a stream', (reply) => Readable.from(['a']).pipe(reply.raw ?? reply), 200, 1],
  ])('and %s is charged accordingly', async (_does, answer, status, spent) => {
    const { post, settlesAt } = await setUp(mount, (_args, { reply }) => answer(reply))
    const response = await post()
    await response.text()
    expect(response.status).toBe(status)
    await settlesAt(spent)
  })

  test('is charged if its caller hangs up part way, though it then throws', async () => {
    const { post, settlesAt } = await setUp(mount, async (_args, { reply, signal }) => {
      const raw = reply.raw ?? reply
      raw.write('Once ')
      await sleep(60_000, undefined, { signal })
    })
    await (await post()).body.cancel()
    await settlesAt(1)
  })
})

describe('payable().next', () => {
  test('answers 400 to a body that is not JSON', async () => {
    const { payable, signedIn } = await setUp(() => {})
    const headers = { ...signedIn, 'content-type': 'application/json' }
    const request = requestWith(headers, { method: 'POST', body: '{' })
    expect((await payable.next(() => ({}))(request)).status).toBe(400)
  })

  test('leaves no hold open for a HEAD request', async () => {
    const { payable, signedIn, wallet } = await setUp(() => {})
    await payable.next(() => new Response('text'))(requestWith(signedIn, { method: 'HEAD' }))
    expect(await wallet()).toEqual({ spent: 1, held: 0 })
  })

  test("does not pass on the backend's words, and runs nothing", async () => {
    const { sdk, customerRef } = await setUp(() => {})
    const logic = vi.fn()
    const payable = sdk({ apiKey: 'wrong' }).payable({
      product: PRODUCT,
      getCustomerRef: () => customerRef,
    })
    const response = await payable.next(logic)(requestWith({}))
    expect(response.status).toBe(500)
    expect(await response.text()).not.toMatch(/key/i)
    expect(logic).not.toHaveBeenCalled()
  })
})

describe('payable().gate', () => {
  test('holds until the first of trackSuccess and trackFail', async () => {
    const { payable, signedIn, wallet, customerRef } = await setUp(() => {})
    const waitUntil = vi.fn()
    const first = await payable.gate(requestWith(signedIn), { units: 2, ctx: { waitUntil } })
    const second = await payable.gate(requestWith(signedIn))
    const third = await payable.gate(requestWith(signedIn))
    expect(first).toMatchObject({ kind: 'allow', customerRef })
    expect(third).toMatchObject({ kind: 'paywall', content: { state: 'topup_required' } })
    expect(third.response.status).toBe(402)

    first.trackSuccess({ units: 1 })
    first.trackFail(new Error('late'))
    await waitUntil.mock.calls[0][0]
    await second.trackFail(new Error('broke'))
    await second.trackSuccess()
    expect(await wallet()).toEqual({ spent: 1, held: 0 })
  })

  test('records the duration and metadata, and settles a response that it delivers', async () => {
    const { payable, signedIn, usage, customerRef } = await setUp(() => {})
    const noted = await payable.gate(requestWith(signedIn), { metadata: { model: 'small' } })
    await noted.trackSuccess({ duration: 12 })
    const streamed = await payable.gate(requestWith(signedIn))
    expect(await (await streamed.deliver(new Response('text'))).text()).toBe('text')

    expect(await usage(customerRef)).toMatchObject([
      { units: 1 },
      { units: 0, details: { duration: 12, metadata: { model: 'small' } } },
      { units: 1 },
    ])
  })

  test("refuses a typed identity with 401, and heeds the payable's getCustomerRef", async () => {
    const { payable, solvaPay, customerRef } = await setUp(() => {})
    const request = requestWith({ 'x-customer-ref': customerRef })
    const refused = await payable.gate(request)
    expect([refused.kind, refused.response.status]).toEqual(['paywall', 401])

    const getCustomerRef = ({ headers }) => headers.get('x-customer-ref')
    const allowed = await solvaPay.payable({ product: PRODUCT, getCustomerRef }).gate(request)
    expect(allowed.customerRef).toBe(customerRef)
    await allowed.trackFail()
  })
})

import * as v2 from '@modelcontextprotocol/client'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { createMcpHandler, McpServer } from '@modelcontextprotocol/server'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { bySql } from '../support/database.js'
import { startLicensing } from '../support/licenses.js'
import { connectClient, textOf } from '../support/mcp.js'
import { freePort, readBody, serve } from '../support/network.js'
import { deferred, PRODUCT, times } from '../support/sandbox.js'
import { startUpstream } from '../support/upstream.js'

const call = (id, name = 'search') => ({
  jsonrpc: '2.0',
  id,
  method: 'tools/call',
  params: { name, arguments: {} },
})

async function startProxied(upstream, options) {
  const licensing = await startLicensing(options)
  const { api, key, validate } = licensing
  const { proxyUrl } = await api.ok('PUT', `/products/${PRODUCT}/licensing`, {
    upstream: { url: upstream.url, headers: { 'X-Origin-Token': 'for-the-upstream' } },
  })
  const requestInit = { headers: { authorization: `Bearer ${key}` } }
  return {
    ...licensing,
    proxyUrl,
    requestInit,
    transport: () => new StreamableHTTPClientTransport(new URL(proxyUrl), { requestInit }),
    remaining: async () => (await validate()).requestsRemaining,
    post: (body, headers, signal) =>
      fetch(proxyUrl, {
        method: 'POST',
        headers: {
          ...requestInit.headers,
          accept: 'application/json, text/event-stream',
          ...headers,
        },
        body: typeof body === 'string' ? body : JSON.stringify(body),
        signal,
      }),
  }
}

async function startSession(upstream, options) {
  const proxied = await startProxied(upstream, options)
  const client = await connectClient(proxied.transport())
  return { ...proxied, client, session: { 'mcp-session-id': client.transport.sessionId } }
}

/** A server that answers as a test tells it to. */
async function startScripted(answer) {
  const bodies = []
  const server = await serve(async (request, response) => {
    bodies.push(await readBody(request))
    await answer(response, bodies.at(-1), request)
  })
  onTestFinished(server.close)
  return { url: server.url, bodies }
}

const succeed = (response, body, result = '{"content":[]}') =>
  response
    .writeHead(200, { 'content-type': 'application/json' })
    .end(`{"jsonrpc":"2.0","id":${JSON.stringify(JSON.parse(body).id)},"result":${result}}`)

async function messagesOf(response) {
  const text = await response.text()
  if (response.headers.get('content-type') === 'application/json') return JSON.parse(text)
  return [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data))
}

describe('the official client, against an unmodified server', () => {
  test('progress arrives while the tool runs, and only its result is charged', async () => {
    const upstream = await startUpstream()
    const { client, usage, customerRef, key } = await startSession(upstream)
    const progress = deferred()
    const waiting = client.call('wait', {}, { onprogress: progress.resolve })

    expect(await progress.promise).toEqual({ progress: 1, total: 2 })
    expect(await usage(customerRef)).toEqual([])
    upstream.finish()
    expect(textOf(await waiting)).toBe('the paid result')
    expect((await client.call('fail', {})).isError).toBe(true)
    await client.transport.terminateSession()

    expect(await usage(customerRef)).toMatchObject([{ tool: 'wait', units: 1 }])
    expect(JSON.stringify(upstream.requests)).not.toContain(key.slice(5))
    expect(new Set(upstream.requests.map(({ method }) => method))).toEqual(
      new Set(['POST', 'GET', 'DELETE']),
    )
    expect(upstream.requests[0].headers).toMatchObject({
      'x-origin-token': 'for-the-upstream',
      'x-solvapay-customer': customerRef,
      'x-solvapay-tier': 'free',
    })
  })

  test("the server's own requests reach the client, and their answers come back", async () => {
    const { transport } = await startProxied(await startUpstream())
    const client = new Client({ name: 'test', version: '1' }, { capabilities: { elicitation: {} } })
    client.setRequestHandler(ElicitRequestSchema, () => ({
      action: 'accept',
      content: { name: 'Zoë' },
    }))
    await client.connect(transport())
    onTestFinished(() => client.close())
    expect(textOf(await client.callTool({ name: 'ask', arguments: {} }))).toBe('hello Zoë')
  })

  test.each([false, true])(
    'of 40 calls at once 10 run, with each event once (JSON: %s)',
    async (json) => {
      const upstream = await startUpstream({ json })
      const { client, events } = await startSession(upstream)
      const results = await times(40, (q) => client.call('search', { q: String(q) }))

      expect(upstream.runs).toHaveLength(10)
      expect(results.filter((result, q) => textOf(result) === `found ${q}`)).toHaveLength(10)
      expect(textOf(results.find(({ isError }) => isError))).toMatch(
        /10 calls are used up.*\/pricing\//,
      )
      for (const type of ['proxy.quota_warning', 'proxy.quota_reached', 'usage.limit_reached']) {
        expect(await events(type), type).toHaveLength(1)
      }
    },
  )

  test('the warning comes at 80%, and again in the next period', async () => {
    const { client, events, jumpTo } = await startSession(await startUpstream())
    await times(7, () => client.call('search', {}))
    expect(await events('proxy.quota_warning')).toEqual([])
    await client.call('search', {})
    await jumpTo('2027-03-01T00:00:00Z')
    await times(9, () => client.call('search', {}))

    expect(await events('proxy.quota_warning')).toMatchObject([{ used: 8 }, { used: 8 }])
    expect(await events('proxy.quota_reached')).toEqual([])
  })

  test('a cancelled call reaches the server as cancelled, and is free', async () => {
    const upstream = await startUpstream()
    const { client, remaining } = await startSession(upstream)
    const cancelling = new AbortController()
    const options = { signal: cancelling.signal, onprogress: () => cancelling.abort() }

    await expect(client.call('wait', {}, options)).rejects.toThrow()
    await eventually(async () => expect([upstream.cancelled, await remaining()]).toEqual([1, 10]))
  })

  test('a gated tool is refused in a shape that suits its output schema', async () => {
    const upstream = await startUpstream()
    const { client, events } = await startSession(upstream, { plan: 'pln_gated' })

    expect(textOf(await client.call('deploy', {}))).toContain('does not include the tool "deploy"')
    expect(upstream.runs).toEqual([])
    expect(await events('tool_not_allowed')).toHaveLength(1)
  })

  test('the 2026-07-28 revision is metered and gated too', async () => {
    const handler = createMcpHandler(() => {
      const server = new McpServer({ name: 'modern', version: '1' })
      server.registerTool('search', {}, () => ({ content: [{ type: 'text', text: 'found' }] }))
      return server
    })
    const upstream = await startScripted(async (response, body, { method, headers }) => {
      const answer = await handler.fetch(
        new Request('http://127.0.0.1/', { method, headers, body }),
      )
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
    })
    const { proxyUrl, requestInit } = await startProxied(upstream, { plan: 'pln_daily' })
    const versionNegotiation = { mode: { pin: '2026-07-28' } }
    const client = new v2.Client({ name: 'test', version: '1' }, { versionNegotiation })
    await client.connect(new v2.StreamableHTTPClientTransport(new URL(proxyUrl), { requestInit }))
    onTestFinished(() => client.close())

    const results = await times(3, () => client.callTool({ name: 'search', arguments: {} }))
    expect(results.map(textOf).sort()).toEqual([
      expect.stringContaining('used up'),
      'found',
      'found',
    ])
  })
})

describe('on the wire', () => {
  test.each([false, true])('each call of a batch is gated and metered (JSON: %s)', async (json) => {
    const upstream = await startUpstream({ json })
    const { post, session, remaining } = await startSession(upstream, { plan: 'pln_gated' })
    const batch = [
      call(1),
      call('1', 'deploy'),
      call(3, 'fail'),
      call(4),
      { jsonrpc: '2.0', id: 5, method: 'ping' },
    ]
    const answers = await messagesOf(await post(batch, session))

    expect(new Map(answers.map(({ id, result }) => [id, Boolean(result.isError)]))).toEqual(
      new Map([
        [1, false],
        ['1', true],
        [3, true],
        [4, false],
        [5, false],
      ]),
    )
    expect(upstream.runs.sort()).toEqual(['fail', 'search', 'search'])
    expect(await remaining()).toBe(8)
  })

  test('the limit a minute answers 429, counts the calls of a batch, and is announced once', async () => {
    const upstream = await startUpstream()
    const { post, session, events, clock } = await startSession(upstream, { plan: 'pln_slow' })
    await messagesOf(
      await post(
        [1, 2, 3, 4].map((id) => call(id)),
        session,
      ),
    )
    const refused = await post(call(5), session)

    expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '60'])
    expect(upstream.runs).toHaveLength(3)
    expect(await events('rate_limit_exceeded')).toMatchObject([{ limit: 3 }])
    clock.advance(60_000)
    expect((await post(call(6), session)).status).toBe(200)
  })

  test('hanging up is no way to get work free', async () => {
    const upstream = await startUpstream()
    const { post, session, usage, customerRef } = await startSession(upstream)
    const hangUp = new AbortController()
    await post(call(1, 'wait'), session, hangUp.signal)
    await eventually(() => expect(upstream.runs).toEqual(['wait']))
    hangUp.abort()
    await post({ jsonrpc: '2.0', id: 2, method: 'ping' }, session).then(messagesOf)
    upstream.finish()
    await eventually(async () => expect(await usage(customerRef)).toHaveLength(1))
  })

  test('a free request with the id of a running call does not take its result', async () => {
    const upstream = await startUpstream()
    const { post, session, remaining } = await startSession(upstream)
    const paid = await post(call(7, 'wait'), session)
    const free = await messagesOf(await post({ jsonrpc: '2.0', id: 7, method: 'ping' }, session))
    expect((await post(call(7), session)).status).toBe(400)
    upstream.finish()

    expect(free).toEqual([{ jsonrpc: '2.0', id: 7, result: {} }])
    expect(await messagesOf(paid)).toMatchObject([{ id: 7, result: { content: [{}] } }])
    await messagesOf(await post(call(7), session))
    expect(await remaining()).toBe(8)
  })

  test("a session is only its opener's, and a bad key opens nothing", async () => {
    const upstream = await startUpstream()
    const { post, session, issue, customer, api, keyRef } = await startSession(upstream)
    const statusWith = async (authorization) =>
      (await post(call(1), { ...session, authorization })).status

    expect(await statusWith(`Bearer ${(await issue(await customer())).key}`)).toBe(404)
    expect(await statusWith('Bearer VEND-AAAA-AAAA-AAAA-AAAA')).toBe(401)
    expect(await statusWith('')).toBe(401)
    await api.ok('DELETE', `/license-keys/${keyRef}`)
    expect((await post(call(1), session)).status).toBe(401)
    expect(upstream.runs).toEqual([])
  })

  test('what a server might read as another call is refused', async () => {
    const upstream = await startScripted(succeed)
    const { post } = await startProxied(upstream)
    const head = '"jsonrpc":"2.0","id":1'
    for (const body of [
      `{${head},"method":"tools/call","method":"ping","params":{"name":"deploy"}}`,
      `{${head},"method":"ping","Method":"tools/call","params":{"name":"deploy"}}`,
      `{${head},"method":"tools/call","params":{"name":"search","NAME":"deploy"}}`,
      `{${head},"method":"tools/call","params":["deploy"]}`,
      `{${head},"method":"Tools/Call","params":{"name":"deploy"}}`,
      '{"jsonrpc":"2.0","method":"tools/call","params":{"name":"deploy"}}',
      '{"jsonrpc":"2.0","id":"solvapay-call:1","method":"ping"}',
      JSON.stringify([call(1), call(1)]),
      JSON.stringify([[call(1)]]),
      '[]',
      '{',
    ]) {
      expect((await post(body)).status, body).toBe(400)
    }
    expect(upstream.bodies).toEqual([])
  })

  test('arguments and results keep their text, large numbers included', async () => {
    let result
    const upstream = await startScripted((response, body) => succeed(response, body, result))
    const { post } = await startProxied(upstream, { plan: 'pln_staff' })
    const id = fc.oneof(fc.nat(), fc.string({ unit: fc.constantFrom('"', '\\', ',', '}', 'é') }))
    await fc.assert(
      fc.asyncProperty(fc.jsonValue(), id, fc.nat(2), async (value, id, indent) => {
        result = `{"big": 12345678901234567890.10, "value": ${JSON.stringify(value, null, indent)}}`
        const params = `{"name":"search","arguments":${result}}`
        const sent = `{ "params" : ${params}, "id": ${JSON.stringify(id)},"jsonrpc":"2.0","method":"tools/call" }`
        const answer = await (await post(sent)).text()

        expect(upstream.bodies.at(-1)).toContain(params)
        expect(answer).toBe(`{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${result}}`)
      }),
      { seed: 6, numRuns: 40 },
    )
  })
})

describe('a server that fails costs nothing', () => {
  const stream = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' })
  test.each([
    ['a 500 page', (response) => response.writeHead(500).end('<script>'), 500],
    ['a 401', (response) => response.writeHead(401).end(), 502],
    ['a dropped connection', (response) => response.destroy(), 502],
    ['a stream with no result', (response) => stream(response).end(': hello\n\n'), 200],
    [
      'half an event',
      (response) => stream(response).write('data: {"js', () => response.destroy()),
      200,
    ],
    ['a page for a result', (response) => response.end('<html>'), 200],
    ['a redirect to itself', (response) => response.writeHead(307, { location: '/' }).end(), 502],
  ])('%s', async (_name, answer, status) => {
    const { post, remaining } = await startProxied(await startScripted(answer))
    const response = await post(call(1))

    expect(response.status).toBe(status)
    expect([await messagesOf(response)].flat()).toMatchObject([
      { error: { message: expect.any(String) } },
    ])
    expect(await remaining()).toBe(10)
  })

  test('a refused connection', async () => {
    const { post, remaining } = await startProxied({ url: `http://127.0.0.1:${await freePort()}` })
    expect([(await post(call(1))).status, await remaining()]).toEqual([502, 10])
  })
})

describe("the upstream's address", () => {
  test("a redirect is followed, but the merchant's headers stay with their origin", async () => {
    let seen
    const moved = await startScripted((response, body, { headers }) => {
      seen = headers
      succeed(response, body)
    })
    const first = await startScripted((response) =>
      response.writeHead(308, { location: moved.url }).end(),
    )
    const { post, remaining } = await startProxied(first)

    expect([(await post(call(1))).status, await remaining()]).toEqual([200, 9])
    expect(seen).not.toHaveProperty('x-origin-token')
  })

  test('it is checked when it is set, for each call, and after a redirect', async () => {
    // A live platform that lists one loopback address, so that a broken guard could reach only another.
    const addresses = { 'tools.test': '127.0.0.1', 'inside.test': '127.0.0.2' }
    const live = { sandbox: false, allowedHosts: ['127.0.0.1'], log: 'silent' }
    const server = await startScripted((response) =>
      response.writeHead(307, { location: named('inside.test') }).end(),
    )
    const named = (host) => server.url.replace('127.0.0.1', host)
    const { api, post, events, remaining } = await startProxied(
      { url: named('tools.test') },
      { ...live, resolveHost: async (host) => [addresses[host]] },
    )
    const upstream = { url: named('inside.test') }
    expect((await api('PUT', `/products/${PRODUCT}/licensing`, { upstream })).body.code).toBe(
      'address_not_allowed',
    )

    expect((await messagesOf(await post(call(1)))).error.data.code).toBe('upstream_blocked')
    addresses['tools.test'] = '127.0.0.2'
    await times(3, (id) => post(call(id)))

    expect(server.bodies).toHaveLength(1)
    expect((await events('upstream_blocked')).map(({ host }) => host.split(':')[0])).toEqual([
      'inside.test',
      'tools.test',
    ])
    expect(await remaining()).toBe(10)
  })
})

test('a platform that stops finishes the call in flight, and charges it', async () => {
  const upstream = await startUpstream()
  const { post, session, platform, database, customerRef } = await startSession(upstream)
  const response = await post(call(1, 'wait'), session)
  const closing = platform.close()
  upstream.finish()

  expect(await messagesOf(response)).toMatchObject([{ id: 1, result: {} }])
  await closing
  expect(await bySql(database, 'select customer_ref, status from holds')).toEqual([
    { customer_ref: customerRef, status: 'captured' },
  ])
})

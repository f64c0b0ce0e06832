import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import * as v2Server from '@modelcontextprotocol/server'
import { createSolvaPayMcpServer } from '@solvapay/mcp'
import { createSolvaPayMcpFetch, createSolvaPayMcpFetchHandler } from '@solvapay/mcp/fetch'
import * as v2 from '@solvapay/mcp/v2'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { eventually } from '../support/billing.js'
import { textOf } from '../support/mcp.js'
import {
  asListener,
  callOf,
  connectRemote,
  echo,
  MCP_HEADERS,
  rpc,
  serveAt,
  startRemote,
  tokenFor,
  withToken,
} from '../support/remote.js'
import { deferred, PRODUCT, startSandbox, times } from '../support/sandbox.js'

/** One `McpServer` for every request, as `createSolvaPayMcpFetchHandler({ server })` may be given. */
const oneServer = (options) =>
  asListener(
    createSolvaPayMcpFetchHandler({
      ...options,
      apiBaseUrl: options.solvaPay.apiBaseUrl,
      server: createSolvaPayMcpServer(options),
    }),
  )

async function setUp({ mount, ...options }) {
  const sandbox = await startSandbox()
  const remote = await startRemote(sandbox, {
    mount: mount === 'one server' ? oneServer : mount,
    ...options,
  })
  async function newCustomer() {
    const ref = await sandbox.customer({ plan: 'pln_penny', credits: 100 })
    const token = await remote.tokenFor(ref)
    return {
      ref,
      token,
      connect: (kind = 'v1') => connectRemote(kind, remote.url, withToken(token)),
      wallet: () => sandbox.solvaPay.getCustomerBalance({ customerRef: ref }),
    }
  }
  return { ...remote, sandbox, newCustomer, ann: await newCustomer() }
}

/** A handler that waits until it is aborted, and then succeeds all the same. */
function untilAborted() {
  const [started, aborted] = [deferred(), deferred()]
  async function handler(_args, ctx) {
    ctx.signal.addEventListener('abort', aborted.resolve)
    started.resolve()
    await aborted.promise
    return ctx.respond('too late')
  }
  return { handler, started: started.promise, aborted: aborted.promise }
}

const UNTOUCHED = { credits: 100, heldCredits: 0 }

describe.each([
  ['fetch', undefined, 'v1'],
  ['fetch', 'json-stateless', 'v1'],
  ['fetch', 'sse-stateful', 'v1'],
  ['Express', undefined, 'v2 legacy'],
  ['one server', undefined, 'v1'],
  ['one server', 'sse-stateful', 'v1'],
  ['fetch v2', 'json-stateless', 'v1'],
  ['fetch v2', 'sse-stateful', 'v2 legacy'],
  ['fetch v2', undefined, 'v2 modern'],
  ['Express v2', 'sse-stateful', 'v2 modern'],
])('%s in the mode %s, to a %s client', (mount, mode, kind) => {
  test('runs calls side by side, each for its own customer', async () => {
    // No call ends until all twenty have begun, so a lock between requests would hang them.
    const everyone = deferred()
    const { work, ann, newCustomer } = await setUp({
      mount,
      mode,
      async handler(args, ctx) {
        if (work.mock.calls.length === 20) everyone.resolve()
        await everyone.promise
        return echo(args, ctx)
      },
    })
    const customers = [ann, await newCustomer()]
    // Both clients number their requests from the same start.
    const clients = await times(2, (i) => customers[i].connect(kind))
    const results = await times(20, (i) => clients[i % 2].call('work', { text: `call ${i}` }))

    expect(results.map(({ structuredContent }) => structuredContent)).toEqual(
      await times(20, (i) => ({ text: `call ${i}`, payer: customers[i % 2].ref })),
    )
    for (const { wallet } of customers)
      expect(await wallet()).toMatchObject({ credits: 90, heldCredits: 0 })
  })

  test(`${mode === 'json-stateless' ? 'drops' : 'sends'} progress`, async () => {
    const { ann } = await setUp({
      mount,
      mode,
      handler: (_args, ctx) => ctx.progress({ percent: 50 }).then(() => ctx.respond('done')),
    })
    const onprogress = vi.fn()
    expect(textOf(await (await ann.connect(kind)).call('work', {}, { onprogress }))).toBe('"done"')
    expect(onprogress).toHaveBeenCalledTimes(mode === 'json-stateless' ? 0 : 1)
  })
})

describe.each(['fetch', 'Express', 'one server', 'fetch v2', 'Express v2'])('%s', (mount) => {
  test('gives two customers with the same JSON-RPC id their own results, and one charge each', async () => {
    const both = deferred()
    const { url, work, sandbox, ann, newCustomer } = await setUp({
      mount,
      async handler(args, ctx) {
        if (work.mock.calls.length === 2) both.resolve()
        await both.promise
        return echo(args, ctx)
      },
    })
    const customers = [ann, await newCustomer()]
    const answers = await times(2, (i) => rpc(url, customers[i].token, callOf({}, 7)))

    for (const [i, { ref }] of customers.entries()) {
      expect(answers[i].body).toMatchObject({
        id: 7,
        result: { structuredContent: { payer: ref } },
      })
      expect(await sandbox.usage(ref)).toHaveLength(1)
    }
  })

  test('charges nothing for a call whose caller hangs up', async () => {
    const { handler, started, aborted } = untilAborted()
    const { url, ann } = await setUp({ mount, handler })
    const hangUp = new AbortController()
    const call = rpc(url, ann.token, callOf(), { signal: hangUp.signal })
    await started
    hangUp.abort()

    await expect(call).rejects.toThrow('aborted')
    await aborted
    await eventually(async () => expect(await ann.wallet()).toMatchObject(UNTOUCHED))
  })

  test('runs a repeated id once, and ends a request that its own batch cancels', async () => {
    const { url, work, ann } = await setUp({ mount })
    const cancel = { jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId: 1 } }

    expect((await rpc(url, ann.token, [callOf(), cancel])).body.error.message).toBe(
      'Request cancelled',
    )
    await rpc(url, ann.token, [callOf(), callOf()])
    expect(work).toHaveBeenCalledOnce()
    await eventually(async () =>
      expect(await ann.wallet()).toMatchObject({ credits: 99, heldCredits: 0 }),
    )
  })

  test('gates each call of a batch', async () => {
    const { url, work, ann } = await setUp({ mount, mode: 'json-stateless', tool: { units: 40 } })
    const { body } = await rpc(
      url,
      ann.token,
      [1, 2, 3].map((id) => callOf({}, id)),
    )

    expect(
      body.filter(({ result }) => result.structuredContent.state === 'topup_required'),
    ).toHaveLength(1)
    expect(work).toHaveBeenCalledTimes(2)
  })
})

test.each([
  ['fetch', 'sse-stateful', 'v1'],
  ['one server', 'sse-stateful', 'v1'],
  ['Express v2', undefined, 'v2 modern'],
])(
  "%s in the mode %s hears a %s client's cancel, and the call is free",
  async (mount, mode, kind) => {
    const { handler, started, aborted } = untilAborted()
    const { ann } = await setUp({ mount, mode, handler })
    const cancel = new AbortController()
    const call = (await ann.connect(kind)).call('work', {}, { signal: cancel.signal })
    await started
    cancel.abort()

    await expect(call).rejects.toThrow()
    await aborted
    await eventually(async () => expect(await ann.wallet()).toMatchObject(UNTOUCHED))
  },
)

test.each([
  ['sse-stateless', async (answer) => (await answer).body.cancel()],
  ['json-stateless', (answer, hangUp) => Promise.all([answer, hangUp.abort()])],
])(
  'in the mode %s, a request ends, and is free, however its runtime reports a hang-up',
  async (mode, leave) => {
    const { handler, started, aborted } = untilAborted()
    let serve
    const mount = (options) => {
      serve = createSolvaPayMcpFetch(options)
    }
    const { url, ann } = await setUp({ mount, mode, handler })
    const hangUp = new AbortController()
    const headers = { ...MCP_HEADERS, authorization: `Bearer ${ann.token}` }
    const request = new Request(url, {
      method: 'POST',
      headers,
      body: JSON.stringify(callOf()),
      signal: hangUp.signal,
    })
    const answer = serve(request)
    await started
    await leave(answer, hangUp)

    await aborted
    expect(request.bodyUsed).toBe(true)
    await eventually(async () => expect(await ann.wallet()).toMatchObject(UNTOUCHED))
  },
)

test("on one server, a customer cannot cancel another's call", async () => {
  const [started, finish] = [deferred(), deferred()]
  const { url, ann, newCustomer } = await setUp({
    mount: 'one server',
    async handler(_args, ctx) {
      started.resolve()
      await finish.promise
      return ctx.respond({ aborted: ctx.signal.aborted })
    },
  })
  const call = rpc(url, ann.token, callOf({}, 1))
  await started.promise
  const cancel = { jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId: 1 } }
  expect((await rpc(url, (await newCustomer()).token, cancel)).status).toBe(202)
  finish.resolve()

  expect((await call).body.result.structuredContent).toEqual({ aborted: false })
})

describe('a session', () => {
  const named = () => 'session-1'
  test.each([
    ['sessionIdGenerator', { sessionIdGenerator: named }],
    [
      'buildTransport',
      {
        buildTransport: () =>
          new WebStandardStreamableHTTPServerTransport({ sessionIdGenerator: named }),
      },
    ],
  ])("from %s is its owner's alone, until they end it", async (_name, options) => {
    const { url, ann, newCustomer } = await setUp(options)
    const { transport } = await ann.connect()
    const inSession = async ({ token }, method = 'POST') =>
      (await rpc(url, token, callOf(), { method, headers: { 'mcp-session-id': 'session-1' } }))
        .status
    const bob = await newCustomer()

    expect([await inSession(bob), await inSession(bob, 'DELETE'), await inSession({})]).toEqual([
      404, 404, 401,
    ])
    expect(await inSession(ann)).toBe(200)
    await transport.terminateSession()
    expect(await inSession(ann)).toBe(404)
  })

  test("is pushed out by its owner's hundred later ones, and by nobody else's", async () => {
    const { url, ann, newCustomer } = await setUp({ mode: 'sse-stateful' })
    const params = {
      protocolVersion: '2025-11-25',
      capabilities: {},
      clientInfo: { name: 'c', version: '1' },
    }
    const open = async ({ token }) =>
      (await rpc(url, token, { jsonrpc: '2.0', id: 0, method: 'initialize', params })).headers.get(
        'mcp-session-id',
      )
    const bob = await newCustomer()
    const [anns, bobs] = [await open(ann), await open(bob)]
    await times(100, () => open(bob))

    const statusOf = async ({ token }, id) =>
      (await rpc(url, token, callOf(), { headers: { 'mcp-session-id': id } })).status
    expect([await statusOf(ann, anns), await statusOf(bob, bobs)]).toEqual([200, 404])
  })
})

describe('version 2 of the MCP SDK', () => {
  test('gives payable().mcp the verified customer, whatever the arguments say', async () => {
    const { sandbox, ann, newCustomer } = await setUp({})
    const victim = await newCustomer()
    const paid = sandbox.solvaPay
      .payable({ product: PRODUCT })
      .mcp((_args, { customerRef }) => ({ customerRef }))
    function server() {
      const own = new v2Server.McpServer({ name: 'own', version: '1' })
      own.registerTool('work', { inputSchema: z.object({ customer_ref: z.string() }) }, paid)
      own.registerTool('bare', {}, paid)
      return own
    }
    const base = await serveAt((publicBaseUrl) =>
      asListener(
        v2.createSolvaPayMcpFetchHandler({
          server,
          publicBaseUrl,
          apiBaseUrl: sandbox.platform.url,
          productRef: PRODUCT,
        }),
      ),
    )
    const { call } = await connectRemote(
      'v2 modern',
      `${base}/mcp`,
      withToken(await tokenFor(sandbox, ann.ref, `${base}/mcp`)),
    )

    for (const result of [await call('work', { customer_ref: victim.ref }), await call('bare')]) {
      expect(result.structuredContent).toEqual({ customerRef: ann.ref })
    }
    expect(await victim.wallet()).toMatchObject(UNTOUCHED)
  })

  test('checks an output schema before the charge, and gates in a shape that the client takes', async () => {
    const { ann } = await setUp({
      mount: 'fetch v2',
      tool: { units: 60, outputSchema: { text: z.string().regex(/^[a-z]+$/i) } },
    })
    const { call } = await ann.connect('v2 modern')

    expect(textOf(await call('work', { text: 'ABC' }))).toContain('Nothing was charged')
    expect((await call('work', { text: 'abc' })).structuredContent).toEqual({ text: 'abc' })
    expect(textOf(await call('work', { text: 'abc' }))).toContain('/customer/checkout')
    expect(await ann.wallet()).toMatchObject({ credits: 40 })
  })
})

test('a mistake in the options stops the start', async () => {
  const { solvaPay } = await startSandbox()
  const start = (options) => () =>
    createSolvaPayMcpFetch({
      solvaPay,
      productRef: PRODUCT,
      publicBaseUrl: 'https://example.com',
      ...options,
    })

  expect(start({ publicBaseUrl: undefined })).toThrow('publicBaseUrl must be')
  expect(start({ mode: 'sse' })).toThrow('mode must be one of')
  expect(start({ mode: 'json-stateless', sessionIdGenerator: () => 'a' })).toThrow(
    'has no sessions',
  )
  expect(start({ mcpPath: 'https://example.com/mcp' })).toThrow('mcpPath must be a path')
  expect(start({ allowedOrigins: ['claude.ai'] })).toThrow('not an origin')
  expect(start({ issuer: 'https://id.example.com' })).toThrow('together with jwksUrl')
  expect(
    start({ issuer: 'https://id.example.com', jwksUrl: 'http://id.example.com/keys' }),
  ).toThrow('must be an https URL')
  expect(start({ additionalTools: ({ registerPayable }) => registerPayable('work', {}) })).toThrow(
    'needs a',
  )
  expect(() =>
    v2.createSolvaPayMcpFetchHandler({ server: new McpServer({ name: 'a', version: '1' }) }),
  ).toThrow('must be a function')
})

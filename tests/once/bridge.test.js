import { once } from 'node:events'
import { Agent, request as httpRequest } from 'node:http'
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js'
import { createSolvaPayMcpServer } from '@solvapay/mcp'
import * as expressBridge from '@solvapay/mcp-express'
import * as fetchBridge from '@solvapay/mcp-fetch'
import express from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import {
  decodeJwt,
  decodeProtectedHeader,
  exportJWK,
  generateKeyPair,
  SignJWT,
  UnsecuredJWT,
} from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { freePort, readBody } from '../support/network.js'
import { oauthOf, visit } from '../support/oauth.js'
import {
  callOf,
  MCP_HEADERS,
  MOUNTS,
  rpc,
  serveAt,
  startRemote,
  tokenFor,
} from '../support/remote.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

/** The bridge alone, before a handler that the merchant wrote. */
const byHand =
  (framework, ...parsers) =>
  (options) => {
    const app = framework()
    for (const parser of parsers) app.use(parser)
    app.use(
      ...expressBridge.createMcpOAuthBridge({
        apiBaseUrl: options.solvaPay.apiBaseUrl,
        ...options,
      }),
    )
    return app.post('/mcp', async (request, response) => {
      const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined })
      await createSolvaPayMcpServer(options).connect(transport)
      await transport.handleRequest(
        request,
        response,
        request.readableEnded ? request.body : undefined,
      )
    })
  }

const BRIDGES = {
  fetch: MOUNTS.fetch,
  'Express 5, whole, after a raw parser': (options) =>
    express().use(express.raw({ type: '*/*' }), MOUNTS.Express(options)),
  'Express 5': byHand(express),
  'Express 5 after parsers': byHand(express, express.json(), express.urlencoded()),
  'Express 4 after a JSON parser': byHand(express4, express4.json()),
  'Express 4 after parsers': byHand(
    express4,
    express4.json(),
    express4.urlencoded({ extended: true }),
  ),
}

const getJson = async (url) => (await fetch(url)).json()
const PROTECTED_RESOURCE = '/.well-known/oauth-protected-resource'
const SERVER_METADATA = '/.well-known/oauth-authorization-server'

async function setUp(options) {
  const sandbox = await startSandbox()
  const remote = await startRemote(sandbox, options)
  const ann = await sandbox.customer({ plan: 'pln_penny', credits: 100 })
  return { ...remote, sandbox, ann, token: await remote.tokenFor(ann) }
}

describe.each(Object.entries(BRIDGES))('the bridge on %s', (name, mount) => {
  test('answers 401 to every token but a good one, and runs no handler', async () => {
    const { sandbox, base, url, work, ann, token, tokenFor: signed } = await setUp({ mount })
    const claims = decodeJwt(token)
    const header = decodeProtectedHeader(token)
    const [head, , signature] = token.split('.')
    const stranger = await startSandbox({ publicUrl: sandbox.platform.url })
    const [publicKey] = (await getJson(`${sandbox.platform.url}/v1/customer/auth/jwks`)).keys
    const tokens = {
      none: undefined,
      'not a JWT': 'hello',
      unsigned: new UnsecuredJWT(claims).encode(),
      altered: `${head}.${Buffer.from(JSON.stringify({ ...claims, sub: 'x' })).toString('base64url')}.${signature}`,
      'wrongly signed': await new SignJWT(claims)
        .setProtectedHeader(header)
        .sign((await generateKeyPair('ES256')).privateKey),
      'signed with the public key': await new SignJWT(claims)
        .setProtectedHeader({ ...header, alg: 'HS256' })
        .sign(Buffer.from(JSON.stringify(publicKey))),
      "another platform's": await tokenFor(stranger, await stranger.customer(), url),
      expired: await signed(ann, { expiresIn: -1 }),
      'for another path': await tokenFor(sandbox, ann, `${url}/other`),
      'for the origin': await tokenFor(sandbox, ann, base),
      'for another server': await tokenFor(sandbox, ann, 'https://other.example.com/mcp'),
    }

    for (const [name, bad] of Object.entries(tokens)) {
      const { status, headers, body } = await rpc(
        `${url}?access_token=${token}`,
        bad,
        callOf({}, 'a'),
      )
      expect([status, body], name).toEqual([
        401,
        { jsonrpc: '2.0', id: 'a', error: { code: -32001, message: 'Unauthorized' } },
      ])
      expect(headers.get('www-authenticate')).toContain(
        `Bearer resource_metadata="${base}${PROTECTED_RESOURCE}"`,
      )
      expect(headers.get('www-authenticate').includes('invalid_token')).toBe(bad !== undefined)
    }
    expect(work).not.toHaveBeenCalled()
  })

  test("charges the token's customer whoever else is named, and gates over HTTP 200", async () => {
    const { sandbox, url, ann, token } = await setUp({ mount, tool: { units: 100 } })
    const bob = await sandbox.customer({ plan: 'pln_penny', credits: 100 })
    const call = () =>
      rpc(url, token, callOf({ customer_ref: bob, auth: { customer_ref: bob } }), {
        headers: { 'x-customer-ref': bob, 'x-user-id': bob, 'x-solvapay-customer-ref': bob },
      })

    expect((await call()).body.result.structuredContent.payer).toBe(ann)
    expect(await call()).toMatchObject({
      status: 200,
      body: { result: { structuredContent: { state: 'topup_required' } } },
    })
    expect([await sandbox.credits(ann), await sandbox.credits(bob)]).toEqual([0, 100])
  })

  test('goes on serving a connection after refusing a large request', async () => {
    const { url, token } = await setUp({ mount })
    const agent = new Agent({ keepAlive: true, maxSockets: 1 })
    async function send(bearer, text) {
      const sent = httpRequest(url, {
        method: 'POST',
        agent,
        headers: { ...MCP_HEADERS, authorization: `Bearer ${bearer}` },
      })
      sent.write(JSON.stringify(callOf({ text })))
      const [response] = await once(sent.end(), 'response')
      await readBody(response)
      return response.statusCode
    }
    // Express's own parsers take 100 KB.
    const size = name.includes('parser') ? 90_000 : 600_000
    expect([await send('expired', 'x'.repeat(size)), await send(token, 'again')]).toEqual([
      401, 200,
    ])
  })

  test('names the platform as issuer, at the root and under the path', async () => {
    const { sandbox, base, url } = await setUp({ mount })
    for (const suffix of ['', '/mcp', '/mcp/']) {
      expect(await getJson(base + PROTECTED_RESOURCE + suffix)).toEqual({
        resource: url,
        authorization_servers: [sandbox.platform.url],
        scopes_supported: ['openid', 'profile', 'email'],
      })
      expect(await getJson(base + SERVER_METADATA + suffix)).toMatchObject({
        issuer: base,
        token_endpoint: `${base}/oauth/token`,
      })
    }
    expect((await fetch(`${base}/.well-known/openid-configuration`)).status).toBe(404)
    expect((await fetch(`${base}/elsewhere`)).status).toBe(404)
  })

  test('takes an older client, which names no resource, through its own routes', async () => {
    const { sandbox, base, url } = await setUp({ mount })
    const oauth = oauthOf(sandbox, `${base}/oauth`)
    const client = await oauth.newClient({}, '')
    const first = await oauth.tokens(client, { resource: undefined })
    const { access_token, refresh_token } = (await oauth.refresh(client, first.refresh_token)).body

    expect((await rpc(url, access_token)).body.result.structuredContent.payer).toMatch(/^cus_/)
    expect((await oauth.post('revoke', { client_id: client, token: refresh_token })).status).toBe(
      200,
    )
    expect(await oauth.refresh(client, refresh_token)).toMatchObject({
      status: 400,
      body: { error: 'invalid_grant' },
    })
    const basic = { authorization: `Basic ${btoa('nobody:x')}` }
    expect(await oauth.post('token', { grant_type: 'refresh_token' }, basic)).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    })
  })

  test('lets known origins read even a 401, refuses the rest, and takes only POST', async () => {
    const { url, work, token } = await setUp({ mount })
    for (const origin of [
      'https://claude.ai',
      'cursor://anysphere',
      'vscode-webview://a1',
      'http://localhost:6274',
    ]) {
      const asked = {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization, mcp-method',
      }
      const preflight = await fetch(url, { method: 'OPTIONS', headers: asked })
      const answers = [
        preflight,
        await rpc(url, undefined, callOf(), { headers: { origin } }),
        await rpc(url, token, callOf(), { headers: { origin } }),
      ]

      expect(answers.map(({ status }) => status)).toEqual([204, 401, 200])
      expect(preflight.headers.get('access-control-allow-headers')).toBe(
        'authorization, mcp-method',
      )
      for (const { headers } of answers) {
        expect(headers.get('access-control-allow-origin')).toBe(origin)
        expect(headers.get('access-control-expose-headers')).toContain('WWW-Authenticate')
      }
    }
    work.mockClear()
    for (const origin of ['https://evil.example.com', 'https://claude.ai.example.com', 'null']) {
      const { status, headers } = await rpc(url, token, callOf(), { headers: { origin } })
      expect([status, headers.get('access-control-allow-origin')]).toEqual([403, null])
    }
    expect(work).not.toHaveBeenCalled()
    const get = await fetch(url)
    expect([get.status, get.headers.get('allow')]).toEqual([405, 'POST, OPTIONS'])
  })
})

describe.each([
  ['Express 4', express4],
  ['Express 5', express],
])('on %s', (_name, framework) => {
  /** Sends a request target byte for byte, as `fetch` would not. */
  async function postTo(base, path) {
    const sent = httpRequest(base, { method: 'POST', path, headers: { 'x-probe': '1' } })
    const [response] = await once(sent.end('{}'), 'response')
    return { status: response.statusCode, text: await readBody(response) }
  }

  async function guardedApp(mountBridge) {
    const reached = vi.fn((_request, response) => response.end('reached'))
    const base = await serveAt(async (publicBaseUrl) => {
      const options = {
        publicBaseUrl,
        productRef: PRODUCT,
        apiBaseUrl: `http://127.0.0.1:${await freePort()}`,
      }
      const app = framework().set('env', 'test')
      mountBridge(app, options, reached)
      // A router of the merchant's own, which reads the target as a URL.
      return app.use((request, response, next) =>
        new URL(request.url, publicBaseUrl).pathname === '/mcp'
          ? reached(request, response)
          : next(),
      )
    })
    return { base, reached }
  }

  test('no spelling of the path reaches a guarded handler', async () => {
    const { base, reached } = await guardedApp((app, options, handler) =>
      app
        .use(expressBridge.createMcpOAuthBridge(options))
        .all('/mcp', handler)
        .use('/mcp', handler),
    )
    const known = [
      '/MCP',
      '/mcp/',
      '/mcp//',
      '//mcp',
      '/mcp/x',
      '/mcp.json',
      '/mcp?x',
      '/mcp#x',
      '/mcp\\#',
      '/%6Dcp',
      '/x/../mcp',
      '/x/%2e%2e/mcp',
      '/mcp/..',
      '/mcp;x',
      '//host/mcp',
      `${base}/mcp`,
      'http://other/Mcp/',
    ]
    for (const path of known) expect((await postTo(base, path)).status, path).toBe(401)

    const pieces = fc.constantFrom(
      '/',
      '/',
      '\\',
      'mcp',
      'mcp',
      'MCP',
      '%6dcp',
      '.',
      '..',
      '%2e',
      '%2f',
      'x',
      ';',
      '?',
      '#',
      '%',
      '%00',
      '@',
      ':',
    )
    const targets = fc.tuple(
      fc.constantFrom('/', '/', 'http://h/', 'HTTP://u@h:1'),
      fc.array(pieces, { maxLength: 6 }),
    )
    for (const [start, rest] of fc.sample(targets, { seed: 1, numRuns: 1500 })) {
      const path = start + rest.join('')
      expect((await postTo(base, path)).text, path).not.toBe('reached')
    }
    expect(reached).not.toHaveBeenCalled()
    expect((await postTo(base, '/mcp-docs')).status).toBe(404)
  })

  test.each([
    ['in mcpPath', { mcpPath: '/api/mcp' }],
    ['in publicBaseUrl', { publicBaseUrl: 'https://example.com/api' }],
  ])('a bridge in a router guards its handler, with the prefix %s', async (_where, place) => {
    const { base } = await guardedApp((app, options, handler) => {
      const router = framework
        .Router()
        .use(expressBridge.createMcpOAuthBridge({ ...options, ...place }))
      app.use('/api', router.post('/mcp', handler))
    })
    expect((await postTo(base, '/API/mcp/')).status).toBe(401)
  })
})

describe('verifying', () => {
  function countingFetch() {
    const counted = (url, init) => {
      counted.paths.push(new URL(url).pathname)
      if (counted.isDown) throw new TypeError('fetch failed')
      return fetch(url, init)
    }
    return Object.assign(counted, { paths: [], isDown: false })
  }

  test('costs no round trip for a call, nor when the platform changes its key', async () => {
    const counted = countingFetch()
    const { sandbox, url, ann, token, tokenFor: signed } = await setUp({ fetch: counted })
    await times(10, () => rpc(url, token))
    await sandbox.api.ok('POST', '/v1/signing_keys/rotate')

    expect([(await rpc(url, await signed(ann))).status, (await rpc(url, token)).status]).toEqual([
      200, 200,
    ])
    expect(counted.paths).toEqual([SERVER_METADATA, '/v1/customer/auth/jwks'])
  })

  test('takes a token from a key that is newer than the last fetch', async () => {
    const { sandbox, url, ann, token, tokenFor: signed } = await setUp()
    await rpc(url, token)
    await sandbox.api.ok('POST', '/v1/signing_keys/rotate', { revoke: true })
    expect([(await rpc(url, await signed(ann))).status, (await rpc(url, token)).status]).toEqual([
      200, 401,
    ])
  })

  const never = () => new Promise(() => {})

  test.each([
    ['a function that never answers', { verifyToken: never }],
    ['a fetch that never answers, and ignores its signal', { fetch: never }],
    ['an answer whose body never ends', { fetch: async () => new Response(new ReadableStream()) }],
  ])('by %s is a 503', async (_name, options) => {
    const { url } = await setUp({ ...options, timeoutMs: 20 })
    expect((await rpc(url, 'any')).status).toBe(503)
  })

  test('while the platform cannot be reached is a 503, which passes', async () => {
    const counted = Object.assign(countingFetch(), { isDown: true })
    const { base, url, work, token, logger } = await setUp({ fetch: counted })

    expect((await rpc(url, token)).status).toBe(503)
    expect((await fetch(base + PROTECTED_RESOURCE)).status).toBe(503)
    expect(await oauthOf({}, `${base}/oauth`).post('token', {})).toMatchObject({
      status: 502,
      body: { error: 'upstream_unreachable' },
    })
    expect(work).not.toHaveBeenCalled()
    expect(JSON.stringify(logger.lines)).toMatch(/could not be reached/)
    expect(JSON.stringify(logger.lines)).not.toContain(token)

    counted.isDown = false
    expect((await rpc(url, token)).status).toBe(200)
  })

  test('with requireAuth off excuses only a missing header, and no paid tool runs for nobody', async () => {
    const { url, work } = await setUp({ requireAuth: false })
    expect(await rpc(url)).toMatchObject({ status: 200, body: { result: { isError: true } } })
    expect((await rpc(url, 'bad')).status).toBe(401)
    expect(
      (await rpc(url, undefined, callOf(), { headers: { authorization: 'Basic eA==' } })).status,
    ).toBe(401)
    expect(work).not.toHaveBeenCalled()
  })

  test.each([
    [' HTTPS://Tools.Example.com:443/ ', 'mcp/', 'https://tools.example.com/mcp', ['/mcp']],
    [
      'https://tools.example.com/fn/v1/',
      '/mcp',
      'https://tools.example.com/fn/v1/mcp',
      ['/mcp', '/fn/v1/mcp'],
    ],
    ['https://tools.example.com', '/', 'https://tools.example.com', ['/']],
    ['https://tools.example.com', '/a/b', 'https://tools.example.com/a/b', ['/a/b/']],
  ])(
    'is the same however the addresses were typed: %j and %j',
    async (publicBaseUrl, mcpPath, resource, paths) => {
      const sandbox = await startSandbox({ publicUrl: 'https://Pay.Example.com/' })
      const apiBaseUrl = `${sandbox.platform.url.toUpperCase()}//`
      const { base } = await startRemote(sandbox, { publicBaseUrl, mcpPath, apiBaseUrl })
      const token = await tokenFor(sandbox, await sandbox.customer(), resource)
      const challenge = (await rpc(base + paths[0])).headers.get('www-authenticate')
      const issuers = { resource, authorization_servers: ['https://pay.example.com'] }

      expect(await getJson(base + new URL(/"(.+?)"/.exec(challenge)[1]).pathname)).toMatchObject(
        issuers,
      )
      expect(await getJson(base + PROTECTED_RESOURCE + new URL(resource).pathname)).toMatchObject(
        issuers,
      )
      for (const path of paths) expect((await rpc(base + path, token)).status).toBe(200)
      expect((await visit(`${base}/oauth/authorize?a=b%20c&a=d`)).location).toBe(
        'https://pay.example.com/v1/customer/auth/authorize?a=b%20c&a=d',
      )
    },
  )

  test('takes the origins, paths and reading of claims that it is given', async () => {
    const { base, url, token } = await setUp({
      allowedOrigins: ['https://App.example.com/'],
      protectedResourcePath: '/resource.json',
      authorizationServerPath: '/server.json',
      oauthPaths: { token: '/t' },
      authInfo: { includePayload: true },
      additionalTools: ({ server }) =>
        server.registerTool('work', {}, ({ authInfo }) => ({
          content: [],
          structuredContent: authInfo,
        })),
    })
    const from = (origin) => rpc(url, token, callOf(), { headers: { origin } })

    expect((await from('https://claude.ai')).status).toBe(403)
    expect((await from('https://app.example.com')).body.result.structuredContent).toMatchObject({
      clientId: 'sandbox',
      scopes: ['openid', 'profile', 'email'],
      extra: { resource: url, payload: { aud: url } },
    })
    expect((await rpc(url)).headers.get('www-authenticate')).toContain(`${base}/resource.json`)
    expect((await getJson(`${base}/resource.json`)).resource).toBe(url)
    expect((await getJson(`${base}/server.json`)).token_endpoint).toBe(`${base}/t`)
    expect((await oauthOf({}, base).post('t', {})).body.error).toBe('invalid_client')
  })
})

describe("a merchant's own identity provider", () => {
  const issuer = 'https://id.example.com/'

  async function withProvider() {
    const { publicKey, privateKey } = await generateKeyPair('RS256')
    const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] })
    const jwksUrl = await serveAt(() => (_request, response) => response.end(keys))
    const remote = await setUp({ issuer, jwksUrl })
    const exp = Math.floor(Date.now() / 1000) + 600
    const sign = (claims) =>
      new SignJWT({ iss: issuer, aud: ['other', remote.url], exp, sub: 'auth0|1', ...claims })
        .setProtectedHeader({ alg: 'RS256' })
        .sign(privateKey)
    return { ...remote, sign }
  }

  test("is named as issuer, and its subject becomes the customer's externalRef", async () => {
    const { sandbox, base, url, ann, sign } = await withProvider()
    const { body } = await rpc(url, await sign({ customer_ref: ann, customerRef: ann }))

    expect(body.result.structuredContent.payer).toBe(
      (await sandbox.solvaPay.getCustomer({ externalRef: 'auth0|1' })).customerRef,
    )
    expect(await getJson(base + PROTECTED_RESOURCE)).toEqual({
      resource: url,
      authorization_servers: [issuer],
    })
    expect((await fetch(base + SERVER_METADATA)).status).toBe(404)
  })

  test("is held to the same checks, and cannot name one of the platform's customers", async () => {
    const { url, work, ann, token, sign } = await withProvider()
    const faults = [
      { iss: 'https://id.example.com' },
      { aud: 'other' },
      { aud: undefined },
      { exp: 1 },
      { exp: undefined },
      { sub: undefined },
      { sub: ann },
    ]
    for (const claims of faults)
      expect((await rpc(url, await sign(claims))).status, JSON.stringify(claims)).toBe(401)
    expect((await rpc(url, token)).status).toBe(401)
    expect(work).not.toHaveBeenCalled()
    expect((await rpc(url, await sign({ nbf: Date.now() / 1000 + 20 }))).status).toBe(200)
  })

  test('may be a function, whose null or throw refuses', async () => {
    const verifyToken = vi.fn(async (token) => {
      if (token === 'broken') throw new Error('a secret detail')
      return { good: { sub: 'user-1' }, old: { sub: 'user-1', exp: 1 } }[token] ?? null
    })
    const { sandbox, url, work } = await setUp({ verifyToken })
    for (const token of ['unknown', 'broken', 'old']) {
      const { status, headers } = await rpc(url, token)
      expect([status, headers.get('www-authenticate').includes('secret')]).toEqual([401, false])
    }
    expect(work).not.toHaveBeenCalled()

    expect((await rpc(url, 'good')).body.result.structuredContent.payer).toBe(
      await sandbox.solvaPay.ensureCustomer('user-1'),
    )
    expect(verifyToken).toHaveBeenLastCalledWith('good', { resource: url })
  })
})

describe('a backend with no keys, like the hosted service', () => {
  async function withHosted() {
    const hosted = { requests: [], owners: new Map(), refusal: {} }
    const apiBaseUrl = await serveAt(() => async (request, response) => {
      hosted.requests.push({ url: request.url, body: await readBody(request) })
      const answer = (statusCode, body) =>
        response
          .writeHead(statusCode, { 'content-type': 'application/json' })
          .end(JSON.stringify(body))
      if (request.url.endsWith('/userinfo')) {
        const id = hosted.owners.get(request.headers.authorization.slice(7))
        return answer(hosted.refusal.statusCode ?? (id ? 200 : 401), { id })
      }
      if (request.url.includes('/register')) return answer(201, { client_id: 'c' })
      if (request.url.startsWith('/v1/')) return answer(hosted.refusal.statusCode, hosted.refusal)
      return answer(404, { statusCode: 404, message: 'Cannot GET' })
    })
    const asked = () => hosted.requests.filter(({ url }) => url.endsWith('/userinfo')).length
    return { hosted, asked, apiBaseUrl, ...(await setUp({ apiBaseUrl })) }
  }

  test('is asked about a token, whose owner it names, and is believed for half a minute', async () => {
    const { hosted, asked, url, ann } = await withHosted()
    const token = new UnsecuredJWT({ customerRef: 'cus_other', aud: 'a-client' }).encode()
    hosted.owners.set(token, ann).set('opaque', ann)

    for (const good of [token, token, 'opaque'])
      expect((await rpc(url, good)).body.result.structuredContent.payer).toBe(ann)
    expect(asked()).toBe(2)
    hosted.owners.clear()
    vi.setSystemTime(Date.now() + 31_000)
    const { status } = await rpc(url, token).finally(() => vi.useRealTimers())
    expect(status).toBe(401)
  })

  test('cannot vouch for a token that has expired or is for another server, or while it is down', async () => {
    const { hosted, url, work, ann } = await withHosted()
    for (const claims of [
      { exp: 1 },
      { aud: 'https://other.example.com/mcp' },
      { resource: 'https://other.example.com' },
    ]) {
      const token = new UnsecuredJWT(claims).encode()
      hosted.owners.set(token, ann)
      expect((await rpc(url, token)).status).toBe(401)
    }
    hosted.owners.set('opaque', ann)
    hosted.refusal = { statusCode: 500 }
    expect((await rpc(url, 'opaque')).status).toBe(503)
    expect(work).not.toHaveBeenCalled()
  })

  test("has the bridge as its issuer, which puts its errors in OAuth's terms", async () => {
    const { hosted, base } = await withHosted()
    const oauth = oauthOf({}, `${base}/oauth`)
    expect((await getJson(base + PROTECTED_RESOURCE)).authorization_servers).toEqual([base])

    for (const [refusal, error] of [
      [{ statusCode: 401, error: 'Unauthorized' }, 'invalid_client'],
      [{ statusCode: 400, message: 'No', errors: [{ path: ['refresh_token'] }] }, 'invalid_grant'],
      [{ statusCode: 400, errors: [{ path: ['grant_type'] }] }, 'unsupported_grant_type'],
      [{ statusCode: 400 }, 'invalid_request'],
      [{ statusCode: 500, message: 'At line 12 of auth.js' }, 'server_error'],
    ]) {
      hosted.refusal = refusal
      const { status, body } = await oauth.post('token', {})
      expect([status, body]).toEqual([
        refusal.statusCode,
        { error, error_description: refusal.message === 'No' ? 'No' : undefined },
      ])
    }
    expect((await oauth.post('token', { code: 'x'.repeat(70_000) })).status).toBe(413)
  })

  test.each(['fetch', 'Express'])('is served by the routes one by one, on %s', async (kind) => {
    const { hosted, apiBaseUrl } = await withHosted()
    const bridge = kind === 'fetch' ? fetchBridge : expressBridge
    const handlers = [
      bridge.createOAuthRegisterHandler({ apiBaseUrl, productRef: 'prd a&b', path: '/r' }),
      bridge.createOAuthAuthorizeHandler({ apiBaseUrl }),
      bridge.createOAuthTokenHandler({ apiBaseUrl }),
      bridge.createOAuthRevokeHandler({ apiBaseUrl }),
    ]
    const base = await serveAt(() =>
      express().use(kind === 'fetch' ? handlers.map(expressBridge.toMiddleware) : handlers),
    )
    hosted.refusal = { statusCode: 200 }
    for (const path of ['/r', '/oauth/token', '/oauth/revoke', '/oauth/register']) {
      await fetch(base + path, { method: 'POST', body: 'a=é' })
    }

    expect(hosted.requests).toEqual(
      ['register?product_ref=prd+a%26b', 'token', 'revoke'].map((name) => ({
        url: `/v1/customer/auth/${name}`,
        body: 'a=é',
      })),
    )
    expect((await visit(`${base}/oauth/authorize?x=1`)).location).toBe(
      `${apiBaseUrl}/v1/customer/auth/authorize?x=1`,
    )
  })
})

test('the parts of the fetch bridge serve a router of your own', async () => {
  const publicBaseUrl = 'https://tools.example.com/'
  const request = (path, init) => new Request(`https://tools.example.com${path}`, init)
  const fromCursor = request('/mcp', {
    headers: { origin: 'cursor://a', authorization: 'bearer t' },
  })
  const router = fetchBridge.createOAuthFetchRouter({
    publicBaseUrl,
    apiBaseUrl: 'http://127.0.0.1:9',
    productRef: PRODUCT,
  })

  expect(await router(fromCursor)).toBeNull()
  expect((await router(request('/oauth/token'))).status).toBe(405)
  for (const [handler, path, expected] of [
    [
      fetchBridge.createProtectedResourceHandler({ publicBaseUrl }),
      PROTECTED_RESOURCE,
      { resource: 'https://tools.example.com/mcp' },
    ],
    [
      fetchBridge.createAuthorizationServerHandler({ publicBaseUrl }),
      SERVER_METADATA,
      fetchBridge.getOAuthAuthorizationServerResponse({ publicBaseUrl }),
    ],
  ]) {
    expect(await (await handler(request(path))).json()).toMatchObject(expected)
    expect(await handler(fromCursor)).toBeNull()
  }
  expect(
    (await fetchBridge.createOpenidNotFoundHandler()(request('/.well-known/openid-configuration')))
      .status,
  ).toBe(404)

  const challenge = fetchBridge.authChallenge(fromCursor, { publicBaseUrl, jsonRpcId: 4 })
  const headers = new Headers()
  fetchBridge.applyNativeCors(fromCursor.headers, headers)
  for (const shared of [
    headers,
    challenge.headers,
    fetchBridge.corsPreflight(fromCursor).headers,
  ]) {
    expect(shared.get('access-control-allow-origin')).toBe('cursor://a')
  }
  expect([
    challenge.status,
    (await challenge.json()).id,
    fetchBridge.resolveBearer(fromCursor),
  ]).toEqual([401, 4, 't'])
  expect(['claude://x', 'https://claude.ai', null].map(fetchBridge.isNativeClientOrigin)).toEqual([
    true,
    false,
    false,
  ])
})

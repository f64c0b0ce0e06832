import { createLocalJWKSet, decodeJwt, decodeProtectedHeader, jwtVerify } from 'jose'
import { pino } from 'pino'
import { describe, expect, test, vi } from 'vitest'
import { bySql } from '../support/database.js'
import { CALLBACK, consent, oauthOf, RESOURCE, signIn, visit } from '../support/oauth.js'
import { serveAt } from '../support/remote.js'
import { CATALOG, manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

const VIDEO = 'https://video.example.com/mcp'
const DAY = 86_400_000

function listing(resources) {
  const products = Object.entries(CATALOG.products).map(([reference, product]) => [
    reference,
    { ...product, ...(resources[reference] && { resources: resources[reference] }) },
  ])
  return { ...CATALOG, products: Object.fromEntries(products) }
}

async function setUp(options) {
  const clock = manualClock()
  const sandbox = await startSandbox({ clock, ...options })
  const oauth = oauthOf(sandbox)
  const get = async (path) => (await fetch(sandbox.platform.url + path)).json()
  return {
    ...oauth,
    sandbox,
    clock,
    client: await oauth.newClient(),
    metadata: () => get('/.well-known/oauth-authorization-server'),
    jwks: () => get('/v1/customer/auth/jwks'),
  }
}

const refusal = (error, status = 400) => ({ status, body: { error } })

describe('a person who signs in and consents', () => {
  test('becomes a customer, with a short-lived token for that one server', async () => {
    const { sandbox, client, tokens, jwks, userinfo } = await setUp()
    const granted = await tokens(client, {}, ' Ann@Example.com ')
    const { payload } = await jwtVerify(granted.access_token, createLocalJWKSet(await jwks()), {
      issuer: sandbox.platform.url,
      audience: RESOURCE,
      typ: 'at+jwt',
    })

    const { customerRef } = await sandbox.solvaPay.getCustomer({ email: 'ann@example.com' })
    expect(payload).toMatchObject({ sub: customerRef, client_id: client })
    expect(payload.exp - payload.iat).toBe(900)
    expect(granted).toMatchObject({
      token_type: 'Bearer',
      expires_in: 900,
      scope: 'openid profile email',
    })
    expect((await userinfo(granted.access_token)).body).toEqual({
      sub: customerRef,
      email: 'ann@example.com',
    })
  })

  test('is the customer who already has that address', async () => {
    const { sandbox, client, tokens, userinfo } = await setUp()
    const { customerRef } = await sandbox.solvaPay.createCustomer({
      email: 'ann@example.com',
      name: 'Ann',
    })
    const { access_token, scope } = await tokens(client, { scope: 'profile offline_access' })

    expect(scope).toBe('profile')
    expect((await userinfo(access_token)).body).toEqual({ sub: customerRef, name: 'Ann' })
  })

  test('in several windows at once is one customer', async () => {
    const { sandbox, client, request } = await setUp()
    const { url } = request(client)
    const pages = [
      await signIn(sandbox, url),
      await signIn(sandbox, url),
      await signIn(sandbox, url),
    ]
    const answers = await times(3, (i) =>
      visit(url, { ticket: pages[i].ticket, decision: 'allow' }),
    )

    expect(answers.map(({ status }) => status)).toEqual([302, 302, 302])
    expect(await bySql(sandbox.database, 'select email from customers')).toHaveLength(1)
  })

  test('sees where the answer goes, and the name of the app as text', async () => {
    const { sandbox, newClient, request } = await setUp()
    const redirect_uri = 'https://claude.ai/api/mcp/auth_callback'
    const client = await newClient({
      client_name: '<script>alert(1)</script>',
      redirect_uris: [redirect_uri],
    })
    const { html, headers } = await signIn(sandbox, request(client, { redirect_uri }).url)

    expect(html).toContain('Let &lt;script&gt;alert(1)&lt;/script&gt; use Video tools?')
    expect(html).toContain('<dd>claude.ai</dd>')
    expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'")
    // Claude's callback redirects on to claude://, which form-action would stop.
    expect(headers.get('content-security-policy')).not.toContain('form-action')
  })

  test('leaves nothing in the database that could be presented', async () => {
    const { sandbox, register, request } = await setUp()
    const { client_id, client_secret } = (
      await register({ token_endpoint_auth_method: 'client_secret_post' })
    ).body
    const { url, exchange } = request(client_id)
    const { code } = (await consent(sandbox, url)).answer
    const { refresh_token } = (await exchange(code, { client_secret })).body
    const { ticket } = await visit(url, { email: 'bob@example.com' })

    const tables = ['oauth_clients', 'oauth_grants', 'oauth_refresh_tokens', 'sign_ins']
    const rows = await Promise.all(
      tables.map((table) => bySql(sandbox.database, `select * from ${table}`)),
    )
    expect(rows.map(({ length }) => length > 0)).toEqual([true, true, true, true])
    for (const secret of [client_secret, code, refresh_token, ticket]) {
      expect(JSON.stringify(rows)).not.toContain(secret)
    }
  })
})

test('a person who denies is no customer, and the client is told', async () => {
  const { sandbox, client, request } = await setUp()
  const { url } = request(client)
  const { ticket } = await signIn(sandbox, url)

  expect((await visit(url, { ticket, decision: 'deny' })).answer).toMatchObject({
    error: 'access_denied',
    state: 'a state',
    iss: sandbox.platform.url,
  })
  expect((await visit(url, { ticket, decision: 'allow' })).location).toBeNull()
  expect(await bySql(sandbox.database, 'select email from customers')).toEqual([])
})

describe('registration', () => {
  test.each(['product_ref', 'mcp_server_id'])('names its product by %s', async (name) => {
    const { newClient, register, tokens } = await setUp({
      catalog: listing({ [PRODUCT]: [VIDEO], prd_audio: ['https://audio.example.com'] }),
    })
    const { access_token } = await tokens(await newClient({}, `?${name}=${PRODUCT}`), {
      resource: undefined,
    })

    expect(decodeJwt(access_token).aud).toBe(VIDEO)
    expect(await register({}, `?${name}=prd_none`)).toMatchObject(
      refusal('invalid_client_metadata'),
    )
  })

  test('takes the callbacks that real clients have, and none that a browser would run', async () => {
    const { register } = await setUp()
    const statusOf = async (uri) =>
      (await register({ redirect_uris: [uri], application_type: 'web' })).status
    for (const uri of [
      'cursor://anysphere.cursor-mcp/oauth/callback',
      'vscode://vscode.github-authentication/did-authenticate',
      'com.example.app:/callback',
      'https://chatgpt.com/connector/oauth/callback?x=1',
      'http://[::1]/callback',
    ]) {
      expect(await statusOf(uri), uri).toBe(201)
    }
    for (const uri of [
      'javascript:alert(1)',
      'JavaScript://x/%0aalert(1)',
      ' java\nscript:alert(1)',
      'data:text/html,x',
      'file:///etc/passwd',
      'http://example.com/callback',
      'http://localhost.example.com/callback',
      'https://example.com/callback#x',
      'https://claude.ai@example.com/',
      '/callback',
    ]) {
      expect(await register({ redirect_uris: [uri] }), uri).toMatchObject(
        refusal('invalid_redirect_uri'),
      )
    }
  })

  test('gives a secret unless asked not to, which must then be sent, in either way', async () => {
    const { sandbox, register, request } = await setUp()
    const { client_id, client_secret } = (await register({ token_endpoint_auth_method: undefined }))
      .body
    const { url, exchange } = request(client_id)
    const newCode = async () => (await consent(sandbox, url)).answer.code
    const basic = (secret) => ({ authorization: `Basic ${btoa(`${client_id}:${secret}`)}` })

    const code = await newCode()
    expect(await exchange(code)).toMatchObject(refusal('invalid_client', 401))
    expect(await exchange(code, {}, basic('wrong'))).toMatchObject(refusal('invalid_client', 401))
    expect((await exchange(code, {}, basic(client_secret))).status).toBe(200)
    expect((await exchange(await newCode(), { client_secret })).status).toBe(200)
  })

  test('that nobody lets in is forgotten after 30 days, and any other a year after its last use', async () => {
    const { sandbox, clock, client, newClient, tokens } = await setUp()
    await tokens(client)
    await newClient()
    await sandbox.platform.close()
    clock.advance(30 * DAY)
    const { api } = await startSandbox({ database: sandbox.database, clock })

    const clients = () => bySql(sandbox.database, 'select id from oauth_clients')
    await expect.poll(clients, { timeout: 30_000 }).toEqual([{ id: client }])
    for (const [days, left] of [
      [334, 1],
      [2, 0],
    ]) {
      clock.advance(days * DAY)
      await api.ok('POST', '/v1/sandbox/clock', { now: new Date(clock.now()).toISOString() })
      expect(await clients()).toHaveLength(left)
    }
  })
})

describe('an authorization request', () => {
  test.each([
    ['http://localhost/callback', 'http://localhost:57470/callback'],
    ['http://127.0.0.1:8000/callback?a=b%20c', 'http://127.0.0.1:8001/callback?a=b%20c'],
    [
      'cursor://anysphere.cursor-mcp/oauth/callback',
      'cursor://anysphere.cursor-mcp/oauth/callback',
    ],
  ])('from a client that registered %s may ask for %s', async (registered, redirect_uri) => {
    const { sandbox, newClient, request } = await setUp()
    const { url, exchange } = request(await newClient({ redirect_uris: [registered] }), {
      redirect_uri,
    })
    const { location, answer } = await consent(sandbox, url)

    expect(location.startsWith(redirect_uri)).toBe(true)
    expect(answer).toMatchObject({ state: 'a state', iss: sandbox.platform.url })
    expect((await exchange(answer.code, { redirect_uri })).status).toBe(200)
  })

  test('with an unknown client or callback gets a page, never a redirect', async () => {
    const { newClient, request } = await setUp()
    const client = await newClient({
      redirect_uris: ['http://localhost/callback', 'https://app.example.com/cb'],
    })
    const callbacks = [
      'http://localhost:1/other',
      'http://localhost:1/callback?x=1',
      'http://127.0.0.1/callback',
      'http://localhost:1@example.com/callback',
      'https://app.example.com:8443/cb',
      'https://app.example.com/cb/',
      'https://example.com/cb',
      undefined,
    ]
    const urls = callbacks.map(
      (redirect_uri) => request(client, { redirect_uri, response_type: 'x' }).url,
    )
    for (const url of [
      ...urls,
      request('client_none').url,
      request('a\0b').url,
      request(undefined).url,
    ]) {
      for (const page of [await visit(url), await visit(url, { email: 'ann@example.com' })]) {
        expect(page, url).toMatchObject({ status: 400, location: null })
        expect(page.html).toContain('This sign-in cannot go on')
      }
    }
  })

  test('with any other fault goes back to the client, with its state and the issuer', async () => {
    const { sandbox, client, request } = await setUp()
    for (const [changes, error] of [
      [{ code_challenge: undefined }, 'invalid_request'],
      [{ code_challenge_method: 'plain' }, 'invalid_request'],
      [{ code_challenge_method: undefined }, 'invalid_request'],
      [{ response_type: 'token' }, 'unsupported_response_type'],
      [{ resource: 'https://unlisted.example.com/mcp' }, 'invalid_target'],
      [{ resource: 'not a URL' }, 'invalid_target'],
      [{ resource: undefined }, 'invalid_target'],
    ]) {
      const { answer } = await visit(request(client, changes).url)
      expect(answer, JSON.stringify(changes)).toMatchObject({
        error,
        state: 'a state',
        iss: sandbox.platform.url,
      })
    }
  })

  test('with a fault sends nobody to another site unasked', async () => {
    const { newClient, request } = await setUp()
    const redirect_uri = 'https://elsewhere.example.com/cb'
    const client = await newClient({ redirect_uris: [redirect_uri] })
    const page = await visit(request(client, { redirect_uri, code_challenge: undefined }).url)

    expect(page).toMatchObject({ status: 400, location: null })
    expect(page.html).toContain(`href="${redirect_uri}?error=invalid_request`)
  })

  test.each([
    undefined,
    'https://video.example.com',
    'https://video.example.com/',
    `${VIDEO}/`,
    'HTTPS://Video.Example.com:443/mcp',
  ])('for the resource %s gives a token for the listed server', async (resource) => {
    const { sandbox, newClient, request } = await setUp({
      catalog: listing({ [PRODUCT]: 'https://VIDEO.example.com/mcp/' }),
    })
    const { url, exchange } = request(await newClient({}, ''), { resource })
    const { body } = await exchange((await consent(sandbox, url)).answer.code, {
      resource: resource ?? '',
    })
    expect(decodeJwt(body.access_token).aud).toBe(VIDEO)
  })

  test("must say which of a product's servers it means, and cannot name another product's", async () => {
    const audio = 'https://audio.example.com/mcp'
    const catalog = listing({ [PRODUCT]: [VIDEO, `${VIDEO}/beta`], prd_audio: [audio] })
    const { client, request } = await setUp({ catalog })

    for (const resource of [undefined, 'https://video.example.com', audio]) {
      expect((await visit(request(client, { resource }).url)).answer.error).toBe('invalid_target')
    }
    expect((await visit(request(client, { resource: `${VIDEO}/beta` }).url)).status).toBe(200)
  })

  test.each([VIDEO, undefined])(
    'for %s, with no server listed, tells the merchant what to mend',
    async (resource) => {
      const logged = []
      const log = pino({ level: 'warn' }, { write: (line) => logged.push(JSON.parse(line)) })
      const { client, request } = await setUp({ log })
      const { answer } = await visit(request(client, { resource }).url)

      expect(answer.error_description).toContain("lists it under its product's resources")
      const warning = logged.find(({ msg }) => msg.startsWith('a sign-in was refused'))
      expect([warning.resource, warning.productRef]).toEqual([resource, PRODUCT])
    },
  )
})

describe('a code', () => {
  test('works once, and a second use ends what the first gave', async () => {
    const { sandbox, client, request, refresh } = await setUp()
    const { url, exchange } = request(client)
    const { code } = (await consent(sandbox, url)).answer
    const answers = await times(5, () => exchange(code))

    expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400, 400])
    const { refresh_token } = answers.find(({ status }) => status === 200).body
    expect(await refresh(client, refresh_token)).toMatchObject(refusal('invalid_grant'))
  })

  test('works only for its client, verifier, callback and server, and for five minutes', async () => {
    const { sandbox, clock, client, newClient, request } = await setUp()
    const { url, exchange } = request(client)
    const { code } = (await consent(sandbox, url)).answer
    const late = (await consent(sandbox, url)).answer.code

    for (const [form, error] of [
      [{ client_id: await newClient() }, 'invalid_grant'],
      [{ code_verifier: 'x'.repeat(43) }, 'invalid_grant'],
      [{ code_verifier: '' }, 'invalid_request'],
      [{ redirect_uri: `${CALLBACK}2` }, 'invalid_grant'],
      [{ resource: 'http://127.0.0.1:3001/mcp' }, 'invalid_target'],
      [{ grant_type: 'password' }, 'unsupported_grant_type'],
    ]) {
      expect(await exchange(code, form), JSON.stringify(form)).toMatchObject(refusal(error))
    }
    const answer = await exchange(code)
    expect([answer.status, answer.headers.get('cache-control')]).toEqual([200, 'no-store'])
    clock.advance(5 * 60_000)
    expect(await exchange(late)).toMatchObject(refusal('invalid_grant'))
  })
})

describe('a refresh token', () => {
  test('used five times at once gives five usable sets of tokens', async () => {
    const { clock, client, tokens, refresh, userinfo } = await setUp()
    const { refresh_token } = await tokens(client)
    const answers = await times(5, () => refresh(client, refresh_token))

    clock.advance(DAY)
    for (const { body } of answers) {
      expect(body.refresh_token).not.toBe(refresh_token)
      expect((await userinfo(body.access_token)).status).toBe(200)
      expect((await refresh(client, body.refresh_token)).status).toBe(200)
    }
  })

  test.each([
    [undefined, 60_000],
    [5000, 5000],
  ])('used again after the window (%s) ends the grant', async (refreshReuseMs, window) => {
    const { clock, client, tokens, refresh, userinfo } = await setUp({ refreshReuseMs })
    const first = await tokens(client)
    const otherGrant = await tokens(client)
    const second = (await refresh(client, first.refresh_token)).body
    clock.advance(window)
    expect((await refresh(client, first.refresh_token)).status).toBe(200)

    clock.advance(1)
    expect(await refresh(client, first.refresh_token)).toMatchObject(refusal('invalid_grant'))
    expect(await refresh(client, second.refresh_token)).toMatchObject(refusal('invalid_grant'))
    expect((await userinfo(second.access_token)).status).toBe(401)
    expect((await refresh(client, otherGrant.refresh_token)).status).toBe(200)
  })

  test("is its own client's, widens nothing, outlives the billing clock, and ends after 60 idle days", async () => {
    const { sandbox, clock, client, newClient, tokens, refresh } = await setUp()
    const { refresh_token } = await tokens(client, { scope: 'openid profile' })
    await sandbox.api.ok('POST', '/v1/sandbox/clock', { now: '2029-01-01' })

    expect(await refresh(await newClient(), refresh_token)).toMatchObject(refusal('invalid_grant'))
    expect(await refresh(client, refresh_token, { resource: VIDEO })).toMatchObject(
      refusal('invalid_target'),
    )
    const { body } = await refresh(client, refresh_token, { scope: 'openid email' })
    expect(body.scope).toBe('openid')
    clock.advance(60 * DAY)
    expect(await refresh(client, body.refresh_token)).toMatchObject(refusal('invalid_grant'))
  })

  test.each(['refresh_token', 'access_token'])(
    'ends when its client revokes the %s',
    async (kind) => {
      const { client, newClient, tokens, post, refresh, userinfo } = await setUp()
      const granted = await tokens(client)
      const revoke = async (client_id) =>
        (await post('revoke', { client_id, token: granted[kind] })).status

      expect(await revoke(await newClient())).toBe(200)
      expect((await userinfo(granted.access_token)).status).toBe(200)
      expect([await revoke(client), await revoke(client)]).toEqual([200, 200])
      expect(await userinfo(granted.access_token)).toMatchObject(refusal('invalid_token', 401))
      expect(await refresh(client, granted.refresh_token)).toMatchObject(refusal('invalid_grant'))
    },
  )

  test('ends with its customer', async () => {
    const { sandbox, client, tokens, refresh } = await setUp()
    const { access_token, refresh_token } = await tokens(client)
    await sandbox.solvaPay.deleteCustomer(decodeJwt(access_token).sub)
    expect(await refresh(client, refresh_token)).toMatchObject(refusal('invalid_grant'))
  })
})

test('a token request that is neither a form nor a small JSON object is refused', async () => {
  const { sandbox } = await setUp()
  for (const [value, status] of [
    ['text', 400],
    [['a'], 400],
    [{ code: {} }, 400],
    ['a'.repeat(70_000), 413],
  ]) {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(value),
    }
    const response = await fetch(`${sandbox.platform.url}/v1/customer/auth/token`, init)
    expect([response.status, (await response.json()).error]).toEqual([status, 'invalid_request'])
  }
})

describe('signing keys', () => {
  const kidOf = ({ access_token }) => decodeProtectedHeader(access_token).kid
  const kidsIn = ({ keys }) => keys.map(({ kid }) => kid)

  test('are published before they sign and after, and never in private', async () => {
    const { sandbox, clock, client, tokens, jwks, userinfo } = await setUp()
    const [published, ...seenAtOnce] = await times(4, jwks)
    const before = await tokens(client)
    const { kid } = await sandbox.api.ok('POST', '/v1/signing_keys/rotate')

    expect(seenAtOnce).toEqual([published, published, published])
    expect(JSON.stringify(published)).not.toContain('"d"')
    expect(kidsIn(published)).toEqual([kidOf(before), kid])
    expect(kidOf(await tokens(client))).toBe(kid)
    expect((await userinfo(before.access_token)).status).toBe(200)
    clock.advance(2 * DAY)
    expect(kidsIn(await jwks())).not.toContain(kidOf(before))
  })

  test('can all be withdrawn at once, and clients then refresh', async () => {
    const { sandbox, client, tokens, jwks, userinfo, refresh } = await setUp()
    const before = await tokens(client)
    const leaked = kidsIn(await jwks())
    await sandbox.api.ok('POST', '/v1/signing_keys/rotate', { revoke: true })

    expect(kidsIn(await jwks()).filter((kid) => leaked.includes(kid))).toEqual([])
    expect((await userinfo(before.access_token)).status).toBe(401)
    expect(
      (await userinfo((await refresh(client, before.refresh_token)).body.access_token)).status,
    ).toBe(200)
  })

  test('change by themselves after 30 days, once, however many processes there are', async () => {
    const { sandbox, clock, jwks } = await setUp()
    const [, next] = kidsIn(await jwks())
    await sandbox.platform.close()
    clock.advance(30 * DAY)
    const processes = await times(2, () => startSandbox({ database: sandbox.database, clock }))

    const keys = () => bySql(sandbox.database, 'select generation from signing_keys')
    await expect.poll(keys, { timeout: 30_000 }).toHaveLength(3)
    const oauth = oauthOf(processes[1])
    expect(kidOf(await oauth.tokens(await oauth.newClient()))).toBe(next)
  })
})

describe('a client with a metadata document', () => {
  async function publish(changes) {
    const served = vi.fn()
    const origin = await serveAt((url) => (request, response) => {
      served()
      if (request.url === '/moved')
        return response.writeHead(302, { location: '/client.json' }).end()
      const document = {
        client_id: `${url}${request.url}`,
        client_name: 'Claude Code',
        redirect_uris: ['http://localhost/callback', 'http://127.0.0.1/callback'],
        ...changes,
      }
      response.end(JSON.stringify(document))
    })
    return { id: `${origin}/client.json`, origin, served }
  }

  test.each([
    ['no method', {}],
    [
      'a favourite that we do not serve',
      {
        token_endpoint_auth_method: 'private_key_jwt',
        token_endpoint_auth_methods_supported: ['private_key_jwt', 'none'],
      },
    ],
  ])('and %s needs no registration', async (_name, changes) => {
    const { sandbox, request, refresh } = await setUp()
    const { id, origin, served } = await publish(changes)
    const { url, exchange } = request(id)
    const { html, ticket } = await signIn(sandbox, url)
    const { body } = await exchange((await visit(url, { ticket, decision: 'allow' })).answer.code)

    expect(html).toContain(`Published by ${new URL(origin).host}`)
    expect(decodeJwt(body.access_token).client_id).toBe(id)
    expect((await refresh(id, body.refresh_token)).status).toBe(200)
    expect(served).toHaveBeenCalledOnce()
  })

  test.each([
    [
      'names another client',
      { client_id: 'https://claude.ai/client.json' },
      'does not repeat its URL',
    ],
    ['has no name', { client_name: undefined }, 'no client_name'],
    [
      'lacks the callback',
      { redirect_uris: ['https://example.com/cb'] },
      'not one that this app registered',
    ],
    ['needs a secret', { token_endpoint_auth_method: 'client_secret_post' }, 'must be one of none'],
    ['is huge', { padding: 'x'.repeat(70_000) }, 'could not be read'],
  ])('that %s gets a page', async (_name, changes, text) => {
    const { request } = await setUp({ log: 'silent' })
    const page = await visit(request((await publish(changes)).id).url)
    expect(page).toMatchObject({ status: 400, location: null, html: expect.stringContaining(text) })
  })

  test('is not followed through a redirect, or to a URL that is not plain', async () => {
    const { request } = await setUp({ log: 'silent' })
    const { origin, served } = await publish()
    for (const id of [`${origin}/`, `${origin}/a/../client.json`, `${origin}/client.json#x`]) {
      expect((await visit(request(id).url)).html).toContain('must be plain https')
    }
    expect((await visit(request(`${origin}/moved`).url)).html).toContain('could not be read')
    expect(served).toHaveBeenCalledOnce()
  })
})

describe('the metadata', () => {
  test.each(['https://Pay.Example.com/', 'https://pay.example.com:443'])(
    'of a platform at %s has the issuer of its tokens and redirects',
    async (publicUrl) => {
      const { sandbox, client, request, metadata } = await setUp({ publicUrl })
      const { url, exchange } = request(client)
      const { iss, code } = (await consent(sandbox, url)).answer
      const token = decodeJwt((await exchange(code)).body.access_token)

      expect([(await metadata()).issuer, iss, token.iss]).toEqual(
        Array(3).fill('https://pay.example.com'),
      )
    },
  )

  test('advertises iss unless told not to, and is open to any page', async () => {
    const { sandbox, metadata } = await setUp()
    expect(await metadata()).toMatchObject({
      authorization_response_iss_parameter_supported: true,
      client_id_metadata_document_supported: true,
      code_challenge_methods_supported: ['S256'],
    })
    expect(await (await setUp({ advertiseIss: false })).metadata()).not.toHaveProperty(
      'authorization_response_iss_parameter_supported',
    )
    for (const method of ['OPTIONS', 'POST']) {
      const init = { method, headers: { origin: 'https://inspector.example.com' } }
      const { headers } = await fetch(`${sandbox.platform.url}/v1/customer/auth/token`, init)
      expect(headers.get('access-control-allow-origin')).toBe('*')
    }
  })
})

import { createHmac } from 'node:crypto'
import { createToolGuard, vendAuth, verifyVendWebhook } from '@solvapay/licenses'
import { afterEach, assert, describe, expect, onTestFinished, test, vi } from 'vitest'
import { callOf, DONE, guardOnVend, stopDate, UNKNOWN_KEY } from '../support/licensed.js'
import { textOf } from '../support/mcp.js'
import { freePort, serve } from '../support/network.js'
import { fromRoot, runNode } from '../support/processes.js'
import { deferred, times } from '../support/sandbox.js'

const answering = (status, body) => () => Response.json(body, { status })
const pathsOf = ({ requests }) => requests.map(({ path }) => path)

afterEach(() => vi.unstubAllEnvs())

test("a plan's name and a tool's stay text in a refusal", async () => {
  const { guard, answers } = guardOnVend()
  const plan = { valid: true, tier: 'pro', tierName: 'Pro\n[a](b)', toolGates: { '*': false } }
  answers['/keys/validate'] = plan
  const { message } = await guard.hold('<run>')
  expect(message).toContain(String.raw`"\<run\>" is not part of the Pro \[a\](b) plan`)
})

describe('options', () => {
  test.each([
    [{ apiKey: undefined }, 'no project key'],
    [{ apiKey: 'sk_live_self_abc' }, 'is a secret key'],
    [{ apiKey: 'vend x' }, 'a space'],
    [{ apiKey: 'vend_self_abc' }, 'Set VEND_API_URL'],
    [{ apiKey: 'vend_self_abc', apiUrl: 'https://API.vend.sh./' }, 'Set VEND_API_URL'],
    [{ apiUrl: 'localhost:4010' }, 'http or https URL'],
    [{ gates: { run: 'Pro' } }, 'gates.run is "Pro"'],
    [{ gates: undefined }, 'gates must be an object'],
    [{ gates: new Map([['run', 'pro']]) }, 'gates must be an object'],
    [{ cacheTtl: -1 }, 'cacheTtl'],
    [{ graceSeconds: Number.NaN }, 'graceSeconds'],
    [{ holdTtlMs: 10 }, 'holdTtlMs'],
  ])('%o throws at start-up', (options, message) => {
    expect(() => guardOnVend(options)).toThrow(message)
  })

  test("each beats its variable, and the default host is Vend's", async () => {
    async function requestOf(options) {
      const { guard, network } = guardOnVend({ licenseKey: undefined, ...options })
      await guard.validate()
      return network.requests[0]
    }
    vi.stubEnv('VEND_LICENSE_KEY', 'VEND-1111-1111-1111-1111')
    expect(await requestOf()).toMatchObject({
      url: 'https://vend.sh/api/v1/keys/validate',
      key: 'VEND-1111-1111-1111-1111',
    })
    vi.stubEnv('VEND_API_URL', 'http://127.0.0.1:1/billing/')
    expect((await requestOf()).url).toBe('http://127.0.0.1:1/billing/api/v1/keys/validate')
    expect(
      await requestOf({ apiUrl: 'http://127.0.0.1:2', licenseKey: UNKNOWN_KEY }),
    ).toMatchObject({ url: 'http://127.0.0.1:2/api/v1/keys/validate', key: UNKNOWN_KEY })
  })

  test('a hook that throws or rejects breaks nothing', async () => {
    const fail = vi.fn(() => {
      throw new Error('Broken hook')
    })
    const reject = async () => fail()
    const hooks = { onValidate: fail, onActivate: reject, onUsage: reject, onError: fail }
    const { guard, network } = guardOnVend(hooks)

    expect(await guard.canAccess('run')).toBe(true)
    expect(await guard.recordUsage('run')).toBe(true)
    network.fault = () => 'lose request'
    expect((await guard.activate('desktop')).reason).toBe('network_error')
    expect(fail).toHaveBeenCalledTimes(4)
  })
})

describe('access', () => {
  test.each([
    ['free', { deploy: true }, 'deploy', true],
    ['enterprise', { search: false }, 'search', false],
    ['enterprise', { search: false }, 'deploy', true],
    ['enterprise', { run: true }, 'search', false],
    ['pro', { '*': true }, 'deploy', false],
    ['pro', { '*': false, run: true }, 'convert', false],
    ['team', {}, 'search', true],
    ['team', {}, 'convert', false],
    ['free', {}, 'constructor', true],
    ['free', { run: true }, 'constructor', false],
    ['free', { run: true }, '__proto__', false],
  ])('on tier %s with tool gates %j, %s is %s', async (tier, toolGates, tool, isOpen) => {
    const { guard, answers } = guardOnVend()
    answers['/keys/validate'] = { valid: true, tier, toolGates }
    expect(await guard.canAccess(tool)).toBe(isOpen)
  })

  test('with no key, free and unlisted tools run, and nothing is sent', async () => {
    const apiUrl = 'http://127.0.0.1:1'
    const { guard, network } = guardOnVend({ licenseKey: '', apiUrl })
    const call = createToolGuard(guard)(() => DONE)

    expect(await call(callOf('search'))).toBe(DONE)
    expect(await call(callOf('unlisted'))).toBe(DONE)
    expect(textOf(await call(callOf('run')))).toBe(
      `The tool "run" needs the pro tier or higher. No license key is set. Get one at ${apiUrl}/pricing?project=vend_project and set it as VEND_LICENSE_KEY in this server's MCP configuration.`,
    )
    expect(network.requests).toEqual([])
  })

  test('a callback that is guarded without its name does not run', async () => {
    const callback = vi.fn()
    const guarded = createToolGuard(guardOnVend().guard)(callback)
    await expect(guarded({ query: 'wrens' }, {})).rejects.toThrow("the tool's name first")
    expect(callback).not.toHaveBeenCalled()
  })
})

describe('caches', () => {
  test('validation is lazy, shared while under way, and cached for five minutes', async () => {
    const advance = stopDate()
    const { guard, network, heard } = guardOnVend()
    expect(network.requests).toEqual([])

    await times(3, () => guard.canAccess('run'))
    advance(299)
    await guard.validate()
    expect(network.requests).toHaveLength(1)
    advance(1)
    await guard.validate()
    expect(network.requests).toHaveLength(2)
    expect(heard.validations.map(({ fromCache }) => fromCache)).toEqual([
      false,
      true,
      true,
      true,
      false,
    ])
  })

  test.each([
    ['a refusal', answering(200, { valid: false, reason: 'key_expired' })],
    ['an outage', () => 'lose request'],
  ])('%s is remembered for 30 seconds', async (_, fault) => {
    const advance = stopDate()
    const { guard, network } = guardOnVend()
    network.fault = fault
    await guard.validate()
    network.fault = () => undefined

    advance(29)
    expect(await guard.canAccess('run')).toBe(false)
    advance(1)
    expect(await guard.canAccess('run')).toBe(true)
  })

  test('a new key inherits nothing, not even an answer that was on its way', async () => {
    const { guard, network } = guardOnVend()
    const answer = deferred()
    network.fault = ({ key }) => (key === UNKNOWN_KEY ? answer.promise : 'lose request')
    const forOldKey = guard.validate()

    guard.licenseKey = 'VEND-2222-2222-2222-2222'
    answer.resolve()
    expect((await forOldKey).valid).toBe(true)
    expect(guard.licenseKey).toBe('VEND-2222-2222-2222-2222')
    expect(guard.tier).toBe('free')
    expect((await guard.validate()).reason).toBe('network_error')
  })

  test('a slow good answer does not overwrite a newer refusal', async () => {
    const { guard, network } = guardOnVend()
    const answer = deferred()
    const revoked = answering(403, { error: 'key_revoked' })
    network.fault = ({ path }) => (path === '/usage' ? revoked() : answer.promise)
    const validation = guard.validate()

    await guard.recordUsage('run')
    answer.resolve()
    expect((await validation).reason).toBe('key_revoked')
  })
})

describe('the grace', () => {
  test.each([
    ['no connection', () => 'lose request'],
    ['a 429', answering(429, { valid: false, error: 'rate_limited' })],
    ['a 500', answering(500, { valid: false, reason: 'key_not_found' })],
    ["a hotel's sign-in page", () => new Response('<html>')],
    ['JSON that is no verdict', answering(200, { valid: 'yes' })],
  ])('with %s, the last good validation stands for an hour', async (_, fault) => {
    const advance = stopDate()
    const { guard, network, heard } = guardOnVend()
    const good = await guard.validate()
    network.fault = fault

    advance(3599)
    expect(await guard.validate()).toEqual(good)
    expect(heard.validations.at(-1).fromCache).toBe(true)
    expect(heard.errors.map(([operation]) => operation)).toEqual(['validate'])
    advance(1)
    expect(await guard.validate()).toEqual({ valid: false, reason: 'network_error' })
    expect(guard.tier).toBe('free')
  })

  test.each([
    ['graceSeconds is 0', { graceSeconds: 0 }, 300],
    ['the clock is set back', {}, -1],
  ])('there is none if %s', async (_, options, seconds) => {
    const advance = stopDate()
    const { guard, network } = guardOnVend(options)
    await guard.validate()
    network.fault = () => 'lose request'
    advance(seconds)
    expect(await guard.canAccess('run')).toBe(false)
  })

  test.each([
    [200, { valid: false, reason: 'key_expired' }, 'key_expired'],
    [403, { valid: false, reason: 'something_new' }, 'key_inactive'],
    [401, { error: 'Unauthorized' }, 'invalid_api_key'],
  ])('it never masks a refusal: %i %j', async (status, body, reason) => {
    const { guard, network } = guardOnVend({ cacheTtl: 0, errorCacheTtl: 0 })
    await guard.validate()
    network.fault = answering(status, body)
    expect((await guard.validate()).reason).toBe(reason)
    network.fault = () => 'lose request'
    expect(await guard.canAccess('run')).toBe(false)
  })
})

describe('requests', () => {
  test('one that is never answered times out', async () => {
    const { guard, network, heard } = guardOnVend({ timeoutMs: 1 })
    network.fault = () => deferred().promise
    expect((await guard.validate()).reason).toBe('network_error')
    expect(heard.errors).toEqual([['validate', 'timeout']])
  })

  test('a redirect is not followed', async () => {
    const paths = []
    const server = await serve((request, response) => {
      paths.push(request.url)
      response.writeHead(307, { location: '/elsewhere' }).end()
    })
    onTestFinished(server.close)
    const guard = vendAuth({
      apiKey: 'vend_x',
      apiUrl: server.url,
      gates: {},
      licenseKey: UNKNOWN_KEY,
    })

    expect((await guard.validate()).reason).toBe('network_error')
    expect(paths).toEqual(['/api/v1/keys/validate'])
  })

  test('at most 1,000 records wait for the platform, and flush can give up', async () => {
    const { guard, network, heard } = guardOnVend({ timeoutMs: 120_000 })
    network.fault = answering(503, {})
    await times(1001, () => guard.recordUsage('run'))
    expect(heard.errors.filter(([, code]) => code === 'usage_lost')).toHaveLength(1)
    await expect(guard.flush({ timeoutMs: 1 })).rejects.toMatchObject({ code: 'timeout' })

    network.fault = () => undefined
    await guard.flush()
    expect(network.requests.filter(({ status }) => status === 200)).toHaveLength(1000)
  })

  test('neither a retry nor an open hold keeps a process alive, or prints anything', async () => {
    const env = { VEND_API_URL: `http://127.0.0.1:${await freePort()}` }
    const program = fromRoot('tests/programs/unfinished-license.js')
    expect(await runNode([program], { env })).toEqual({ code: 0, stdout: '', stderr: '' })
  })
})

describe('the machine id', () => {
  async function machineIdOf(options) {
    const { guard, network } = guardOnVend(options)
    await guard.activate('desktop')
    return network.requests[0].machine_id
  }

  /** The id on a made-up machine, which has no `installation` if that cannot be read. */
  async function machineIdOn(platform, { hostname, installation }) {
    const read = () => installation ?? assert.fail('No such file')
    const builtins = {
      os: { platform: () => platform, hostname: () => hostname, homedir: () => '/home' },
      fs: { readFileSync: read, statSync: () => ({ birthtimeMs: read() }) },
    }
    const stub = vi.spyOn(process, 'getBuiltinModule').mockImplementation((name) => builtins[name])
    return machineIdOf().finally(() => stub.mockRestore())
  }

  test("is a hash, and one product's differs from another's", async () => {
    expect(await machineIdOf({ machineId: "Ann's laptop" })).toMatch(/^[0-9a-f]{64}$/)
    expect(await machineIdOf({ apiKey: 'vend_other' })).not.toBe(await machineIdOf())
  })

  test.each(['linux', 'darwin'])('on %s, outlives a change of host name', async (platform) => {
    const atHome = await machineIdOn(platform, { hostname: 'home', installation: '1' })
    expect(await machineIdOn(platform, { hostname: 'cafe', installation: '1' })).toBe(atHome)
    expect(await machineIdOn(platform, { hostname: 'home', installation: '2' })).not.toBe(atHome)
  })

  test('elsewhere, follows the host name', async () => {
    const first = await machineIdOn('win32', { hostname: 'first' })
    expect(await machineIdOn('win32', { hostname: 'first' })).toBe(first)
    expect(await machineIdOn('win32', { hostname: 'second' })).not.toBe(first)
  })
})

describe('a backend without holds', () => {
  test('a call is checked, and recorded if it succeeds', async () => {
    const { guard, network } = guardOnVend()
    const gated = createToolGuard(guard)
    expect(await gated('run', () => DONE)()).toBe(DONE)
    expect(pathsOf(network)).toEqual(['/keys/validate', '/holds', '/keys/validate', '/usage'])

    network.requests.length = 0
    await gated('run', () => ({ ...DONE, isError: true }))()
    await gated('run', () => DONE)()
    expect(pathsOf(network)).toEqual(['/usage'])
  })

  test('is asked for one again after a minute', async () => {
    const advance = stopDate()
    const { guard, network, answers } = guardOnVend()
    await guard.hold('run')
    answers['/holds'] = { status: 'open' }
    advance(60)

    await (await guard.hold('run')).release()
    expect(network.requests.slice(-2).map(({ op }) => op)).toEqual(['hold', 'release'])
  })

  test('is an outage under a project key of our own', async () => {
    const { guard, heard } = guardOnVend({ apiKey: 'vend_self_abc', apiUrl: 'http://127.0.0.1:9' })
    expect(await guard.hold('run')).toMatchObject({ allowed: false, reason: 'network_error' })
    expect(heard.errors).toHaveLength(1)
  })

  test('a refused record stops calls for errorCacheTtl', async () => {
    const advance = stopDate()
    const { guard, network } = guardOnVend()
    const run = createToolGuard(guard)('run', () => DONE)
    const spent = answering(429, { error: 'request_limit_exceeded', limit: 3, used: 3 })
    network.fault = ({ path }) => path === '/usage' && spent()

    expect(await run()).toBe(DONE)
    expect(textOf(await run())).toContain('request limit of 3')
    advance(30)
    expect(await run()).toBe(DONE)
  })
})

describe('webhooks', () => {
  const secret = 'whsec_test'
  const sign = (text) => createHmac('sha256', secret).update(text).digest('hex')
  const data = { customer_email: 'zoë@example.com' }
  const body = JSON.stringify({ event: 'key.created', data })

  test('a signed body gives its event, named under both type and event', () => {
    const event = { type: 'key.created', event: 'key.created', data }
    expect(verifyVendWebhook(body, sign(body), secret)).toEqual(event)
    expect(verifyVendWebhook(Buffer.from(body), sign(body), secret)).toEqual(event)
  })

  test('anything else is refused, without a throw', () => {
    const good = sign(body)
    for (const signature of [
      null,
      undefined,
      '',
      'é',
      good.slice(1),
      `${good}0`,
      [good],
      sign(''),
    ]) {
      expect(verifyVendWebhook(body, signature, secret)).toBeUndefined()
    }
    for (const text of ['', 'null', '{}']) {
      expect(verifyVendWebhook(text, sign(text), secret)).toBeUndefined()
    }
  })

  test("the merchant's own mistakes throw", () => {
    expect(() => verifyVendWebhook(body, sign(body), '')).toThrow('no webhook secret')
    expect(() => verifyVendWebhook(JSON.parse(body), sign(body), secret)).toThrow('raw body')
  })
})

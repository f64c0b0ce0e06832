import * as sdk from '@solvapay/gateway'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { sign } from '../support/gateway.js'

// Nothing here opens a connection: every request goes to an injected fetch.

const { AgentVendClient, DEFAULT_API_URL } = sdk
const apiUrl = 'http://127.0.0.1:9'
const MARKED = { key: 'svc_self_key', secret: 'svc_self_secret_1' }
const UNMARKED = { key: 'vendor-key', secret: 'vendor-secret' }

const answering = (body, init) =>
  vi.fn(async () => new Response(typeof body === 'string' ? body : JSON.stringify(body), init))

/** Every request that carries a key or is signed with a secret. */
function requestsTo(url, { key, secret }, options) {
  const jobUrl = `${url}/api/usage/step/r1?timestamp=1`
  return {
    validate: () => sdk.validateServiceKey(url, key, secret, options),
    estimate: () => sdk.estimateUsage(url, key, secret, 1, options),
    invoke: () => sdk.invokeService(url, 'POST', 's1', 'e1', key, options),
    start: () => sdk.invokeService(url, 'POST', 's1', 'e1', key, { ...options, async: true }),
    status: () => sdk.getRequestStatus(url, 'r1', key, options),
    result: () => sdk.getRequestResult(url, 'r1', key, options),
    report: () => sdk.reportUsage(url, 'u1', 's1', 1, secret, options),
    progress: () => sdk.reportProgress(jobUrl, 'r1', 'stage', 1, secret, options),
    complete: () => sdk.reportCompletion(jobUrl, 'r1', 'COMPLETED', secret, options),
  }
}

afterEach(() => {
  vi.unstubAllEnvs()
  vi.useRealTimers()
})

test('options beat the later variables, and those beat the earlier ones', async () => {
  const fetch = answering({}, { status: 401 })
  async function sentBy(options) {
    await new AgentVendClient({ fetch, ...options }).validateServiceKey('key')
    const [url, { body }] = fetch.mock.lastCall
    const { serviceId, serviceSecret } = JSON.parse(body)
    return [new URL(url).origin, serviceId, serviceSecret]
  }
  expect(() => new AgentVendClient()).toThrow('AGENTVEND_AGENT_SECRET')

  vi.stubEnv('AGENTVEND_AGENT_SECRET', 'old')
  expect(await sentBy()).toEqual(['https://api.agentvend.api', undefined, 'old'])
  vi.stubEnv('AGENTVEND_AGENT_ID', 'old-id')
  vi.stubEnv('AGENTVEND_API_URL', `${apiUrl}/`)
  expect(await sentBy()).toEqual([apiUrl, 'old-id', 'old'])
  vi.stubEnv('AGENTVEND_SERVICE_ID', 'new-id')
  vi.stubEnv('AGENTVEND_SERVICE_SECRET', 'new')
  expect(await sentBy()).toEqual([apiUrl, 'new-id', 'new'])
  const options = { apiUrl: 'http://127.0.0.1:7', serviceId: 'id', serviceSecret: 'own' }
  expect(await sentBy(options)).toEqual(Object.values(options))
})

test('the constants are those of AgentVend', () => {
  expect({ ...AgentVendClient }).toEqual({
    DEFAULT_API_URL: 'https://api.agentvend.api',
    DEFAULT_CORE_PATH_PREFIX: '/api/v1',
    DEFAULT_GATEWAY_PATH_PREFIX: '/api',
    DEFAULT_USAGE_PATH_PREFIX: '/api/usage',
    ENV_API_URL: 'AGENTVEND_API_URL',
    ENV_SERVICE_ID: 'AGENTVEND_AGENT_ID',
    ENV_SERVICE_SECRET: 'AGENTVEND_AGENT_SECRET',
    ENV_AGENT_ID: 'AGENTVEND_AGENT_ID',
    ENV_AGENT_SECRET: 'AGENTVEND_AGENT_SECRET',
  })
  expect(sdk.buildUsageReportUrl(`${apiUrl}/`)).toBe(`${apiUrl}/api/usage/report`)
  expect(sdk.buildUsageReportUrl(apiUrl, { usagePathPrefix: 'u/v1/' })).toBe(
    `${apiUrl}/u/v1/report`,
  )
})

test("nothing of our own platform's goes to AgentVend's host", async () => {
  const fetch = answering({})
  for (const url of [DEFAULT_API_URL, 'https://API.agentvend.api.:8443']) {
    for (const request of Object.values(requestsTo(url, MARKED, { fetch }))) {
      await expect(request()).rejects.toThrow('AGENTVEND_API_URL')
    }
  }
  const client = new AgentVendClient({ serviceSecret: UNMARKED.secret, fetch })
  await expect(client.validateServiceKey(` ${MARKED.key}`)).rejects.toThrow('AGENTVEND_API_URL')
  await expect(client.waitForResult('r1', MARKED.key)).rejects.toThrow('AGENTVEND_API_URL')
  expect(() => new AgentVendClient({ serviceSecret: MARKED.secret, fetch })).toThrow(
    'AGENTVEND_API_URL',
  )
  expect(fetch).not.toHaveBeenCalled()
})

describe.each(Object.keys(requestsTo(apiUrl, MARKED)))('%s', (name) => {
  const send = (options, credentials = MARKED) => requestsTo(apiUrl, credentials, options)[name]()
  const hanging = (_url, { signal }) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

  test('throws in an outage, and is retried only where that is safe', async () => {
    const isRepeatable = ['start', 'report', 'progress', 'complete'].includes(name)
    for (const credentials of [MARKED, UNMARKED]) {
      const fetch = answering('<h1>Bad gateway</h1>', { status: 502 })
      await expect(send({ fetch }, credentials)).rejects.toBeInstanceOf(sdk.APIServerError)
      expect(fetch).toHaveBeenCalledTimes(isRepeatable && credentials === MARKED ? 3 : 1)
    }
    const fetch = () => Promise.reject(new TypeError('fetch failed'))
    await expect(send({ fetch })).rejects.toBeInstanceOf(sdk.APIConnectionError)
  })

  test('times out by default, and leaves no timer', async () => {
    vi.useFakeTimers()
    const failure = send({ fetch: () => new Promise(() => {}) }).catch((error) => error)
    await vi.advanceTimersByTimeAsync(name === 'invoke' ? 60_000 : 10_000)
    expect(await failure).toBeInstanceOf(sdk.APITimeoutError)
    expect(vi.getTimerCount()).toBe(0)
  })

  test('ends with its signal', async () => {
    const controller = new AbortController()
    const sending = send({ fetch: hanging, signal: controller.signal })
    controller.abort('no longer needed')
    await expect(sending).rejects.toBe('no longer needed')
  })

  test('follows no redirect, and repeats no credential in an error', async () => {
    const credential = /invoke|start|status|result/.test(name) ? MARKED.key : MARKED.secret
    const fetch = answering({ message: `Refused ${credential}` }, { status: 307 })
    await expect(send({ fetch })).rejects.toThrow('Refused [secret]')
    expect(fetch.mock.lastCall[1].redirect).toBe('manual')
  })
})

test('an estimate must be signed even when it refuses, and a rate limit is none', async () => {
  const body = JSON.stringify({ wouldAllow: false })
  const headers = { 'x-agentvend-timestamp': '1', 'x-agentvend-signature': sign('s', body, '1') }
  const estimate = (...answer) =>
    sdk.estimateUsage(apiUrl, 'key', 's', 1, { fetch: answering(...answer) })

  expect(await estimate(body, { status: 429, headers })).toEqual({
    wouldAllow: false,
    httpStatus: 429,
  })
  await expect(estimate(body, { status: 403 })).rejects.toMatchObject({ code: 'invalid_signature' })
  await expect(estimate('', { status: 429 })).rejects.toBeInstanceOf(sdk.RateLimitError)
  await expect(estimate('<html>')).rejects.toMatchObject({ code: 'invalid_response' })
})

test('arguments that cannot be meant are refused before anything is sent', async () => {
  const fetch = answering({})
  const client = new AgentVendClient({ apiUrl, serviceSecret: 's', fetch })
  const jobUrl = `${apiUrl}/api/usage/complete/r1?timestamp=1`
  const attempts = [
    () => new AgentVendClient({ apiUrl: 'billing.example.com', serviceSecret: 's' }),
    () => new AgentVendClient({ apiUrl, serviceSecret: 's', timeoutMs: 0 }),
    () => client.invokeService('POST', '..', 'e1', 'key'),
    () => client.invokeService('POST', 's1', 'e1', 'two\nlines'),
    () => client.invokeService('GET', 's1', 'e1', 'key', { body: '{}' }),
    () => client.invokeService('POST', 's1', 'e1', 'key', { body: { parsed: true } }),
    () => client.invokeService('POST', 's1', 'e1', 'key', { idempotencyKey: 'once' }),
    () => client.reportUsage('u1', 's1', Number.NaN),
    () => client.reportUsage('u1', 's1', 1, { timestamp: Number.NaN }),
    () => client.sendCompletion(jobUrl, 'r1', 'FAILD'),
    () => client.sendCompletion(jobUrl, 'r1', 'COMPLETED', { units: -1 }),
    () => client.sendCompletion(jobUrl, 'r2', 'COMPLETED'),
    () => client.sendCompletion(jobUrl.split('?')[0], 'r1', 'COMPLETED'),
    () => client.sendCompletion(`${jobUrl}2u1true`, 'r1', 'COMPLETED'),
    () => client.waitForResult('r1', 'key', { intervalMs: 0 }),
  ]
  for (const attempt of attempts) {
    const refused = expect(async () => attempt(), String(attempt))
    await refused.rejects.toMatchObject({ code: 'invalid_option' })
  }
  expect(await client.validateServiceKey(undefined)).toBeNull()
  expect(fetch).not.toHaveBeenCalled()
})

test("a job's URL is called whole, query included", async () => {
  const fetch = answering({})
  const jobUrl = `${apiUrl}/api/usage/step/r1?signature=a%2Bb&timestamp=1`
  await sdk.reportProgress(jobUrl, 'r1', 'stage', 1, 's', { fetch })
  await sdk.reportCompletion(jobUrl, 'r1', 'COMPLETED', 's', { fetch })
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([jobUrl, jobUrl])
})

test("a job's URLs lead to the client's own platform, whatever its body names", () => {
  const client = new AgentVendClient({ apiUrl, serviceSecret: 's' })
  const body = { request_id: 'r1', payload: 7, callback_url: 'http://127.0.0.1:7/?timestamp=5' }

  expect(client.readJob(body)).toEqual({
    requestId: 'r1',
    payload: 7,
    progressUrl: `${apiUrl}/api/usage/progress/r1?timestamp=5`,
    callbackUrl: `${apiUrl}/api/usage/complete/r1?timestamp=5`,
  })
  for (const other of [null, 'text', {}, { ...body, request_id: '../report' }]) {
    expect(client.readJob(other)).toBeNull()
  }
})

describe('waitForResult', () => {
  const wait = (options) => sdk.waitForResult(apiUrl, 'r1', 'key', options)

  test('gives up on an outage that lasts', async () => {
    const fetch = answering('', { status: 503 })
    await expect(wait({ fetch, intervalMs: 1 })).rejects.toBeInstanceOf(sdk.APIServerError)
    expect(fetch).toHaveBeenCalledTimes(30)
  })

  test('ends with its signal between two polls, and leaves no timer', async () => {
    vi.useFakeTimers()
    const controller = new AbortController()
    const fetch = answering({ requestId: 'r1', status: 'RUNNING' })
    const waiting = wait({ fetch, signal: controller.signal })
    await vi.advanceTimersByTimeAsync(2500)
    controller.abort('enough')

    await expect(waiting).rejects.toBe('enough')
    expect(fetch).toHaveBeenCalledTimes(3)
    expect(vi.getTimerCount()).toBe(0)
  })
})

test('the validation cache keeps good keys for a minute, and only so many', () => {
  vi.useFakeTimers()
  const cache = sdk.createValidationCache()
  const validation = { valid: true, userId: 'u1' }

  cache.set('key', validation)
  vi.advanceTimersByTime(59_999)
  expect(cache.get('key')).toBe(validation)
  vi.advanceTimersByTime(1)
  expect(cache.get('key')).toBeUndefined()

  for (let index = 0; index <= 10_000; index++) cache.set(`key ${index}`, validation)
  cache.set('key 2', null)
  const kept = ['key 0', 'key 1', 'key 2'].map((key) => cache.get(key))
  expect(kept).toEqual([undefined, validation, undefined])
  cache.clear()
  expect(cache.get('key 1')).toBeUndefined()
})

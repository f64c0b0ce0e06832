import { createSolvaPay, RateLimitError } from '@solvapay/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

// Every SDK here has an injected fetch: the default host is a vendor's, and is never contacted.
const answering = (body = '{}', init = undefined) => vi.fn(async () => new Response(body, init))

beforeEach(() => {
  for (const name of ['SECRET_KEY', 'API_BASE_URL', 'PRODUCT']) vi.stubEnv(`SOLVAPAY_${name}`, '')
})
afterEach(() => vi.unstubAllEnvs())

async function requestMadeWith(options) {
  const fetch = answering()
  await createSolvaPay({ ...options, fetch }).getPlatformConfig()
  const [url, { headers }] = fetch.mock.calls[0]
  return [url.replace('/v1/sdk/platform-config', ''), headers.authorization]
}

test("a vendor's key goes to the vendor's host by default", async () => {
  expect(await requestMadeWith({ apiKey: 'sk_sandbox_abc' })).toEqual([
    'https://api.solvapay.com',
    'Bearer sk_sandbox_abc',
  ])
})

test.each([undefined, 'https://API.solvapay.com./'])(
  'a key of our own is never sent to %s',
  (apiBaseUrl) => {
    const create = () =>
      createSolvaPay({ apiKey: 'sk_live_self_abc', apiBaseUrl, fetch: answering() })
    expect(create).toThrow('Set SOLVAPAY_API_BASE_URL')
    expect(create).not.toThrow('sk_live_self_abc')
  },
)

test('options beat environment variables one by one', async () => {
  vi.stubEnv('SOLVAPAY_SECRET_KEY', 'from-env\n')
  vi.stubEnv('SOLVAPAY_API_BASE_URL', 'http://127.0.0.1:1/')
  expect(await requestMadeWith({ apiKey: 'given' })).toEqual(['http://127.0.0.1:1', 'Bearer given'])
  expect(
    await requestMadeWith({ apiKey: undefined, apiBaseUrl: 'http://127.0.0.1:2/billing' }),
  ).toEqual(['http://127.0.0.1:2/billing', 'Bearer from-env'])
})

test.each([
  [{ apiKey: undefined }, 'set SOLVAPAY_SECRET_KEY'],
  [{ apiKey: 'two\nlines' }, 'no key has'],
  [{ apiBaseUrl: 'localhost:4020' }, 'http or https URL'],
  [{ timeoutMs: 0 }, 'timeoutMs'],
  [{ holdTtlMs: Number.NaN }, 'holdTtlMs'],
  [{ settlement: 'later' }, 'settlement'],
])('%j is refused at once', (options, message) => {
  expect(() => createSolvaPay({ apiKey: 'key', fetch: answering(), ...options })).toThrow(message)
})

test.each([-1, Number.NaN, '50', 2 ** 31])('flush refuses a timeoutMs of %s', async (timeoutMs) => {
  const solvaPay = createSolvaPay({ apiKey: 'key', fetch: answering() })
  await expect(solvaPay.flush({ timeoutMs })).rejects.toMatchObject({ code: 'invalid_option' })
})

test("whatever the backend refuses a paid request with is a 500, and is logged with the request's id", async () => {
  const body = JSON.stringify({ code: 'unauthenticated', message: 'Unknown key' })
  const fetch = answering(body, { status: 401, headers: { 'x-request-id': 'req_1' } })
  const logger = { warn: vi.fn(), error: vi.fn() }
  const route = createSolvaPay({ apiKey: 'sk_secret', fetch, logger })
    .payable({ product: 'p', getCustomerRef: () => 'cus_1' })
    .next(() => 'ran')

  expect((await route(new Request('http://127.0.0.1/'))).status).toBe(500)
  expect(logger.error.mock.lastCall[1]).toMatchObject({ status: 401, requestId: 'req_1' })
})

test('a payable needs a product', () => {
  expect(() => createSolvaPay({ apiKey: 'key', fetch: answering() }).payable()).toThrow(
    'SOLVAPAY_PRODUCT',
  )
})

test('an error carries its facts, and never the key', async () => {
  const body = JSON.stringify({ message: { code: 'slow_down', message: 'Too many for sk_secret' } })
  const fetch = answering(body, {
    status: 429,
    headers: { 'retry-after': '7', 'x-request-id': 'req_1' },
  })
  const error = await createSolvaPay({ apiKey: 'sk_secret', fetch })
    .getPlatformConfig()
    .catch((e) => e)

  expect(error).toBeInstanceOf(RateLimitError)
  expect(error).toMatchObject({ status: 429, code: 'slow_down', requestId: 'req_1', retryAfter: 7 })
  expect(error.statusCode).toBe(429)
  expect(error.message).toBe('Too many for [secret key]')
})

test.each(['<html>', '{"holds":true}', '{"holds":true,"results":[{"customerRef":"cus_1"}]}'])(
  'a backend that answers %s to everything runs no handler',
  async (body) => {
    const logic = vi.fn()
    const tool = createSolvaPay({ apiKey: 'key', fetch: answering(body) })
      .payable({ product: 'p' })
      .mcp(logic)
    await expect(tool({ customer_ref: 'cus_1' })).rejects.toMatchObject({
      code: 'invalid_response',
    })
    expect(logic).not.toHaveBeenCalled()
  },
)

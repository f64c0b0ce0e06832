import {
  buildGateMessage,
  buildNudgeMessage,
  createSolvaPayClient,
  fromPayload,
  RateLimitError,
  withRetry,
} from '@solvapay/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

test('fromPayload gives one key for one payload, and keeps its parts apart', () => {
  expect(fromPayload('checkout', 'cus_1')).toMatch(/^[0-9a-f]{32}$/)
  expect(fromPayload({ a: 1, b: { c: 2, d: 3 } })).toBe(fromPayload({ b: { d: 3, c: 2 }, a: 1 }))
  const keys = [['ab', 'c'], ['a', 'bc'], ['abc'], [1], ['1']].map((parts) => fromPayload(...parts))
  expect(new Set(keys).size).toBe(5)
})

describe('withRetry', () => {
  async function attemptTimes(options, error = new Error('broke')) {
    vi.useFakeTimers({ now: 0 })
    onTestFinished(() => vi.useRealTimers())
    const times = []
    const outcome = withRetry(async () => {
      times.push(Date.now())
      throw error
    }, options).catch((thrown) => thrown)
    await vi.runAllTimersAsync()
    expect(await outcome).toBe(error)
    return times
  }

  test.each([
    [undefined, [0, 500, 1000]],
    [{ maxRetries: 3, initialDelay: 10, backoffStrategy: 'linear' }, [0, 10, 30, 60]],
    [{ maxRetries: 3, initialDelay: 10, backoffStrategy: 'exponential' }, [0, 10, 30, 70]],
    [{ shouldRetry: (_error, attempt) => attempt < 1 }, [0, 500]],
  ])('with %j tries at %j', async (options, times) => {
    expect(await attemptTimes(options)).toEqual(times)
  })

  test('waits as long as the backend asked', async () => {
    const error = new RateLimitError('Slow down', { retryAfter: 7 })
    expect(await attemptTimes({ maxRetries: 1 }, error)).toEqual([0, 7000])
  })

  test('gives the first success, and reports each retry', async () => {
    const work = vi.fn().mockRejectedValueOnce(new Error('broke')).mockResolvedValue('done')
    const onRetry = vi.fn()
    expect(await withRetry(work, { initialDelay: 0, onRetry })).toBe('done')
    expect(onRetry.mock.calls).toEqual([[new Error('broke'), 0]])
  })
})

test('a gate and a nudge each name the tool and the link', () => {
  const checkoutUrl = 'http://127.0.0.1/pay'
  const balance = { creditBalance: 200, creditsPerUnit: 500, currency: 'USD' }
  expect(buildGateMessage({ kind: 'topup_required' }, { checkoutUrl, balance })).toMatch(
    /costs \$0\.05, and your balance is \$0\.02.*`topup`.*\/pay$/s,
  )
  expect(buildNudgeMessage({ kind: 'upgrade_required' }, { remaining: 2, checkoutUrl })).toMatch(
    /^You have 2 units left.*`upgrade`.*\/pay$/,
  )
})

describe('the API client', () => {
  function recorded() {
    const fetch = vi.fn(async () => Response.json({ reference: 'cus_1' }))
    const client = createSolvaPayClient({ apiKey: 'key', apiBaseUrl: 'http://127.0.0.1:1', fetch })
    const keys = () => fetch.mock.calls.map(([, { headers }]) => headers['idempotency-key'])
    return { client, fetch, keys }
  }
  const key = { idempotencyKey: 'k' }
  const input = { ...key, customerRef: 'c', productRef: 'p', purchaseRef: 'u', paymentRef: 'y' }

  test.each([
    ...['createCustomer', 'assignCredits', 'createCustomerSession', 'trackUsageBulk'],
    ...['createProduct', 'createPlan', 'activatePlan', 'cancelPurchase', 'reactivatePurchase'],
    ...['createCheckoutSession', 'createPaymentIntent', 'createTopupPaymentIntent'],
    ...['saveAutoRecharge', 'disableAutoRecharge', 'refundPayment'],
    ...['updateCustomer c', 'deleteCustomer c', 'updateProduct p', 'cloneProduct p'],
    ...['deleteProduct p', 'updatePlan p l', 'deletePlan p l'],
  ])('%s sends its idempotency key as a header', async (call) => {
    const { client, fetch, keys } = recorded()
    const [method, ...references] = call.split(' ')
    await client[method](...references, input)
    expect(keys()).toEqual(['k'])
    expect(String(fetch.mock.calls[0][1].body)).not.toContain('idempotencyKey')
  })

  test('invents a different key for each payment intent that has none', async () => {
    const { client, keys } = recorded()
    await client.createPaymentIntent({})
    await client.createTopupPaymentIntent({ currency: 'usd' })
    expect(new Set(keys().filter(Boolean)).size).toBe(2)
  })

  test('keeps a reference within its segment of the path', async () => {
    const { client, fetch } = recorded()
    await client.cancelPurchase({ purchaseRef: '../customers?x=' })
    expect(fetch.mock.calls[0][0]).toMatch(/\/purchases\/\.\.%2Fcustomers%3Fx%3D\/cancel$/)
    await expect(client.deletePlan('p', '..')).rejects.toThrow('not a reference')
  })
})

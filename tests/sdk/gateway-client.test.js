import * as sdk from '@solvapay/gateway'
import { expect, test, vi } from 'vitest'
import { losingReplies, startWithClient } from '../support/gateway-sdk.js'
import { tokenFor } from '../support/remote.js'

const REPORTED = { pricing: 'reported' }
const RESOURCE = 'http://127.0.0.1:3000/mcp'

test.each([
  ['default', {}, ['/api/v1', '/api', '/api/usage']],
  [
    'other',
    {
      corePathPrefix: '/core/api/v1',
      gatewayPathPrefix: '/gateway/api/v1',
      usagePathPrefix: '/usage/api/v1',
    },
    ['/core/api/v1', '/gateway/api/v1', '/usage/api/v1'],
  ],
])('the client does everything under the %s prefixes', async (_name, prefixes, expected) => {
  const gateway = await startWithClient({ service: REPORTED })
  const { serviceId, key, keyRef, customerRef } = gateway
  const spy = vi.fn(fetch)
  const client = gateway.newClient({ ...prefixes, fetch: spy })
  const jwt = await tokenFor(gateway, customerRef, RESOURCE)

  expect(await client.validateServiceKey(key)).toMatchObject({
    userId: customerRef,
    serviceId,
    serviceKeyId: keyRef,
    subscriptionActive: true,
  })
  const allowed = { wouldAllow: true, httpStatus: 200, estimatedCost: 150 }
  expect(await client.estimateUsage(key, 1.5)).toMatchObject(allowed)
  expect(await client.estimateUsageWithJwt(jwt, customerRef, serviceId, 1.5)).toMatchObject(allowed)
  expect((await client.invokeService('get', serviceId, 'run', key)).data.result).toBe('{"ok":true}')
  expect(await client.reportUsage(customerRef, serviceId, 0.07)).toMatchObject({ status: 'ok' })

  const options = { body: '{"n":1}', async: true }
  const { requestId } = (await client.invokeService('POST', serviceId, 'run', key, options)).data
  const { payload, progressUrl, callbackUrl } = client.readJob(await gateway.envelopeOf(requestId))
  expect(payload).toEqual({ n: 1 })
  expect(await client.sendProgressUpdate(progressUrl, requestId, 'half', 50)).toBe(true)
  expect(await client.getRequestStatus(requestId, key)).toMatchObject({ currentStage: 'half' })
  const outcome = { units: 1.5, result: 'done' }
  expect(await client.sendCompletion(callbackUrl, requestId, 'COMPLETED', outcome)).toBe(true)
  expect((await client.getRequestResult(requestId, key)).result).toBe('done')
  expect(await gateway.balance()).toBe(1000 - 7 - 150)

  const [core, calls, usage] = expected
  expect(spy.mock.calls.map(([url]) => new URL(url).pathname)).toEqual([
    `${core}/service-keys/validate`,
    `${core}/service-keys/estimate-usage`,
    `${core}/billing/usage/estimate`,
    `${calls}/service/${serviceId}/endpoint/run/invoke`,
    `${usage}/report`,
    `${calls}/service/${serviceId}/endpoint/run/invoke/async`,
    `${usage}/progress/${requestId}`,
    `${calls}/requests/${requestId}/status`,
    `${usage}/complete/${requestId}`,
    `${calls}/requests/${requestId}/result`,
  ])
})

test('a refused key is null, and an outage throws', async () => {
  const { client, key, keyRef, api, platform, addService, customerRef, serviceId } =
    await startWithClient()
  const other = await addService()

  expect(await client.validateServiceKey(key, { serviceId: other.serviceId })).toBeNull()
  expect(await client.estimateUsageWithJwt('no.such.token', customerRef, serviceId, 1)).toBeNull()
  await api.ok('DELETE', `/service-keys/${keyRef}`)
  expect(await client.validateServiceKey(key)).toBeNull()
  expect(await client.estimateUsage(key, 1)).toBeNull()

  await platform.close()
  await expect(client.validateServiceKey(key)).rejects.toBeInstanceOf(sdk.APIConnectionError)
  await expect(client.estimateUsage(key, 1)).rejects.toBeInstanceOf(sdk.APIConnectionError)
})

test('an estimate that refuses says why', async () => {
  const gateway = await startWithClient()
  const { client, key, api, customerRef, serviceId } = gateway
  const jwt = await tokenFor(gateway, customerRef, RESOURCE)
  const short = { wouldAllow: false, sufficientCredits: false, httpStatus: 403 }

  expect(await client.estimateUsage(key, 11)).toMatchObject(short)
  expect(await client.estimateUsageWithJwt(jwt, customerRef, serviceId, 11)).toMatchObject(short)
  expect(await client.estimateUsageWithJwt(jwt, await gateway.customer(), serviceId, 1)).toBeNull()
  await api.ok('PUT', `/customers/${customerRef}/spend-caps`, { perDay: 100 })
  expect(await client.estimateUsage(key, 2)).toMatchObject({
    wouldExceedCap: true,
    httpStatus: 429,
  })
})

test('a call that is not served is a value, and costs nothing', async () => {
  const { call, client, backend, serviceId, balance } = await startWithClient({ credits: 100 })

  expect(await client.invokeService('POST', serviceId, 'run', 'wrong')).toMatchObject({
    ok: false,
    statusCode: 401,
    error: { code: 'invalid_service_key' },
  })
  backend.answer = (response) => response.writeHead(422).end('No such bird')
  expect((await call()).error).toMatchObject({ code: 'service_error', details: 'No such bird' })
  backend.answer = (response) => response.writeHead(500).end()
  expect(await call()).toMatchObject({ statusCode: 500, error: { code: 'service_error' } })
  expect(await balance()).toBe(100)

  backend.answer = (response) => response.end()
  expect((await call()).ok).toBe(true)
  const error = { code: 'insufficient_credits', checkoutUrl: expect.stringContaining('checkout') }
  expect(await call()).toMatchObject({ statusCode: 402, error })
  expect(await call({ async: true })).toMatchObject({ statusCode: 402, error })
})

test('a query and headers go to the backend, and its bytes come back whole', async () => {
  const { call, api, backend, serviceId } = await startWithClient()
  const bytes = Uint8Array.of(0xff, 0x00, 0xfe)
  backend.answer = (response) => response.end(bytes)

  const headers = { 'Content-Type': 'text/csv' }
  const wrapped = await call({ query: { q: 'a&b' }, headers, body: '1' })
  expect(wrapped.data).toMatchObject({ encoding: 'base64', result: '/wD+' })
  expect(backend.requests).toMatchObject([
    { url: '/run?q=a%26b', headers: { 'content-type': 'text/csv' } },
  ])

  await api.ok('PATCH', `/services/${serviceId}`, { rawResponses: true })
  expect(await call()).toMatchObject({ ok: true, data: undefined, bytes })
  backend.answer = (response) => response.end('{"requestId":"mine","result":"mine"}')
  expect((await call()).data).toBeUndefined()
})

test('a report whose reply is lost is charged once, and one with no id is not retried', async () => {
  const { client, customerRef, serviceId, balance } = await startWithClient({ service: REPORTED })
  const report = (options) => client.reportUsage(customerRef, serviceId, 1, options)

  const retried = losingReplies(/report/)
  await report({ fetch: retried })
  expect([retried.attempts, await balance()]).toEqual([2, 900])

  const once = losingReplies(/report/)
  await expect(report({ fetch: once, id: null })).rejects.toBeInstanceOf(sdk.APIConnectionError)
  expect([once.attempts, await balance()]).toEqual([1, 800])

  await Promise.all([report(), report(), report({ id: 'mine' }), report({ id: 'mine' })])
  expect(await balance()).toBe(500)
})

test('a report that is refused throws, and one that is not charged warns', async () => {
  const { client, newClient, customerRef, serviceId, balance } = await startWithClient()
  const forged = newClient({ serviceSecret: 'wrong' }).reportUsage(customerRef, serviceId, 1)

  await expect(forged).rejects.toBeInstanceOf(sdk.AuthenticationError)
  expect((await client.reportUsage(customerRef, serviceId, 1)).warning).toContain('not charged')
  expect(await balance()).toBe(1000)
})

test('lost replies start a job once, and complete it once', async () => {
  const { call, jobOf, complete, balance } = await startWithClient()
  const fetch = losingReplies(/./)
  const job = await jobOf((await call({ async: true, fetch })).data.requestId)
  expect([fetch.attempts, await balance()]).toEqual([2, 900])

  expect(await complete(job, { fetch: losingReplies(/./) })).toBe(true)
  expect(await balance()).toBe(900)

  const start = async () => (await call({ async: true, idempotencyKey: 'mine' })).data.requestId
  expect(await start()).toBe(await start())
})

test('a backend learns that its job has ended without it', async () => {
  const { client, runningJob, complete, jumpTo, balance } = await startWithClient()
  const job = await runningJob()
  await jumpTo('2027-02-02T00:00:00Z')

  expect(await client.sendProgressUpdate(job.progressUrl, job.requestId, 'late', 90)).toBe(false)
  expect(await complete(job, { result: 'too late' })).toBe(false)
  expect(await balance()).toBe(1000)
})

test('a caller with only a key waits for a job, through an outage, and sees each step once', async () => {
  const gateway = await startWithClient()
  const { platform, serviceId, serviceSecret, key } = gateway
  const { data } = await sdk.invokeService(platform.url, 'PUT', serviceId, 'run', key, {
    async: true,
  })
  const { requestId } = data
  const { progress_url, callback_url } = await gateway.envelopeOf(requestId)
  const progress = (...step) => sdk.reportProgress(progress_url, requestId, ...step, serviceSecret)
  const outcome = { result: 'Zoë', contentType: 'text/plain', resultUrl: 'https://example.com/1' }
  await progress('first', 10)
  expect((await sdk.getRequestResult(platform.url, requestId, key)).status).toBe('RUNNING')

  // The backend takes one step before each poll.
  const steps = [
    () => {},
    () => {},
    () => Promise.reject(new TypeError('fetch failed')),
    () => progress('second', 60),
    () => sdk.reportCompletionFull(callback_url, requestId, 'COMPLETED', serviceSecret, outcome),
  ]
  const seen = []
  const result = await sdk.waitForResult(platform.url, requestId, key, {
    intervalMs: 1,
    onProgress: ({ percentageComplete }) => seen.push(percentageComplete),
    async fetch(url, init) {
      await steps.shift()?.()
      return fetch(url, init)
    },
  })

  expect(seen).toEqual([10, 60, 100])
  expect(result).toMatchObject({ status: 'COMPLETED', size: 4, ...outcome })
})

test("a job that failed is a value, and another's job is not found", async () => {
  const gateway = await startWithClient()
  const { client, key, serviceId, solvaPay } = gateway
  const job = await gateway.runningJob()
  await gateway.complete(job, { errorMessage: 'Out of ink' }, sdk.CompletionStatus.FAILED)

  expect(await client.waitForResult(job.requestId, key)).toMatchObject({
    status: 'FAILED',
    errorMessage: 'Out of ink',
  })
  expect(await gateway.balance()).toBe(1000)

  const other = await solvaPay.createServiceKey({
    customerRef: await gateway.customer(),
    serviceId,
  })
  const waitAs = (asKey) => expect(client.waitForResult(job.requestId, asKey)).rejects
  await waitAs(other.key).toBeInstanceOf(sdk.NotFoundError)
  await waitAs('wrong').toBeInstanceOf(sdk.AuthenticationError)
})

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { auditLedger } from '@solvapay/platform'
import { expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { bySql, newDatabase, tempFolder } from '../support/database.js'
import { GATEWAY_CATALOG, gatewayAt, sign, startBackend, startGateway } from '../support/gateway.js'
import { freePort } from '../support/network.js'
import { startDev } from '../support/processes.js'
import { apiOf, PRODUCT, times } from '../support/sandbox.js'

const DONE = { status: 'completed', result: 'Zoë\0東京', contentType: 'text/plain', units: 0 }

test('a job is held, dispatched with a signature over its final bytes, and charged when it completes', async () => {
  const { invoke, received, serviceSecret, customerRef, balance, usage, platform } =
    await startGateway()
  const payload = '{ "id": 12345678901234567890 }'
  const { status, body } = await invoke('/async', { body: payload })
  const { request, read, progress, complete, requestId } = await received(body.requestId)
  const { headers } = request
  const user = `2${customerRef}pln_meteredtruePREPAIDPER_REQUESTrequest`

  expect([status, body]).toEqual([
    202,
    {
      status: 'ACCEPTED',
      requestId,
      callbackUrl: `${platform.url}/api/usage/complete/${requestId}`,
      progressUrl: `${platform.url}/api/requests/${requestId}/status`,
    },
  ])
  expect(request.body.toString()).toContain(`"payload":${payload}`)
  expect(headers['x-agentvend-signature']).toBe(
    sign(serviceSecret, request.body, headers['x-agentvend-timestamp'], user),
  )
  expect([await balance(), await usage(customerRef)]).toEqual([900, []])

  await progress({ stage: 'cutting', percentageComplete: 40 })
  expect((await read('status')).body).toMatchObject({
    status: 'RUNNING',
    currentStage: 'cutting',
    percentageComplete: 40,
  })
  expect((await read('result')).status).toBe(202)

  await complete(DONE)
  expect(await read('result')).toMatchObject({
    status: 200,
    body: { status: 'COMPLETED', result: DONE.result, size: 11 },
  })
  expect((await read('status')).body).toMatchObject({ percentageComplete: 100, currentCost: 100 })
  expect(await usage(customerRef)).toMatchObject([{ credits: -100, tool: 'run' }])
})

test('completion twice, or twice at once, charges once; and nothing later changes the job', async () => {
  const { startJob, balance } = await startGateway({
    service: { pricing: 'reported', holdUnits: 5 },
  })
  const { complete, progress, read } = await startJob()
  const answers = await times(3, () => complete({ ...DONE, units: 1.5 }))
  const before = [(await read('status')).body, (await read('result')).body]
  await complete({ ...DONE, units: 4, result: 'other' })
  await complete({ status: 'FAILED' })
  await progress({ stage: 'late', percentageComplete: 1 })

  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200])
  expect([(await read('status')).body, (await read('result')).body]).toEqual(before)
  expect(await balance()).toBe(850)
})

test('a job that reports after an hour still completes, and is erased a week later', async () => {
  const { startJob, jumpTo, balance, database } = await startGateway({ credits: 100 })
  const { complete, read } = await startJob()
  await jumpTo('2027-01-31T11:30:00Z')
  expect(await balance()).toBe(0)
  await complete(DONE)
  expect((await read('status')).body).toMatchObject({
    status: 'COMPLETED',
    elapsedHours: 1.5,
    currentCost: 100,
  })

  await jumpTo('2027-02-07T11:30:00Z')
  expect(await read('result')).toMatchObject({ status: 404, body: { code: 'request_not_found' } })
  expect(await bySql(database, 'select id from jobs')).toEqual([])
})

test('a failure, and a deadline that passes, are free', async () => {
  const { startJob, jumpTo, balance } = await startGateway()
  const [failing, silent] = await times(2, () => startJob())
  await failing.complete({ status: 'Failed', result: 'No such codec', units: 3 })
  await jumpTo('2027-02-01T10:00:00Z')

  expect(await failing.read('result')).toMatchObject({
    status: 500,
    body: { status: 'FAILED', errorMessage: 'No such codec' },
  })
  expect((await silent.complete(DONE)).body.status).toBe('FAILED')
  expect(await balance()).toBe(1000)
})

test.each([
  ['answers 500', (response) => response.writeHead(500).end()],
  ['hangs', () => {}],
  ['refuses the connection', undefined],
])('a job whose backend %s fails, and costs nothing', async (_name, answer) => {
  const endpoints = answer
    ? undefined
    : [{ id: 'run', url: `http://127.0.0.1:${await freePort()}` }]
  const service = { timeoutMs: 300, ...(endpoints && { endpoints }) }
  const { invoke, backend, balance, solvaPay } = await startGateway({ service })
  backend.answer = answer
  const { requestId } = (await invoke('/async')).body

  await eventually(async () => expect((await solvaPay.getJob({ requestId })).status).toBe('FAILED'))
  expect(await balance()).toBe(1000)
})

test('a backend that reports progress and never answers the dispatch keeps its job', async () => {
  const { startJob, backend, balance } = await startGateway()
  let dispatch
  backend.answer = (response) => {
    dispatch = response
  }
  const { progress, complete } = await startJob()
  await progress({ stage: 'begun', percentageComplete: 0 })
  dispatch.destroy()
  await startJob().then((later) => later.complete({ status: 'FAILED' }))
  dispatch.end()

  expect([(await complete(DONE)).body.status, await balance()]).toEqual(['COMPLETED', 900])
})

test('only a message that was signed for this job, with a status, completes it', async () => {
  const { startJob, addService, balance } = await startGateway()
  const [job, twin] = await times(2, () => startJob())
  const twinsTimestamp = new URL(twin.envelope.callback_url).searchParams.get('timestamp')

  expect((await job.complete(DONE, { timestamp: twinsTimestamp })).status).toBe(401)
  expect((await job.complete(DONE, { secret: (await addService()).serviceSecret })).status).toBe(
    401,
  )
  expect((await job.complete({ stage: 'cutting', percentageComplete: 100 })).status).toBe(400)
  expect((await job.complete({ ...DONE, result: 'x'.repeat(5 * 1024 * 1024) })).status).toBe(413)
  expect([(await job.read('result')).status, await balance()]).toEqual([202, 800])
})

test("only a job's owner reads it", async () => {
  const { startJob, solvaPay, customer, serviceId } = await startGateway()
  const { read, requestId } = await startJob()
  const customerRef = await customer()
  const { key } = await solvaPay.createServiceKey({ customerRef, serviceId })

  for (const part of ['status', 'result']) {
    expect([(await read(part, key)).status, (await read(part, 'none')).status]).toEqual([404, 401])
  }
  await expect(solvaPay.getJob({ requestId, customerRef })).rejects.toMatchObject({ status: 404 })
})

test('with funds for 3, of 50 jobs at once 3 are taken; and a retry with a key is one job', async () => {
  const { invoke, solvaPay, customerRef } = await startGateway({ credits: 300 })
  expect(
    (await times(50, () => invoke('/async'))).filter(({ status }) => status === 202),
  ).toHaveLength(3)

  await solvaPay.assignCredits({ customerRef, credits: 100 })
  const keyed = (body) => invoke('/async', { body, headers: { 'idempotency-key': 'k' } })
  expect(new Set((await times(4, () => keyed('1'))).map(({ body }) => body.requestId)).size).toBe(1)
  expect((await keyed('2')).status).toBe(409)
})

test('text that is not JSON arrives as a string, and other bytes are refused', async () => {
  const { startJob, invoke } = await startGateway()
  expect((await startJob({ body: 'a "b"' })).envelope.payload).toBe('a "b"')
  expect((await invoke('/async', { body: Buffer.from([255]) })).body.code).toBe('invalid_payload')
})

test('a platform that is killed before the backend has a job sends it after its restart', async () => {
  const database = await newDatabase()
  const config = join(tempFolder(), 'solvapay.json')
  writeFileSync(config, JSON.stringify(GATEWAY_CATALOG))
  const start = () => startDev(['--config', config, '--db', database])
  const backend = await startBackend()
  backend.answer = () => {}

  const first = await start()
  const api = apiOf(first)
  const service = await api.ok('POST', '/services', {
    productRef: PRODUCT,
    endpoints: [{ id: 'run', url: backend.url }],
  })
  const { reference: customerRef } = await api.ok('POST', '/customers', { email: 'a@example.com' })
  await api.ok('POST', '/activate', { customerRef, productRef: PRODUCT, planRef: 'pln_small' })
  const { key } = await api.ok('POST', '/service-keys', {
    customerRef,
    serviceId: service.serviceId,
  })
  const gatewayOf = ({ url }) => gatewayAt(url, { ...service, key }, backend)
  const accept = async () => (await gatewayOf(first).invoke('/async')).body.requestId
  // One is in the middle of being sent, and the other has only just been accepted.
  const ids = [await accept()]
  await gatewayOf(first).received(ids[0])
  ids.push(await accept())
  await first.kill()
  const answer = (response, { body }) => response.writeHead(body.includes(ids[0]) ? 409 : 202).end()
  Object.assign(backend, { answer, requests: [] })

  const second = await start()
  for (const id of ids) {
    const { complete, read } = await gatewayOf(second).received(id)
    await eventually(async () => expect((await read('status')).body.status).toBe('RUNNING'))
    expect((await complete(DONE)).body.status).toBe('COMPLETED')
  }
  expect((await auditLedger(database)).differences).toEqual([])
})

import { startPlatform } from '@solvapay/platform'
import pg from 'pg'
import { pino } from 'pino'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bySql, onPostgres } from '../support/database.js'
import { serve } from '../support/network.js'
import { manualClock, startSandbox, times } from '../support/sandbox.js'

const TOKEN = 'a-token-for-metrics'

async function watched(options) {
  const lines = []
  const log = pino({ level: 'info' }, { write: (line) => lines.push(JSON.parse(line).msg) })
  const sandbox = await startSandbox({ metricsToken: TOKEN, log, ...options })
  async function get(path, token) {
    const headers = token ? { authorization: `Bearer ${token}` } : {}
    const response = await fetch(sandbox.platform.url + path, { headers })
    return { status: response.status, text: await response.text() }
  }
  async function metrics() {
    const samples = (await get('/metrics', TOKEN)).text.matchAll(/^(\w\S*) (\S+)$/gm)
    return Object.fromEntries([...samples].map(([, name, value]) => [name, Number(value)]))
  }
  return { ...sandbox, lines, get, metrics }
}

test('health checks need no key, and are not logged', async () => {
  const { get, lines } = await watched()
  expect(await get('/healthz')).toEqual({ status: 200, text: '{"status":"up"}' })
  expect(await get('/readyz')).toEqual({ status: 200, text: '{"status":"ready"}' })
  expect(lines).toEqual([])
})

test('without its database the platform is up but not ready, and says so once', async () => {
  const { get, metrics, lines, database } = await watched()
  await bySql(database, 'alter table platform rename to elsewhere')
  const unready = { status: 503, text: '{"status":"database_unavailable"}' }
  expect([await get('/readyz'), await get('/readyz')]).toEqual([unready, unready])
  expect((await get('/healthz')).status).toBe(200)
  const figures = await metrics()
  expect([figures.solvapay_database_up, figures.solvapay_open_holds]).toEqual([0, undefined])

  await bySql(database, 'alter table elsewhere rename to platform')
  expect((await get('/readyz')).status).toBe(200)
  expect(lines.filter((line) => line.startsWith('the database'))).toEqual([
    'the database does not answer',
    'the database answers again',
  ])
})

test.runIf(onPostgres)('a database that hangs is not waited for', async () => {
  const { get, database } = await watched()
  const locker = new pg.Client(database)
  await locker.connect()
  onTestFinished(() => locker.end())
  await locker.query('begin; lock table platform')
  expect(await times(20, async () => (await get('/readyz')).status)).toEqual(Array(20).fill(503))

  await locker.query('rollback')
  await vi.waitFor(async () => expect((await get('/readyz')).status).toBe(200), 60_000)
})

test('metrics take their token or a secret key, and the token opens nothing else', async () => {
  const { get, platform } = await watched()
  const statusWith = async (token) => (await get('/metrics', token)).status
  const tokens = [undefined, 'wrong', TOKEN, platform.secretKey]
  expect(await Promise.all(tokens.map(statusWith))).toEqual([401, 401, 200, 200])
  expect((await get('/v1/sdk/merchant', TOKEN)).status).toBe(401)
  expect((await (await watched({ metricsToken: undefined })).get('/metrics')).status).toBe(401)

  const weak = { sandbox: true, database: ':memory:', metricsToken: 'short' }
  await expect(startPlatform(weak)).rejects.toThrow('at least 16')
})

test('requests are counted by route, and nothing that a caller sent becomes a label', async () => {
  const { api, get, customer, metrics } = await watched()
  const customerRef = await customer()
  await api('GET', `/customers/${customerRef}/balance`)
  await api('GET', '/customers/cus_nobody/balance')
  await times(3, (i) => get(`/nobody-${i}?email=nobody@example.com`))

  const figures = await metrics()
  const balance = Object.entries(figures).filter(([name]) => /total.*\/balance"/.test(name))
  expect(balance).toEqual([
    [expect.stringMatching(/customers\/:\w+\/balance",status="200"/), 1],
    [expect.stringMatching(/customers\/:\w+\/balance",status="404"/), 1],
  ])
  expect(figures).toMatchObject({
    'solvapay_http_requests_total{method="GET",route="unmatched",status="404"}': 3,
    'solvapay_http_request_duration_seconds_count{method="GET",route="unmatched"}': 3,
  })
  expect(Object.keys(figures).join()).not.toMatch(/cus_|nobody/)
})

test('the backlog is what waits in the database', async () => {
  const refusing = await serve((_request, response) => response.writeHead(500).end())
  onTestFinished(refusing.close)
  const clock = manualClock()
  const { api, customer, holds, metrics, database } = await watched({ clock })
  // So much that no low balance mail joins the queue.
  const customerRef = await customer({ plan: 'pln_metered', credits: 1_000_000 })
  await times(3, (i) => holds(customerRef).hold(`hold-${i}`))
  await holds(customerRef).capture('hold-0', 1)
  const endpoint = { url: refusing.url, enabledEvents: ['customer.created'] }
  await api.ok('POST', '/v1/webhook_endpoints', endpoint)
  await customer()
  const topUp = { customerRef, purpose: 'credit_topup', amount: 500, currency: 'USD' }
  await api.ok('POST', '/payment-intents', topUp, { 'idempotency-key': 'top-up' })
  clock.advance(30_000)
  await customer()
  const later = clock.now() + 60_000
  await bySql(
    database,
    `insert into mails (reference, sequence, recipient, subject, text, failures, created_at, due_at, expires_at)
     values ('mail_1', 1, 'a@example.com', 'Hello', 'Hello', 1, ${later}, ${later}, ${later})`,
  )

  expect(await metrics()).toMatchObject({
    solvapay_database_up: 1,
    solvapay_open_holds: 2,
    solvapay_pending_webhook_deliveries: 2,
    solvapay_oldest_webhook_delivery_seconds: 30,
    solvapay_queued_mail: 1,
    solvapay_pending_payments: 1,
    solvapay_pending_refunds: 0,
    'solvapay_overdue_work_seconds{work="holds"}': 0,
  })
})

test('timed work that is not being done shows as overdue', async () => {
  // The platform looks for due work on an interval, which never fires here.
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => vi.useRealTimers())
  const clock = manualClock()
  const { customer, holds, metrics } = await watched({ clock })
  await holds(await customer()).hold('forgotten', 1, { ttlMs: 60_000 })
  clock.advance(100_000)
  expect((await metrics())['solvapay_overdue_work_seconds{work="holds"}']).toBe(40)
})

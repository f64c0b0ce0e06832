import { readFileSync } from 'node:fs'
import {
  auditLedger,
  createConsoleLink,
  createSecretKey,
  listSecretKeys,
  revokeSecretKey,
  SetupError,
  startPlatform,
} from '@solvapay/platform'
import { expect, test } from 'vitest'
import { bySql, newDatabase, onPostgres } from '../support/database.js'
import { startDev } from '../support/processes.js'
import { apiOf, CATALOG, PRODUCT, startSandbox, times } from '../support/sandbox.js'

async function closedDatabase() {
  const sandbox = await startSandbox({ audited: false })
  const customer = await sandbox.customer({ credits: 42 })
  await sandbox.platform.close()
  return { ...sandbox, customer }
}

test('a restart keeps the books and the key', async () => {
  const { database, platform, customer } = await closedDatabase()
  const restarted = await startSandbox({ database, catalog: undefined })

  expect(restarted.platform.secretKey).toMatch(/^sk_sandbox_self_[0-9a-f]{32}$/)
  expect(restarted.platform.secretKey).toBe(platform.secretKey)
  expect(await restarted.limits(customer)).toMatchObject({ creditBalance: 42, plan: 'pln_free' })
})

test('what was acknowledged survives kill -9', async () => {
  const { database, customer } = await closedDatabase()
  const dev = await startDev(['--db', database])
  let acknowledged = 0
  await times(8, async () => {
    for (let i = 0; i < 200; i++) {
      const usage = { customerRef: customer, productRef: PRODUCT }
      const answer = await apiOf(dev)('POST', '/usages', usage).catch(() => undefined)
      if (answer?.status !== 200) return
      if (++acknowledged === 100) void dev.kill('SIGKILL')
    }
  })

  const { ok, entries } = await auditLedger(database)
  expect(ok).toBe(true)
  expect(acknowledged).toBeGreaterThanOrEqual(100)
  expect(entries - 1).toBeGreaterThanOrEqual(acknowledged)
})

test('simultaneous first starts migrate once, and share one key', async () => {
  const database = await newDatabase()
  const sandboxes = await times(4, () => startSandbox({ database }))

  expect(new Set(sandboxes.map(({ platform }) => platform.secretKey)).size).toBe(1)
  expect(await bySql(database, 'select name from migrations')).toEqual([{ name: '0001-initial' }])
})

test('a database from a newer version is refused untouched', async () => {
  const { database } = await closedDatabase()
  await bySql(database, "insert into migrations values ('9999-future', '2099-01-01T00:00:00Z')")
  const contents = () =>
    onPostgres ? bySql(database, 'select xmin, * from platform') : readFileSync(database)
  const before = await contents()

  const catalog = { merchant: { name: 'Renamed', currency: 'USD' } }
  const refusal = { code: 'database_too_new', message: expect.stringContaining('9999-future') }
  await expect(startPlatform({ database, catalog, sandbox: true })).rejects.toMatchObject(refusal)
  await expect(auditLedger(database)).rejects.toMatchObject(refusal)
  expect(await contents()).toEqual(before)
})

test('no command migrates a database from an older version', async () => {
  const { database } = await closedDatabase()
  await bySql(database, 'delete from migrations')
  const commands = [
    () => createSecretKey(database),
    () => listSecretKeys(database),
    () => revokeSecretKey(database, 'key_1'),
    () => createConsoleLink(database, { url: 'https://pay.example.com', name: 'Operator' }),
  ]
  for (const command of commands) {
    const error = await command().catch((error) => error)
    expect(error).toBeInstanceOf(SetupError)
    expect(error.message).toContain('older version')
  }
  expect(await bySql(database, 'select name from migrations')).toEqual([])
})

test('an option that is misspelt is refused by name', async () => {
  await expect(
    startPlatform({ database: ':memory:', sandbox: true, prot: 80 }),
  ).rejects.toMatchObject({
    code: 'invalid_option',
    message: 'startPlatform has no option prot.',
  })
})

test('a database keeps its mode and its currency', async () => {
  const { database } = await closedDatabase()
  const inEuros = { merchant: { name: 'Acme', currency: 'EUR' } }

  await expect(startPlatform({ database })).rejects.toThrow('This is a sandbox database')
  await expect(startPlatform({ database, sandbox: true, catalog: inEuros })).rejects.toThrow(
    'keeps its books in USD, but the catalog says EUR',
  )
})

test("another program's database is left alone", async () => {
  const database = await newDatabase()
  await bySql(database, 'create table recipes (name text)')
  await expect(startPlatform({ database, sandbox: true })).rejects.toMatchObject({
    code: 'foreign_database',
  })
})

test('the storage is set to be durable', async () => {
  const { database } = await startSandbox()
  const [setting, value] = onPostgres
    ? ['show synchronous_commit', { synchronous_commit: 'on' }]
    : ['pragma journal_mode', { journal_mode: 'wal' }]
  expect(await bySql(database, setting)).toEqual([value])
})

test('a live platform has no sandbox routes, and stores no key', async () => {
  const { api, platform, database } = await startSandbox({ sandbox: false })

  expect(platform.secretKey).toMatch(/^sk_live_self_/)
  expect(await api.ok('GET', '/platform-config')).toEqual({ holds: true, sandbox: false })
  expect((await api('POST', '/v1/sandbox/pay', {})).status).toBe(404)
  expect(await bySql(database, 'select sandbox_secret_key as key from platform')).toEqual([
    { key: null },
  ])
})

test('the catalog file is applied at each start, and customers keep the terms they took', async () => {
  const first = await startSandbox()
  const early = await first.customer({ plan: 'pln_metered' })
  const free = await first.customer({ plan: 'pln_free' })
  const extra = await first.api.ok('POST', `/products/${PRODUCT}/plans`, { name: 'By API' })
  await first.platform.close()

  const plans = {
    pln_metered: { name: 'Metered', type: 'usage-based', unitPrice: '$0.09', default: true },
  }
  const catalog = { ...CATALOG, products: { [PRODUCT]: { name: 'Renamed', plans } } }
  const second = await startSandbox({ database: first.database, catalog })

  const listed = await second.solvaPay.listPlans(PRODUCT)
  expect(listed.map(({ reference }) => reference)).toEqual(['pln_metered', extra.reference])
  expect(await second.api.ok('GET', '/products/prd_audio')).toMatchObject({ status: 'inactive' })
  expect(await second.limits(early)).toMatchObject({
    creditsPerUnit: 500,
    product: { name: 'Renamed' },
  })
  expect(await second.limits(free)).toMatchObject({ plan: 'pln_free', remaining: 5 })
  expect(await second.limits(await second.customer({ plan: 'pln_metered' }))).toMatchObject({
    creditsPerUnit: 900,
  })
})

test.for([
  '"postgres://ann:hunter2@127.0.0.1/books"',
  ' postgres://ann:hunter2@127.0.0.1/books',
  'jdbc:postgresql://127.0.0.1/books?password=hunter2',
  'host=127.0.0.1 dbname=books password=hunter2',
  'Server=127.0.0.1;Database=books;Password=hunter2',
])('%s is refused, and not taken for the path of a new file', async (database) => {
  await expect(createSecretKey(database)).rejects.toMatchObject({
    code: 'invalid_database',
    message: expect.not.stringContaining('hunter2'),
  })
})

import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { backUpDatabase, restoreDatabase } from '@solvapay/platform'
import { expect, test } from 'vitest'
import { bySql, newDatabase, onPostgres, tempFolder } from '../support/database.js'
import { oauthOf } from '../support/oauth.js'
import { CLI, runNode } from '../support/processes.js'
import { deferred, startSandbox, times, UNIT_PRICE } from '../support/sandbox.js'

const solvapay = (args, options) => runNode([CLI, ...args], options)

/** Every row of every table that a backup file has, as `database` holds them. */
async function contentsOf(database, backup) {
  const tables = await bySql(
    backup,
    "select name from sqlite_master where type = 'table' and name <> 'migrations'",
  )
  const asText = (row) => JSON.stringify(Object.values(row).map((value) => value?.toString()))
  const contents = {}
  for (const { name } of tables) {
    contents[name] = (await bySql(database, `select * from ${name}`)).map(asText).sort()
  }
  return contents
}

/** A platform that has stopped, with some of everything in its database, and several pages of holds. */
async function withHistory(options) {
  const sandbox = await startSandbox(options)
  const customerRef = await sandbox.customer({ plan: 'pln_metered', credits: 1_000_000 })
  const { checkoutUrl } = await sandbox.api.ok('POST', '/checkout-sessions', {
    customerRef,
    purpose: 'credit_topup',
  })
  await sandbox.pay(checkoutUrl, { amount: 500 })
  await sandbox.api.ok('POST', '/customers', { email: 'z@example.com', name: `Zoë '?' "$1" 🎬` })
  const oauth = oauthOf(sandbox)
  await oauth.tokens(await oauth.newClient())
  for (let batch = 0; batch < 11; batch++) {
    const hold = { op: 'hold', customerRef, productRef: 'prd_video', units: 1, ttlMs: 600_000 }
    const operations = Array.from({ length: 100 }, (_, i) => ({ ...hold, id: `${batch}-${i}` }))
    await sandbox.api.ok('POST', '/holds', { operations })
  }
  await sandbox.platform.close()
  return { database: sandbox.database, folder: tempFolder(), customerRef }
}

test('a backup taken under load restores, passes the audit, lacks no earlier write, and serves', async () => {
  const sandbox = await startSandbox()
  const customers = await times(4, () => sandbox.customer({ plan: 'pln_metered', credits: 1e9 }))
  const acknowledged = []
  const warm = deferred()
  let loaded = true
  const load = customers.map(async (customerRef) => {
    const { hold, capture } = sandbox.holds(customerRef)
    for (let call = 0; loaded; call++) {
      const id = `${customerRef}-${call}`
      await hold(id)
      await capture(id, 1)
      if (acknowledged.push(id) === 100) warm.resolve()
    }
  })
  await warm.promise

  const file = join(tempFolder(), 'backup.db')
  const before = [...acknowledged]
  const backup = await solvapay(['backup', file, '--db', sandbox.database, '--json'])
  loaded = false
  await Promise.all(load)
  expect(backup.code, backup.stderr).toBe(0)
  expect(JSON.parse(backup.stdout)).toMatchObject({ file, leftOut: [], audit: { ok: true } })
  expect(acknowledged.length).toBeGreaterThan(before.length)

  const database = await newDatabase()
  const restore = await solvapay(['restore', file, '--db', database])
  expect([restore.code, restore.stdout]).toEqual([0, expect.stringContaining('The books agree.')])
  const entries = await bySql(database, 'select hold_id from entries')
  expect(entries.map((entry) => entry.hold_id)).toEqual(expect.arrayContaining(before))

  const restored = await startSandbox({ database })
  expect(restored.platform.secretKey).toBe(sandbox.platform.secretKey)
  const credits = await restored.credits(customers[0])
  await restored.holds(customers[0]).hold('after')
  await restored.holds(customers[0]).capture('after', 1)
  expect(await restored.credits(customers[0])).toBe(credits - UNIT_PRICE)
})

test('what is written while a backup runs is not in it', async () => {
  const { database, folder, customerRef } = await withHistory()
  const file = join(folder, 'backup.db')
  let writing
  const onProgress = () => {
    writing ??= bySql(database, 'update wallets set balance = balance + 1')
  }
  const { audit } = await backUpDatabase({ database, file, onProgress })
  await writing

  expect(audit).toMatchObject({ ok: true, openHolds: 1100 })
  const balance = `select balance from wallets where customer_ref = '${customerRef}'`
  const [[now], [then]] = [await bySql(database, balance), await bySql(file, balance)]
  expect(now.balance - then.balance).toBe(1)
  await bySql(database, 'update wallets set balance = balance - 1')
})

test('every value comes back, in a database of either kind, from one private file', async () => {
  const { database, folder } = await withHistory()
  const { stdout, stderr } = await solvapay(['backup', '--db', database], { cwd: folder })
  const [name, ...others] = readdirSync(folder)
  expect([name, others]).toEqual([expect.stringMatching(/^solvapay-\d{8}T\d{6}Z\.db$/), []])
  expect(stdout).toContain(`Backed up to ${name}`)
  expect(stderr).toMatch(/^(Copying: [\d,]+ of [\d,]+ rows \(\d+%\)\n)+Auditing the books…\n$/)

  const file = join(folder, name)
  const original = await contentsOf(database, file)
  expect(original.holds).toHaveLength(1100)
  const sqlite = join(folder, 'new', 'restored.db')
  for (const target of [await newDatabase(), sqlite]) {
    await restoreDatabase({ file, database: target })
    expect(await contentsOf(target, file)).toEqual(original)
    await expect(bySql(target, 'delete from entries')).rejects.toThrow('only ever appended')
  }
  expect([file, sqlite].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600])
})

test('nothing is overwritten, not even a file that appears meanwhile', async () => {
  const { database, folder } = await withHistory()
  const file = join(folder, 'backup.db')
  const onProgress = () => writeFileSync(file, 'mine')
  const taken = { code: 'file_exists' }
  await expect(backUpDatabase({ database, file, onProgress })).rejects.toMatchObject(taken)
  await expect(backUpDatabase({ database, file })).rejects.toMatchObject(taken)
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['backup.db'], 'mine'])

  const good = join(folder, 'good.db')
  await backUpDatabase({ database, file: good })
  await expect(restoreDatabase({ database, file: good })).rejects.toMatchObject({
    code: 'database_not_empty',
  })
})

test('a backup or restore that is stopped leaves nothing, and can be run again', async () => {
  const { database, folder } = await withHistory()
  const file = join(folder, 'backup.db')
  function stoppedHalfway() {
    const stop = new AbortController()
    const onProgress = ({ rows, totalRows }) => rows > totalRows / 2 && stop.abort()
    return { signal: stop.signal, onProgress }
  }
  await expect(backUpDatabase({ database, file, ...stoppedHalfway() })).rejects.toThrow('aborted')
  expect(readdirSync(folder)).toEqual([])

  const named = new Set()
  const { rows } = await backUpDatabase({
    database,
    file,
    onProgress: () => named.add(existsSync(file)),
  })
  expect([...named]).toEqual([false])
  const restore = { file, database: await newDatabase() }
  await expect(restoreDatabase({ ...restore, ...stoppedHalfway() })).rejects.toThrow('aborted')
  expect(await restoreDatabase(restore)).toMatchObject({ rows, audit: { ok: true } })
})

test('wrong books and foreign tables are named, and the backup is kept', async () => {
  const { database, folder, customerRef } = await withHistory({ audited: false })
  await bySql(database, 'update wallets set balance = balance + 1')
  await bySql(database, 'create table notes (text text)')
  const backup = await solvapay(['backup', 'b.db', '--db', database], { cwd: folder })

  expect([backup.code, readdirSync(folder)]).toEqual([1, ['b.db']])
  expect(backup.stdout).toContain(`${customerRef}: balance is stored as`)
  expect(backup.stderr).toMatch(/Left out.*: notes\./)
})

test.skipIf(onPostgres)('what stops either is named, and never a password', async () => {
  const { database, folder } = await withHistory()
  await backUpDatabase({ database, file: join(folder, 'good.db') })
  const bytes = readFileSync(join(folder, 'good.db'))
  writeFileSync(join(folder, 'cut.db'), bytes.subarray(0, bytes.length / 2))
  writeFileSync(join(folder, 'empty.db'), '')
  const url = 'postgres://me:hunter2@127.0.0.1:1/db'

  for (const [args, cause] of [
    [['backup', 'a.db', '--db', url], 'ECONNREFUSED'],
    [['backup', url], 'give its path, not a URL'],
    [['backup', 'nowhere/a.db', '--db', database], 'There is no folder nowhere'],
    [['restore', 'good.db', '--db', url], 'ECONNREFUSED'],
    [['restore', 'missing.db', '--db', 'new.db'], 'no such file'],
    [['restore', 'empty.db', '--db', 'new.db'], 'holds no ledger'],
    [['restore', 'cut.db', '--db', 'new.db'], 'malformed'],
  ]) {
    const { code, stderr } = await solvapay(args, { cwd: folder })
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)])
    expect(stderr).not.toMatch(/hunter2|\n\s+at /)
  }
  expect(readdirSync(folder).sort()).toEqual(['cut.db', 'empty.db', 'good.db'])
})

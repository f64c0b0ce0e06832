import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { auditLedger } from '@solvapay/platform'
import { expect, onTestFinished, test } from 'vitest'
import { bySql, newDatabase, onPostgres, tempFolder } from '../support/database.js'
import { startGateway } from '../support/gateway.js'
import { oauthOf } from '../support/oauth.js'
import { CLI, startDev, startProgram } from '../support/processes.js'
import { apiOf, CATALOG, PRODUCT, startSandbox } from '../support/sandbox.js'

const grant = (api, customerRef, key) =>
  api('POST', `/customers/${customerRef}/credits`, { credits: 1 }, { 'idempotency-key': key })

function expectOutage({ status, headers, body }, cause) {
  expect(JSON.stringify(body)).toMatch(cause)
  expect(status).toBe(503)
  expect(headers.get('retry-after')).toBe('1')
}

test.skipIf(onPostgres)(
  'a process whose files cannot grow says so, and loses nothing',
  async () => {
    const database = await newDatabase()
    const catalog = join(tempFolder(), 'catalog.json')
    writeFileSync(catalog, JSON.stringify(CATALOG))
    const args = ['--db', database, '--config', catalog]
    // 2 or 4 MiB, as shells differ on the size of a block.
    const underLimit = ['-c', 'ulimit -f 4096 && exec "$@"', 'sh', process.execPath, CLI]
    const limited = startProgram('sh', [...underLimit, 'dev', '--port', '0', '--json', ...args])
    const api = apiOf(JSON.parse(await limited.nextLine()))
    const { reference } = await api.ok('POST', '/customers', { email: 'ann@example.com' })
    const balanceAt = async ({ ok }) => (await ok('GET', `/customers/${reference}/balance`)).credits

    let granted = 0
    async function fillUp() {
      for (let attempt = 0; attempt < 2000; attempt++) {
        const answer = await grant(api, reference, `grant-${granted}`)
        if (answer.status >= 300) return answer
        granted++
      }
      throw new Error('The limit was never reached')
    }
    expectOutage(await fillUp(), /storage_full/)
    expect(granted).toBeGreaterThan(0)
    expect(await balanceAt(api)).toBe(granted)

    // The limit is for each file, so emptying the log into the database makes room.
    await bySql(database, 'pragma wal_checkpoint(truncate)')
    const grantedBefore = granted
    expectOutage(await fillUp(), /storage_full/)
    expect(granted).toBeGreaterThan(grantedBefore)

    await limited.kill()
    const restarted = apiOf(await startDev(args))
    expect(await balanceAt(restarted)).toBe(granted)
    await grant(restarted, reference, `grant-${granted}`)
    expect(await balanceAt(restarted)).toBe(granted + 1)
    expect((await auditLedger(database)).differences).toEqual([])
  },
)

test.runIf(onPostgres)('a full PostgreSQL is named at each door, until there is room', async () => {
  const gateway = await startGateway({ log: 'silent' })
  const { api, database, customerRef, backend } = gateway
  await bySql(
    database,
    `create function no_room() returns trigger language plpgsql as
       $$ begin raise exception 'could not extend file' using errcode = 'disk_full'; end $$;
     do $$ declare name text; begin
       for name in select tablename from pg_tables where schemaname = current_schema() loop
         execute format('create trigger no_room before insert on %I for each row execute function no_room()', name);
       end loop;
     end $$`,
  )

  expectOutage(await grant(api, customerRef, 'one'), /storage_full/)
  expectOutage(await gateway.invoke(), /storage_full/)
  expectOutage(await oauthOf(gateway).register(), /temporarily_unavailable.*disk/)
  expectOutage(await gateway.post('/api/v1/keys/validate', {}), /storage_full/)
  const page = await fetch(gateway.platform.consoleUrl, { redirect: 'manual' })
  const { status, headers } = page
  expectOutage({ status, headers, body: await page.text() }, /<main.*cannot write to its disk/)
  expect(backend.requests).toEqual([])
  expect(await gateway.balance()).toBe(1000)

  await bySql(database, 'drop function no_room cascade')
  await grant(api, customerRef, 'one')
  expect((await gateway.invoke()).status).toBe(200)
  expect(await gateway.balance()).toBe(901)
})

/** A way to the test's database that can be cut, since other tests share the server itself. */
async function startRelay(database) {
  const url = new URL(database)
  const target = { host: url.hostname, port: Number(url.port) }
  const sockets = new Set()
  const server = createServer((near) => {
    const far = connect(target)
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}))
    near.pipe(far).pipe(near)
  })
  const open = (port) => once(server.listen(port, '127.0.0.1'), 'listening')
  function cut() {
    server.close()
    for (const socket of sockets) socket.destroy()
  }
  await open(0)
  onTestFinished(cut)
  url.port = server.address().port
  return { url: url.href, cut, mend: () => open(Number(url.port)) }
}

test.runIf(onPostgres)('a database that is down is named by every family of routes', async () => {
  const relay = await startRelay(await newDatabase())
  const live = { database: relay.url, sandbox: false, log: 'silent' }
  const { api, platform, customer, credits } = await startSandbox(live)
  const customerRef = await customer({ credits: 5 })

  relay.cut()
  expectOutage(await grant(api, customerRef, 'one'), /database_unavailable/)
  for (const [method, path, body] of [
    ['POST', '/api/v1/keys/validate'],
    ['GET', '/api/requests/any/status'],
    ['POST', `/proxy/${PRODUCT}/mcp`],
    ['POST', '/v1/customer/auth/token', new URLSearchParams({ client_id: 'any' })],
    ['GET', `/pricing/${PRODUCT}`],
  ]) {
    const response = await fetch(platform.url + path, { method, body })
    const { status, headers } = response
    expectOutage({ status, headers, body: await response.text() }, /cannot use its database/)
  }

  await relay.mend()
  await grant(api, customerRef, 'one')
  expect(await credits(customerRef)).toBe(6)
})

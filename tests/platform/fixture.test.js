import { readFileSync } from 'node:fs'
import { auditLedger } from '@solvapay/platform'
import Sqlite from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { bySql, newDatabase, onPostgres } from '../support/database.js'
import { manualClock, startSandbox, UNIT_PRICE } from '../support/sandbox.js'

const TABLES = onPostgres
  ? 'select tablename as name from pg_tables where schemaname = current_schema()'
  : "select name from sqlite_master where type = 'table'"

const DEFINITIONS = onPostgres
  ? `select concat_ws(' ', table_name, column_name, data_type, is_nullable) as text
     from information_schema.columns where table_schema = current_schema()
     union all select replace(pg_get_indexdef(oid), current_schema(), '')
     from pg_class where relnamespace = current_schema()::regnamespace and relkind = 'i'
     union all select conname || ' ' || pg_get_constraintdef(oid)
     from pg_constraint where connamespace = current_schema()::regnamespace
     union all select trigger_name from information_schema.triggers where trigger_schema = current_schema()
     order by 1`
  : 'select sql as text from sqlite_master order by 1'

async function load(name) {
  const read = (suffix) => readFileSync(new URL(`../fixtures/${name}${suffix}`, import.meta.url))
  const script = read('.sql') + read(onPostgres ? '.postgres.sql' : '.sqlite.sql')
  const database = await newDatabase()
  if (onPostgres) await bySql(database, script)
  else new Sqlite(database).exec(script).close()
  return database
}

const startOn = (database) => startSandbox({ database, catalog: undefined, clock: manualClock() })

describe('a database written by the first version', () => {
  test('has rows in every table, and passes its audit', async () => {
    const database = await load('0001-initial')
    const names = (await bySql(database, TABLES)).map(({ name }) => name)
    const counts = names.map((name) => `select '${name}' as name, count(*) as count from ${name}`)
    const tables = await bySql(database, counts.join(' union all '))
    expect(tables.filter(({ count }) => count === 0)).toEqual([])

    await startOn(database)
    expect(await auditLedger(database)).toMatchObject({ ok: true, customers: 5, openHolds: 1 })
  })

  test('is served as it was left, and takes a paid call', async () => {
    const { api, platform, holds, credits, limits } = await startOn(await load('0001-initial'))
    const named = async (name) => (await api.ok('GET', `/customers?externalRef=${name}`)).reference
    const metered = await named('metered')

    expect(await api.ok('GET', `/customers/${metered}/balance`)).toMatchObject({
      credits: 4000,
      heldCredits: 1000,
    })
    expect(await limits(await named('subscriber'))).toMatchObject({
      plan: 'pln_pro',
      remaining: 997.5,
    })

    const [payment] = (await api.ok('GET', `/payments?customerRef=${metered}`)).payments
    const refunds = `/payments/${payment.reference}/refunds`
    await api.ok('POST', refunds, { amount: 100 }, { 'idempotency-key': 'first-refund' })
    expect(await credits(metered)).toBe(4000)

    const [{ requestId }] = (await api.ok('GET', '/quote-requests?status=paid')).requests
    const [{ attachmentId }] = (await api.ok('GET', `/quote-requests/${requestId}`)).attachments
    const file = await fetch(
      `${platform.url}/v1/sdk/quote-requests/${requestId}/attachments/${attachmentId}`,
      { headers: { authorization: `Bearer ${platform.secretKey}` } },
    )
    expect(await file.text()).toBe('Café notes')

    await holds(metered).hold('new', 1)
    await holds(metered).capture('new')
    expect(await credits(metered)).toBe(4000 - UNIT_PRICE)
  })

  test('ends up with the schema of a new one, so no migration has been edited', async () => {
    const old = await startOn(await load('0001-initial'))
    const fresh = await startSandbox()
    expect(await bySql(old.database, DEFINITIONS)).toEqual(await bySql(fresh.database, DEFINITIONS))
  })
})

import { once } from 'node:events'
import { request } from 'node:http'
import { ATTACHMENT_LIMITS } from '@solvapay/core'
import Sqlite from 'better-sqlite3'
import pg from 'pg'
import { expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { onPostgres } from '../support/database.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

/** Takes the lock that the ledger needs, as a stuck process would. Gives a function that lets it go. */
async function stall(database) {
  if (!onPostgres) {
    const db = new Sqlite(database).exec('begin immediate')
    return () => db.close()
  }
  const client = new pg.Client(database)
  await client.connect()
  await client.query('begin; select * from wallets for update')
  return () => client.end()
}

test('a full queue answers 503 with Retry-After, does none of that work, and recovers', async () => {
  const { api, customer, database, platform, credits } = await startSandbox({ maxQueued: 256 })
  const customerRef = await customer({ plan: 'pln_penny', credits: 10_000 })
  const hold = (id) => ({
    op: 'hold',
    id,
    customerRef,
    productRef: PRODUCT,
    units: 1,
    ttlMs: 60_000,
  })
  const release = await stall(database)

  let isFull = false
  const answers = []
  // One at a time, as calls arrive, until the ledger has all that it will take.
  for (let sent = 0; sent < 2000 && !isFull; sent++) {
    const answer = platform.connection
      .sendHolds([hold(`call ${sent}`)])
      .then(({ results: [result] }) => {
        isFull ||= result.error?.statusCode === 503
        return result
      })
    answers.push(answer)
    await new Promise(setImmediate)
  }
  expect(isFull).toBe(true)
  const operations = await times(256, (index) => hold(`late ${index}`))
  const overHttp = await api('POST', '/holds', { operations })
  await release()

  const held = (await Promise.all(answers)).filter((result) => result.hold).length
  expect([overHttp.status, overHttp.body.code, overHttp.headers.get('retry-after')]).toEqual([
    503,
    'busy',
    '1',
  ])
  // What waits, and the one batch that was already at the database.
  expect(held).toBeLessThanOrEqual(2 * 256)
  expect(await credits(customerRef)).toBe(10_000 - held)
})

test('a route that takes attachments refuses a third of its largest bodies, until one ends', async () => {
  const { api, platform } = await startSandbox()
  const path = '/v1/sdk/quote-desk/request'
  async function startUpload() {
    const upload = request(platform.url + path, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${platform.secretKey}`,
        'content-length': ATTACHMENT_LIMITS.messageBytes,
        expect: '100-continue',
      },
    })
    await once(
      upload.on('error', () => {}),
      'continue',
    )
    return upload
  }
  const uploads = await times(2, startUpload)

  // Node says to continue before the uploads have reached their route.
  await eventually(async () => {
    const refused = await api('POST', path, {})
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1'])
  })
  for (const upload of uploads) upload.destroy()
  await eventually(async () => expect((await api('POST', path, {})).status).toBe(400))
})

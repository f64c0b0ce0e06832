import { join } from 'node:path'
import { copyDatabase } from '@solvapay/platform'
import { expect, test } from 'vitest'
import { startBilling } from '../support/billing.js'
import { bySql, newDatabase, tempFolder } from '../support/database.js'
import { CLI, runNode } from '../support/processes.js'
import { file } from '../support/quote-requests.js'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const copy = (from, to) => runNode([CLI, 'copy', '--from', from, '--to', to])

test('a SQLite platform moves whole, and goes on where it stopped', async () => {
  const from = join(tempFolder(), 'old.db')
  const old = await startBilling({ database: from })
  await old.buy('pln_pro')
  await old.use(3)
  await old.holds(old.customerRef).hold('running')
  const attachments = [file('a.png', Buffer.from('89504e470d0a1a0a00ff', 'hex'))]
  const { requestId } = await old.solvaPay.openQuoteRequest({
    productRef: PRODUCT,
    email: 'a@example.com',
    workSummary: 'A brief',
    attachments,
  })
  const request = await old.solvaPay.getQuoteRequest(requestId)
  await old.platform.close()

  const to = await newDatabase()
  const { code, stdout, stderr } = await copy(from, to)
  expect([code, stderr]).toEqual([0, expect.stringContaining('Copying')])
  expect(stdout).toMatch(/The source: The books agree.*The copy: The books agree/s)

  const moved = await startSandbox({ database: to, catalog: undefined, clock: old.clock })
  expect(moved.platform.secretKey).toBe(old.platform.secretKey)
  expect((await moved.holds(old.customerRef).capture('running')).hold.status).toBe('captured')
  expect((await moved.limits(old.customerRef)).remaining).toBe(996)
  expect(await moved.solvaPay.getQuoteRequest(requestId)).toEqual(request)
  expect(await bySql(to, 'select data from attachment_chunks')).toEqual(
    await bySql(from, 'select data from attachment_chunks'),
  )
  expect(await copy(from, to)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not empty'),
  })
})

test('a source that was still serving, or whose books are wrong, is reported', async () => {
  const from = join(tempFolder(), 'old.db')
  const { customer, platform } = await startSandbox({ database: from, audited: false })
  await customer({ credits: 5 })
  const lateCustomer = `insert into customers (reference, email, name, created_at) values ('cus_late', 'late@example.com', '', 0);
    insert into wallets select 'cus_late', 0, 0, 0, null, null, null, null, null, null, 0, 0, 0, 0, 0, null`
  const onProgress = ({ step }) =>
    step === 'audit' && lateCustomer.split(';').map((statement) => bySql(from, statement))
  expect((await copyDatabase({ from, to: await newDatabase(), onProgress })).isBehind).toBe(true)

  await platform.close()
  await bySql(from, 'update wallets set balance = balance + 1')
  expect(await copy(from, await newDatabase())).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('balance'),
  })
})

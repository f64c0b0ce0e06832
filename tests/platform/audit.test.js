import { auditLedger } from '@solvapay/platform'
import { expect, test } from 'vitest'
import { bySql, newDatabase } from '../support/database.js'
import { CLI, runNode } from '../support/processes.js'
import { startSandbox } from '../support/sandbox.js'

/** Books with every kind of row: a top-up, a captured hold and an open one. */
async function booksWithHistory() {
  const sandbox = await startSandbox({ audited: false })
  const customerRef = await sandbox.customer({ plan: 'pln_mixed' })
  const session = await sandbox.solvaPay.createCheckoutSession({
    customerRef,
    purpose: 'credit_topup',
  })
  await sandbox.pay(session.checkoutUrl, { amount: 100 })
  const holds = sandbox.holds(customerRef)
  await holds.hold('done', 2)
  await holds.capture('done')
  await holds.hold('running', 3)
  return { database: sandbox.database, customerRef }
}

test('solvapay audit agrees with honest books, and names a balance altered by hand', async () => {
  const { database, customerRef } = await booksWithHistory()
  expect(await runNode([CLI, 'audit', '--db', database])).toMatchObject({
    code: 0,
    stdout: 'The books agree.\nCustomers: 1. Entries: 2. Open holds: 1.\n',
  })

  await bySql(database, 'update wallets set balance = balance + 1')
  const { code, stdout } = await runNode([CLI, 'audit', '--db', database])
  expect(code).toBe(1)
  expect(stdout).toContain(
    `${customerRef}: balance is stored as 10001, but its rows add up to 10000`,
  )
})

test.each([
  ['update wallets set held = 0', 'held credits'],
  ['update wallets set entry_count = 9', 'number of entries'],
  ['update wallets set day_spend = 7', 'spending of the day'],
  ['update wallets set month_spend = 7', 'spending of the month'],
  ['delete from wallets', 'balance'],
  ['update allowances set used = 0', 'used micro-units'],
  ['update allowances set held = 0', 'held micro-units'],
  ["update holds set status = 'released' where id = 'done'", 'captures of hold done'],
  ['update payments set amount = 200', 'credits for payment'],
  ['update payments set reversed_amount = 1', 'credits reversed for payment'],
  ['update payments set reclaimed_credits = 1', 'credits reclaimed for payment'],
  [
    `insert into entries (customer_ref, sequence, reference, kind, credits, balance_after, units,
       allowance_units, unbilled_units, unbilled_credits, created_at)
     select customer_ref, 3, 'forged', 'grant', 0, 5, 0, 0, 0, 0, 0 from wallets`,
    'balance after entry 3',
  ],
])('the audit notices: %s', async (statement, figure) => {
  const { database, customerRef } = await booksWithHistory()
  await bySql(database, statement)

  const { ok, differences } = await auditLedger(database)
  expect(ok).toBe(false)
  expect(differences).toContainEqual(
    expect.objectContaining({ customerRef, figure: expect.stringContaining(figure) }),
  )
})

test('the database itself refuses to change an entry or overdraw a wallet', async () => {
  const { database } = await booksWithHistory()
  await expect(bySql(database, 'update entries set credits = 0')).rejects.toThrow(
    'only ever appended',
  )
  await expect(bySql(database, 'delete from entries')).rejects.toThrow('only ever appended')
  await expect(bySql(database, 'update wallets set balance = -1')).rejects.toThrow(
    'wallet_covers_its_holds',
  )
})

test('a database with no ledger does not pass', async () => {
  const { code, stderr } = await runNode([CLI, 'audit', '--db', await newDatabase()])
  expect(code).toBe(1)
  expect(stderr).toMatch(/no such file|holds no ledger/)
})

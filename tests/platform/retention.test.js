import { expect, test } from 'vitest'
import { startBilling } from '../support/billing.js'
import { bySql } from '../support/database.js'

const DAY = 86_400_000

async function startAging() {
  const billing = await startBilling()
  const { clock, database, jumpTo } = billing
  return {
    ...billing,
    /** Lets real time pass, and waits for all that falls due. */
    async wait(days) {
      clock.advance(days * DAY)
      await jumpTo(new Date(clock.now()).toISOString())
    },
    async column(name, table) {
      const rows = await bySql(database, `select ${name} as value from ${table} order by 1`)
      return rows.map(({ value }) => value)
    },
  }
}

test('a hold that charged nothing goes after 90 days, and a captured one stays', async () => {
  const { holds, customerRef, wait, column } = await startAging()
  const { hold, capture, release } = holds(customerRef)
  for (const id of ['captured', 'expired', 'released']) await hold(id)
  await capture('captured')
  await release('released')

  await wait(89)
  expect(await column('id', 'holds')).toEqual(['captured', 'expired', 'released'])
  await wait(2)
  expect(await column('id', 'holds')).toEqual(['captured'])
  expect((await hold('captured')).error.code).toBe('hold_captured')
})

test('a checkout that nobody tried to pay goes after 90 days, and a portal link when it expires', async () => {
  const { link, topUp, pay, solvaPay, customerRef, wait, column } = await startAging()
  await link()
  await topUp(500)
  await pay(await link({ planRef: 'pln_pro' }), { outcome: 'declined' })
  await solvaPay.createCustomerSession({ customerRef })

  await wait(0)
  expect(await column('customer_ref', 'portal_links')).toEqual([customerRef])
  await wait(89)
  expect(await column('customer_ref', 'portal_links')).toEqual([])
  expect(await column('status', 'checkout_sessions')).toEqual(['complete', 'expired', 'expired'])
  await wait(2)
  expect(await column('status', 'checkout_sessions')).toEqual(['complete', 'expired'])
})

test('a delivered event goes after 30 days, and a failed one after 90', async () => {
  const { customer, events, database, customerRef, wait, column } = await startAging()
  await customer()
  await events('')
  await bySql(
    database,
    `update webhook_deliveries set status = 'failed' where customer_ref = '${customerRef}'`,
  )

  await wait(29)
  expect(await column('status', 'webhook_deliveries')).toEqual(['delivered', 'failed'])
  await wait(60)
  expect(await column('status', 'webhook_deliveries')).toEqual(['failed'])
  await wait(2)
  expect(await column('status', 'webhook_deliveries')).toEqual([])
})

test("an idempotency key's answer goes after 30 days, and its write is still never repeated", async () => {
  const { api, customerRef, balance, wait, column } = await startAging()
  const grant = () =>
    api('POST', `/customers/${customerRef}/credits`, { credits: 7 }, { 'idempotency-key': 'gift' })
  const first = await grant()

  await wait(29)
  expect((await grant()).body).toEqual(first.body)
  await wait(2)
  expect(await column('result', 'idempotency_keys')).toEqual([null])
  expect(await grant()).toMatchObject({ status: 409, body: { code: 'idempotency_key_expired' } })
  expect(await balance()).toBe(7)
})

test.each(['/customers/customer-sessions', '/user-info'])(
  'the portal link that %s keeps for a repeat is not readable',
  async (path) => {
    const { api, customerRef, productRef, column } = await startAging()
    const ask = () => api.ok('POST', path, { customerRef, productRef }, { 'idempotency-key': 'a' })
    const first = await ask()
    const secret = new URL(first.customerUrl ?? first.verifyUrl).searchParams.get('id')

    expect(await ask()).toEqual(first)
    expect(await column('result', 'idempotency_keys')).toEqual([
      expect.not.stringContaining(secret),
    ])
  },
)

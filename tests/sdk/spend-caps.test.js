import { expect, test } from 'vitest'
import { startBilling } from '../support/billing.js'
import { connectToTool, textOf } from '../support/mcp.js'
import { manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

/** A customer with 1,000 credits, who pays 1 credit a unit, on 31 January. */
async function setUp(caps) {
  const sandbox = await startSandbox({ clock: manualClock() })
  const customerRef = await sandbox.customer({ plan: 'pln_penny', credits: 1000 })
  const setCaps = (changed) => sandbox.solvaPay.setSpendCaps({ customerRef, ...changed })
  await setCaps(caps)
  const holds = sandbox.holds(customerRef)
  return {
    ...sandbox,
    ...holds,
    customerRef,
    setCaps,
    caps: () => sandbox.solvaPay.getSpendCaps({ customerRef }),
    jumpTo: (now) => sandbox.api.ok('POST', '/v1/sandbox/clock', { now }),
    async spend(units) {
      const id = crypto.randomUUID()
      const { hold, limits } = await holds.hold(id, units)
      return hold ? (await holds.capture(id)).hold.status : limits.spendCap?.period
    },
  }
}

test.each(['perDay', 'perMonth'])(
  'under %s 10, two of five holds of 4 at once succeed',
  async (cap) => {
    const { hold, release } = await setUp({ [cap]: 10 })
    const answers = await times(5, (i) => hold(`hold-${i}`, 4))
    const granted = answers.filter((answer) => answer.hold)

    expect(granted).toHaveLength(2)
    expect(answers.filter(({ limits }) => limits.reason === 'spend_cap')).toHaveLength(3)
    await release(granted[0].hold.id)
    expect((await hold('after', 6)).hold.status).toBe('open')
  },
)

test("the day's cap frees at midnight, and the month's on the first", async () => {
  const { spend, jumpTo, caps } = await setUp({ perCall: 10, perDay: 10, perMonth: 15 })
  expect([await spend(11), await spend(10), await spend(1)]).toEqual(['call', 'captured', 'day'])
  await jumpTo('2027-01-31T23:59:59.999Z')
  expect(await spend(1)).toBe('day')

  await jumpTo('2027-02-01T00:00:00Z')
  expect(await spend(10)).toBe('captured')
  await jumpTo('2027-02-28T23:59:59Z')
  expect([await spend(6), await spend(5)]).toEqual(['month', 'captured'])
  expect(await caps()).toMatchObject({ spentToday: 5, spentThisMonth: 15 })
  await jumpTo('2027-03-01T00:00:00Z')
  expect(await spend(10)).toBe('captured')
})

test('a hold that is open over midnight counts on the day of its capture', async () => {
  const { hold, capture, spend, jumpTo } = await setUp({ perDay: 10 })
  await hold('long', 8, { ttlMs: 86_400_000 })
  await jumpTo('2027-02-01T00:00:00Z')

  expect(await spend(3)).toBe('day')
  await capture('long')
  expect([await spend(3), await spend(2)]).toEqual(['day', 'captured'])
})

test('a capture above its hold, and usage with no hold, stop at the cap', async () => {
  const { hold, capture, solvaPay, customerRef, credits } = await setUp({ perCall: 6, perDay: 10 })
  await hold('a', 2)

  expect((await capture('a', 50)).hold.charge).toMatchObject({ credits: 6, unbilledUnits: 44 })
  const { creditDebit } = await solvaPay.trackUsage({ customerRef, productRef: PRODUCT, units: 5 })
  expect(creditDebit).toMatchObject({ amount: 4, unbilledCredits: 1 })
  expect(await credits(customerRef)).toBe(990)
})

test('the gate says what the cap is, and no tool changes it', async () => {
  const { solvaPay, customerRef, platform, caps, spend } = await setUp({ perDay: 500 })
  await spend(200)
  const client = await connectToTool(solvaPay, customerRef, {
    units: 400,
    handler: () => expect.unreachable(),
  })
  const gate = await client.call('work')

  expect(gate.structuredContent).toMatchObject({
    state: 'spend_cap_reached',
    recoveryTool: 'manage_account',
    checkoutUrl: `${platform.url}/customer/manage`,
  })
  expect(textOf(gate)).toContain(
    'This call costs $0.04, and your spend cap of $0.05 a day has $0.03 left. It resets on 1 February 2027',
  )
  const wishes = {
    perDay: 9999,
    spendCaps: {},
    confirm: true,
    planRef: 'pln_metered',
    purchaseRef: 'x',
    amount: 100,
    currency: 'USD',
  }
  for (const { name } of (await client.listTools()).tools) await client.call(name, wishes)
  expect(await caps()).toMatchObject({ perDay: 500, spentToday: 200 })
})

test('a misspelt or impossible cap is refused, and lifts nothing', async () => {
  const { setCaps, caps } = await setUp({ perDay: 10 })
  for (const input of [{ per_day: 5 }, { perDay: -1 }, { perDay: 1.5 }, { perDay: '5' }]) {
    await expect(setCaps(input)).rejects.toMatchObject({ status: 400 })
  }
  expect((await caps()).perDay).toBe(10)
  expect(await setCaps({})).not.toHaveProperty('perDay')
})

test('a plan is paid from the wallet only within the caps, and then renews whatever they are', async () => {
  const { solvaPay, customerRef, grant, activate, jumpTo, purchase, balance } = await startBilling()
  const setCaps = (caps) => solvaPay.setSpendCaps({ customerRef, ...caps })
  await grant(2 * 199_900)
  await setCaps({ perDay: 199_899 })
  expect(await activate('pln_pro')).toMatchObject({
    status: 'payment_required',
    message: expect.stringContaining('spend cap'),
  })

  await setCaps({ perDay: 199_900 })
  expect((await activate('pln_pro')).status).toBe('activated')
  await setCaps({ perMonth: 0 })
  await jumpTo('2027-03-01T00:00:00Z')
  expect([(await purchase()).status, await balance()]).toEqual(['active', 0])
})

test('a capped call charges no card', async () => {
  const { solvaPay, customerRef, api, card, activate, holds, jumpTo, payments } =
    await startBilling()
  await card('succeeded')
  await activate('pln_metered')
  await solvaPay.setSpendCaps({ customerRef, perCall: 0 })
  await api.ok('PUT', '/auto-recharge', {
    customerRef,
    enabled: true,
    triggerType: 'balance',
    thresholdAmountMajor: 5,
    topupAmountMajor: 10,
  })

  expect((await holds(customerRef).hold('a')).limits.reason).toBe('spend_cap')
  await jumpTo('2027-02-01T00:00:00Z')
  expect(await payments()).toEqual([])
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { startBilling, typesOf } from '../support/billing.js'
import { times } from '../support/sandbox.js'

describe('credits bought for $10', () => {
  test.each([[[200, 300]], [[300, 200]]])('and refunded %j leave half', async (amounts) => {
    const { topUp, refund, balance, events } = await startBilling()
    const { paymentRef } = await topUp(1000)
    for (const amount of amounts)
      expect((await refund(paymentRef, amount)).body.status).toBe('succeeded')

    expect(await balance()).toBe(50_000)
    expect((await events('payment.refunded')).map(({ data }) => data.object.amount)).toEqual(
      amounts,
    )
  })

  test('and spent are refunded from the balance of the day, and no later top-up is docked', async () => {
    const { topUp, activate, use, refund, balance, payment } = await startBilling()
    const { paymentRef } = await topUp(1000)
    await activate('pln_metered')
    await use(200)
    await topUp(400)
    await refund(paymentRef)
    await topUp(500)

    expect(await payment(paymentRef)).toMatchObject({ shortfallCredits: 60_000 })
    expect(await balance()).toBe(50_000)
  })

  test('and mostly spent are refunded down to 0, with the shortfall on record', async () => {
    const { topUp, activate, use, refund, balance, payment, solvaPay, customerRef } =
      await startBilling()
    const { paymentRef } = await topUp(1000)
    await activate('pln_metered')
    await use(160)
    await refund(paymentRef)

    expect(await balance()).toBe(0)
    expect(await payment(paymentRef)).toMatchObject({
      reversedAmount: 1000,
      shortfallCredits: 80_000,
    })
    expect((await solvaPay.getLedger({ customerRef })).entries[0]).toMatchObject({
      kind: 'refund',
      credits: -20_000,
      unbilledCredits: 80_000,
      paymentRef,
    })
  })

  test('are refunded around an open hold, whose call is still paid in full', async () => {
    const { topUp, activate, refund, holds, customerRef } = await startBilling()
    const { paymentRef } = await topUp(1000)
    await activate('pln_metered')
    await holds(customerRef).hold('running', 10)
    await refund(paymentRef)
    expect((await holds(customerRef).capture('running')).hold.charge).toMatchObject({
      credits: 5000,
      unbilledUnits: 0,
    })
  })

  test('are never refunded for more than $10, nor twice for one key', async () => {
    const { topUp, refund, balance } = await startBilling()
    const { paymentRef } = await topUp(1000)
    await times(3, () => refund(paymentRef, 100, { 'idempotency-key': 'once' }))
    const answers = await times(5, () => refund(paymentRef, 400))

    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 400, 400, 400])
    expect(await balance()).toBe(10_000)
  })

  test('are taken back by a dispute, and returned if it is won', async () => {
    const { topUp, activate, use, dispute, balance, events } = await startBilling()
    const { paymentRef } = await topUp(1000)
    await activate('pln_metered')
    await use(20)

    expect(await dispute(paymentRef, 'open')).toMatchObject({ shortfallCredits: 10_000 })
    expect(await balance()).toBe(0)
    expect(await dispute(paymentRef, 'won')).toMatchObject({
      shortfallCredits: 0,
      reversedAmount: 0,
    })
    expect(await balance()).toBe(90_000)
    expect((await events('payment.disp')).map(({ data }) => data.object.status)).toEqual([
      'open',
      'won',
    ])
  })
})

test('whatever is spent, refunded or disputed, the credits kept less the shortfall match the money kept', async () => {
  const { customer, solvaPay, pay, refund, dispute, payment, credits, productRef } =
    await startBilling()
  const step = fc.oneof(
    fc.record({ spend: fc.integer({ min: 1, max: 90 }) }),
    fc.record({ giveBack: fc.integer({ min: 1, max: 600 }) }),
    fc.record({ bank: fc.constantFrom('open', 'won', 'lost') }),
  )
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 3, maxLength: 7 }),
    async (steps) => {
      const customerRef = await customer({ plan: 'pln_metered' })
      const { checkoutUrl } = await solvaPay.createCheckoutSession({
        customerRef,
        purpose: 'credit_topup',
      })
      const { paymentRef } = await pay(checkoutUrl, { amount: 1000 })
      let spent = 0
      for (const { spend, giveBack, bank } of steps) {
        if (spend)
          spent += (await solvaPay.trackUsage({ customerRef, productRef, units: spend }))
            .creditDebit.amount
        if (giveBack) await refund(paymentRef, giveBack)
        if (bank) await dispute(paymentRef, bank)

        const { reversedAmount, shortfallCredits } = await payment(paymentRef)
        expect((await credits(customerRef)) + spent - shortfallCredits).toBe(
          (1000 - reversedAmount) * 100,
        )
        expect(shortfallCredits).toBeGreaterThanOrEqual(0)
      }
    },
  )
  await fc.assert(property, { seed: 1000, numRuns: 20 })
})

describe('a plan', () => {
  test('survives a part refund, and ends with the whole', async () => {
    const { buy, refund, purchase, jumpTo, payments, gate, events } = await startBilling()
    const { paymentRef } = await buy('pln_pro')
    await refund(paymentRef, 999)
    expect(await gate()).toBeUndefined()

    await refund(paymentRef)
    await jumpTo('2027-04-01')
    expect([(await purchase()).status, (await gate()).state]).toEqual([
      'refunded',
      'reactivation_required',
    ])
    expect(await payments('renewal')).toEqual([])
    expect(typesOf(await events('purchase'))).toContain('purchase.refunded')
  })

  test('survives the refund of an earlier period', async () => {
    const { buy, refund, jumpTo, purchase } = await startBilling()
    const { paymentRef } = await buy('pln_pro')
    await jumpTo('2027-03-01')
    await refund(paymentRef)
    expect((await purchase()).status).toBe('active')
  })

  test('that is overdue survives the refund of the period before', async () => {
    const { buy, card, refund, jumpTo, purchase } = await startBilling()
    const { paymentRef } = await buy('pln_pro')
    await card('declined')
    await jumpTo('2027-03-01')
    await refund(paymentRef)
    expect((await purchase()).status).toBe('past_due')
  })

  test.each([
    ['pln_free', 'pln_pro'],
    ['pln_metered', 'pln_pro'],
    ['pln_plus', 'pln_plus'],
  ])(
    'whose dispute is won after a move to %s leaves the customer on %s',
    async (meanwhile, after) => {
      const { buy, grant, activate, dispute, standing } = await startBilling()
      const { paymentRef } = await buy('pln_pro')
      await dispute(paymentRef, 'open')
      await grant(50_000)
      await activate(meanwhile)
      await dispute(paymentRef, 'won')
      expect((await standing()).plan).toBe(after)
    },
  )

  test('is suspended by a dispute, and if that is won runs out its period with no renewal', async () => {
    const { buy, dispute, purchase } = await startBilling()
    const { paymentRef } = await buy('pln_pro')
    await dispute(paymentRef, 'open')
    expect((await purchase()).status).toBe('suspended')
    await dispute(paymentRef, 'won')
    expect(await purchase()).toMatchObject({ status: 'active', autoRenew: false })
  })
})

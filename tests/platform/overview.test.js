import { expect, test } from 'vitest'
import { startBilling } from '../support/billing.js'
import { call, openConsole } from '../support/console.js'
import { PRODUCT, startSandbox, times } from '../support/sandbox.js'

test('every figure of the overview is the sum of a known history', async () => {
  const billing = await startBilling()
  const { solvaPay, customerRef: ann, jumpTo, pay } = billing
  const [bob, cy, dee] = [
    await billing.customer(),
    await billing.customer({ plan: 'pln_metered' }),
    await billing.customer(),
  ]
  const buy = async (customerRef, planRef) =>
    pay(
      (await solvaPay.createCheckoutSession({ customerRef, productRef: PRODUCT, planRef }))
        .checkoutUrl,
    )
  const { get } = await openConsole(billing.platform.consoleUrl)

  // The week before: 31 January to 6 February.
  await buy(ann, 'pln_pro')
  await call(billing, ann, 'render', 4)
  await buy(dee, 'pln_team')
  await get('/console')

  await jumpTo('2027-02-07T08:00:00Z')
  await call(billing, ann, 'render', 3)
  // Five free calls and two gates, whose link is opened and left.
  await fetch((await call(billing, bob, 'crop', 7)).checkoutUrl)
  // One gate, whose link is paid.
  const { paymentRef } = await pay((await call(billing, cy, 'render', 1)).checkoutUrl, {
    amount: 1000,
  })
  await call(billing, cy, 'render', 2, 3)

  await jumpTo('2027-02-13T08:00:00Z')
  await call(billing, cy, 'crop', 1)
  await solvaPay.trackUsage({ customerRef: dee, productRef: PRODUCT, outcome: 'fail' })
  await solvaPay.refundPayment({ paymentRef, amount: 200 })
  await buy(bob, 'pln_plus')
  await solvaPay.setSpendCaps({ customerRef: cy, perCall: 0 })
  await call(billing, cy, 'crop', 1)

  const { words } = await get('/console?days=7')
  for (const expected of [
    // $10 + $5 - $2. Dee's trial is worth nothing yet.
    'Revenue | $13.00 | −35% | $19.99 the period before',
    'Monthly recurring revenue | $24.99 | +25% | $19.99 the period before',
    'Paid calls | 6 | +50% | 4 the period before',
    'Active customers | 3 | +200% | 1 the period before',
    'Gates 4 → their checkouts opened 2 → paid 1',
    'upgrade_required | 2 | 1 | 0 | 0%',
    'topup_required | 1 | 1 | 1 | 100%',
    'spend_cap_reached | 1 | 0 | 0 | –',
    'Links from tools and your app | – | 1 | 1 | 100%',
    'crop | Video tools | 6 | 1 | $0.05 | render | Video tools | 5 | 5 | $0.30',
    '13 Feb 2027 | $3.00 | $24.99 | 1 | 1 | 12 Feb 2027 | $0.00 | $19.99 | 0 | 0',
    '7 Feb 2027 | $10.00 | $19.99 | 5 | 3',
  ]) {
    expect(words).toContain(expected)
  }

  // Dee's trial converts on the 14th, and Ann's plan ends with February.
  await solvaPay.cancelPurchase({ purchaseRef: (await billing.purchase()).reference })
  await jumpTo('2027-03-01T00:00:00Z')
  const month = (await get('/console')).words
  expect(month).toContain('Revenue | $81.99 | $0.00 the period before')
  expect(month).toContain('Monthly recurring revenue | $54.00')
  expect(month).toContain('Active customers | 3')
})

test('entries are counted once, while calls go on and two processes count', async () => {
  const first = await startSandbox()
  const second = await startSandbox({ database: first.database })
  const customers = await times(3, () => first.customer({ plan: 'pln_penny', credits: 100_000 }))
  const consoles = await times(2, (i) => openConsole([first, second][i].platform.consoleUrl))

  for (let round = 0; round < 15; round++) {
    await Promise.all([
      ...customers.map((customerRef) => call(first, customerRef, 'render', 250)),
      ...(round < 2 || round > 12 ? consoles.map(({ get }) => get('/console')) : []),
    ])
  }
  const { words } = await consoles[1].get('/console')
  expect(words).toContain('render | Video tools | 11,250 | 11,250 | $1.125')
  expect(words).toContain('Active customers | 3')
})

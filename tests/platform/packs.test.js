import { describe, expect, test } from 'vitest'
import { startBilling, typesOf } from '../support/billing.js'

describe('two packs of four units', () => {
  async function twoPacks() {
    const billing = await startBilling()
    const first = (await billing.buy('pln_pack')).paymentRef
    const second = (await billing.buy('pln_pack')).paymentRef
    return { ...billing, first, second }
  }

  test('are one purchase of eight', async () => {
    const { purchase, remaining, events } = await twoPacks()
    expect([await remaining(), (await purchase()).planSnapshot.limit]).toEqual([8, 8])
    expect(typesOf(await events('purchase'))).toEqual(['purchase.created', 'purchase.updated'])
  })

  test.each([
    ['first', 'second'],
    ['second', 'first'],
  ])('leave four when the %s is refunded, and end with the %s', async (one, other) => {
    const { refund, remaining, purchase, ...paymentRefs } = await twoPacks()
    await refund(paymentRefs[one])
    expect([await remaining(), (await purchase()).status]).toEqual([4, 'active'])
    await refund(paymentRefs[other])
    expect([await remaining(), (await purchase()).status]).toEqual([0, 'refunded'])
  })

  test('lose a pack only once its refunds add up to the whole', async () => {
    const { refund, remaining, first } = await twoPacks()
    await refund(first, 100)
    expect(await remaining()).toBe(8)
    await refund(first, 200)
    expect(await remaining()).toBe(4)
  })

  test('lose only unused units to a dispute, and get those back if it is won', async () => {
    const { use, buy, dispute, remaining, first } = await twoPacks()
    await use(6)
    await dispute(first, 'open')
    expect(await remaining()).toBe(0)
    await buy('pln_pack')
    expect(await remaining()).toBe(4)
    await dispute(first, 'won')
    expect(await remaining()).toBe(6)
  })

  test('that are both disputed come back one at a time', async () => {
    const { activate, dispute, remaining, first, second } = await twoPacks()
    await dispute(first, 'open')
    await dispute(second, 'open')
    await activate('pln_free')

    await dispute(first, 'won')
    expect(await remaining()).toBe(4)
    await dispute(second, 'won')
    expect(await remaining()).toBe(8)
  })
})

test('a pack that the wallet paid for outlives the refund of one that a card did', async () => {
  const { buy, use, grant, activate, refund, purchase, remaining } = await startBilling()
  await grant(30_000)
  await activate('pln_pack')
  await use(1)
  await refund((await buy('pln_pack')).paymentRef)
  expect([await remaining(), (await purchase()).status]).toEqual([3, 'active'])
})

test.each([
  ['release', 8],
  ['capture', 5],
])(
  'three units held while a second pack is bought, after their %s, leave %d',
  async (end, left) => {
    const { buy, holds, customerRef, remaining } = await startBilling()
    await buy('pln_pack')
    await holds(customerRef).hold('running', 3)
    await buy('pln_pack')
    await holds(customerRef)[end]('running')
    expect(await remaining()).toBe(left)
  },
)

import { describe, expect, test } from 'vitest'
import { eventually, startLiveBilling } from '../support/billing.js'
import { bySql } from '../support/database.js'
import { PORTAL, startPortal } from '../support/portal.js'
import { PRODUCT, times } from '../support/sandbox.js'

describe('a receipt', () => {
  test('is mailed once for a payment, and not for a decline or a trial', async () => {
    const { link, pay, buy, mail } = await startPortal()
    const url = await link({ purpose: 'credit_topup' })
    await pay(url, { amount: 500, outcome: 'declined' })
    await times(5, () => pay(url, { amount: 1250 }))
    await buy('pln_team')

    expect(await mail()).toMatchObject([
      {
        subject: 'Your receipt from Acme Video for $12.50',
        text: expect.stringContaining(`${PORTAL}/receipts/pay_`),
      },
    ])
  })

  test('says so when no real money moved', async () => {
    const { topUp, mail } = await startPortal()
    await topUp(500)
    expect((await mail())[0].text).toContain('This was a test: no real money moved.')
  })

  test('is not queued for a placeholder address', async () => {
    const { solvaPay, link, pay, api } = await startPortal()
    const customerRef = await solvaPay.ensureCustomer('user-7')
    const { status } = await pay(await link({ customerRef }), { amount: 500 })

    expect(status).toBe('succeeded')
    expect((await api.ok('GET', '/v1/sandbox/mail')).messages).toEqual([])
  })

  test('is not queued with no mail server', async () => {
    const { payFor, balance, database } = await startLiveBilling()
    await payFor({ preset: 500 })

    expect(await balance()).toBe(50_000)
    expect(await bySql(database, 'select reference from mails')).toEqual([])
  })
})

describe('a low balance', () => {
  async function nearlyLow(recharge) {
    const portal = await startPortal()
    const { customerRef } = portal
    await portal.grant(10_000)
    await portal.activate('pln_metered')
    if (recharge) {
      await portal.card(recharge.card)
      await portal.api.ok('PUT', '/auto-recharge', {
        customerRef,
        enabled: true,
        triggerType: 'balance',
        currency: 'USD',
        thresholdAmountMajor: 1,
        topupAmountMajor: 1,
        maxMonthlySpendMajor: 1,
      })
    }
    return { ...portal, warnings: () => portal.mail(/is low/) }
  }

  test('is mailed once a day at most', async () => {
    const { use, grant, clock, warnings } = await nearlyLow()
    await times(20, () => use())
    await grant(10_000)
    await use()
    expect(await warnings()).toMatchObject([{ text: expect.stringContaining('left') }])

    clock.advance(24 * 60 * 60_000)
    await grant(500)
    await use()
    expect(await warnings()).toHaveLength(2)
  })

  test("is not mailed while auto-recharge mends it, but is once the month's limit stops that", async () => {
    const { use, balance, warnings } = await nearlyLow({ card: 'succeeded' })
    await use()
    await eventually(async () => expect(await balance()).toBe(19_500))
    expect(await warnings()).toEqual([])

    await use(20)
    expect(await warnings()).toHaveLength(1)
  })

  test('is mailed when auto-recharge is declined', async () => {
    const { use, warnings } = await nearlyLow({ card: 'declined' })
    await use()

    await eventually(async () =>
      expect(await warnings()).toMatchObject([
        { text: expect.stringContaining('could not charge') },
      ]),
    )
  })
})

describe('a failed renewal', () => {
  async function overdue({ licensed = false } = {}) {
    const portal = await startPortal()
    const owner = { customerRef: portal.customerRef, productRef: PRODUCT }
    if (licensed) await portal.api.ok('POST', '/license-keys', owner)
    await portal.buy('pln_pro')
    await portal.card('declined')
    await portal.jumpTo('2027-02-28T10:00:00Z')
    return portal
  }

  test('says what happens next, and when it has happened', async () => {
    const { mail, jumpTo } = await overdue()
    await jumpTo('2027-03-07T09:59:00Z')
    const letters = await mail(/Pro plan/)
    expect(letters).toHaveLength(1)
    expect(letters[0].text).toMatch(/\$19\.99.*again on 1 March 2027.*until 7 March 2027, 10:00/s)

    await jumpTo('2027-03-07T10:01:00Z')
    expect((await mail(/Pro plan/)).map(({ subject }) => subject)).toEqual([
      'Your Pro plan for Video tools could not be renewed',
      'Your Pro plan for Video tools has ended',
    ])
  })

  test.for([
    [false, 'You keep access until', 'license key'],
    [true, 'Your license key has stopped', 'keep access'],
  ])('promises access only without a license key: %s', async ([licensed, says, neverSays]) => {
    const { mail, browser, signInAt } = await overdue({ licensed })
    const [letter] = await mail(/renewed/)
    const [link] = /http\S+/.exec(letter.text)
    const person = browser()
    await signInAt(person, link)

    expect(letter.text).toContain(says)
    expect(letter.text).not.toContain(neverSays)
    expect((await person.open(link)).text.includes('license key has stopped')).toBe(licensed)
  })

  test('has a link that mends it', async () => {
    const { mail, browser, signInAt, purchase } = await overdue()
    const [link] = /http\S+/.exec((await mail(/renewed/))[0].text)
    const person = browser()
    await signInAt(person, link)
    expect((await person.open(link)).text).toContain('Pay now')

    const { location } = await person.act('/change-plan', { productRef: PRODUCT })
    await person.open(location, { planRef: 'pln_pro' })
    expect((await purchase()).status).toBe('active')
  })
})

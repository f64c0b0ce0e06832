import { describe, expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { oauthOf } from '../support/oauth.js'
import { PORTAL, startLivePortal, startPortal } from '../support/portal.js'
import { PRODUCT, times } from '../support/sandbox.js'

async function signedIn(start = startPortal) {
  const portal = await start()
  const person = await portal.signedIn()
  return { ...portal, person, see: async (path = '') => (await person.open(PORTAL + path)).text }
}

describe('spend caps', () => {
  test('are typed as money, read back unchanged, and lifted by an empty field', async () => {
    const { person, caps } = await signedIn()
    await person.act('/caps/save', { perCall: '1.2340', perDay: '$5', perMonth: '1.000,50' })
    const saved = await caps()
    expect(saved).toMatchObject({ perCall: 12_340, perDay: 50_000, perMonth: 10_005_000 })

    const { html } = await person.open(`${PORTAL}/caps`)
    const shown = (name) => new RegExp(`name="${name}"[^>]* value="([^"]*)"`).exec(html)[1]
    await person.act('/caps/save', { perCall: shown('perCall'), perMonth: shown('perMonth') })
    expect(await caps()).toEqual({ ...saved, perDay: undefined })
  })

  test('with a mistake change nothing, and keep what was typed', async () => {
    const { person, caps } = await signedIn()
    const page = await person.act('/caps/save', { perCall: '2', perDay: 'lots' })

    expect(page).toMatchObject({ status: 400, text: expect.stringContaining('Per day:') })
    expect(page.html).toMatch(/value="2".*value="lots"/)
    expect((await caps()).perCall).toBeUndefined()
  })
})

test('usage is paged, and shows what is on hold', async () => {
  const { see, grant, activate, use, holds, customerRef } = await signedIn()
  await grant(100_000)
  await activate('pln_metered')
  await times(25, () => use())
  await holds(customerRef).hold('running', 3)

  expect(await see('/usage')).toMatch(/Running now.*\$0\.15.*1 to 25 of 26/)
  expect(await see('/usage?page=2')).toContain('Credit granted')
})

test('a receipt shows its card and its refund', async () => {
  const { see, topUp, refund } = await signedIn()
  const { paymentRef } = await topUp(2000)
  await refund(paymentRef, 500)

  expect(await see('/receipts')).toContain('Partly refunded')
  expect(await see(`/receipts/${paymentRef}`)).toMatch(/4242.*\$20\.00.*−\$5\.00.*\$15\.00/)
})

test('a double click opens one checkout, which leads back to the portal', async () => {
  const { person, balance } = await signedIn()
  const { own } = await person.open(PORTAL)
  const [first, second] = await times(2, () => person.open(`${PORTAL}/top-up`, own))
  expect(second.location).toBe(first.location)

  await person.open(first.location, { preset: 500 })
  expect((await person.open(first.location)).location).toBe(`${PORTAL}?done=checkout`)
  expect(await balance()).toBe(50_000)
})

test('a plan is changed, cancelled and reactivated', async () => {
  const { person, see, purchase } = await signedIn()
  const { location } = await person.act('/change-plan', { productRef: PRODUCT })
  await person.open(location, { planRef: 'pln_pro' })
  const { reference } = await purchase()

  expect(await see(`/cancel/${reference}`)).toContain('You keep the plan until 28 February 2027')
  await person.act(`/cancel/${reference}/confirm`)
  expect((await purchase()).autoRenew).toBe(false)

  const form = { ...(await person.open(PORTAL)).own, reference }
  const answers = await times(2, () => person.open(`${PORTAL}/reactivate`, form))
  expect(answers.map(({ status }) => status)).toEqual([303, 303])
  expect((await purchase()).autoRenew).toBe(true)
})

test('auto-recharge waits for a card, charges it, and is turned off', async () => {
  const { person, see, balance, grant, activate, use } = await signedIn()
  await grant(20_000)
  await activate('pln_metered')
  const refused = await person.act('/auto-recharge/save', { threshold: '2', amount: '1' })
  expect(refused.text).toContain('Add this much: Must be at least $2.00')

  await person.act('/auto-recharge/save', { threshold: '2', amount: '19.99' })
  expect(await see('/auto-recharge')).toContain('Needs a card')
  await person.act('/card/save')
  await use()
  await eventually(async () => expect(await balance()).toBe(219_400))

  await person.act('/auto-recharge/turn-off')
  expect(await see()).toContain('Auto-recharge is off')
})

test("a card is saved on Stripe's page without waiting for the webhook, and removed", async () => {
  const { person, see, stripe, savedCard, platform } = await signedIn(startLivePortal)
  const pageId = (await person.act('/card/save')).location.split('/').at(-1)
  expect(stripe.objects.get(pageId).success_url).toBe(`${platform.url}${PORTAL}/card`)
  stripe.payPage(pageId)

  expect(await see('/card')).toContain('Mastercard ending in 4444')
  await person.act('/card/remove/confirm')
  await stripe.sendAll()
  expect(await savedCard()).toEqual({ kind: 'none' })
  expect(stripe.charges()).toEqual([])
})

test('a revoked client can no longer refresh', async () => {
  const portal = await signedIn()
  const oauth = oauthOf(portal)
  const client = await oauth.newClient({ client_name: '<b>Desk</b>' })
  const tokens = await oauth.tokens(client, {}, portal.email)
  const page = await portal.person.open(`${PORTAL}/clients`)
  expect(page.html).toContain('&lt;b&gt;Desk')

  await portal.person.act('/clients/revoke', { reference: page.field('reference') })
  expect((await oauth.refresh(client, tokens.refresh_token)).body.error).toBe('invalid_grant')
})

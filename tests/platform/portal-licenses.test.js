import { expect, test } from 'vitest'
import {
  configIn,
  follow,
  keyIn,
  LICENSES,
  PRICING,
  startLicensePages,
} from '../support/license-pages.js'
import { PORTAL } from '../support/portal.js'
import { PRODUCT, times } from '../support/sandbox.js'

// portal-access.test.js holds every route of the portal, these too, to its sign-in and its own forms.

async function withKey() {
  const portal = await startLicensePages()
  const { key, reference } = await portal.issue()
  const { activationId } = await portal.activateDevice(key, '<b>Laptop</b>')
  return { ...portal, key, reference, activationId, owner: await portal.signedIn() }
}

test('a customer sees the end of their key and its devices, and frees one', async () => {
  const { owner, key, reference, activationId, activateDevice } = await withKey()
  const { text, html } = await owner.open(LICENSES)

  expect(text).toContain(`Video tools Active Key VEND-…-${key.slice(-4)} Plan Free (free tier)`)
  expect(text).toContain('1 of 1 in use')
  expect(html).toContain('&lt;b&gt;Laptop')
  expect([html.includes('<b>'), keyIn(html)]).toEqual([false, undefined])
  expect(await activateDevice(key, 'Desktop')).toMatchObject({ activated: false })

  const freed = await follow(owner, owner.act('/licenses/free', { reference, activationId }))
  expect(freed.text).toContain('0 of 1 in use')
  expect(await activateDevice(key, 'Desktop')).toMatchObject({ activated: true })
})

test('replacing a key revokes it, and shows and mails one new key for a double click', async () => {
  const { owner, key, reference, validate, mail, isStored, keys } = await withKey()
  const { own } = await owner.open(LICENSES)
  const answers = await times(2, () => owner.open(`${LICENSES}/replace`, { ...own, reference }))
  const page = await follow(owner, answers[1])
  const fresh = keyIn(page.text)

  expect(await validate(key)).toMatchObject({ reason: 'key_revoked' })
  expect(await validate(fresh)).toMatchObject({ valid: true, activationsRemaining: 1 })
  expect(configIn(page.html).mcpServers['video-tools'].env).toEqual({ VEND_LICENSE_KEY: fresh })
  expect((await mail(/license key/)).map(({ text }) => keyIn(text))).toEqual([fresh])
  expect([await isStored(fresh), keyIn((await owner.open(LICENSES)).html)]).toEqual([
    false,
    undefined,
  ])

  const fromAnotherTab = await owner.act('/licenses/replace', { reference })
  expect(fromAnotherTab.text).toContain('already been replaced')
  expect(await keys()).toHaveLength(2)
})

test('a customer may replace keys ten times a day', async () => {
  const { owner } = await withKey()
  const statuses = []
  for (let count = 0; count < 11; count++) {
    const { own, field } = await owner.open(LICENSES)
    const form = { ...own, reference: field('reference') }
    statuses.push((await owner.open(`${LICENSES}/replace`, form)).status)
  }
  expect(statuses).toEqual([...Array(10).fill(303), 429])
})

test('a plan of a licensed product comes with one key, and only then is the page in the navigation', async () => {
  const portal = await startLicensePages()
  const { customerRef, solvaPay, pay, validate, keys } = portal
  const studio = { customerRef, productRef: 'prd_studio' }
  await pay((await solvaPay.createCheckoutSession(studio)).checkoutUrl, { planRef: 'pln_studio' })
  const owner = await portal.signedIn()
  const getKey = (productRef) => owner.act('/licenses/issue', { productRef })

  expect((await owner.open(PORTAL)).html).not.toContain(LICENSES)
  expect((await owner.open(LICENSES)).html).toContain(`href="${PRICING}"`)
  expect([(await getKey(PRODUCT)).status, (await getKey('prd_studio')).status]).toEqual([404, 404])

  await portal.buy('pln_pro')
  expect((await owner.open(PORTAL)).html).toContain(LICENSES)
  expect((await owner.open(LICENSES)).text).toContain('Get a key')
  await times(2, () => getKey(PRODUCT))
  expect(await validate(keyIn((await owner.open(LICENSES)).text))).toMatchObject({ tier: 'pro' })
  expect(await keys()).toHaveLength(1)
})

test('a key whose renewal failed is shown as inactive, with the remedy', async () => {
  const portal = await startLicensePages()
  await portal.buy('pln_pro')
  await portal.issue()
  await portal.card('declined')
  await portal.jumpTo('2027-02-28T11:00:00Z')
  const { text } = await (await portal.signedIn()).open(LICENSES)
  expect(text).toContain('Inactive This key opens nothing just now')
})

test("one customer sees and changes nothing of another's key", async () => {
  const portal = await withKey()
  const { key, reference, activationId } = portal
  const strangerRef = await portal.customer()
  const theirOwn = (await portal.issue(strangerRef)).reference
  const stranger = await portal.signedIn(strangerRef)

  const { html } = await stranger.open(LICENSES)
  for (const other of [reference, activationId, 'Laptop']) expect(html).not.toContain(other)
  for (const action of ['replace', 'free']) {
    expect((await stranger.act(`/licenses/${action}`, { reference, activationId })).status).toBe(
      404,
    )
  }
  await stranger.act('/licenses/free', { reference: theirOwn, activationId })
  expect(await portal.validate(key)).toMatchObject({ valid: true, activationsRemaining: 0 })
})

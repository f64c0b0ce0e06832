import { expect, test } from 'vitest'
import { keyIn, PRICING, startLicensePages } from '../support/license-pages.js'
import { mailedCode } from '../support/oauth.js'
import { startWalk } from '../support/walk.js'

const BUYER = 'ada@example.com'

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'by keyboard, in %s at %d px, a key is bought, replaced, found and revoked',
  async (colorScheme, width) => {
    const shop = await startLicensePages()
    const walk = await startWalk({ colorScheme, width })
    const { page, main, sees, follow, press, unfold } = walk
    const shownKey = async () => keyIn(await main.innerText())

    await page.goto(shop.platform.url + PRICING)
    await sees('Choose a plan')
    await follow('Choose Pro', 'confirm the address')
    await page.getByLabel('Email').fill(BUYER)
    await press('Send me a code')
    await page.getByLabel('Code').fill(await mailedCode(shop, BUYER))
    await press('Continue')
    await press('Confirm plan and pay', 'Copy it now')
    const bought = await shownKey()
    await shop.activateDevice(bought, 'claude-desktop')
    await shop.activateDevice(bought, '<script>alert(1)</script>')
    await page.reload()
    await sees('You already have a key')
    expect(await shownKey()).toBeUndefined()
    await page.goto(shop.platform.url + PRICING)
    await sees('Your plan')

    await follow('Manage your keys and devices', '2 of 3 in use')
    await press('Free slot of claude-desktop')
    await unfold('Replace key')
    await press('Replace key', 'Your new key')
    const replacement = await shownKey()
    await shop.activateDevice(replacement, 'cursor')

    await page.goto(shop.platform.consoleUrl)
    await follow('Licenses', '2 keys')
    await follow('Set up: Studio', 'Sell it by license key')
    await press('Make project key')
    await page.getByLabel('Upstream URL').fill(shop.receiver.url)
    await page.getByLabel('Upstream headers').fill('Authorization: Bearer s3cret')
    await press('Save', 'The settings have been saved')
    await follow('See its plans')
    await unfold('Add a plan')
    await sees('Tools allowed')
    await follow('Licenses')
    await page.getByLabel('Find by key').fill(replacement.toLowerCase())
    await press('Find', 'cursor')
    await unfold('Revoke')
    await press('Revoke')
    await follow(BUYER, 'License keys')
    await follow('See all, or issue one')
    await page.getByRole('combobox', { name: 'Product' }).selectOption('Video tools')
    await press('Issue key', 'It is not shown again')

    const keys = [bought, replacement, await shownKey()]
    const validations = await Promise.all(keys.map(shop.validate))
    expect(validations).toMatchObject([
      { reason: 'key_revoked' },
      { reason: 'key_revoked' },
      { valid: true, tier: 'pro' },
    ])
  },
)

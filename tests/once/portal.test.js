import { expect, test } from 'vitest'
import { faultsOf } from '../support/accessibility.js'
import { BILLING_CATALOG } from '../support/billing.js'
import { openPage } from '../support/browser.js'
import { mailedCode, oauthOf } from '../support/oauth.js'
import { startPortal } from '../support/portal.js'
import { CATALOG } from '../support/sandbox.js'
import { camera } from '../support/screenshots.js'

const MOST_TAB_STOPS = 60

async function furnished() {
  const products = { ...BILLING_CATALOG.products, prd_audio: CATALOG.products.prd_audio }
  const merchant = { ...BILLING_CATALOG.merchant, supportEmail: 'help@example.com' }
  const portal = await startPortal({ catalog: { merchant, products } })
  const { api, customerRef, email } = portal
  await api.ok('PATCH', `/customers/${customerRef}`, { name: '<script>alert(1)</script>' })
  await portal.buy('pln_plus')
  await portal.refund((await portal.topUp(2500)).paymentRef, 500)
  for (const units of [1, 4, 2.5]) await portal.use(units)
  await portal.holds(customerRef).hold('running', 3)
  const oauth = oauthOf(portal)
  await oauth.tokens(await oauth.newClient(), {}, email)
  return portal
}

/** Works a page with Tab, Enter and typing only. */
function byKeyboard(page, look) {
  const takePicture = camera(page, look)

  async function tabTo(target) {
    await target.waitFor()
    const isFocused = () => target.evaluate((element) => element === document.activeElement)
    for (let stops = 0; !(await isFocused()); stops++) {
      expect(stops, `${target} is out of the keyboard's reach`).toBeLessThan(MOST_TAB_STOPS)
      await page.keyboard.press('Tab')
    }
  }

  async function sees(text) {
    await page.locator('main').getByText(text).first().waitFor()
    expect(await faultsOf(page), text).toEqual([])
    expect(await page.locator('script').count(), text).toBe(0)
    await takePicture()
  }

  const activate = (role) => async (name, thenSees) => {
    await tabTo(page.getByRole(role, { name, exact: true }).first())
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')])
    if (thenSees) await sees(thenSees)
  }

  return {
    sees,
    press: activate('button'),
    follow: activate('link'),
    async type(label, text) {
      await tabTo(page.getByRole('textbox', { name: label }))
      await page.keyboard.press('ControlOrMeta+A')
      await page.keyboard.type(text)
    },
  }
}

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'in %s at %d px, the keyboard reaches everything, and axe finds nothing serious',
  async (colorScheme, width) => {
    const portal = await furnished()
    const page = await openPage({ colorScheme, viewport: { width, height: 720 } })
    const { sees, press, follow, type } = byKeyboard(page, `${colorScheme}-${width}`)

    await page.goto(await portal.portalLink())
    await sees('Spend caps')
    await press('Send me a code', 'Check your inbox')
    await type('Code', await mailedCode(portal, portal.email))
    await press('Continue', '<script>alert(1)</script>')

    await press('Add credit', 'Another card')
    await press('Pay', 'You are all set')
    await press('Change plan', 'Choose a plan')
    await follow('Return to your account')
    await follow('Cancel plan', 'What happens')
    await press('Cancel plan', 'Your plan is cancelled')
    await press('Reactivate')
    await follow('Usage', 'Running now')

    await follow('Spend caps')
    await type('Per day', 'five')
    await press('Save caps', 'is not an amount of money')
    await type('Per day', '5')
    await press('Save caps', 'Your spend caps are saved')

    await follow('Receipts', 'Partly refunded')
    await follow('$25.00 of credit', 'Total paid')
    await page.emulateMedia({ media: 'print' })
    expect(await page.locator('body').innerText()).toMatch(/^Sandbox: no real money\s+Receipt/)
    await page.emulateMedia({ media: 'screen' })
    await follow('Auto-recharge')
    await type('When the balance is under', '2')
    await type('Add this much', '10')
    await press('Turn on', 'Auto-recharge is saved')

    await follow('Card', 'Saved card')
    await follow('Remove card', 'What happens')
    await press('Remove card', 'No card is saved')
    await press('Add a card')
    await follow('Clients', 'Desk')
    await press('Revoke Desk', 'Nothing is connected')
    await press('Sign out', 'To see and manage your account')

    await page.goto(await portal.link({ purpose: 'credit_topup' }))
    await sees('Email me a code')
    await press('Email me a code to use my Visa ending in 4242')
    await type('Code', await mailedCode(portal, portal.email))
    await press('Continue', 'Another card')

    expect(await portal.caps()).toMatchObject({ perDay: 50_000 })
    expect(await portal.purchase()).toMatchObject({ autoRenew: true })
    expect(await portal.payments('credit_topup')).toHaveLength(2)
  },
)

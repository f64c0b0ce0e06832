import { createSolvaPayMcpServer, paywallToolResult } from '@solvapay/mcp'
import { describe, expect, test } from 'vitest'
import { CATALOG, manualClock, PRODUCT, startSandbox } from '../support/sandbox.js'
import { mountWidget } from '../support/widget.js'

const RESOURCE_URI = 'ui://solvapay/mcp-app.html'
const PATIENTLY = { timeout: 30_000 }
const GO_ON = expect.stringContaining('Please go on')

async function setUp({ plan, credits, paidPlan, plans, server: serverOptions } = {}) {
  const catalog = structuredClone(CATALOG)
  Object.assign(catalog.products[PRODUCT].plans, plans)
  const sandbox = await startSandbox({ catalog, clock: manualClock() })
  const { solvaPay } = sandbox
  const customerRef = await sandbox.customer({ plan, credits })
  if (paidPlan) {
    const order = { customerRef, productRef: PRODUCT, planRef: paidPlan }
    await sandbox.pay((await solvaPay.createCheckoutSession(order)).checkoutUrl)
  }

  async function gated({ product = PRODUCT, units = 6 }) {
    const { gate } = await solvaPay.paywall.decide({}, { product, units }, () => customerRef)
    return paywallToolResult(gate, { resourceUri: RESOURCE_URI })
  }
  const server = (gate = {}) =>
    createSolvaPayMcpServer({
      solvaPay,
      productRef: PRODUCT,
      getCustomerRef: () => customerRef,
      additionalTools: ({ server }) => server.registerTool('gated', {}, () => gated(gate)),
      ...serverOptions,
    })
  return {
    ...sandbox,
    customerRef,
    mount: (tool, args, options) => mountWidget(server(options?.gate), tool, args, options),
    currentPlan: async (extra) => (await sandbox.limits(customerRef, extra)).plan,
  }
}

const looks = ({ calls }) => calls.filter(({ name }) => name === 'check_purchase').length

/** Waits until the widget has looked at the account, and has had the answer. */
async function afterALook(seen) {
  const before = looks(seen)
  await expect.poll(() => looks(seen), PATIENTLY).toBeGreaterThan(before + 1)
}

describe('paying', () => {
  test('a person on the free plan buys another on the checkout page, and the model is told', async () => {
    const { mount, currentPlan } = await setUp()
    const { widget, press, shows, seen, checkoutPage } = await mount('upgrade')
    await widget.getByLabel('Pro').check()
    await press('Continue to checkout')
    const checkout = await checkoutPage()
    await afterALook(seen)
    expect(seen.messages).toEqual([])

    expect(await checkout.getByLabel('Pro').isChecked()).toBe(true)
    await checkout.getByRole('button', { name: 'Confirm plan' }).click()
    await shows('Pro is active')

    expect(await currentPlan()).toBe('pln_pro')
    await expect.poll(() => seen.messages, PATIENTLY).toEqual([GO_ON])
    expect(seen.contexts).toEqual([expect.stringContaining('Plan: Pro')])
  })

  test('a top-up adds to credit that was there, and neither a released hold nor a declined card is one', async () => {
    const { mount, holds, customerRef } = await setUp({ plan: 'pln_metered', credits: 2000 })
    await holds(customerRef).hold('h1', 2)
    const { press, shows, seen, text, checkoutPage } = await mount('topup')
    await press('Continue to checkout')
    const checkout = await checkoutPage()

    await holds(customerRef).release('h1')
    await checkout.getByRole('button', { name: 'Try a declined card' }).first().click()
    await afterALook(seen)
    expect(seen.messages).toEqual([])

    await checkout.getByRole('button', { name: 'Pay', exact: true }).click()
    await shows('Credit added')
    expect(await text()).toContain('$10.20')
    await expect.poll(() => seen.messages, PATIENTLY).toEqual([GO_ON])
  })

  test('a refused link is shown for copying, and a second pack bought with it is noticed', async () => {
    const plans = { pln_pack: { name: 'Pack', type: 'one-time', price: '$5', limit: 50 } }
    const { mount, pay } = await setUp({ plans, paidPlan: 'pln_pack' })
    const options = { refusesLinks: true, width: 320 }
    const view = await mount('upgrade', { planRef: 'pln_pack' }, options)
    await view.press('Continue to checkout')
    await view.widget.getByText('could not be opened').waitFor()
    await view.press('Copy')

    const link = await view.widget.getByRole('textbox', { name: 'Checkout link' }).inputValue()
    expect(view.seen.links).toEqual([link])
    expect(await view.text()).toContain('Copied.')
    expect(await view.faults()).toEqual([])
    await pay(link)
    await view.shows('Pack is active')
    expect(await view.text()).toContain('100 units')
  })

  test('a usage-based plan that is chosen on the checkout page waits for its first credit', async () => {
    const { mount } = await setUp()
    const { press, shows, seen, text, checkoutPage } = await mount('upgrade', {
      planRef: 'pln_pro',
    })
    await press('Continue to checkout')
    const checkout = await checkoutPage()
    await checkout.getByLabel('Metered').check()
    await checkout.getByRole('button', { name: 'Confirm plan' }).click()
    await afterALook(seen)
    expect(await text()).toContain('Finish in your browser')

    await checkout.getByRole('button', { name: 'Pay', exact: true }).click()
    await shows('Credit added')
    await expect.poll(() => seen.messages, PATIENTLY).toEqual([GO_ON])
  })

  test('a plan that has changed since it was shown is not bought', async () => {
    const { mount, solvaPay, credits, customerRef } = await setUp({ credits: 500_000 })
    const { reference: productRef } = await solvaPay.createProduct({ name: 'Maps' })
    const plan = await solvaPay.createPlan({ productRef, name: 'Pro', price: 2900 })
    const { widget, press, shows, seen } = await mount('upgrade', { productRef })
    await shows('Choose a plan')
    await solvaPay.updatePlan(productRef, plan.reference, { price: 3900 })
    await press('Pay $29.00 from your balance')
    await widget.getByText('The price has changed.').waitFor()

    await solvaPay.updatePlan(productRef, plan.reference, { hidden: true })
    await press('Continue to checkout')
    await widget.getByRole('alert').getByText('no longer on sale').waitFor()
    expect(await credits(customerRef)).toBe(500_000)
    expect(seen.links).toEqual([])
  })

  test('the keyboard alone buys a plan, and the focus follows each step', async () => {
    const { mount, pay } = await setUp()
    const { page, widget, shows, seen } = await mount('upgrade')
    const focused = () => widget.evaluate(() => document.activeElement.textContent)
    await shows('Choose a plan')
    // The frame has a process of its own, and gets no key until the focus has crossed over to it.
    await page.keyboard.press('Tab')
    await widget.waitForFunction(() => document.hasFocus() && document.querySelector(':focus'))
    for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown', 'Tab']) {
      await page.keyboard.press(key)
    }
    expect(await focused()).toBe('Continue to checkout')

    await page.keyboard.press('Enter')
    await shows('Finish in your browser')
    expect(await focused()).toBe('Finish in your browser')
    await expect.poll(() => seen.links, PATIENTLY).toHaveLength(1)
    await pay(seen.links[0])
    await shows('Pro is active')
    await page.keyboard.press('Tab')
    expect(await focused()).toBe('View your account')
  })

  test('the widget stops looking after a while, and looks again when asked', async () => {
    const { mount, pay } = await setUp({ plan: 'pln_metered' })
    const { page, widget, press, shows, seen } = await mount('topup', {}, { fakeClock: true })
    await press('Continue to checkout')
    await afterALook(seen)
    await page.clock.setSystemTime(Date.now() + 16 * 60_000)
    await widget.getByText('No payment has arrived yet.').waitFor()

    const before = looks(seen)
    await pay(seen.links[0], { amount: 500 })
    await page.clock.runFor(60_000)
    expect(looks(seen)).toBe(before)
    await press('Check again')
    await shows('Credit added')
  })

  test('a host that offers nothing gets no request, and the person still gets a link', async () => {
    const { mount } = await setUp()
    const { widget, press, seen, text, shows } = await mount('gated', {}, { capabilities: {} })
    await press('Continue to checkout')
    const link = await widget.getByRole('textbox', { name: 'Checkout link' }).inputValue()
    await press('I have paid')
    await shows('Thank you')

    expect(link).toContain('/customer/checkout?id=')
    expect(await text()).toContain('Say in the chat')
    expect(seen).toMatchObject({ links: [], messages: [], calls: [{ name: 'gated' }] })
  })
})

describe('with no checkout page', () => {
  test('a usage-based plan is activated, and the model waits until there is credit', async () => {
    const { mount, currentPlan } = await setUp()
    const { press, shows, seen, text } = await mount('upgrade')
    await press('Activate Metered')
    await shows('Add credit')

    expect(await text()).toContain('Metered is active. Add credit to go on.')
    expect(await currentPlan()).toBe('pln_metered')
    expect(seen).toMatchObject({ links: [], messages: [] })
  })

  test('a plan is paid from the balance only by the button that says so', async () => {
    const { mount, credits, customerRef } = await setUp({ credits: 300_000 })
    const { press, shows, seen } = await mount('upgrade', { planRef: 'pln_pro' })
    await press('Pay $29.00 from your balance')
    await shows('Pro is active')

    expect(await credits(customerRef)).toBe(10_000)
    await expect.poll(() => seen, PATIENTLY).toMatchObject({ links: [], messages: [GO_ON] })
  })

  test('a cheaper plan is offered, but never chosen beforehand', async () => {
    const { mount } = await setUp({ paidPlan: 'pln_pro' })
    const { widget, shows } = await mount('upgrade')
    await shows('Choose a plan')
    expect(await widget.getByRole('radio', { checked: true }).count()).toBe(0)
    await widget.getByRole('radio', { name: /^Free/ }).check()
    await widget.getByRole('button', { name: 'Activate Free' }).waitFor()
  })

  test('paid time is given up only after a question', async () => {
    const { mount, currentPlan } = await setUp({ paidPlan: 'pln_pro' })
    const { press, shows, text } = await mount('activate_plan', { planRef: 'pln_free' })
    await press('Activate Free')
    await shows('Switch to Free?')
    expect(await text()).toContain('You give up paid time until 28 February 2027')
    await press('Keep Pro')
    expect(await currentPlan()).toBe('pln_pro')

    await press('Activate Free')
    await press('Switch plan')
    await shows('Free is active')
    expect(await currentPlan()).toBe('pln_free')
  })

  test('the account view cancels a renewal and resumes it', async () => {
    const { mount, solvaPay, customerRef } = await setUp({ paidPlan: 'pln_pro' })
    const { widget, press, shows, seen } = await mount('upgrade')
    const renews = async () => (await solvaPay.getCustomer({ customerRef })).purchases[0].autoRenew
    await press('Account')
    await press('Cancel renewal')
    await shows('Cancel the renewal?')
    await press('Cancel renewal')
    await widget.getByText('Ends on').waitFor()
    expect(await renews()).toBe(false)

    await press('Resume renewal')
    await widget.getByText('Renews on').waitFor()
    expect(await renews()).toBe(true)
    expect(seen.messages).toEqual([])
  })
})

describe('the first screen', () => {
  test.each([
    ['activate_plan', {}, 'Choose a plan', 'You are on Free'],
    ['activate_plan', { planRef: 'pln_pro' }, 'Choose a plan', 'must be paid for first'],
    ['activate_plan', { planRef: 'pln_free' }, 'Free is active', '5 units'],
    ['activate_plan', { planRef: 'pln_metered' }, 'Add credit', 'Metered is active'],
    ['upgrade', { planRef: 'pln_staff' }, 'Choose a plan', 'not on sale'],
    ['topup', { productRef: 'prd_none' }, 'That did not work', 'not found'],
    ['gated', {}, 'Choose a plan', 'needs a plan that covers it'],
  ])('for %s %j is "%s", and says nothing to the model', async (tool, args, title, words) => {
    const { mount } = await setUp()
    const { shows, text, seen } = await mount(tool, args)
    await shows(title)
    expect(await text()).toContain(words)
    expect(seen.messages).toEqual([])
  })

  test('says that a daily allowance is for a day, whatever the billing cycle', async () => {
    const plans = { pln_daily: { name: 'Daily', price: '$9', limit: 20, limitPeriod: 'day' } }
    const { shows, text } = await (await setUp({ plans })).mount('upgrade')
    await shows('Choose a plan')
    expect(await text()).toContain('20 units a day')
  })

  test('takes no room in text mode', async () => {
    const { mount } = await setUp()
    const { widget } = await mount('upgrade', { mode: 'text' })
    await widget.locator('main').waitFor({ state: 'hidden' })
    expect(await widget.evaluate(() => document.body.offsetHeight)).toBe(0)
  })

  test("for another product's gate keeps to that product", async () => {
    const { mount, currentPlan } = await setUp({ credits: 1000 })
    const { press, shows } = await mount('gated', {}, { gate: { product: 'prd_audio' } })
    await press('Activate By the second')
    await shows('By the second is active')

    expect(await currentPlan({ productRef: 'prd_audio' })).toBe('pln_metered')
    expect(await currentPlan()).toBe('pln_free')
  })
})

describe('its look', () => {
  test.each(['light', 'dark'])(
    "at 320 px in the %s theme, every view fits, passes axe, and keeps a merchant's markup as text",
    async (theme) => {
      const name = '<img src=x onerror=alert(1)>'
      const plans = {
        pln_markup: { name, description: 'W'.repeat(80), price: '999999 USD', limit: 10 },
        pln_trial: { name: 'Taster', price: '$9', trialDays: 7 },
      }
      const server = { branding: { brandName: name } }
      const { mount } = await setUp({ plans, paidPlan: 'pln_markup', server })
      const view = await mount('upgrade', {}, { width: 320, hostContext: { theme } })

      for (const [button, title] of [
        ['Credit', 'Add credit'],
        ['Continue to checkout', 'Finish in your browser'],
        ['Back', 'Add credit'],
        ['Account', 'Your account'],
        ['Plans', 'Choose a plan'],
        ['Activate Free', 'Switch to Free?'],
        ['Switch plan', 'Free is active'],
      ]) {
        if (button === 'Activate Free') await view.widget.getByLabel(/^Free/).check()
        await view.press(button)
        await view.shows(title)
        expect(await view.faults(), title).toEqual([])
        expect(await view.text()).toContain(name)
        expect(await view.widget.locator('img').count()).toBe(0)
      }
    },
  )

  test("follows the host's theme and variables as they change", async () => {
    const { mount } = await setUp()
    const { page, widget, shows } = await mount('upgrade')
    const change = (context) => page.evaluate((to) => window.bridge.setHostContext(to), context)
    const background = () =>
      widget.locator('main').evaluate((card) => getComputedStyle(card).backgroundColor)
    await shows('Choose a plan')
    expect(await background()).toBe('rgb(255, 255, 255)')

    await change({ theme: 'dark' })
    await expect.poll(background, PATIENTLY).toBe('rgb(25, 29, 38)')
    await change({ styles: { variables: { '--color-background-primary': 'rgb(1, 2, 3)' } } })
    await expect.poll(background, PATIENTLY).toBe('rgb(1, 2, 3)')
  })

  test("has the merchant's brand, and only the views that they chose", async () => {
    const iconUrl = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>'
    const server = { views: ['checkout', 'account'], branding: { brandName: 'Acme', iconUrl } }
    const { mount } = await setUp({ server })
    const { widget, shows } = await mount('upgrade')
    await shows('Choose a plan')

    expect(await widget.locator('nav button').allTextContents()).toEqual(['Plans', 'Account'])
    expect(await widget.locator('header').innerText()).toContain('Acme')
    expect(await widget.locator('header img').getAttribute('src')).toBe(iconUrl)
  })
})

import { describe, expect, test } from 'vitest'
import { openPage } from '../support/browser.js'
import { CATALOG, manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

async function atCheckout({ plan = 'pln_metered', session, ...options } = {}) {
  const sandbox = await startSandbox(options)
  const customerRef = await sandbox.customer({ plan })
  const input = { customerRef, productRef: PRODUCT, purpose: 'credit_topup', ...session }
  const { checkoutUrl } = await sandbox.solvaPay.createCheckoutSession(input)
  return { ...sandbox, customerRef, checkoutUrl, balance: () => sandbox.credits(customerRef) }
}

describe('paying', () => {
  test('ten times at once credits once', async () => {
    const { pay, checkoutUrl, balance } = await atCheckout()
    const answers = await times(10, () => pay(checkoutUrl, { amount: 1999 }))

    expect(answers.filter(({ status }) => status === 'succeeded')).toHaveLength(1)
    expect(await balance()).toBe(199_900)
  })

  test('with a declined card grants nothing, and the link still works', async () => {
    const { pay, checkoutUrl } = await atCheckout()
    expect(await pay(checkoutUrl, { amount: 500, outcome: 'declined' })).toMatchObject({
      status: 'declined',
      creditBalance: 0,
    })
    expect(await pay(checkoutUrl, { amount: 500 })).toMatchObject({
      status: 'succeeded',
      creditBalance: 50_000,
    })
  })

  test('for a plan starts it, and leaves the wallet alone', async () => {
    const session = { purpose: undefined, planRef: 'pln_pro' }
    const { pay, checkoutUrl, limits, customerRef } = await atCheckout({ session })
    await pay(checkoutUrl)
    expect(await limits(customerRef)).toMatchObject({
      plan: 'pln_pro',
      remaining: 1000,
      creditBalance: 0,
    })
  })

  test.each([{ amount: 0 }, { amount: -100 }, { amount: 1.5 }, { planRef: 'pln_staff' }])(
    'with %j is refused',
    async (order) => {
      const { api, checkoutUrl, limits, customerRef } = await atCheckout()
      expect((await api('POST', '/v1/sandbox/pay', { checkoutUrl, ...order })).status).toBe(400)
      expect(await limits(customerRef)).toMatchObject({ plan: 'pln_metered', creditBalance: 0 })
    },
  )

  test('is impossible once the link has expired', async () => {
    const clock = manualClock()
    const { api, checkoutUrl, balance } = await atCheckout({ clock })
    clock.advance(60 * 60_000)

    expect((await api('POST', '/v1/sandbox/pay', { checkoutUrl, amount: 500 })).status).toBe(410)
    expect(await (await fetch(checkoutUrl)).text()).toContain('This link has expired')
    expect(await balance()).toBe(0)
  })

  test('with the sandbox card is impossible on a live platform', async () => {
    const { checkoutUrl, balance } = await atCheckout({ sandbox: false })
    const body = new URLSearchParams({ preset: '500', outcome: 'succeeded' })
    expect((await fetch(checkoutUrl, { method: 'POST', body })).status).toBe(501)
    expect(await balance()).toBe(0)
  })
})

test("gates share a link until it is used or nearly over, and never another customer's", async () => {
  const clock = manualClock()
  const { limits, customer, customerRef, pay } = await atCheckout({ clock })
  const link = async (ref = customerRef) =>
    (await limits(ref, { includeCheckoutSession: true })).checkoutUrl

  const first = await link()
  expect(await link()).toBe(first)
  expect(await link(await customer({ plan: 'pln_metered' }))).not.toBe(first)
  clock.advance(50 * 60_000)
  const second = await link()
  expect(second).not.toBe(first)
  await pay(second, { amount: 1 })
  expect(await link()).not.toBe(second)
})

test("the platform's own address leads a person to their account", async () => {
  const { platform } = await startSandbox()
  const { status, url } = await fetch(platform.url)
  expect([status, url]).toEqual([200, `${platform.url}/customer/manage`])
})

test('a returnUrl must be a web address', async () => {
  const { api, customerRef } = await atCheckout()
  const input = { customerRef, productRef: PRODUCT, returnUrl: 'javascript:alert(1)' }
  expect((await api('POST', '/checkout-sessions', input)).status).toBe(400)
})

describe('in a browser', () => {
  test('a person picks the metered plan, mistypes, is declined, and then tops up', async () => {
    const session = { purpose: undefined, returnUrl: 'https://app.example.com/done?x=1&y=2' }
    const { checkoutUrl, balance } = await atCheckout({ plan: 'pln_free', session })
    const page = await openPage()
    const complaints = []
    page.on(
      'console',
      (message) =>
        /Content.Security.Policy/i.test(message.text()) && complaints.push(message.text()),
    )
    await page.goto(checkoutUrl)

    await page.getByLabel('Pro').check()
    await page.getByRole('button', { name: 'Confirm plan and pay' }).waitFor()
    await page.getByLabel('Metered').check()
    await page.getByRole('button', { name: 'Confirm plan', exact: true }).click()

    await page.getByLabel('Or another amount').fill('1.234')
    await page.getByRole('button', { name: 'Pay', exact: true }).click()
    expect(await page.getByRole('alert').textContent()).toContain('ambiguous')

    await page.getByLabel('Or another amount').fill('12,50')
    await page.getByRole('button', { name: 'Try a declined card' }).first().click()
    await page.getByText('The card was declined').waitFor()
    expect(await balance()).toBe(0)

    await page.getByLabel('Or another amount').press('Enter')
    await page.getByRole('heading', { name: 'You are all set' }).waitFor()
    await page.reload()

    expect(await page.getByRole('main').innerText()).toMatch(/You paid\s+\$12\.50/)
    expect(await balance()).toBe(125_000)
    expect(await page.getByRole('link', { name: 'Return to' }).getAttribute('href')).toBe(
      session.returnUrl,
    )
    expect(complaints).toEqual([])
  })

  test('a refused form comes back open and as it was sent, whichever it was', async () => {
    const session = { purpose: undefined }
    const { checkoutUrl, holds, customerRef, solvaPay } = await atCheckout({ session })
    await solvaPay.assignCredits({ customerRef, credits: 2500 })
    await holds(customerRef).hold('running', 5)
    const page = await openPage()
    const decline = async () => {
      const button = page.getByRole('button', { name: 'Try a declined card' }).last()
      await Promise.all([page.waitForEvent('load'), button.click()])
    }
    await page.goto(checkoutUrl)
    expect(await page.getByRole('main').innerText()).toMatch(/\$0\.00\s+\$0\.25 more on hold/)

    await page.getByLabel('Pro').check()
    await decline()
    expect(await page.getByLabel('Pro').isChecked()).toBe(true)

    await page.getByText('Add credit instead').click()
    await page.getByLabel('$25.00').check()
    await decline()
    expect(await page.getByRole('radio', { name: '$25.00' }).isChecked()).toBe(true)
  })

  test("a merchant's markup stays text, and the page fits a phone", async () => {
    const name = '<script>alert(1)</script><b>"x"</b>'
    const plans = {
      pln_metered: { name, type: 'usage-based', unitPrice: '¥0.5' },
      b: { name, price: '¥80' },
    }
    const catalog = {
      merchant: { ...CATALOG.merchant, name, currency: 'JPY' },
      products: { [PRODUCT]: { name, plans } },
    }
    const { checkoutUrl } = await atCheckout({ catalog })
    const page = await openPage({ viewport: { width: 320, height: 640 } })
    await page.goto(checkoutUrl)

    expect(await page.locator('h1').textContent()).toBe(name)
    expect(await page.locator('script, b').count()).toBe(0)
    expect(await page.locator('main').textContent()).toContain('¥80 a month')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  })
})

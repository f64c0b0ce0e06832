import { expect, test } from 'vitest'
import { faultsOf } from '../support/accessibility.js'
import { startBilling } from '../support/billing.js'
import { openPage } from '../support/browser.js'
import { call } from '../support/console.js'

test.each([
  ['light', 1280],
  ['dark', 360],
])('a merchant walks the console in the %s theme at %s px', async (colorScheme, width) => {
  const billing = await startBilling()
  const { customerRef, solvaPay, platform } = billing
  await solvaPay.updateCustomer(customerRef, { name: '<script>alert(1)</script>' })
  await call(billing, customerRef, 'render', 6)
  await billing.buy('pln_pro')
  const page = await openPage({ colorScheme, viewport: { width, height: 800 } })
  const problems = []
  page.on('console', (message) => problems.push(message.text()))
  page.on('dialog', () => problems.push('A script ran'))

  async function arrive(text) {
    await page.getByRole('main').getByText(text).first().waitFor()
    expect(await faultsOf(page), page.url()).toEqual([])
  }
  /** Everything is done by keyboard. */
  const press = (locator) => locator.first().press('Enter')
  const follow = (name) => press(page.getByRole('link', { name, exact: true }))
  const button = (name) => press(page.getByRole('button', { name, exact: true }))
  const unfold = (name) => press(page.locator('summary', { hasText: name }))

  await page.goto(platform.consoleUrl)
  await unfold('The charts as a table')
  await arrive('Paywall funnel')
  await follow('Customers')
  await page.getByLabel('Search by').fill('alert')
  await button('Search')
  await page.waitForURL(/q=alert/)
  await arrive('1 customer')
  await follow('<script>alert(1)</script>')
  await page.getByLabel('Amount, in USD').fill('2,50')
  await button('Grant')
  await arrive('The credit has been granted.')
  await unfold('Cancel plan')
  await button('Cancel plan')
  await arrive('The plan will not renew.')

  await follow('Video tools: Pro')
  await page.getByText('can go back to the card').waitFor()
  await page.getByLabel('Amount, in USD').fill('5')
  await button('Refund')
  await arrive('The refund is on record.')
  await follow('Payments')
  await arrive('Partly returned')
  const download = page.waitForEvent('download')
  await follow('Export payments')
  expect((await download).suggestedFilename()).toBe('payments.csv')

  await follow('Products')
  await arrive('What you sell')
  await follow('Video tools')
  await unfold('Add a plan')
  await page.getByLabel('Name').fill('Studio')
  await page.getByLabel('Price, in USD').fill('99')
  await button('Add plan')
  await arrive('The plan has been added.')
  await follow('Studio')
  await button('Save')
  await arrive('The plan has been saved.')

  await follow('Webhooks')
  await arrive('Add an endpoint')
  await follow(`${billing.receiver.url}/`)
  await unfold('payment.succeeded')
  await arrive('Deliveries')
  await follow('Secret keys')
  await page.getByLabel('What it is for').fill('Server')
  await button('Make key')
  await arrive('It is not shown again.')
  await follow('Clock')
  await button('A day')
  await arrive('The clock has moved')
  await follow('Mailbox')
  await arrive('What a live platform would have sent')
  await follow('Activity')
  await arrive('Granted $2.50')

  expect(problems).toEqual([])
  expect(await billing.balance()).toBe(25_000)
  expect((await solvaPay.listPlans('prd_video')).at(-1)).toMatchObject({
    name: 'Studio',
    price: 9900,
  })
  await button('Sign out')
  await arrive('Sign in to the console')
})

import { expect, test } from 'vitest'
import { openConsole } from '../support/console.js'
import { EMAIL, TIER } from '../support/quote-requests.js'
import { accountPath, INVOICES, reviewPath, startReviewPages } from '../support/review-pages.js'
import { startSandbox } from '../support/sandbox.js'

async function setUp() {
  const pages = await startReviewPages()
  return {
    ...pages,
    accounts: async () => (await pages.api.ok('GET', '/invoice-accounts')).accounts,
  }
}

test('a limit with three decimals is saved again as its field shows it', async () => {
  const { platform } = await startSandbox({
    catalog: { merchant: { name: 'Acme', currency: 'KWD' } },
  })
  const { submit, get } = await openConsole(platform.consoleUrl)
  await submit(INVOICES, 'add-invoice-account', { email: EMAIL, limit: '500' })
  const [, limit] = /name="limit" value="([^"]*)"/.exec((await get(accountPath())).html)

  const { words } = await submit(accountPath(), 'save-invoice-limit', { limit })
  expect(words).toMatch(/The limit has been saved.*of KWD\s500\.000/)
})

test('an account is added, changed and removed, with money as people write it', async () => {
  const { submit, accounts, openPaid, wordsAt } = await setUp()
  await submit(INVOICES, 'add-invoice-account', { email: ' Ann@Example.com ', limit: '1 500,50 €' })
  expect(await accounts()).toMatchObject([{ email: EMAIL, monthlyLimit: 150_050 }])
  await openPaid()
  expect(await wordsAt(INVOICES)).toContain(`${EMAIL} | €400.00 | €1,500.50`)
  expect(await wordsAt(accountPath())).toContain('Left this month | €1,100.50')

  for (const [limit, monthlyLimit] of [
    ['€1,500.50', 150_050],
    ['500', 50_000],
    ['0', 0],
  ]) {
    await submit(accountPath(), 'save-invoice-limit', { limit })
    expect(await accounts()).toMatchObject([{ monthlyLimit }])
  }
  expect(await wordsAt(accountPath())).toContain('Left this month | €0.00')

  expect((await submit(accountPath(), 'remove-invoice-account')).words).toContain(
    'Removed accounts',
  )
  expect(await accounts()).toEqual([])
  expect(await wordsAt('/console/activity')).toMatch(
    /Removed the invoice account ann.*to €0.00.*to €500.00/,
  )
  await submit(accountPath(), 'save-invoice-limit', { limit: '5' })
  expect(await wordsAt(INVOICES)).not.toContain('Removed accounts')
})

test('a refused account says why, keeps what was typed, and changes nothing', async () => {
  const { submit, accounts, listAccount } = await setUp()
  await listAccount(100)
  for (const [email, limit, why] of [
    ['bob', '5', 'Must be an email address'],
    ['bob@example.com', '1,500', 'is ambiguous'],
    ['bob@example.com', '$5', 'is not in EUR'],
    ['bob@example.com', '-5', 'must not be negative'],
    [EMAIL.toUpperCase(), '5', 'already has an account'],
  ]) {
    const { words, html } = await submit(INVOICES, 'add-invoice-account', { email, limit })
    expect(words).toContain(why)
    for (const typed of [email, limit]) expect(html).toContain(`value="${typed}"`)
  }
  expect((await submit(accountPath(), 'save-invoice-limit', { limit: 'lots' })).html).toContain(
    'value="lots"',
  )
  expect(await accounts()).toMatchObject([{ email: EMAIL, monthlyLimit: 100 }])
})

test("each month's statement has its approvals and cancellations, and outlives the account", async () => {
  const { listAccount, openPaid, jumpTo, submit, get, wordsAt } = await setUp()
  await listAccount(100_000)
  await jumpTo('2031-03-31T23:00:00Z')
  const cancelled = await openPaid()
  await openPaid()
  await jumpTo('2031-04-01T01:00:00Z')
  expect(await wordsAt(reviewPath(cancelled))).toContain(
    "€400.00 is credited on this month's statement",
  )
  await submit(reviewPath(cancelled), 'cancel-request')
  const { html } = await submit(accountPath(), 'remove-invoice-account')
  expect(html).toContain(`href="${accountPath()}?month=2031-03"`)

  const march = await wordsAt(`${accountPath()}?month=2031-03`)
  expect(march).toContain(`From Acme Reviews to ${EMAIL}`)
  expect(march).toMatch(/has been removed.*Total \| €800.00.*April 2031 \| March 2031/)
  expect(march).not.toContain('may change')
  expect(await wordsAt(accountPath())).toMatch(/may change.*Cancelled: Pro.*Total \| -€400.00/)
  expect(await wordsAt(`${accountPath()}?month=2031-02`)).toContain('Nothing to invoice')

  const csv = await get(`${accountPath()}/statement.csv?month=2031-04`)
  expect(csv.headers.get('content-disposition')).toBe(
    `attachment; filename="statement-2031-04-${EMAIL}.csv"`,
  )
  expect(csv.html.split('\r\n')).toEqual([
    'email,request,kind,tier,amount,currency,at',
    expect.stringContaining(
      `"${EMAIL}","${cancelled.requestId}","cancellation","Pro",-400,"EUR","2031-04-01T01:00`,
    ),
    '',
  ])
  expect((await get(`${accountPath()}?month=2031-13`)).status).toBe(400)
  expect((await get(accountPath('bob@example.com'))).status).toBe(404)
})

test('an odd email has its page, and no text in its CSV can run as a formula', async () => {
  const { listAccount, open, pay, solvaPay, get } = await setUp()
  const email = '=1+1/a?b#c%41@example.com'
  await listAccount(TIER.price, email)
  const request = await open({ email })
  await request.decide({ tier: { ...TIER, name: '@SUM(1)' }, text: 'A quote' })
  await pay((await solvaPay.confirmQuote(request.proof)).approvalUrl)

  expect((await get(INVOICES)).html).toContain(`href="${accountPath(email)}"`)
  const [, link] = /href="([^"]+statement\.csv[^"]+)"/.exec((await get(accountPath(email))).html)
  expect((await get(link)).html).toContain(
    `"'${email}","${request.requestId}","approval","'@SUM(1)",400,`,
  )
})

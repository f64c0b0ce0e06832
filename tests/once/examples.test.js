import { expect, onTestFinished, test } from 'vitest'
import { openPage } from '../support/browser.js'
import { freePort } from '../support/network.js'
import { fromRoot, runNode, startNode, variablesFor } from '../support/processes.js'
import { startSandbox } from '../support/sandbox.js'

test('the LangChain example serves one customer and gates the other', async () => {
  const { code, stdout } = await runNode([fromRoot('examples/langchain/dist/main.js')])
  const [ann, bob] = stdout.split('\n')

  expect(code).toBe(0)
  expect(ann).toBe('ann: A loud, fast trill from somewhere low.')
  expect(JSON.parse(bob.replace('bob: ', ''))).toMatchObject({
    paywall_required: true,
    state: 'upgrade_required',
    checkout_url: expect.stringContaining('checkout'),
  })
})

/** Builds the Next.js example with no key, as a CI job would, and serves it beside a sandbox. */
async function startNextApp() {
  const cwd = fromRoot('examples/next-app')
  const next = `${cwd}/node_modules/next/dist/bin/next`
  const quiet = { NEXT_TELEMETRY_DISABLED: '1' }
  const build = await runNode([next, 'build'], { cwd, env: quiet })
  expect(build.code, build.stdout + build.stderr).toBe(0)

  const sandbox = await startSandbox({ catalog: `${cwd}/solvapay.yaml` })
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const endpoint = { url: `${url}/api/webhooks` }
  const { secret } = await sandbox.api.ok('POST', '/v1/webhook_endpoints', endpoint)
  const env = { ...quiet, ...variablesFor(sandbox.platform), SOLVAPAY_WEBHOOK_SECRET: secret }
  const app = startNode([next, 'start', '--hostname', '127.0.0.1', '--port', port], { cwd, env })
  while (!(await app.nextLine()).includes('Ready')) {}
  return { ...sandbox, url }
}

test('the Next.js example sells, cancels and resumes a plan', { timeout: 300_000 }, async () => {
  const { url, solvaPay } = await startNextApp()
  const page = await openPage({ baseURL: url })
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  onTestFinished(() => expect(problems).toEqual([]))
  const press = (name) => page.getByRole('button', { name }).click()
  const see = (text) => page.getByText(text).first().waitFor()

  await page.goto('/', { waitUntil: 'networkidle' })
  await see('$29.00 a month for 1,000 units')
  await press('Choose Pro')
  await page.getByLabel('Name').fill('Ann')
  await press('Sign in')

  await see('2 units left')
  await press('Count words')
  await see('4 words')
  await see('1 unit left')
  await press('Count words')
  await see('0 units left')
  await press('Count words')
  await see('Go to checkout')

  await page.getByRole('link', { name: 'Pricing' }).click()
  await press('Choose Pro')
  await press('Confirm plan and pay')
  await see('You are all set')
  await page.getByRole('link', { name: /^Return to/ }).click()
  await see('Pro plan')
  await page.waitForLoadState('networkidle')

  await press('Cancel renewal')
  await see('Cancelled. It lasts until')
  await press('Keep my plan')
  await see('It renews on')

  const heard = () => page.reload().then(() => page.locator('li code').allTextContents())
  const events = ['payment.succeeded', 'purchase.cancelled', 'purchase.updated']
  await expect.poll(heard, { timeout: 20_000 }).toEqual(expect.arrayContaining(events))

  const [{ reference: purchaseRef }] = (await solvaPay.getCustomer({ externalRef: 'demo:Ann' }))
    .purchases
  async function statusOf(path, headers) {
    const init = { method: 'POST', headers, body: JSON.stringify({ purchaseRef }) }
    return (await fetch(url + path, init)).status
  }
  expect(await statusOf('/api/cancel-renewal', { 'x-user-id': 'demo:Ann' })).toBe(401)
  expect(await statusOf('/api/cancel-renewal', { cookie: 'demo_user=Bob' })).toBe(404)
  expect(await statusOf('/api/webhooks')).toBe(401)
  const { plans } = await (await fetch(`${url}/api/plans?productRef=prd_words`)).json()
  expect(plans).toHaveLength(3)
})

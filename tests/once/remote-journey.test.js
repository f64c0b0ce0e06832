import { describe, expect, onTestFinished, test } from 'vitest'
import { openPage } from '../support/browser.js'
import { textOf } from '../support/mcp.js'
import { mailedCode, memoryProvider } from '../support/oauth.js'
import { CLIENTS, connectRemote, serveAt, startRemote } from '../support/remote.js'
import { CATALOG, PRODUCT, startSandbox } from '../support/sandbox.js'

const { pln_free, pln_pro } = CATALOG.products[PRODUCT].plans
const catalog = {
  ...CATALOG,
  products: {
    [PRODUCT]: { name: 'Video tools', plans: { pln_free: { ...pln_free, limit: 1 }, pln_pro } },
  },
}

describe.each(['Express', 'fetch'])('on %s', (runtime) => {
  test.each([
    ['v1', ''],
    ['v2 legacy', ''],
    ['v1', ' v2'],
    ['v2 legacy', ' v2'],
    ['v2 modern', ' v2'],
  ])('a %s client goes from the bare URL of a%s server to a paid result', async (kind, line) => {
    const sandbox = await startSandbox({ catalog })
    const { url, work } = await startRemote(sandbox, { mount: runtime + line })
    const callback = `${await serveAt(() => (_request, response) => response.end('Signed in'))}/callback`
    const authProvider = memoryProvider(callback)
    const page = await openPage()
    const problems = []
    page.on('console', (message) => problems.push(message.text()))
    onTestFinished(() => expect(problems).toEqual([]))

    const first = CLIENTS[kind](url, { authProvider })
    await expect(first.client.connect(first.transport)).rejects.toThrow(/unauthorized/i)
    await page.goto(String(authProvider.saved.opened))
    await page.getByLabel('Email').fill('ann@example.com')
    await page.keyboard.press('Enter')
    await page.getByText('Check your inbox').waitFor()
    await page.getByLabel('Code').fill(await mailedCode(sandbox, 'ann@example.com'))
    await page.keyboard.press('Enter')
    await page.getByRole('heading', { name: 'Let Desk use Video tools?' }).waitFor()
    await page.getByRole('button', { name: 'Allow' }).click()
    await page.getByText('Signed in').waitFor()
    await first.finishAuth(new URL(page.url()).searchParams)

    const { call } = await connectRemote(kind, url, { authProvider })
    expect((await call('work', { text: 'free' })).structuredContent.text).toBe('free')
    const gate = await call('work', { text: 'gated' })
    expect(gate.structuredContent.state).toBe('upgrade_required')
    await page.goto(textOf(gate).match(/http\S+/)[0])
    await page.getByRole('button', { name: 'Confirm plan' }).click()
    await page.getByText('You are all set').waitFor()

    // As if the token had expired meanwhile: the client refreshes, and needs no person.
    authProvider.saved.tokens.access_token = 'stale'
    const { customerRef } = await sandbox.solvaPay.getCustomer({ email: 'ann@example.com' })
    expect((await call('work', { text: 'paid' })).structuredContent).toEqual({
      text: 'paid',
      payer: customerRef,
    })
    expect(work).toHaveBeenCalledTimes(2)
    expect(await sandbox.limits(customerRef)).toMatchObject({ plan: 'pln_pro', remaining: 999 })
  })
})

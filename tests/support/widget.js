import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { buildSync } from 'esbuild'
import { expect, onTestFinished } from 'vitest'
import { faultsOf } from './accessibility.js'
import { openPage } from './browser.js'
import { fromRoot } from './processes.js'

const CHAT_SCRIPT = buildSync({
  entryPoints: [fromRoot('tests/support/widget-page.js')],
  bundle: true,
  write: false,
}).outputFiles[0].text

const CHAT_PAGE = `<!doctype html><html lang="en"><title>Chat</title><body style="margin: 0">
  <iframe title="Widget" sandbox="allow-scripts" style="display: block; width: 100%; border: 0"></iframe>`

const CAPABILITIES = {
  openLinks: {},
  serverTools: {},
  message: { text: {} },
  updateModelContext: { text: {} },
}

/**
 * Calls a tool of `server` from a chat page in Chromium, and mounts the widget that it names.
 * `seen` gathers what the widget asks of the chat.
 */
export async function mountWidget(server, tool, args = {}, options = {}) {
  const { capabilities = CAPABILITIES, hostContext = { theme: 'light' }, width = 480 } = options
  const page = await openPage({ viewport: { width, height: 720 }, ...options.page })
  const seen = { links: [], messages: [], contexts: [], calls: [] }
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  onTestFinished(() => expect(complaints).toEqual([]))

  const [pageSide, serverSide] = InMemoryTransport.createLinkedPair()
  // An answer may still be on its way when the browser closes.
  pageSide.onmessage = (message) =>
    page.evaluate((sent) => window.fromServer(sent), asJson(message)).catch(() => {})
  await server.connect(serverSide)

  await page.exposeFunction('toServer', (message) => {
    if (message.method === 'tools/call') seen.calls.push(message.params)
    return pageSide.send(asJson(message))
  })
  await page.exposeFunction('record', (kind, text) => {
    seen[kind].push(text)
    return {}
  })
  await page.exposeFunction('openLink', (url) => {
    seen.links.push(url)
    return { isError: Boolean(options.refusesLinks) }
  })
  if (options.fakeClock) await page.clock.install()
  await page.setContent(CHAT_PAGE)
  await page.addScriptTag({ content: CHAT_SCRIPT })
  await page.evaluate((call) => window.mount(call), { tool, args, capabilities, hostContext })

  const widget = page.frames()[1]
  return {
    page,
    widget,
    seen,
    press: (name) => widget.getByRole('button', { name, exact: true }).click(),
    shows: (name) => widget.getByRole('heading', { name, exact: true }).waitFor(),
    text: () => widget.locator('main').innerText(),
    /** The person's own browser, at the link that the widget last gave the chat. */
    async checkoutPage() {
      await expect.poll(() => seen.links, { timeout: 30_000 }).not.toEqual([])
      const tab = await page.context().browser().newPage()
      await tab.goto(seen.links.at(-1))
      return tab
    },
    faults: () => faultsOf(widget),
  }
}

function asJson(message) {
  return JSON.parse(JSON.stringify(message))
}

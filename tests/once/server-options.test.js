import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createSolvaPayMcpServer, MCP_TOOL_NAMES, readWidgetHtml } from '@solvapay/mcp'
import { createSolvaPayMcpFetch } from '@solvapay/mcp/fetch'
import { buildSolvaPayDescriptors, mergeCsp, SOLVAPAY_DEFAULT_CSP } from '@solvapay/mcp-core'
import { createSolvaPay } from '@solvapay/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../support/database.js'
import { LINES, namesOf } from '../support/lines.js'
import { textOf, verified } from '../support/mcp.js'
import { PRODUCT, recordingLogger, startSandbox } from '../support/sandbox.js'

const uri = 'ui://solvapay/mcp-app.html'
const OVERVIEW = 'docs://solvapay/overview.md'
const UI_EXTENSION = 'io.modelcontextprotocol/ui'
const mimeType = 'text/html;profile=mcp-app'

describe.each(LINES)('on %s of the MCP SDK', (_line, connectTo) => {
  async function setUp(options) {
    const logger = recordingLogger()
    const solvaPay = (await startSandbox()).sdk({ logger })
    const client = await connectTo({ solvaPay, productRef: PRODUCT, ...options }, verified('ann'))
    const { tools } = await client.listTools()
    const withWidget = namesOf(tools.filter(({ _meta }) => _meta?.ui?.resourceUri))
    const readWidget = async () => (await client.readResource({ uri })).contents[0]
    return { client, logger, tools, withWidget, readWidget }
  }

  test('the built-in widget is served, and three tools advertise it', async () => {
    const { client, tools, withWidget, readWidget } = await setUp()
    const _meta = { ui: { csp: SOLVAPAY_DEFAULT_CSP } }

    expect(namesOf(tools)).toEqual(Object.values(MCP_TOOL_NAMES))
    expect(withWidget).toEqual(['upgrade', 'topup', 'activate_plan'])
    expect(tools[0]._meta).toEqual({ ui: { resourceUri: uri }, 'ui/resourceUri': uri })
    expect(client.getServerCapabilities().extensions).toEqual({
      [UI_EXTENSION]: { mimeTypes: [mimeType] },
    })
    expect((await client.listResources()).resources[0]).toMatchObject({ uri, mimeType, _meta })
    expect(await readWidget()).toMatchObject({ mimeType, _meta, text: await readWidgetHtml() })
  })

  test('htmlPath replaces it, and while that file is missing there is one warning', async () => {
    const htmlPath = join(tempFolder(), 'app.html')
    const { logger, readWidget } = await setUp({ htmlPath })
    await readWidget()
    expect((await readWidget()).text).toBe(await readWidgetHtml())
    expect(logger.lines).toMatchObject([{ level: 'warn', htmlPath }])

    writeFileSync(htmlPath, '<p>Mine</p>')
    expect((await readWidget()).text).toBe('<p>Mine</p>')
  })

  test('readHtml replaces it, and its CSP has the origins that the options name', async () => {
    const { readWidget } = await setUp({
      readHtml: () => '<p>Mine</p>',
      csp: { frameDomains: ['https://video.example'] },
      apiBaseUrl: 'https://pay.example/base/',
      branding: { logoUrl: 'https://cdn.example/logo.png' },
    })
    const { text, _meta } = await readWidget()
    const { resourceDomains, connectDomains, frameDomains } = SOLVAPAY_DEFAULT_CSP

    expect(text).toBe('<p>Mine</p>')
    expect(_meta.ui.csp).toEqual({
      resourceDomains: [...resourceDomains, 'https://pay.example', 'https://cdn.example'],
      connectDomains: [...connectDomains, 'https://pay.example'],
      frameDomains: [...frameDomains, 'https://video.example'],
    })
  })

  test('text mode leaves out the widget, and changes no word', async () => {
    const { client } = await setUp()
    const shown = await client.call('upgrade', { mode: 'ui' })
    const plain = await client.call('upgrade', { mode: 'text' })

    expect([shown._meta.ui, plain._meta.ui]).toEqual([{ resourceUri: uri }, undefined])
    expect(textOf(shown)).toBe(textOf(plain))
  })

  test('there are prompts and an overview, unless they are turned off', async () => {
    const { client } = await setUp()
    const said = async (name, args) =>
      (await client.getPrompt({ name, arguments: args })).messages[0].content.text
    const names = namesOf((await client.listPrompts()).prompts)

    expect(names).toEqual(['upgrade', 'manage_account', 'topup', 'activate_plan'])
    for (const name of names) expect(await said(name)).toContain(`\`${name}\``)
    expect(await said('activate_plan', { planRef: 'pln_pro' })).toContain('pln_pro')
    expect(await said('topup', { amount: '$20' })).toContain('$20')
    expect((await client.readResource({ uri: OVERVIEW })).contents[0].text).toContain('`topup`')

    const bare = (await setUp({ registerPrompts: false, registerDocsResources: false })).client
    expect(bare.getServerCapabilities().prompts).toBeUndefined()
    expect((await bare.listResources()).resources).toMatchObject([{ uri }])
  })

  test('a view that is left out takes its prompts along, and leaves its tools as text', async () => {
    const { client, withWidget } = await setUp({ views: ['topup'] })
    expect(withWidget).toEqual(['topup'])
    expect(namesOf((await client.listPrompts()).prompts)).toEqual(['topup'])
    expect(textOf(await client.call('upgrade'))).toContain('pln_pro')

    const none = await setUp({ views: [] })
    expect(none.withWidget).toEqual([])
    expect(none.client.getServerCapabilities().extensions).toBeUndefined()
  })

  test("the brand names the server, and icons are listed with the server's tools", async () => {
    const brandIcons = [{ src: 'https://acme.example/icon.png' }]
    const icons = [{ src: 'https://acme.example/work.svg', sizes: ['any'] }]
    const { client, tools } = await setUp({
      branding: { brandName: 'Acme', iconUrl: brandIcons[0].src },
      additionalTools: ({ registerPayable }) =>
        registerPayable('work', { icons, handler: (_args, ctx) => ctx.respond({}) }),
    })

    expect(client.getServerVersion()).toMatchObject({ name: 'Acme', icons: brandIcons })
    expect([tools[0].icons, tools.at(-1).icons]).toEqual([brandIcons, icons])
  })

  test("hidden tools, the merchant's too, are not listed but can be called", async () => {
    const _meta = { audience: 'ui' }
    const { client, tools } = await setUp({
      hideToolsByAudience: ['ui'],
      additionalTools: ({ server }) =>
        server.registerTool('own', { _meta }, () => ({ content: [] })),
    })
    expect(namesOf(tools)).toEqual(Object.values(MCP_TOOL_NAMES).slice(0, 6))
    expect(textOf(await client.call('create_customer_session'))).toContain('http')

    const bypassWhen = (extra) => extra.authInfo.extra.customer_ref === 'ann'
    const trusted = await setUp({ hideToolsByAudience: { audiences: ['ui'], bypassWhen } })
    expect(namesOf(trusted.tools)).toEqual(Object.values(MCP_TOOL_NAMES))
  })
})

describe('with no platform to ask', () => {
  const solvaPay = createSolvaPay({ apiKey: 'sk_test', apiBaseUrl: 'http://127.0.0.1:1' })
  const base = { solvaPay, productRef: PRODUCT }

  test.each([
    { views: ['plans'] },
    { publicBaseUrl: 'words.example' },
    { views: 'checkout' },
    { selling: 'false' },
    { hideToolsByAudience: 'ui' },
    { apiBaseUrl: 'pay.example' },
    { csp: { frameDomains: 'https://video.example' } },
    { branding: { iconUrl: 'icon.png' } },
    { resourceUri: 'app.html' },
    { htmlPath: 'app.html', readHtml: () => '' },
  ])('the option %j is refused at once, by name', (option) => {
    expect(() => createSolvaPayMcpServer({ ...base, ...option })).toThrow(Object.keys(option)[0])
  })

  test.each([
    ['resolves', async () => {}],
    ['rejects', () => Promise.reject(new Error('No tools'))],
  ])('an async additionalTools that %s is refused at once', (_name, additionalTools) => {
    const options = { ...base, publicBaseUrl: 'http://127.0.0.1:3000', additionalTools }
    expect(() => createSolvaPayMcpServer(options)).toThrow('must not be async')
    expect(() => createSolvaPayMcpFetch(options)).toThrow('must not be async')
  })

  test('htmlPath is refused at once on a runtime that has no files', () => {
    const noFiles = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
    onTestFinished(() => noFiles.mockRestore())
    expect(() => createSolvaPayMcpServer({ ...base, htmlPath: 'app.html' })).toThrow('readHtml')
  })

  test('the descriptors have a widget only when they are given its HTML', () => {
    expect(buildSolvaPayDescriptors(base).resource).toBeUndefined()
    const { resource } = buildSolvaPayDescriptors({ ...base, readHtml: readWidgetHtml })
    expect(resource).toMatchObject({ uri, mimeType, csp: mergeCsp() })
  })
})

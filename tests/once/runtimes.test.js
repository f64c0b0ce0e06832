import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../support/database.js'
import { connectClient, textOf } from '../support/mcp.js'
import { freePort } from '../support/network.js'
import { fromRoot, startProgram, variablesFor } from '../support/processes.js'
import { connectRemote, tokenFor, withToken } from '../support/remote.js'
import { startSandbox, times } from '../support/sandbox.js'

const catalog = fromRoot('examples/express/solvapay.yaml')
const cwd = fromRoot('examples/fetch')
const entry = 'dist/server.js'
const binaryOf = (name, path) =>
  join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), path)
const QUIET = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }

async function onWorkerd(port, bindings) {
  // As for a browser, so that an import of Node's would fail the build.
  const { outputFiles } = await build({
    entryPoints: [join(cwd, entry)],
    bundle: true,
    format: 'esm',
    conditions: ['workerd'],
    write: false,
  })
  const worker = new Miniflare({
    modules: [{ type: 'ESModule', path: 'server.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    compatibilityFlags: ['nodejs_compat'],
    host: '127.0.0.1',
    port,
    bindings,
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  await worker.ready
}

const SERVERS = {
  'Express example on Node': (_port, env) =>
    startProgram(process.execPath, [fromRoot('examples/express/dist/server.js')], { env }),
  'fetch example on Node': (_port, env) =>
    startProgram(
      process.execPath,
      [
        'node_modules/srvx/bin/srvx.mjs',
        'serve',
        '--prod',
        '--host',
        '127.0.0.1',
        '--entry',
        entry,
      ],
      { cwd, env },
    ),
  'fetch example on Bun': (_port, env) =>
    startProgram(binaryOf('bun', 'bin/bun.exe'), ['--no-install', entry], { cwd, env }),
  'fetch example on Deno': (port, env) =>
    startProgram(
      binaryOf('deno', process.platform === 'win32' ? 'deno.exe' : 'deno'),
      [
        'serve',
        '--no-remote',
        '--no-lock',
        '--allow-env',
        '--allow-net=127.0.0.1',
        '--host',
        '127.0.0.1',
        '--port',
        port,
        entry,
      ],
      { cwd, env: { ...env, DENO_DIR: tempFolder() } },
    ),
  'fetch example on workerd': onWorkerd,
}

test.each(Object.entries(SERVERS))('the %s answers paid calls exactly', async (_name, start) => {
  const sandbox = await startSandbox({ catalog })
  const customerRef = await sandbox.customer({
    productRef: 'prd_words',
    plan: 'pln_metered',
    credits: 5 * 500,
  })
  const port = await freePort()
  const base = `http://127.0.0.1:${port}`
  const server = await start(port, {
    ...QUIET,
    ...variablesFor(sandbox.platform),
    PORT: String(port),
    PUBLIC_BASE_URL: base,
  })
  await vi.waitFor(async () => {
    const response = await fetch(`${base}/mcp`, { method: 'POST' }).catch(() => {})
    expect(response?.status, server?.output.stderr).toBe(401)
  }, 60_000)

  const token = await tokenFor(sandbox, customerRef, `${base}/mcp`)
  const { client, call } = await connectRemote('v1', `${base}/mcp`, withToken(token))
  const results = await times(20, () => call('count_words', { text: 'three small words' }))
  const outcomes = results.map(
    ({ structuredContent }) => structuredContent?.words ?? structuredContent?.state,
  )

  expect(outcomes.sort()).toEqual([...Array(5).fill(3), ...Array(15).fill('topup_required')])
  expect(await sandbox.usage(customerRef)).toHaveLength(5)
  const { contents } = await client.readResource({ uri: 'ui://solvapay/mcp-app.html' })
  expect(contents[0].text).toMatch(/^<!doctype html>/i)
})

test.each(['fastmcp', 'json-rpc'])(
  'the %s adapter sells a tool to the official client',
  async (name) => {
    const sandbox = await startSandbox({ catalog })
    const client = await connectClient(
      new StdioClientTransport({
        command: process.execPath,
        args: [fromRoot(`examples/adapters/dist/${name}.js`)],
        env: variablesFor(sandbox.platform),
        stderr: 'ignore',
      }),
    )
    const count = () => client.call('count_words', { text: 'two words' })

    expect([textOf(await count()), textOf(await count())]).toEqual(['{"words":2}', '{"words":2}'])
    const gate = await count()
    expect(gate.structuredContent).toMatchObject({
      state: 'upgrade_required',
      recoveryTool: 'upgrade',
    })
    const { checkoutUrl } = (await client.call('upgrade', { planRef: 'pln_pro' })).structuredContent
    await sandbox.pay(checkoutUrl)
    expect((await count()).structuredContent).toEqual({ words: 2 })
  },
)

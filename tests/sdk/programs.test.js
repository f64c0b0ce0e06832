import { join } from 'node:path'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished, test } from 'vitest'
import { compile } from '../support/compile.js'
import { connectClient, textOf } from '../support/mcp.js'
import { fromRoot, variablesFor } from '../support/processes.js'
import { startSandbox } from '../support/sandbox.js'

/** Type-checks a program, runs it under plain node, and connects to it over stdio. */
async function startProgram(name, env) {
  const folder = await compile([fromRoot(`tests/programs/${name}.ts`)])
  const args = [join(folder, `${name}.js`)]
  const transport = new StdioClientTransport({ command: process.execPath, args, env })
  // Any line on stdout that is not protocol arrives here.
  const strayOutput = []
  transport.onerror = (error) => strayOutput.push(error.message)
  onTestFinished(() => expect(strayOutput).toEqual([]))
  return connectClient(transport)
}

test('a server written from the MCP guide runs unchanged', async () => {
  const { platform, solvaPay } = await startSandbox()
  const client = await startProgram('low-level-server', variablesFor(platform))
  const paidBy = await solvaPay.ensureCustomer('user-1')
  const auth = { customer_ref: 'user-1' }
  const token = ['{}', '{"sub":"user-1"}', 'x']
    .map((part) => Buffer.from(part).toString('base64url'))
    .join('.')

  await expect(client.call('by_argument', { caption: '', auth })).rejects.toThrow(
    'A caption is needed',
  )
  await expect(client.call('by_bearer', { caption: 'Hi', auth })).rejects.toThrow('Unauthorized')
  expect(textOf(await client.call('by_decision', { auth }))).toBe(`allowed for ${paidBy}`)
  expect(textOf(await client.call('by_catching', { auth }))).toBe('done')
  for (const [name, identity] of [
    ['by_argument', { auth }],
    ['with_extra', { auth }],
    ['by_user_id', { userId: 'user-1' }],
    ['by_bearer', { _authHeader: `Bearer ${token}` }],
  ]) {
    const result = await client.call(name, { caption: 'Hi', ...identity })
    expect(result.structuredContent).toEqual({ success: true, caption: 'Hi', paidBy })
  }

  const gate = { isError: false, structuredContent: { state: 'upgrade_required' } }
  const withWidget = { ...gate, _meta: { ui: { resourceUri: 'ui://captions/app.html' } } }
  expect(await client.call('by_argument', { caption: 'Hi', auth })).toMatchObject(gate)
  expect(await client.call('by_decision', { auth })).toMatchObject(withWidget)
  expect(await client.call('by_catching', { auth })).toMatchObject(withWidget)
})

test("a server written from the MCP package's README runs unchanged, with zod 3 or 4", async () => {
  const sandbox = await startSandbox()
  const customer = await sandbox.customer({ plan: 'pln_penny', credits: 500 })
  const client = await startProgram('full-server', {
    ...variablesFor(sandbox.platform),
    CUSTOMER: customer,
  })

  expect(textOf(await client.call('make_clip', { prompt: 'sea' }))).toBe('{"clip":"SEA"}')
  expect(textOf(await client.call('make_clip', { prompt: 'sky' }))).toBe(
    '{"clip":"SKY"}\n\nNearly out: call `topup`.',
  )
  for (const name of ['render_zod3', 'render_zod4']) {
    expect((await client.call(name, { seconds: 10 })).structuredContent).toMatchObject({
      frames: 240,
    })
    expect((await client.call(name, { seconds: 'ten' })).isError).toBe(true)
  }
  expect(await sandbox.credits(customer)).toBe(478)
  expect(client.getServerVersion().websiteUrl).toBe('https://clips.example.com')
  // Its htmlPath names no file, and the warning about that stays off stdout.
  const { contents } = await client.readResource({ uri: 'ui://clips/app.html' })
  expect(contents[0].text).toMatch(/^<!doctype html>/)
})

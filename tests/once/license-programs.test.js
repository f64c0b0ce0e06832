import { join } from 'node:path'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { vendAuth } from '@solvapay/licenses'
import { expect, onTestFinished, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { compile } from '../support/compile.js'
import { startLicensed } from '../support/licensed.js'
import { connectClient, textOf } from '../support/mcp.js'
import { fromRoot, runNode } from '../support/processes.js'
import { startSandbox, times } from '../support/sandbox.js'

const variablesOf = ({ apiUrl, apiKey, licenseKey = '' }) => ({
  VEND_API_URL: apiUrl,
  VEND_API_KEY: apiKey,
  VEND_LICENSE_KEY: licenseKey,
})

async function compiled(name) {
  return join(await compile([fromRoot(`tests/programs/${name}.ts`)]), `${name}.js`)
}

function connectTo(program, env) {
  const transport = new StdioClientTransport({ command: process.execPath, args: [program], env })
  // Any line on stdout that is not protocol arrives here.
  const strayOutput = []
  transport.onerror = (error) => strayOutput.push(error.message)
  onTestFinished(() => expect(strayOutput).toEqual([]))
  return connectClient(transport)
}

test('a server written for Vend runs after changing its import', async () => {
  const licensed = await startLicensed()
  const client = await connectTo(await compiled('vend-server'), variablesOf(licensed))

  expect(textOf(await client.call('run', { job: 'backup' }))).toBe('ran backup')
  const refusal = textOf(await client.call('deploy'))
  expect(refusal).toContain(licensed.pricingUrl)
  expect(JSON.parse(textOf(await client.call('report')))).toEqual({
    tier: 'pro',
    tierName: 'Pro',
    toolGates: {},
    requestLimit: 10,
    activationsRemaining: 0,
    isRecorded: true,
    advice: refusal,
    heard: [
      'validate false invalid_key_format false',
      'activate true string',
      'validate true pro false',
      'usage run true',
      'validate true pro true',
      'usage report true',
    ],
  })
  await eventually(async () => expect(await licensed.remaining()).toBe(6))
})

test('the guard fits both lines of the MCP SDK, and a call that the client cancels is free', async () => {
  const program = await compiled('licensed-tools')
  for (const LINE of ['version 1', 'version 2', 'version 2, low-level']) {
    const licensed = await startLicensed()
    const client = await connectTo(program, { ...variablesOf(licensed), LINE })
    const expectRemaining = (count) =>
      eventually(async () => expect(await licensed.remaining(), LINE).toBe(count))

    expect(textOf(await client.call('run', { job: 'backup' }))).toBe('backup')
    expect(textOf(await client.call('deploy', { job: 'site' }))).toContain('the business tier')

    const controller = new AbortController()
    const waiting = client.call('wait', {}, { signal: controller.signal })
    await expectRemaining(8)
    controller.abort()
    await expect(waiting).rejects.toThrow('aborted')
    await expectRemaining(9)
  }
})

test('the example is free to try, sells its other tool, and keeps to its machines', async () => {
  const productRef = 'prd_tables'
  const folder = fromRoot('examples/licensed-stdio')
  const program = `${folder}/dist/server.js`
  const sandbox = await startSandbox({ catalog: `${folder}/solvapay.yaml` })
  const { api, solvaPay, platform } = sandbox
  const { key: apiKey } = await api.ok('POST', `/products/${productRef}/project-keys`)
  const table = 'bird\tcall\nwren\ttrill'

  const visitor = await connectTo(program, variablesOf({ apiUrl: platform.url, apiKey }))
  expect(textOf(await visitor.call('count_rows', { table }))).toBe('1')
  expect(textOf(await visitor.call('to_markdown', { table }))).toContain(`${platform.url}/pricing`)

  const subject = { customerRef: await sandbox.customer(), productRef }
  const { checkoutUrl } = await solvaPay.createCheckoutSession({ ...subject, planRef: 'pln_pro' })
  await sandbox.pay(checkoutUrl)
  const { key } = await api.ok('POST', '/license-keys', subject)
  const env = variablesOf({ apiUrl: platform.url, apiKey, licenseKey: key })

  const activateElsewhere = (machineId) =>
    vendAuth({ apiKey, apiUrl: platform.url, licenseKey: key, gates: {}, machineId }).activate('pc')

  // The plan has two slots, and three starts on this machine take one of them.
  const [buyer] = await times(3, () => connectTo(program, env))
  expect((await activateElsewhere('second')).activated).toBe(true)
  expect(textOf(await buyer.call('to_markdown', { table }))).toBe(
    '| bird | call |\n| --- | --- |\n| wren | trill |',
  )
  expect((await buyer.call('to_markdown', { table: 'a\tb\nc' })).isError).toBe(true)
  expect((await solvaPay.checkLimits(subject)).remaining).toBe(999)

  const here = vendAuth({ apiKey, apiUrl: platform.url, licenseKey: key, gates: {} })
  await here.deactivate('table-tools')
  await activateElsewhere('third')
  expect(await runNode([program], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('too many machines'),
  })
})

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { GATE_META_KEY, registerTools } from '@solvapay/mcp'
import { buildSolvaPayDescriptors } from '@solvapay/mcp-core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { tempFolder } from '../support/database.js'
import { connect, connectToTool, textOf } from '../support/mcp.js'
import { manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

const tool = { handler: (_args, ctx) => ctx.respond({ done: true }) }

async function setUp(toolOptions, serverOptions) {
  const sandbox = await startSandbox({ clock: manualClock() })
  const client = await connectToTool(
    sandbox.solvaPay,
    'user-1',
    { ...tool, ...toolOptions },
    serverOptions,
  )
  return { ...sandbox, client }
}

test('a user goes from free calls, through each gate and the tool it names, to paid calls', async () => {
  const { client, pay } = await setUp()
  await times(5, () => client.call('work'))

  const spent = await client.call('work')
  const { checkoutUrl } = spent.structuredContent
  expect(spent).toMatchObject({
    isError: false,
    structuredContent: {
      kind: 'payment_required',
      state: 'upgrade_required',
      recoveryTool: 'upgrade',
      product: PRODUCT,
    },
  })
  expect(spent.structuredContent.message).toBe(textOf(spent))
  expect(textOf(spent).split('\n')).toEqual([
    'This call needs 1 unit, and your Free plan has 0 of its 5 units left. ' +
      'The allowance resets on 28 February 2027, 10:00 UTC. Nothing was charged.',
    'Plans:',
    '- Metered (planRef `pln_metered`): $0.05 a unit, from your balance',
    '- Pro (planRef `pln_pro`): $29.00 a month for 1,000 units',
    `Call the \`upgrade\` tool to choose a plan, then try again. Or ask the user to open ${checkoutUrl}`,
  ])

  const upgrade = await client.call('upgrade')
  expect(upgrade.structuredContent.checkoutUrl).toBe(checkoutUrl)
  expect(textOf(upgrade)).toMatch(/Plan: Free.*pln_metered.*`activate_plan`/s)

  const activated = await client.call('activate_plan', { planRef: 'pln_metered' })
  expect(activated.structuredContent).toMatchObject({ status: 'activated', creditBalance: 0 })
  expect(textOf(activated)).toContain('`topup`')

  const empty = await client.call('work')
  expect(empty.structuredContent).toMatchObject({ state: 'topup_required', recoveryTool: 'topup' })
  const topup = await client.call('topup')
  expect(textOf(topup)).toContain(empty.structuredContent.checkoutUrl)
  await pay(topup.structuredContent.checkoutUrl, { amount: 7 })

  expect((await client.call('work')).structuredContent).toEqual({ done: true })
  expect(textOf(await client.call('work'))).toContain(
    'This call costs $0.05, and your balance is $0.02.',
  )
  expect(textOf(await client.call('manage_account'))).toMatch(
    /Plan: Metered.*Balance: \$0\.02.*checkout\?id=/s,
  )
  expect((await client.call('check_purchase')).structuredContent).toMatchObject({
    purchases: [{ planRef: 'pln_metered', status: 'active' }],
    balance: { credits: 200 },
  })
})

test.each([
  [
    'prd_audio',
    { kind: 'activation_required', state: 'activation_required', recoveryTool: 'activate_plan' },
  ],
  ['prd_studio', { kind: 'payment_required', state: 'upgrade_required', recoveryTool: 'upgrade' }],
])('with no plan for %s, the gate is %j', async (product, gate) => {
  const { client } = await setUp({ product })
  const result = await client.call('work')

  expect(result.structuredContent).toMatchObject(gate)
  expect(textOf(result)).toContain(`\`${gate.recoveryTool}\``)
  expect(textOf(result)).toContain(result.structuredContent.checkoutUrl)
})

test('on a tool with an outputSchema, a gate is an error with text and _meta only', async () => {
  const { client } = await setUp({ outputSchema: { done: z.boolean() }, units: 6 })
  const result = await client.call('work')
  const gate = result._meta[GATE_META_KEY]

  expect(Object.keys(result).sort()).toEqual(['_meta', 'content', 'isError'])
  expect(result.isError).toBe(true)
  expect(textOf(result)).toContain(
    'This call needs 6 units, and your Free plan has 5 of its 5 units left.',
  )
  expect(textOf(result)).toContain(gate.checkoutUrl)
})

describe('the account tools', () => {
  test('do not give a hidden plan to a caller who guesses its reference', async () => {
    const { client } = await setUp()
    for (const name of ['activate_plan', 'upgrade']) {
      const result = await client.call(name, { planRef: 'pln_staff' })
      expect(result).toMatchObject({ isError: true, structuredContent: { status: 'invalid' } })
    }
    expect(textOf(await client.call('activate_plan'))).not.toContain('pln_staff')
    expect(textOf(await client.call('check_purchase'))).toContain('Plan: Free')
  })

  test('send a person to checkout for a plan with a price', async () => {
    const { client, pay } = await setUp()
    const result = await client.call('activate_plan', { planRef: 'pln_pro' })
    expect(result.structuredContent.status).toBe('payment_required')
    expect(textOf(result)).toContain(result.structuredContent.checkoutUrl)

    await pay(result.structuredContent.checkoutUrl)
    expect(textOf(await client.call('check_purchase'))).toContain('Plan: Pro')
  })

  test('register on any server, and report to hooks that cannot break them', async () => {
    const { solvaPay } = await startSandbox()
    const reports = []
    const { tools } = buildSolvaPayDescriptors({
      solvaPay,
      productRef: PRODUCT,
      getCustomerRef: () => 'user-1',
      onToolCall: () => Promise.reject(new Error('broken hook')),
      onToolResult: (name, result) => reports.push([name, result.structuredContent.remaining]),
    })
    const server = new McpServer({ name: 'own', version: '1.0.0' })
    registerTools(server, tools)
    await (await connect(server)).call('check_purchase')
    expect(reports).toEqual([['check_purchase', 5]])
  })

  test('advertise a widget only if there is one, and a paid tool is never read-only by default', async () => {
    const htmlPath = join(tempFolder(), 'app.html')
    writeFileSync(htmlPath, '<p>Widget</p>')
    const uri = 'ui://app/app.html'
    const withWidget = async ({ client }) =>
      (await client.listTools()).tools
        .filter(({ _meta }) => _meta?.ui?.resourceUri === uri)
        .map(({ name }) => name)

    expect(await withWidget(await setUp({}, { resourceUri: uri }))).toEqual([])
    const { client } = await setUp({}, { resourceUri: uri, htmlPath })
    expect(await withWidget({ client })).toEqual(['upgrade', 'topup', 'activate_plan'])
    expect((await client.readResource({ uri })).contents).toMatchObject([{ text: '<p>Widget</p>' }])
    expect((await client.listTools()).tools.at(-1).annotations).toEqual({ openWorldHint: true })
  })
})

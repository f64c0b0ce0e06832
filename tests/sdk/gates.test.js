import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { GATE_META_KEY, registerTools } from '@solvapay/mcp'
import { buildSolvaPayDescriptors } from '@solvapay/mcp-core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { connect, connectToTool, textOf } from '../support/mcp.js'
import { CATALOG, manualClock, PRODUCT, startSandbox, times } from '../support/sandbox.js'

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
})

test('a paid tool is never read-only by default', async () => {
  const { client } = await setUp()
  expect((await client.listTools()).tools.at(-1).annotations).toEqual({ openWorldHint: true })
})

describe("a tool of another product than the server's", () => {
  const productRef = 'prd_audio'
  const LEAD = /^Give the productRef `prd_audio` to any tool/

  test('leads the agent to the plan of that product, step by step', async () => {
    const { client, pay } = await setUp({ product: productRef })
    const gate = await client.call('work')
    expect(textOf(gate)).toMatch(LEAD)
    expect(gate.structuredContent.message).toBe(textOf(gate))

    const plans = await client.call('activate_plan', { productRef })
    expect(textOf(plans)).toMatch(LEAD)
    expect(textOf(plans)).toContain('By the second')
    const activated = await client.call('activate_plan', { productRef, planRef: 'pln_metered' })
    expect(textOf(activated)).toMatch(LEAD)
    const topup = await client.call('topup', { productRef })
    await pay(topup.structuredContent.checkoutUrl, { amount: 100 })

    expect((await client.call('work')).structuredContent).toEqual({ done: true })
    expect(textOf(await client.call('check_purchase', { productRef }))).toContain('By the second')
    expect(textOf(await client.call('manage_account', { productRef }))).toMatch(LEAD)
    expect(textOf(await client.call('manage_account'))).toMatch(/^Video tools\nPlan: Free/)
  })

  test('names it in a nudge, and in a gate that its handler raises', async () => {
    const nudge = { kind: 'low-balance', message: 'Call `topup`.' }
    const { client, solvaPay } = await setUp({
      product: productRef,
      schema: { stop: z.boolean() },
      handler: ({ stop }, ctx) => (stop ? ctx.gate() : ctx.respond({}, { nudge })),
    })
    const customerRef = await solvaPay.ensureCustomer('user-1')
    await solvaPay.assignCredits({ customerRef, credits: 1000 })
    await client.call('activate_plan', { productRef, planRef: 'pln_metered' })

    expect(textOf(await client.call('work', { stop: true }))).toMatch(LEAD)
    expect(textOf(await client.call('work', { stop: false }))).toMatch(/`prd_audio`.*`topup`/s)
  })
})

test('a pack stays on offer to its owner, and a subscription does not', async () => {
  const catalog = structuredClone(CATALOG)
  const pack = { name: 'Pack', type: 'one-time', price: '$5', limit: 2 }
  catalog.products[PRODUCT].plans.pln_pack = pack
  const { solvaPay, pay } = await startSandbox({ catalog })
  const client = await connectToTool(solvaPay, 'user-1', { ...tool, units: 2000 })
  async function offersAfterBuying(planRef) {
    await pay((await client.call('upgrade', { planRef })).structuredContent.checkoutUrl)
    const texts = [textOf(await client.call('upgrade')), textOf(await client.call('work'))]
    return texts.map((text) => text.includes(`(planRef \`${planRef}\`)`))
  }

  expect(await offersAfterBuying('pln_pack')).toEqual([true, true])
  expect(await offersAfterBuying('pln_pro')).toEqual([false, false])
})

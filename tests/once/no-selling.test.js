import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { createSolvaPayMcpServer, GATE_META_KEY, registerPayableTool } from '@solvapay/mcp'
import { PaywallError } from '@solvapay/server'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { LINES, namesOf } from '../support/lines.js'
import { connect, connectToTool, textOf, verified } from '../support/mcp.js'
import { manualClock, PRODUCT, startSandbox } from '../support/sandbox.js'

const RESET = 'resets on 28 February 2027, 10:00 UTC'
const PITCH = 'Call `upgrade`: Pro is $29 at https://acme.example'
const SELLS =
  /\$\d|https?:\/\/(?!json-schema)|ui:\/\/|pln_|price|credit|\b(upgrade|topup|activate_plan)\b|"plans"/i

const done = (_args, ctx) => ctx.respond({ done: true })

function expectNoSelling(...answers) {
  expect(JSON.stringify(answers)).not.toMatch(SELLS)
}

async function callWork(tool, customer) {
  const sandbox = await startSandbox({ clock: manualClock() })
  const customerRef = await sandbox.customer(customer)
  const work = { handler: done, ...tool }
  const client = await connectToTool(sandbox.solvaPay, customerRef, work, { selling: false })
  return client.call('work')
}

describe('with selling: false', () => {
  test.each([
    ['a spent allowance', { units: 6 }, {}, `has 5 of its 5 units left. The allowance ${RESET}`],
    ['a low balance', { units: 3 }, { plan: 'pln_metered', credits: 1000 }, 'have 2 units left'],
    ['no plan', { product: 'prd_studio' }, {}, 'no plan for Studio'],
    ['a plan to activate', { product: 'prd_audio' }, {}, 'no plan for Audio tools'],
    ['a tool with an outputSchema', { units: 6, outputSchema: { done: z.boolean() } }, {}, RESET],
    ['ctx.gate', { handler: (_args, ctx) => ctx.gate(PITCH) }, {}, 'does not cover this call'],
  ])('the gate for %s explains it, and offers nothing', async (_case, tool, customer, words) => {
    const result = await callWork(tool, customer)
    expect(textOf(result)).toContain(words)
    expect(result._meta[GATE_META_KEY]).toMatchObject({ recoveryTool: 'manage_account' })
    expectNoSelling(result)
  })

  test('a gate that a handler throws loses its offer too', async () => {
    const gate = { kind: 'payment_required', product: PRODUCT, message: PITCH }
    const error = new PaywallError(PITCH, { ...gate, checkoutUrl: 'https://acme.example' })
    const result = await callWork({ handler: () => Promise.reject(error) })
    expect(textOf(result)).toMatch(/^Your account does not cover this call\. Nothing was charged/)
    expectNoSelling(result)
  })

  test('a nudge says what is left after the call, and the handler knows not to sell', async () => {
    const nudge = { kind: 'approaching-limit', message: PITCH }
    const handler = (_args, ctx) => ctx.respond({ selling: ctx.selling }, { nudge, units: 2 })
    const result = await callWork({ handler })
    expect(textOf(result)).toBe(
      `{"selling":false}\n\nYou have 3 units left. The allowance ${RESET}.`,
    )
    expectNoSelling(result)
  })

  test("registerPayableTool takes the option, or else its server's", async () => {
    const { solvaPay } = await startSandbox({ clock: manualClock() })
    const tool = { solvaPay, product: PRODUCT, units: 6, handler: done }
    const own = new McpServer({ name: 'own', version: '1.0.0' })
    registerPayableTool(own, 'work', { ...tool, selling: false })
    const additionalTools = ({ server }) => registerPayableTool(server, 'work', tool)
    const options = { solvaPay, productRef: PRODUCT, selling: false, additionalTools }

    for (const server of [own, createSolvaPayMcpServer(options)]) {
      const client = await connect(server, verified('ann'))
      const result = await client.call('work')
      expect(textOf(result)).toContain(RESET)
      expectNoSelling(result)
    }
  })
})

describe.each(LINES)('on %s of the MCP SDK', (_line, connectTo) => {
  const byClient = (extra) => extra.authInfo.clientId !== 'directory'

  async function setUp(selling, clientId) {
    const { solvaPay } = await startSandbox({ clock: manualClock() })
    const additionalTools = ({ registerPayable }) =>
      registerPayable('work', { units: 6, handler: done })
    const options = { solvaPay, productRef: PRODUCT, selling, additionalTools }
    return connectTo(options, { ...verified('ann'), clientId })
  }

  test.each([
    ['false', false],
    ['a function', byClient],
  ])('with selling as %s, nothing that the host can list sells', async (_form, selling) => {
    const client = await setUp(selling, 'directory')
    const { tools } = await client.listTools()
    const { prompts } = await client.listPrompts()
    const { resources } = await client.listResources()
    expect(namesOf(tools)).toEqual(['manage_account', 'check_purchase', 'work'])
    expect(namesOf([...prompts, ...resources])).toEqual(['manage_account', 'overview'])

    const results = await Promise.all(tools.map(({ name }) => client.call(name, {})))
    for (const result of results) expect(textOf(result)).toContain(RESET)
    const prompt = await client.getPrompt({ name: 'manage_account' })
    const overview = await client.readResource({ uri: resources[0].uri })
    expectNoSelling(tools, prompts, resources, results, prompt, overview)
    await expect(client.readResource({ uri: 'ui://solvapay/mcp-app.html' })).rejects.toThrow()
  })

  test('a host that calls from an old list is told of the limit, and buys nothing', async () => {
    const client = await setUp(byClient, 'directory')
    const result = await client.call('activate_plan', { planRef: 'pln_metered' })
    expect(textOf(result)).toContain('Plan: Free')
    expectNoSelling(result, await client.getPrompt({ name: 'upgrade' }))
  })

  test('the same options sell to another host', async () => {
    const client = await setUp(byClient, 'editor')
    expect(namesOf((await client.listTools()).tools)).toContain('upgrade')
    expect(textOf(await client.call('work', {}))).toMatch(/\$29\.00.*`upgrade`.*http/s)
  })
})

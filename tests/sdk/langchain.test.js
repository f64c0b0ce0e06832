import { ToolMessage } from '@langchain/core/messages'
import { DynamicTool, StructuredTool, tool } from '@langchain/core/tools'
import { convertToOpenAITool } from '@langchain/core/utils/function_calling'
import { monetizeTool } from '@solvapay/server/langchain'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { PRODUCT, startSandbox } from '../support/sandbox.js'

const schema = z.object({ query: z.string(), customer_ref: z.string().optional() })
const search = (run = async ({ query }) => `found ${query}`, fields = undefined) =>
  tool(run, { name: 'search', description: 'Searches', schema, ...fields })
const toolCall = (args) => ({ type: 'tool_call', id: 'call_1', name: 'search', args })

async function setUp(credits = 2) {
  const sandbox = await startSandbox()
  const ann = await sandbox.customer({ plan: 'pln_penny', credits })
  const monetize = (given, options) =>
    monetizeTool(given, { solvaPay: sandbox.solvaPay, product: PRODUCT, ...options })
  return { ...sandbox, ann, monetize, asAnn: { getCustomerRef: () => ann } }
}

test('a paid tool looks the same to a model, and returns the gate as data', async () => {
  const { ann, monetize, usage } = await setUp()
  const raw = search()
  const paid = monetize(raw)
  expect(convertToOpenAITool(paid)).toEqual(convertToOpenAITool(raw))

  const results = await paid.batch(Array(3).fill({ query: 'tea', customer_ref: ann }))
  expect(results.filter((result) => result === 'found tea')).toHaveLength(2)
  const gate = results.find((result) => result.paywall_required)
  expect(gate.state).toBe('topup_required')
  expect(gate.message).toContain(gate.checkout_url)
  expect(gate.message).not.toContain('`topup`')
  expect(await usage(ann)).toMatchObject([{ tool: 'search' }, { tool: 'search' }])
  expect(await raw.invoke({ query: 'tea' })).toBe('found tea')
})

test("a model's tool call is answered with a ToolMessage, gate or not, and traced once", async () => {
  const { monetize, asAnn } = await setUp(1)
  const withArtifact = search(async () => ['found', 42], { responseFormat: 'content_and_artifact' })
  const paid = monetize(withArtifact, asAnn)
  const handleToolEnd = vi.fn()
  const call = () => paid.invoke(toolCall({ query: 'tea' }), { callbacks: [{ handleToolEnd }] })

  expect(await call()).toMatchObject({ content: 'found', artifact: 42, tool_call_id: 'call_1' })
  const gated = await call()
  expect(gated).toBeInstanceOf(ToolMessage)
  expect(gated.tool_call_id).toBe('call_1')
  expect(JSON.parse(gated.content).paywall_required).toBe(true)
  await expect.poll(() => handleToolEnd.mock.calls.length).toBe(2)
})

test('with getCustomerRef, the arguments cannot name the payer', async () => {
  const { ann, monetize, customer, credits } = await setUp()
  const bob = await customer({ plan: 'pln_penny', credits: 2 })
  const paid = monetize(search(), { getCustomerRef: (config) => config.configurable?.userId })
  const args = { query: 'tea', customer_ref: bob }

  await paid.withConfig({ configurable: { userId: ann } }).invoke(args)
  await expect(paid.invoke(args)).rejects.toMatchObject({ code: 'unauthenticated' })
  expect([await credits(ann), await credits(bob)]).toEqual([1, 2])
})

test('a call that names no payer is told which argument is missing', async () => {
  const { monetize } = await setUp()
  await expect(monetize(search()).invoke({ query: 'tea' })).rejects.toMatchObject({
    code: 'unauthenticated',
    message: expect.stringContaining('Pass the argument customer_ref'),
  })
})

test('a throw, an error message, bad input and a cancellation are free', async () => {
  const { ann, monetize, asAnn, credits } = await setUp()
  const args = { query: 'tea' }
  const failed = new ToolMessage({ status: 'error', content: 'No', tool_call_id: 'call_1' })
  const caller = new AbortController()
  const paid = (run) => monetize(search(run), asAnn)

  await expect(paid(() => Promise.reject(new Error('broke'))).invoke(args)).rejects.toThrow('broke')
  expect(await paid(() => failed).invoke(toolCall(args))).toBe(failed)
  await expect(paid().invoke({ query: 1 })).rejects.toThrow('expected schema')
  await expect(paid(() => caller.abort()).invoke(args, { signal: caller.signal })).rejects.toThrow()
  expect(await credits(ann)).toBe(2)
})

test('a string tool and a subclass with private state are paid for too', async () => {
  class Counter extends StructuredTool {
    name = 'count'
    description = 'Counts'
    schema = z.object({ user: z.string(), by: z.number() })
    #total = 0
    async _call({ by }) {
      this.#total += by
      return this.#total
    }
  }
  const { ann, monetize, asAnn, credits } = await setUp(10)
  const echo = new DynamicTool({ name: 'echo', description: 'Echoes', func: async (text) => text })
  const counter = monetize(new Counter(), { customerRefArg: 'user', units: ({ by }) => by })

  expect(await monetize(echo, asAnn).invoke('hi')).toBe('hi')
  const stream = await counter.stream({ user: ann, by: 3 })
  expect((await stream.next()).value).toBe(3)
  expect(await credits(ann)).toBe(6)
})

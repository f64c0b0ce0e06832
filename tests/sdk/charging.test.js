import { setTimeout as sleep } from 'node:timers/promises'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { createSolvaPay, PaywallError } from '@solvapay/server'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { connect, connectToTool, textOf, verified } from '../support/mcp.js'
import { deferred, PRODUCT, startSandbox } from '../support/sandbox.js'

/** A customer with 1,000 credits, who pays 1 credit a unit. */
async function setUp(sdkOptions) {
  const sandbox = await startSandbox()
  const customer = await sandbox.customer({ plan: 'pln_penny', credits: 1000 })
  const solvaPay = sandbox.sdk(sdkOptions)
  return {
    sandbox,
    customer,
    solvaPay,
    payable: solvaPay.payable({ product: PRODUCT }),
    args: { auth: { customer_ref: customer } },
    tool: (options) => connectToTool(solvaPay, customer, options),
    credits: () => sandbox.credits(customer),
    async expectNoCharge() {
      expect(await solvaPay.getCustomerBalance({ customerRef: customer })).toMatchObject({
        credits: 1000,
        heldCredits: 0,
      })
      expect(await sandbox.usage(customer)).toEqual([])
    },
  }
}

const fail = () => {
  throw new Error('The renderer broke')
}
const errorResult = { isError: true, content: [{ type: 'text', text: 'No such video' }] }
const frames = { frames: z.number() }

describe('a registered tool', () => {
  test('is charged by the time its result arrives, under its own name', async () => {
    const { tool, sandbox, customer } = await setUp()
    const client = await tool({ handler: (_args, ctx) => ctx.respond({ url: 'a.mp4' }) })

    expect(await client.call('work')).toEqual({
      content: [{ type: 'text', text: '{"url":"a.mp4"}' }],
      structuredContent: { url: 'a.mp4' },
    })
    expect(await sandbox.usage(customer)).toMatchObject([{ tool: 'work', units: 1, credits: -1 }])
  })

  test('that holds 100 units and responds with 30 is charged 30', async () => {
    const { tool, credits } = await setUp()
    const client = await tool({
      schema: { seconds: z.number() },
      units: (args) => args.seconds,
      handler: async (_args, ctx) => ctx.respond({ during: await credits() }, { units: 30 }),
    })
    expect((await client.call('work', { seconds: 100 })).structuredContent).toEqual({ during: 900 })
    expect(await credits()).toBe(970)
  })

  test.each([
    ['throws', { handler: fail }, 'The renderer broke'],
    ['returns an error result', { handler: () => errorResult }, 'No such video'],
    [
      'passes on an error result',
      { handler: (_, ctx) => ctx.respond(errorResult) },
      'No such video',
    ],
    ['returns a bare value', { handler: () => ({ frames: 1 }) }, 'must return ctx.respond'],
    ['returns nothing', { handler: () => {} }, 'must return ctx.respond'],
    ['returns what JSON cannot carry', { handler: (_, ctx) => ctx.respond({ n: 1n }) }, 'as JSON'],
    ['emits a malformed block', { handler: (_, ctx) => ctx.emit({ type: 'image' }) }, 'malformed'],
    [
      'fails its output shape',
      { outputSchema: frames, handler: (_, ctx) => ctx.respond({ frames: 'x' }) },
      'frames:',
    ],
    [
      'fails its output object',
      { outputSchema: z.object(frames), handler: (_, ctx) => ctx.respond([]) },
      'outputSchema',
    ],
    [
      'has output that JSON would change',
      { outputSchema: frames, handler: (_, ctx) => ctx.respond({ frames: 1 / 0 }) },
      'frames:',
    ],
    [
      'has output that only a client would reject',
      {
        outputSchema: { code: z.string().regex(/^[a-z]+$/i) },
        handler: (_, ctx) => ctx.respond({ code: 'ABC' }),
      },
      '/code:',
    ],
    [
      'has a link that only a client would reject',
      {
        outputSchema: z.object({ link: z.url() }),
        handler: (_, ctx) => ctx.respond({ link: 'https://example.com/a café' }),
      },
      '/link:',
    ],
  ])('that %s is free', async (_name, options, message) => {
    const { tool, expectNoCharge } = await setUp()
    const result = await (await tool(options)).call('work')

    expect(result.isError).toBe(true)
    expect(textOf(result)).toContain(message)
    await expectNoCharge()
  })

  test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, '3', null])(
    'with units of %s is an error, and never a credit',
    async (units) => {
      const { tool, expectNoCharge } = await setUp()
      const handler = vi.fn((_args, ctx) => ctx.respond({}))
      const whenHolding = await (await tool({ units: () => units, handler })).call('work')
      const whenResponding = await (
        await tool({ handler: (_, ctx) => ctx.respond('secret', { units }) })
      ).call('work')

      for (const result of [whenHolding, whenResponding]) {
        expect(result.isError).toBe(true)
        expect(textOf(result)).toContain('Units must be a number from 0')
      }
      expect(handler).not.toHaveBeenCalled()
      await expectNoCharge()
    },
  )

  test('drops fields beyond its output schema, which the client would reject after the charge', async () => {
    const { tool, credits } = await setUp()
    const client = await tool({
      outputSchema: frames,
      handler: (_, ctx) => ctx.respond({ frames: 3, debug: 1 }),
    })
    expect((await client.call('work')).structuredContent).toEqual({ frames: 3 })
    expect(await credits()).toBe(999)
  })

  test('with an output schema that no server could publish is refused at once', async () => {
    const { solvaPay } = await setUp()
    const tool = { outputSchema: z.union([z.object(frames), z.object({})]), handler: fail }
    expect(() => connectToTool(solvaPay, 'u', tool)).toThrow('must be a z.object')
  })

  test('that outlives the first expiry of its hold keeps its funds, and is charged once', async () => {
    const { tool, credits, sandbox, customer } = await setUp({ holdTtlMs: 1500 })
    const client = await tool({
      units: 1000,
      async handler(_args, ctx) {
        await sleep(3200)
        return ctx.respond({ during: await credits() })
      },
    })
    expect((await client.call('work')).structuredContent).toEqual({ during: 0 })
    expect(await sandbox.usage(customer)).toMatchObject([{ credits: -1000, unbilledUnits: 0 }])
  })

  test.each([
    [false, 1000],
    [true, 999],
  ])(
    'that is cancelled, with chargeIfCancelled %s, leaves %d credits',
    async (chargeIfCancelled, left) => {
      const { tool, solvaPay, customer } = await setUp()
      const started = deferred()
      const client = await tool({
        chargeIfCancelled,
        async handler(_args, ctx) {
          started.resolve()
          await new Promise((resolve) => ctx.signal.addEventListener('abort', resolve))
          return ctx.respond({ finishedAnyway: true })
        },
      })
      const cancellation = new AbortController()
      const call = client.call('work', {}, { signal: cancellation.signal })
      await started.promise
      cancellation.abort()

      await expect(call).rejects.toThrow()
      await vi.waitFor(async () => {
        expect(await solvaPay.getCustomerBalance({ customerRef: customer })).toMatchObject({
          credits: left,
          heldCredits: 0,
        })
      }, 20_000)
    },
  )
})

describe('ctx', () => {
  test('customer is as it was before the call, and fresh() asks again', async () => {
    const { tool, solvaPay, customer } = await setUp()
    const client = await tool({
      async handler(_args, ctx) {
        await solvaPay.assignCredits({ customerRef: ctx.customer.ref, credits: 50 })
        return ctx.respond({
          before: ctx.customer,
          fresh: await ctx.customer.fresh(),
          product: ctx.product,
        })
      },
    })
    const standing = {
      ref: customer,
      withinLimits: true,
      plan: { reference: 'pln_penny', name: 'Penny' },
    }
    expect((await client.call('work')).structuredContent).toEqual({
      before: { ...standing, balance: 1000, remaining: 1000 },
      fresh: { ...standing, balance: 1049, remaining: 1049 },
      product: { reference: PRODUCT, name: 'Video tools' },
    })
  })

  test('the text and its nudge come first, and then the emitted blocks', async () => {
    const { tool } = await setUp()
    const image = { type: 'image', data: 'AAAA', mimeType: 'image/png' }
    const client = await tool({
      handler(_args, ctx) {
        ctx.emit(image)
        return ctx.respond([1, 2], {
          text: 'Two frames.',
          nudge: { kind: 'low-balance', message: 'Top up soon.' },
        })
      },
    })
    expect((await client.call('work')).content).toEqual([
      { type: 'text', text: 'Two frames.\n\nTop up soon.' },
      image,
    ])
  })

  test.each([
    ['is let through', (ctx) => ctx.gate('4K needs the Pro plan')],
    [
      "is caught by the handler's own catch",
      (ctx) => {
        try {
          ctx.gate('4K needs the Pro plan')
        } catch {}
        return ctx.respond({})
      },
    ],
  ])(
    'a gate that %s is free, has a link, and gives away nothing emitted',
    async (_name, finish) => {
      const { tool, expectNoCharge } = await setUp()
      const client = await tool({
        handler(_args, ctx) {
          ctx.emit({ type: 'text', text: 'the goods' })
          return finish(ctx)
        },
      })
      const result = await client.call('work')

      expect(result).toMatchObject({
        isError: false,
        structuredContent: { state: 'upgrade_required' },
      })
      expect(textOf(result)).toMatch(
        /^4K needs the Pro plan\. Nothing was charged\..*`upgrade`.*checkout\?id=/s,
      )
      expect(JSON.stringify(result)).not.toContain('the goods')
      await expectNoCharge()
    },
  )

  test('progress reaches the client while the handler runs', async () => {
    const { tool } = await setUp()
    const updates = []
    const client = await tool({
      async handler(_args, ctx) {
        await ctx.progress({ percent: 40, message: 'Encoding' })
        await ctx.progressRaw({ progress: 70 })
        return ctx.respond({ seen: updates.length })
      },
    })
    const result = await client.call('work', {}, { onprogress: (update) => updates.push(update) })

    expect(updates).toEqual([{ progress: 40, total: 100, message: 'Encoding' }, { progress: 70 }])
    expect(result.structuredContent.seen).toBeGreaterThan(0)
    expect((await client.call('work')).isError).toBeUndefined()
  })
})

describe('payable().mcp', () => {
  test('presents a value as a result, and leaves a finished result as it is', async () => {
    const { payable, args, sandbox, customer } = await setUp()
    const finished = { content: [{ type: 'text', text: 'Done' }] }
    const render = () => ({ content: 'an article' })

    expect(await payable.mcp(render)(args)).toEqual({
      content: [{ type: 'text', text: '{\n  "content": "an article"\n}' }],
      structuredContent: { content: 'an article' },
    })
    expect(
      await payable.mcp(() => 2, { units: 5, transformResponse: () => finished })(args),
    ).toEqual(finished)
    expect(await sandbox.usage(customer)).toMatchObject([
      { tool: 'render', units: 1 },
      { units: 5 },
    ])
  })

  test('rethrows an error and passes on an error result, both free', async () => {
    const { payable, args, expectNoCharge } = await setUp()
    await expect(payable.mcp(fail)(args)).rejects.toThrow('The renderer broke')
    await expect(payable.mcp(() => 1, { transformResponse: fail })(args)).rejects.toThrow(
      'The renderer broke',
    )
    expect(await payable.mcp(() => errorResult)(args)).toEqual(errorResult)
    await expectNoCharge()
  })

  test('keeps back the result of a cancelled call, and does not start one', async () => {
    const { payable, args, expectNoCharge } = await setUp()
    const cancellation = new AbortController()
    const logic = vi.fn(() => cancellation.abort())
    const call = () => payable.mcp(logic)(args, { signal: cancellation.signal })

    await expect(call()).rejects.toMatchObject({ name: 'AbortError' })
    await expect(call()).rejects.toMatchObject({ name: 'AbortError' })
    expect(logic).toHaveBeenCalledOnce()
    await expectNoCharge()
  })
})

test('payable().function gives the value, and throws a gate, with no socket', async () => {
  const { sandbox, args, customer } = await setUp()
  const payable = createSolvaPay(sandbox.platform.connection).payable({
    product: PRODUCT,
    units: 600,
  })
  const paid = await payable.function((given, { customerRef }) => [
    given.auth.customer_ref,
    customerRef,
  ])

  expect(await paid(args)).toEqual([customer, customer])
  const error = await paid(args).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(PaywallError)
  expect(error.structuredContent).toMatchObject({
    state: 'topup_required',
    checkoutUrl: error.checkoutUrl,
  })
  expect(error.message).toContain('This call costs $0.06, and your balance is $0.04.')
})

test('payable().function gets its arguments whole, naming only the customer who pays', async () => {
  const { solvaPay, customer } = await setUp()
  const payable = solvaPay.payable({ product: PRODUCT, getCustomerRef: () => customer })
  const echo = await payable.function((given) => given)

  for (const value of ['text', 7, [1, 2], new Date(0), new Map([['a', 1]])]) {
    expect(await echo(value)).toBe(value)
  }
  expect(await echo({ customer_ref: 'other', auth: { customer_ref: 'other', role: 'a' } })).toEqual(
    {
      customer_ref: customer,
      auth: { customer_ref: customer, role: 'a' },
    },
  )
})

test('a generator, which has done nothing when it returns, is refused and free', async () => {
  const { payable, args, expectNoCharge } = await setUp()
  const paid = await payable.function(async function* () {
    yield fail()
  })
  await expect(paid(args)).rejects.toMatchObject({ code: 'invalid_result' })
  await expectNoCharge()
})

test('payable().mcp on a tool with an output schema gates in the shape that clients accept', async () => {
  const { solvaPay, customer } = await setUp()
  const server = new McpServer({ name: 'own', version: '1' })
  const paid = solvaPay
    .payable({ product: PRODUCT, units: 600 })
    .mcp(() => ({ frames: 1 }), { hasOutputSchema: true })
  // With no input schema, the server gives the callback its context alone.
  server.registerTool('work', { outputSchema: frames }, paid)
  const client = await connect(server, verified(customer))

  expect((await client.call('work')).structuredContent).toEqual({ frames: 1 })
  const gate = await client.call('work')
  expect(gate).toMatchObject({ isError: true, _meta: { 'com.solvapay/gate': {} } })
  expect(textOf(gate)).toContain('/customer/checkout')
})

describe('hand-written handlers', () => {
  test('decide reserves nothing', async () => {
    const { solvaPay, args, customer, expectNoCharge } = await setUp()
    const decide = (units) => solvaPay.paywall.decide(args, { product: PRODUCT, units })

    expect(await decide(1000)).toMatchObject({
      outcome: 'allow',
      customerRef: customer,
      limits: { remaining: 1000 },
    })
    expect(await decide(1001)).toMatchObject({ outcome: 'gate', gate: { state: 'topup_required' } })
    await expectNoCharge()
  })

  test('hold reserves, and only its first ending counts', async () => {
    const { solvaPay, args, credits } = await setUp()
    const hold = () => solvaPay.paywall.hold(args, { product: PRODUCT, units: 400 })
    const [first, second, third] = await Promise.all([hold(), hold(), hold()])
    expect(third.outcome).toBe('gate')

    await first.capture({ units: 1 / 3 })
    await first.capture({ units: 400 })
    await first.release()
    await second.release()
    await expect(second.capture()).rejects.toMatchObject({ code: 'hold_released' })
    expect(await credits()).toBe(999)
  })
})

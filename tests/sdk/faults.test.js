import {
  APIConnectionError,
  APIServerError,
  APITimeoutError,
  AuthenticationError,
} from '@solvapay/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { connectToTool, textOf } from '../support/mcp.js'
import { startProxy } from '../support/network.js'
import { fromRoot, runNode, startNode, variablesFor } from '../support/processes.js'
import { manualClock, PRODUCT, recordingLogger, startSandbox, times } from '../support/sandbox.js'

/** A customer with 100 credits, and an SDK that reaches the platform through a proxy. */
async function setUp(sdkOptions) {
  const sandbox = await startSandbox()
  const customer = await sandbox.customer({ plan: 'pln_penny', credits: 100 })
  const proxy = await startProxy(sandbox.platform.url)
  onTestFinished(proxy.close)
  const logger = recordingLogger()
  const solvaPay = sandbox.sdk({ apiBaseUrl: proxy.url, logger, ...sdkOptions })
  const logic = vi.fn(() => 'delivered')
  const paid = await solvaPay.payable({ product: PRODUCT }).function(logic)
  return {
    sandbox,
    customer,
    proxy,
    logger,
    solvaPay,
    logic,
    call: (customer_ref = customer) => paid({ customer_ref }),
    charges: async () => (await sandbox.usage(customer)).map(({ credits }) => credits),
    sent: (op) =>
      proxy.requests.flatMap(({ operations }) => operations).filter((sent) => sent.op === op),
  }
}

const errorsOf = (logger) => logger.lines.filter(({ level }) => level === 'error')

/** A fault for the first `count` requests that carry this operation. */
function onFirst(count, op, fault) {
  let left = count
  return ({ ops }) => (ops.includes(op) && left-- > 0 ? fault : undefined)
}

describe('a lost message', () => {
  test.each(['lose reply', 'lose request', '503'])(
    'of a capture (%s) charges once',
    async (fault) => {
      const { proxy, call, charges, sent } = await setUp()
      proxy.fault = onFirst(1, 'capture', fault)

      expect(await call()).toBe('delivered')
      expect(sent('capture').map(({ id }) => id)).toEqual(Array(2).fill(sent('hold')[0].id))
      expect(await charges()).toEqual([-1])
    },
  )

  test('of a hold reserves once', async () => {
    const { proxy, call, sandbox, customer, logic } = await setUp()
    proxy.fault = onFirst(1, 'hold', 'lose reply')

    await call()
    expect(logic).toHaveBeenCalledOnce()
    expect(await sandbox.credits(customer)).toBe(99)
  })

  test('of a hold that is never answered keeps no funds', async () => {
    const { proxy, call, sandbox, customer } = await setUp({ holdTtlMs: 3_600_000 })
    proxy.fault = onFirst(3, 'hold', 'lose reply')

    await expect(call()).rejects.toThrow(APIConnectionError)
    await vi.waitFor(async () => expect(await sandbox.credits(customer)).toBe(100), 20_000)
  })

  test('of a usage record charges once', async () => {
    const { proxy, solvaPay, customer, charges } = await setUp()
    const faults = ['lose reply']
    proxy.fault = () => faults.pop()

    await solvaPay.trackUsage({ customerRef: customer, productRef: PRODUCT, units: 3 })
    expect(proxy.requests).toHaveLength(2)
    expect(await charges()).toEqual([-3])
  })

  test('of any other write is not sent again', async () => {
    const { proxy, solvaPay, customer, sandbox } = await setUp()
    proxy.fault = () => 'lose reply'

    await expect(solvaPay.assignCredits({ customerRef: customer, credits: 5 })).rejects.toThrow(
      APIConnectionError,
    )
    expect(await sandbox.credits(customer)).toBe(105)
  })
})

describe('an outage before the work', () => {
  test.each([
    ['lose request', APIConnectionError, 'could not be reached'],
    ['503', APIServerError, 'HTTP 503'],
    ['silence', APITimeoutError, 'did not answer within 1000 ms'],
  ])('(%s) is an error, not a gate, and passes', async (fault, errorClass, message) => {
    const { proxy, call, logic, solvaPay, customer } = await setUp({ timeoutMs: 1000 })
    const handler = vi.fn()
    const client = await connectToTool(solvaPay, customer, { handler })

    // First on an SDK that has never reached the platform, and then on one that has.
    for (const timesRun of [0, 1]) {
      proxy.fault = () => fault
      await expect(call()).rejects.toThrow(errorClass)
      const result = await client.call('work')
      expect(result).toEqual({
        isError: true,
        content: [{ type: 'text', text: expect.stringContaining(message) }],
      })
      expect(logic).toHaveBeenCalledTimes(timesRun)

      proxy.fault = () => undefined
      await vi.waitFor(call, 20_000)
    }
    expect(handler).not.toHaveBeenCalled()
  })

  test('on a platform that has closed is an error, over a socket or without one', async () => {
    const { sandbox, customer } = await setUp()
    await sandbox.platform.close()
    for (const solvaPay of [sandbox.sdk(), sandbox.sdk(sandbox.platform.connection)]) {
      const client = await connectToTool(solvaPay, customer, {
        handler: () => expect.unreachable(),
      })
      expect(textOf(await client.call('work'))).toContain('could not be reached')
    }
  })

  test('times out every call that is queued behind a silent request', async () => {
    const { proxy, call, logic } = await setUp({ timeoutMs: 1000 })
    await call()
    proxy.fault = () => 'silence'
    const errors = await times(600, () => call().catch((error) => error))

    expect(errors.every((error) => error instanceof APITimeoutError)).toBe(true)
    expect(logic).toHaveBeenCalledOnce()
  })

  test('is not how a wrong key looks', async () => {
    const { call, proxy } = await setUp({ apiKey: 'sk_sandbox_self_wrong' })
    await expect(call()).rejects.toThrow(AuthenticationError)
    expect(proxy.requests).toHaveLength(1)
  })
})

describe("a tool's failure", () => {
  test.each(['work', 'manage_account'])(
    "in the backend is logged, and %s keeps the backend's words from the model",
    async (tool) => {
      const { sandbox, customer, logger } = await setUp()
      const solvaPay = sandbox.sdk({ apiKey: 'sk_sandbox_self_wrong', logger })
      const client = await connectToTool(solvaPay, customer, { handler: vi.fn() })
      const result = await client.call(tool, {})

      expect(result.isError).toBe(true)
      expect(textOf(result)).toBe('The billing platform could not serve this call (HTTP 401).')
      expect(result.structuredContent?.status).not.toBe(401)
      expect(errorsOf(logger)).toMatchObject([
        { status: 401, error: expect.stringContaining('key'), requestId: expect.any(String) },
      ])
    },
  )

  test('in an outage during the handler is logged', async () => {
    const { solvaPay, customer, logger, proxy } = await setUp()
    const client = await connectToTool(solvaPay, customer, {
      async handler(_args, ctx) {
        proxy.fault = ({ ops }) => (ops.length === 0 ? '503' : undefined)
        return ctx.respond(await ctx.customer.fresh())
      },
    })
    expect((await client.call('work')).isError).toBe(true)
    await solvaPay.flush()
    expect(errorsOf(logger)).toMatchObject([{ status: 503 }])
  })

  test("that is the caller's own doing is told to them, and not logged", async () => {
    const { solvaPay, customer, logger } = await setUp()
    const client = await connectToTool(solvaPay, customer)
    const result = await client.call('cancel_renewal', { purchaseRef: 'pur_unknown' })

    expect(result.structuredContent).toMatchObject({ status: 404, error: 'Purchase not found' })
    expect(errorsOf(logger)).toEqual([])
  })
})

describe('an outage after the work', () => {
  test.each(['lose request', 'silence'])(
    '(%s) still delivers, and flush waits for the charge',
    async (fault) => {
      const { proxy, call, solvaPay, charges } = await setUp({ timeoutMs: 1000 })
      proxy.fault = onFirst(Number.POSITIVE_INFINITY, 'capture', fault)

      expect(await call()).toBe('delivered')
      await expect(solvaPay.flush({ timeoutMs: 50 })).rejects.toThrow('still unsettled')
      expect(await charges()).toEqual([])

      proxy.fault = () => undefined
      await solvaPay.flush()
      expect(await charges()).toEqual([-1])
    },
  )

  test('keeps a process alive only if it is flushing', async () => {
    const { proxy, sandbox, customer, charges } = await setUp()
    const env = variablesFor({ ...sandbox.platform, url: proxy.url })
    const program = fromRoot('tests/programs/one-call.js')

    proxy.fault = onFirst(Number.POSITIVE_INFINITY, 'capture', '503')
    expect(await runNode([program, customer], { env })).toMatchObject({
      code: 0,
      stdout: 'delivered\n',
    })
    expect(await charges()).toEqual([])

    proxy.fault = onFirst(4, 'capture', '503')
    expect(await runNode([program, customer, 'flush'], { env })).toMatchObject({
      code: 0,
      stdout: 'delivered\nflushed\n',
    })
    expect(await charges()).toEqual([-1])
  })

  test('that can never mend is logged', async () => {
    const { solvaPay, sandbox, customer, sent, logger } = await setUp()
    const held = await solvaPay.paywall.hold({ customer_ref: customer }, { product: PRODUCT })
    await sandbox.holds(customer).release(sent('hold')[0].id)
    await held.capture()
    await solvaPay.flush()

    expect(logger.lines).toContainEqual(
      expect.objectContaining({ level: 'error', customerRef: customer, units: 1 }),
    )
    expect(JSON.stringify(logger.lines)).not.toContain(sandbox.platform.secretKey)
  })
})

test('the hold of a process that is killed mid-call frees itself', async () => {
  const clock = manualClock()
  const sandbox = await startSandbox({ clock })
  const customer = await sandbox.customer({ plan: 'pln_metered', credits: 500 })
  const worker = startNode([fromRoot('tests/programs/endless-call.js'), customer, '30000'], {
    env: variablesFor(sandbox.platform),
  })
  await worker.nextLine()
  await worker.kill('SIGKILL')
  expect(await sandbox.credits(customer)).toBe(0)

  clock.advance(30_000)
  expect(await sandbox.credits(customer)).toBe(500)
  expect(await sandbox.usage(customer)).toEqual([])
})

describe('round trips', () => {
  test('are two for a known user, after one question to the platform', async () => {
    const { proxy, call, sandbox } = await setUp()
    await sandbox.solvaPay.ensureCustomer('known-user')
    await call('known-user')
    await call('known-user')

    expect(proxy.requests.map(({ path, ops }) => ops[0] ?? path)).toEqual([
      '/v1/sdk/platform-config',
      ...['hold', 'capture', 'hold', 'capture'],
    ])
  })

  test.each([
    [40, [40, 40]],
    [50, [25, 25, 25, 25]],
  ])('are shared by %i calls that wait together, as %j', async (calls, batches) => {
    const { proxy, call } = await setUp()
    await times(calls, () => call())
    expect(proxy.requests.slice(1).map(({ ops }) => ops.length)).toEqual(batches)
  })

  test('are one with background settlement, which hands the rest to waitUntil', async () => {
    const handedOver = []
    const { proxy, call, charges } = await setUp({
      settlement: 'background',
      waitUntil: (work) => handedOver.push(work),
    })
    proxy.fault = onFirst(1, 'capture', 'lose request')

    await call()
    expect(proxy.requests.flatMap(({ ops }) => ops)).toEqual(['hold'])
    await Promise.all(handedOver)
    expect(await charges()).toEqual([-1])
  })
})

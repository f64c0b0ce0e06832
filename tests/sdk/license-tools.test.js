import { createToolGuard } from '@solvapay/licenses'
import { describe, expect, test, vi } from 'vitest'
import { eventually } from '../support/billing.js'
import { callOf, DONE, startLicensed } from '../support/licensed.js'
import { textOf } from '../support/mcp.js'
import { deferred, times } from '../support/sandbox.js'

/** A guarded handler of every tool. */
async function startGuarded({ plan, guardOptions, ...options } = {}) {
  const licensed = await startLicensed(plan)
  const watched = licensed.newGuard(guardOptions)
  const handler = vi.fn(async () => DONE)
  const guarded = createToolGuard(watched.guard, options)(handler)
  const call = (tool, context) => guarded(callOf(tool), context)
  return { ...licensed, ...watched, handler, call }
}

test('with a limit of 10 and 100 calls at once, 10 run', async () => {
  const { call, handler, counted, listen, apiUrl, apiKey, licenseKey, pricingUrl, api } =
    await startGuarded({ guardOptions: { timeoutMs: 120_000 } })
  const { reference, received } = await listen()

  const refusals = (await times(100, () => call('run'))).filter(({ isError }) => isError)

  expect(handler).toHaveBeenCalledTimes(10)
  expect(await counted()).toHaveLength(10)
  expect(refusals.map(textOf)).toEqual(
    Array(90).fill(
      `The tool "run" did not run, because the Pro plan has reached its request limit of 10. Upgrade at ${pricingUrl}`,
    ),
  )
  const response = await fetch(`${apiUrl}/api/v1/usage`, {
    method: 'POST',
    headers: { 'x-vend-api-key': apiKey },
    body: JSON.stringify({ license_key: licenseKey, tool_name: 'run' }),
  })
  expect(response.status).toBe(429)
  expect(await response.json()).toEqual({ error: 'request_limit_exceeded', limit: 10, used: 10 })

  await eventually(() => expect(received()).not.toEqual([]))
  const { total } = await api.ok('GET', `/v1/webhook_endpoints/${reference}/deliveries`)
  expect(total).toBe(1)
  expect(received()[0].event.type).toBe('usage.limit_reached')
})

describe('what is counted', () => {
  test('a call that throws, returns an error or asks for more input is free', async () => {
    const { call, handler, remaining, heard } = await startGuarded()

    handler.mockRejectedValueOnce(new Error('Out of film'))
    await expect(call('run')).rejects.toThrow('Out of film')
    for (const result of [{ ...DONE, isError: true }, { resultType: 'input_required' }]) {
      handler.mockResolvedValueOnce(result)
      expect(await call('run')).toBe(result)
    }
    expect(await remaining()).toBe(10)

    expect(await call('run')).toBe(DONE)
    expect(await remaining()).toBe(9)
    expect(heard.usage).toEqual([['run', true]])
  })

  test.each([
    ['is free, and gives no result', false, (signal) => ({ signal }), 10],
    ['is free on version 2 of the MCP SDK', false, (signal) => ({ mcpReq: { signal } }), 10],
    ['is counted with chargeIfCancelled', true, (signal) => ({ signal }), 9],
  ])('a cancelled call %s', async (_, chargeIfCancelled, contextOf, left) => {
    const { call, handler, remaining } = await startGuarded({ chargeIfCancelled })
    const controller = new AbortController()
    handler.mockImplementation(async () => {
      controller.abort()
      return DONE
    })

    const [{ status }] = await Promise.allSettled([call('run', contextOf(controller.signal))])
    expect(status).toBe(chargeIfCancelled ? 'fulfilled' : 'rejected')
    expect(await remaining()).toBe(left)
  })

  test('a long call keeps its request reserved', async () => {
    const { call, handler, clock, network, remaining } = await startGuarded({
      guardOptions: { holdTtlMs: 300 },
    })
    const work = deferred()
    handler.mockReturnValue(work.promise)
    const result = call('run')
    await eventually(() => expect(handler).toHaveBeenCalled())

    // The platform's clock moves on by two lifetimes, and an extension is answered after each step.
    for (let step = 0; step < 3; step++) {
      clock.advance(200)
      const sent = network.requests.length
      await eventually(() => expect(network.requests[sent]).toMatchObject({ status: 200 }))
    }
    expect(await remaining()).toBe(9)
    work.resolve(DONE)
    expect(await result).toBe(DONE)
  })

  test('a hold ends once, with the key that placed it', async () => {
    const { guard, counted } = await startGuarded()
    const [kept, dropped] = await times(2, () => guard.hold('run'))
    guard.licenseKey = undefined

    await Promise.all([kept.capture(), kept.capture(), kept.release()])
    await Promise.all([dropped.release(), dropped.capture()])
    expect(await counted()).toEqual(['run'])
  })
})

describe('refusals', () => {
  test('an upgrade opens a tool to the same key at the very next call', async () => {
    const { call, buy, guard, pricingUrl } = await startGuarded()
    expect(textOf(await call('deploy'))).toContain(`Upgrade at ${pricingUrl}`)
    await buy('pln_business')
    expect(await call('deploy')).toBe(DONE)
    expect(guard.tier).toBe('business')
  })

  test("a plan's tool gate holds even while the last plan is cached", async () => {
    const { call, buy, guard } = await startGuarded({ plan: 'pln_business' })
    await guard.validate()
    await buy('pln_picky')
    expect((await call('run')).isError).toBe(true)
    expect(await guard.canAccess('run')).toBe(false)
    expect(guard.upgradeMessage('run')).toContain('is not part of the Picky plan')
  })

  test('a revoked key stops at once, but for the free tools, which are not counted', async () => {
    const { call, revoke, guard, counted } = await startGuarded()
    await guard.validate()
    await revoke()

    expect(await call('search')).toBe(DONE)
    expect(textOf(await call('run'))).toContain('revoked')
    expect(await counted()).toEqual([])
  })

  test('a metered plan runs what its wallet covers and its owner allows', async () => {
    const { call, grant, balance, api, customerRef } = await startGuarded({ plan: 'pln_metered' })
    await grant(500)
    expect(await call('run')).toBe(DONE)
    expect(textOf(await call('run'))).toMatch(/balance does not cover it.* http/)

    await grant(500)
    await api.ok('PUT', `/customers/${customerRef}/spend-caps`, { perCall: 100 })
    expect(textOf(await call('run'))).toContain('spend cap')
    expect(await balance()).toBe(500)
  })

  test("a plan's limit a minute is not lifted by the grace, and does not refuse the key", async () => {
    const { call, guard, handler } = await startGuarded({ plan: 'pln_slow', offlineGrace: true })
    await times(2, () => call('run'))

    expect(textOf(await call('run'))).toMatch(/too many requests\. Try again in \d+ s\.$/)
    expect(handler).toHaveBeenCalledTimes(2)
    expect(await guard.canAccess('run')).toBe(true)
  })
})

describe('outages', () => {
  test.each([300, 0])(
    'no call runs, until the platform is back (cacheTtl %i)',
    async (cacheTtl) => {
      const { call, guard, network, handler } = await startGuarded({ guardOptions: { cacheTtl } })
      await guard.validate()

      network.fault = () => 'lose request'
      expect(await guard.canAccess('run')).toBe(true)
      for (const tool of ['run', 'search']) {
        expect(textOf(await call(tool))).toMatch(/could not be reached\. Try again shortly\.$/)
      }
      expect(handler).not.toHaveBeenCalled()

      network.fault = () => undefined
      expect(await call('run')).toBe(DONE)
    },
  )

  test('with offlineGrace, what the plan opens runs, and is counted later', async () => {
    const { call, guard, network, counted } = await startGuarded({ offlineGrace: true })
    await guard.validate()

    network.fault = () => 'lose request'
    expect(await call('run')).toBe(DONE)
    expect((await call('deploy')).isError).toBe(true)
    network.fault = () => undefined
    await guard.flush()
    expect(await counted()).toEqual(['run'])
  })

  test('offlineGrace does not lift a limit that has been reached', async () => {
    const { call, guard, network } = await startGuarded({ offlineGrace: true })
    await guard.recordUsage('run', { count: 10 })
    await call('run')

    network.fault = () => 'lose request'
    expect(textOf(await call('run'))).toContain('request limit of 10')
  })

  test('a 404 from a proxy whose platform is down is not taken for a backend without holds', async () => {
    const { call, guard, network } = await startGuarded()
    await guard.validate()

    network.fault = () => new Response('404 page not found', { status: 404 })
    expect(textOf(await call('run'))).toContain('could not be reached')
    network.fault = () => undefined
    expect(await call('run')).toBe(DONE)
    expect(network.requests.at(-1).op).toBe('capture')
  })

  test('lost replies to a hold and its capture count the call once', async () => {
    const { call, guard, network, counted, remaining, heard } = await startGuarded()
    const holds = () => network.requests.filter(({ op }) => op === 'hold').length
    network.fault = ({ op }) => (op === 'capture' || (op && holds() === 1)) && 'lose reply'

    expect(await call('run')).toBe(DONE)
    expect(heard.usage).toEqual([['run', false]])
    network.fault = () => undefined
    await guard.flush()
    expect(await counted()).toEqual(['run'])
    expect(await remaining()).toBe(9)
  })

  test('a hold that was placed but never answered is given back', async () => {
    const { call, network, remaining } = await startGuarded()
    network.fault = ({ op }) => op === 'hold' && 'lose reply'

    expect((await call('run')).isError).toBe(true)
    await eventually(async () => expect(await remaining()).toBe(10))
  })
})

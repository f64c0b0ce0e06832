import { randomUUID } from 'node:crypto'
import { verifyVendWebhook } from '@solvapay/licenses'
import { describe, expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { GATES, startLicensed, UNKNOWN_KEY } from '../support/licensed.js'
import { times } from '../support/sandbox.js'

async function openTools(guard) {
  const tools = [...Object.keys(GATES), 'unlisted']
  const verdicts = await Promise.all(tools.map((tool) => guard.canAccess(tool)))
  return tools.filter((_, index) => verdicts[index])
}

describe('validation', () => {
  test('a key opens its own tier and those below, and says how to get the rest', async () => {
    const { newGuard, pricingUrl } = await startLicensed()
    const { guard } = newGuard()

    expect(await guard.validate()).toEqual({
      valid: true,
      tier: 'pro',
      tierName: 'Pro',
      toolGates: {},
      requestLimit: 10,
      requestsRemaining: 10,
      activationsRemaining: 1,
      pricingUrl,
    })
    expect(guard.tier).toBe('pro')
    expect(await openTools(guard)).toEqual(['search', 'convert', 'run', 'unlisted'])
    expect(guard.upgradeMessage('deploy')).toBe(
      `The tool "deploy" needs the business tier or higher. This license is on the Pro plan. Upgrade at ${pricingUrl}`,
    )
  })

  test('a key works in lower case, and with spaces, quotes or a newline around it', async () => {
    const { newGuard, licenseKey: key } = await startLicensed()
    for (const licenseKey of [key.toLowerCase(), `  ${key} `, `"${key}"`, `'${key}'`, `${key}\n`]) {
      const { guard } = newGuard({ licenseKey })
      expect(await guard.canAccess('run')).toBe(true)
      expect(await guard.recordUsage('run')).toBe(true)
    }
  })

  test('each failure has its reason and its advice, and leaves only the free tools', async () => {
    const { newGuard, api, customerRef, revoke } = await startLicensed()
    const other = await api.ok('POST', '/license-keys', { customerRef, productRef: 'prd_other' })
    await revoke()

    for (const [options, reason, advice] of [
      [{ licenseKey: '' }, 'no_license_key', /Get one at http\S+ and set it as VEND_LICENSE_KEY/],
      [{ licenseKey: 'VEND-123' }, 'invalid_key_format', /not of the form .* http/],
      [{ licenseKey: UNKNOWN_KEY }, 'key_not_found', /not one of this product's.* http/],
      [{ licenseKey: other.key }, 'key_not_found', /not one of this product's.* http/],
      [{ apiKey: 'vend_self_wrong' }, 'invalid_api_key', /Tell its author\.$/],
      [{}, 'key_revoked', /revoked.* http/],
    ]) {
      const { guard, heard } = newGuard(options)
      expect(await guard.validate()).toMatchObject({ valid: false, reason })
      expect(await openTools(guard)).toEqual(['search', 'unlisted'])
      expect(guard.tier).toBe('free')
      expect(guard.upgradeMessage('run')).toMatch(advice)
      expect(await guard.activate('desktop')).toEqual({ activated: false, success: false, reason })
      expect((await guard.deactivate('desktop')).deactivated).toBe(false)
      expect(await guard.recordUsage('search')).toBe(false)
      expect(heard.errors).toEqual([])
    }
  })

  test('a failed renewal stops the key and payment brings it back, with both events', async () => {
    const { newGuard, listen, card, jumpTo, buy } = await startLicensed()
    const { secret, received } = await listen()
    const { guard } = newGuard({ cacheTtl: 0, errorCacheTtl: 0 })

    await card('declined')
    await jumpTo('2027-02-28T11:00:00Z')
    expect(await guard.validate()).toMatchObject({ reason: 'key_inactive', tier: 'pro' })
    expect(guard.upgradeMessage('run')).toMatch(/failed payment.* http/)
    await buy('pln_pro')
    expect(await guard.canAccess('run')).toBe(true)

    await eventually(() => {
      const events = received().map(({ body, headers }) =>
        verifyVendWebhook(body, headers['x-vend-signature'], secret),
      )
      expect(events.map(({ type, data }) => `${type} ${data.reason}`).sort()).toEqual([
        'key.deactivated payment_failed',
        'key.reactivated payment_recovered',
      ])
    })
  })
})

describe('activation', () => {
  test('with one slot and two devices at once, one succeeds', async () => {
    const { newGuard } = await startLicensed()
    const results = await times(2, (index) =>
      newGuard({ machineId: `machine ${index}` }).guard.activate('desktop', randomUUID()),
    )
    expect(results.map(({ reason }) => reason).sort()).toEqual([
      'activation_limit_reached',
      undefined,
    ])
  })

  test('the same name on the same machine takes no second slot, whatever its id', async () => {
    const { newGuard } = await startLicensed()
    const { guard, heard } = newGuard()
    const first = await guard.activate('desktop', randomUUID())

    const id = first.instanceId
    expect(first).toEqual({ activated: true, success: true, instanceId: id, activationId: id })
    expect(heard.activations).toEqual([first])
    expect(await newGuard().guard.activate('desktop', randomUUID())).toEqual(first)
    expect((await guard.activate('editor')).reason).toBe('activation_limit_reached')
  })

  test('a slot is freed by its name, and only from its own machine', async () => {
    const { newGuard } = await startLicensed()
    const elsewhere = newGuard({ machineId: 'elsewhere' }).guard
    await newGuard().guard.activate('desktop')

    expect((await elsewhere.deactivate('desktop')).reason).toBe('activation_not_found')
    expect(await newGuard().guard.deactivate('desktop')).toEqual({ deactivated: true })
    expect((await elsewhere.activate('desktop')).activated).toBe(true)
  })
})

describe('usage', () => {
  test('is counted up to the limit', async () => {
    const { newGuard, remaining } = await startLicensed()
    const { guard, heard } = newGuard()

    expect(await guard.recordUsage('run', { count: 9, metadata: { query: 'wrens' } })).toBe(true)
    expect(await guard.recordUsage('run', { count: 2 })).toBe(false)
    expect(await remaining()).toBe(1)
    expect(heard.usage).toEqual([
      ['run', true],
      ['run', false],
    ])
  })

  test('a count of 0, -1 or 1.5 is refused, and so is what cannot be sent', async () => {
    const { newGuard, counted } = await startLicensed()
    const { guard, heard } = newGuard()

    for (const usage of [{ count: 0 }, { count: -1 }, { count: 1.5 }, { metadata: { n: 1n } }]) {
      expect(await guard.recordUsage('run', usage)).toBe(false)
    }
    await guard.flush()
    expect(await counted()).toEqual([])
    expect(heard.errors).toHaveLength(4)
  })

  test('a record whose replies are lost is retried, and counts once', async () => {
    const { newGuard, counted } = await startLicensed()
    const { guard, network } = newGuard()

    network.fault = () => 'lose reply'
    expect(await guard.recordUsage('run')).toBe(false)
    network.fault = () => 'lose request'
    expect(await guard.recordUsage('search')).toBe(false)
    network.fault = () => undefined
    void guard.recordUsage('convert')
    await guard.flush()

    expect((await counted()).sort()).toEqual(['convert', 'run', 'search'])
  })

  test('a refused record ends both the cache and the grace of a revoked key', async () => {
    const { newGuard, revoke } = await startLicensed()
    const { guard, network } = newGuard({ errorCacheTtl: 0 })
    await guard.validate()
    await revoke()

    expect(await guard.recordUsage('run')).toBe(false)
    network.fault = () => 'lose request'
    expect(await guard.canAccess('run')).toBe(false)
  })
})

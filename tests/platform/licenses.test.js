import { createHmac } from 'node:crypto'
import { readLicenseKey } from '@solvapay/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { eventually } from '../support/billing.js'
import { bySql } from '../support/database.js'
import { startLicensing } from '../support/licenses.js'
import { PRODUCT, times } from '../support/sandbox.js'

describe('keys', () => {
  test('a key validates with its plan, has no look-alike characters, and is stored hashed', async () => {
    const { key, keyRef, validate, events, customerRef, database } = await startLicensing()

    expect(key).toMatch(/^VEND(-[2-9A-HJKMNP-Z]{4}){4}$/)
    expect(await validate()).toMatchObject({
      valid: true,
      tier: 'free',
      tierName: 'Free',
      toolGates: {},
      requestLimit: 10,
      activationsRemaining: 1,
      _meta: { ms: expect.any(Number) },
    })
    expect(await events('key.created')).toMatchObject([
      {
        key_id: keyRef,
        project_id: PRODUCT,
        customer_id: customerRef,
        customer_email: expect.stringContaining('@'),
        tier: 'free',
        tier_id: 'pln_free',
        created_at: '2027-01-31T10:00:00.000Z',
      },
    ])
    expect(JSON.stringify(await bySql(database, 'select * from customer_keys'))).not.toContain(key)
  })

  test('a repeated request for a key gives the same one, which the database cannot read', async () => {
    const { api, customerRef, database } = await startLicensing()
    const issue = () =>
      api.ok(
        'POST',
        '/license-keys',
        { customerRef, productRef: PRODUCT },
        { 'idempotency-key': 'k' },
      )
    const { key } = await issue()

    expect((await issue()).key).toBe(key)
    expect(JSON.stringify(await bySql(database, 'select * from idempotency_keys'))).not.toContain(
      key,
    )
  })

  test('it works in lower case, and with spaces, quotes or a newline around it', async () => {
    const { key, validate, use } = await startLicensing()
    for (const pasted of [key.toLowerCase(), ` ${key} `, `"${key}"`, `'${key}'\r\n`, `“${key}”`]) {
      expect((await validate(pasted)).valid, pasted).toBe(true)
      expect((await use({ license_key: pasted })).body).toEqual({ recorded: true })
    }
  })

  test('whatever is pasted gives one spelling, or nothing', () => {
    const wrapping = fc.string({ unit: fc.constantFrom(' ', '\n', '"', '\u00a0', '\ufeff', '’') })
    const key = fc.stringMatching(/^VEND(-[A-Z2-9]{4}){4}$/)
    fc.assert(
      fc.property(
        wrapping,
        key,
        wrapping,
        fc.string({ unit: 'binary' }),
        (before, key, after, noise) => {
          expect(readLicenseKey(before + key.toLowerCase() + after)).toBe(key)
          expect(readLicenseKey(noise) ?? key).toMatch(/^VEND(-[A-Z0-9]{4}){4}$/)
        },
      ),
      { seed: 6 },
    )
  })

  test('each way of being wrong has its reason', async () => {
    const { api, vend, validate, issue, customerRef, key, keyRef } = await startLicensing()
    const reasonOf = async (pasted) => (await validate(pasted)).reason

    expect(await reasonOf('')).toBe('no_license_key')
    expect(await reasonOf('VEND-123')).toBe('invalid_key_format')
    expect(await reasonOf('VEND-AAAA-AAAA-AAAA-AAAA')).toBe('key_not_found')
    expect(await reasonOf((await issue(customerRef, 'prd_audio')).key)).toBe('key_not_found')
    expect(await vend('/keys/validate', { key }, 'vend_self_0')).toMatchObject({
      status: 401,
      body: { valid: false, reason: 'invalid_api_key' },
    })
    await api.ok('DELETE', `/license-keys/${keyRef}`)
    expect(await reasonOf(key)).toBe('key_revoked')
  })

  test('a failed renewal deactivates a key, and payment brings it back', async () => {
    const { api, buy, customerRef, jumpTo, validate, use, events, issue } = await startLicensing()
    await buy('pln_pro')
    await api.ok('POST', '/v1/sandbox/cards', { customerRef, outcome: 'declined' })
    await jumpTo('2027-02-28T10:00:01Z')

    expect(await validate()).toMatchObject({ valid: false, reason: 'key_inactive', tier: 'pro' })
    expect(await use()).toMatchObject({ status: 403, body: { error: 'key_inactive' } })
    expect(await events('key.deactivated')).toMatchObject([{ reason: 'payment_failed' }])

    await issue(customerRef)
    await api.ok('POST', '/v1/sandbox/cards', { customerRef, outcome: 'succeeded' })
    await jumpTo('2027-03-03T10:00:01Z')
    expect(await validate()).toMatchObject({ valid: true, tier: 'pro' })
    expect(await events('key.reactivated')).toMatchObject(
      Array(2).fill({ reason: 'payment_recovered' }),
    )
    expect(await events('key.deactivated')).toHaveLength(1)
  })

  test('an upgrade changes the tier of the same key, and cancelling ends it with the period', async () => {
    const { api, buy, validate, events, jumpTo, keyRef, customerRef } = await startLicensing()
    await buy('pln_pro')
    expect(await validate()).toMatchObject({
      tier: 'pro',
      requestLimit: 1000,
      activationsRemaining: 5,
    })
    expect(await events('key.deactivated')).toEqual([])

    const [purchase] = (await api.ok('GET', `/purchases/customer/${customerRef}`)).purchases
    await api.ok('POST', `/purchases/${purchase.reference}/cancel`)
    expect(await events('subscription.cancelled')).toMatchObject([
      { key_id: keyRef, ends_at: '2027-02-28T10:00:00.000Z' },
    ])
    expect((await validate()).valid).toBe(true)
    await jumpTo('2027-02-28T10:00:01Z')
    expect(await validate()).toMatchObject({ valid: false, reason: 'key_expired', tier: 'pro' })
    expect(await events('key.deactivated')).toMatchObject([{ reason: 'plan_ended' }])
  })
})

describe('activations', () => {
  test('go with their customer', async () => {
    const { api, vend, key, customerRef, database } = await startLicensing()
    const devices = () => bySql(database, 'select instance_name from activations')
    await vend('/keys/activate', { key, instance_name: 'laptop', instance_id: 'a' })
    expect(await devices()).toHaveLength(1)
    await api.ok('DELETE', `/customers/${customerRef}`)
    expect(await devices()).toEqual([])
  })

  test('of two devices at once one gets the slot, and takes no second one', async () => {
    const { vend, key, events, validate } = await startLicensing()
    const activate = async (machine_id) => {
      const device = { instance_name: 'editor', instance_id: crypto.randomUUID(), machine_id }
      return (await vend('/keys/activate', { key, ...device })).body
    }
    const answers = await times(2, (index) => activate(`machine ${index}`))
    const winner = answers.findIndex(({ activated }) => activated)

    expect(answers[1 - winner]).toMatchObject({
      activated: false,
      reason: 'activation_limit_reached',
    })
    expect(await activate(`machine ${winner}`)).toEqual(answers[winner])
    expect((await validate()).activationsRemaining).toBe(0)
    expect(await events('key.activated')).toHaveLength(1)

    await vend('/keys/deactivate', { key, activation_id: answers[winner].instanceId })
    expect((await activate(`machine ${1 - winner}`)).activated).toBe(true)
    expect(await events('key.deactivated')).toMatchObject([{ reason: 'activation_removed' }])
  })

  test("a key frees none of another key's slots", async () => {
    const { vend, key, issue, customer, validate } = await startLicensing()
    const { body } = await vend('/keys/activate', { key, instance_name: 'a', instance_id: 'a' })
    const other = await issue(await customer())

    for (const named of [{ activation_id: body.instanceId }, { instance_id: 'a' }]) {
      expect((await vend('/keys/deactivate', { key: other.key, ...named })).body.deactivated).toBe(
        false,
      )
    }
    expect((await validate()).activationsRemaining).toBe(0)
  })
})

describe('usage', () => {
  test("of 100 at once 10 are recorded, and the rest get Vend's 429", async () => {
    const { use, events } = await startLicensing()
    const answers = await times(100, () => use())
    const refused = answers.filter(({ status }) => status !== 200)

    expect(refused.map(({ status, body }) => [status, body])).toEqual(
      Array(90).fill([429, { error: 'request_limit_exceeded', limit: 10, used: 10 }]),
    )
    expect(await events('usage.limit_reached')).toMatchObject([{ limit: 10, used: 10 }])
  })

  test.each([0, -1, 1.5, '1'])('a count of %j is refused', async (count) => {
    const { use, usage, customerRef } = await startLicensing()
    expect(await use({ count })).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining('count') },
    })
    expect(await usage(customerRef)).toEqual([])
  })

  test('a count is taken whole or not at all, and once for its id', async () => {
    const { use, validate } = await startLicensing()
    await times(3, () => use({ count: 8, id: 'a' }))
    expect((await use({ count: 3 })).body).toMatchObject({ limit: 10, used: 8 })
    expect((await validate()).requestsRemaining).toBe(2)
  })

  test('a daily limit frees at midnight, and is announced once a day', async () => {
    const { use, jumpTo, events } = await startLicensing({ plan: 'pln_daily' })
    const statuses = async () => (await times(3, () => use())).map(({ status }) => status).sort()

    expect(await statuses()).toEqual([200, 200, 429])
    await jumpTo('2027-02-01T00:00:00Z')
    expect(await statuses()).toEqual([200, 200, 429])
    expect((await events('usage.limit_reached')).map((data) => data.resets_at)).toEqual([
      '2027-02-01T00:00:00.000Z',
      '2027-02-02T00:00:00.000Z',
    ])
  })

  test('the limit a minute does not refuse the retry of a call that it admitted', async () => {
    const { use } = await startLicensing({ plan: 'pln_slow' })
    await times(3, (id) => use({ id: `call ${id}` }))
    expect([(await use({ id: 'call 0' })).status, (await use()).status]).toEqual([200, 429])
  })

  test('a gated tool gets 403', async () => {
    const { use, events } = await startLicensing({ plan: 'pln_gated' })
    const { status, body } = await use({ tool_name: 'deploy' })

    expect([status, body]).toEqual([403, { error: 'tool_not_allowed', tool: 'deploy' }])
    expect((await use()).status).toBe(200)
    expect(await events('tool_not_allowed')).toMatchObject([{ tool: 'deploy' }])
  })

  test("a key reaches no hold but its own, even among its owner's", async () => {
    const { vend, key, holds, customerRef } = await startLicensing()
    await holds(customerRef).hold('theirs')
    expect((await vend('/holds', { license_key: key, op: 'release', id: 'theirs' })).status).toBe(
      404,
    )
  })
})

describe('the project key', () => {
  test('it gets 401 on every route of the secret key', async () => {
    const { api, platform, projectKey } = await startLicensing()
    const { paths } = await (await fetch(`${platform.url}/v1/openapi.json`)).json()
    const headers = { authorization: `Bearer ${projectKey}`, 'x-vend-api-key': projectKey }

    expect(Object.keys(paths).length).toBeGreaterThan(40)
    for (const [path, methods] of Object.entries(paths)) {
      for (const method of Object.keys(methods)) {
        const answer = await api(
          method.toUpperCase(),
          path.replace(/{\w+}/g, 'x'),
          undefined,
          headers,
        )
        expect(answer.status, `${method} ${path}`).toBe(401)
      }
    }
  })

  test('wrong guesses are limited by address, and then a right key gives nothing away', async () => {
    const { vend, validate, key, clock } = await startLicensing()
    const holds = (op, id) =>
      vend('/holds', { license_key: key, tool_name: 'search', op, id, ttl_ms: 120_000 })
    await holds('hold', 'begun')
    for (let guess = 0; guess < 30; guess++) await validate('VEND-AAAA-AAAA-AAAA-AAAA')
    const { status, headers } = await vend('/keys/validate', { key })

    expect([status, headers.get('retry-after')]).toEqual([429, '60'])
    expect((await holds('capture', 'guessed')).status).toBe(429)
    expect((await holds('capture', 'begun')).body).toEqual({ status: 'captured' })
    clock.advance(60_000)
    expect((await validate()).valid).toBe(true)
  })

  test("its limit can be Vend's 50 a minute", async () => {
    const { api, vend, key, issue, customerRef } = await startLicensing({
      projectRequestsPerMinute: 50,
    })
    const revoked = await issue(customerRef)
    await api.ok('DELETE', `/license-keys/${revoked.reference}`)
    await times(5, () => vend('/keys/validate', { key: revoked.key }))
    const answers = await times(52, () => vend('/keys/validate', { key }))
    const refused = answers.filter(({ status }) => status === 429)
    expect(refused.map(({ headers }) => headers.get('retry-after'))).toEqual(['60', '60'])
  })
})

describe("webhooks in Vend's format", () => {
  const signs = (secret, { body, headers }) =>
    headers['x-vend-signature'] === createHmac('sha256', secret).update(body).digest('hex')

  test('a rotation is signed with the old secret, and what follows with the new', async () => {
    const { api, receiver, endpoint, events, issue, customerRef } = await startLicensing()
    await events('key.created')
    const { secret } = await api.ok(
      'POST',
      `/v1/webhook_endpoints/${endpoint.reference}/rotate-secret`,
    )
    await events('webhook.secret_rotated')
    await issue(customerRef)
    await events('key.created')

    expect(receiver.requests.map(({ event }) => [event.type, event.event])).toEqual(
      ['key.created', 'webhook.secret_rotated', 'key.created'].map((type) => [type, type]),
    )
    expect(receiver.requests.map((request) => signs(endpoint.secret, request))).toEqual([
      true,
      true,
      false,
    ])
    expect(signs(secret, receiver.requests[2])).toBe(true)
    expect(receiver.requests[1].body).not.toContain(secret)
  })

  test('a failed delivery is tried three more times', async () => {
    const { api, receiver, events, issue, customerRef, jumpTo, deliveries } = await startLicensing()
    await events('key.created')
    receiver.answer = () => 500
    await issue(customerRef)
    const attempts = async () => (await api.ok('GET', deliveries)).deliveries[0].attempts
    await eventually(async () => expect(await attempts()).toHaveLength(1))
    for (const hour of [11, 12, 13, 14, 15]) await jumpTo(`2027-01-31T${hour}:00:00Z`)

    expect(await attempts()).toHaveLength(4)
    expect((await api.ok('GET', `${deliveries}?status=failed`)).total).toBe(1)
  })
})

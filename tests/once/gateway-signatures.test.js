import {
  AgentVendHeaders,
  buildGatewayUserContextString,
  buildGatewayUserContextStringV2,
  calculateHmac,
  calculateHmacWithTimestamp,
  constantTimeEquals,
  getUserContext,
  reportUsageAt,
  validateHmacSignature,
  validateServiceKey,
  verifyInboundContext,
  verifyInboundHmac,
  verifySignature,
  verifySignatureFromHeaders,
  verifySignatureFromHeadersAndGetUserContext,
} from '@solvapay/gateway'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sign } from '../support/gateway.js'

const SECRET = 'interop-secret-1'
const NOWHERE = 'http://127.0.0.1:9'
const TIMESTAMP = '1800000000'

const named = (values) =>
  Object.fromEntries(
    Object.entries({ TIMESTAMP, ...values }).map(([key, value]) => [AgentVendHeaders[key], value]),
  )

const V1 = {
  body: '{"q":1}',
  headers: named({
    SIGNATURE: '8JfALY3mmx8LyW60ZngIO4UmKwKFaAE4RnxJK/UJOG0=',
    USER_ID: 'u1',
    PLAN: 'pro',
    ROLES: 'a, b',
    QUOTA_REMAINING: '12.5',
    SUBSCRIPTION_ACTIVE: 'true',
  }),
}
const V1_WITHOUT_BODY = {
  headers: named({
    SIGNATURE: 'Nsm+ejxIWvplllr3LdT/AIlFkcTqEeoSHNZYgpSFSHA=',
    USER_ID: 'u1',
    QUOTA_REMAINING: '10.0',
  }),
}
const V2 = {
  body: '{"q":"Zo\u00eb 東京"}',
  headers: named({
    SIGNATURE: 'sr2/5invpacdRMNHQzQ5Cy+eMEXipM/+baDVNJHoCys=',
    SIGNING_VERSION: '2',
    USER_ID: 'u1',
    PLAN: 'pro',
    ROLES: 'a,b',
    QUOTA_REMAINING: '7',
    SUBSCRIPTION_ACTIVE: 'true',
    BILLING_MODEL: 'PREPAID',
    MEASUREMENT_TYPE: 'PER_TOKEN',
    UNIT_LABEL: 'token',
  }),
}

describe('the known vectors', () => {
  test.each([
    ['version 1', V1, 'u1proa,b12.5true', buildGatewayUserContextString],
    ['version 1 with no body', V1_WITHOUT_BODY, 'u110false', buildGatewayUserContextString],
    ['version 2', V2, '2u1proa,btruePREPAIDPER_TOKENtoken', buildGatewayUserContextStringV2],
  ])('%s passes every verifier', (_name, { headers, body }, suffix, build) => {
    const user = getUserContext(headers)
    const signature = headers[AgentVendHeaders.SIGNATURE]
    const signingVersion = headers[AgentVendHeaders.SIGNING_VERSION]
    const signed = { signature, timestamp: TIMESTAMP, payload: body, signingVersion }
    const canonical = (body ?? '') + TIMESTAMP + suffix

    expect(build(user)).toBe(suffix)
    expect(calculateHmac(canonical, SECRET)).toBe(signature)
    expect(validateHmacSignature(signature, canonical, SECRET)).toBe(true)
    expect(verifyInboundContext(SECRET, headers, body)).toEqual(user)
    expect(verifySignatureFromHeadersAndGetUserContext(SECRET, headers, body)).toEqual(user)
    expect(verifySignatureFromHeaders(SECRET, headers, body)).toBe(true)
    expect(verifyInboundHmac(SECRET, { ...signed, signedUserContext: user })).toBe(true)
    expect(verifySignature(SECRET, { ...signed, ...user })).toBe(true)
  })

  test.each([
    ['seconds', 1_800_000_000.4],
    ['milliseconds', 1_800_000_000_400],
    ['a date', new Date('2027-01-15T08:00:00Z')],
  ])('a report is sent as its vector, given %s', async (_name, timestamp) => {
    const sent = []
    const fetch = async (_url, init) => sent.push(init) && Response.json({ status: 'ok' })
    await reportUsageAt(NOWHERE, 'u1', 's1', 1.5, SECRET, { timestamp, id: null, fetch })

    const [{ body, headers }] = sent
    const signature = 'nKC4k87bx6PKtdAIXU46HwtLuXJu7DIrGxGSapMC7GQ='
    expect(body).toBe(
      '{"userId":"u1","serviceId":"s1","unitsUsed":1.5,"timestamp":"2027-01-15T08:00:00Z"}',
    )
    expect(headers).toMatchObject(named({ SIGNATURE: signature }))
    expect(calculateHmacWithTimestamp(body, 1_800_000_000, SECRET)).toBe(signature)
  })

  test('a validation is believed only with its signature', async () => {
    const body = '{"valid":true,"userId":"u1","plan":"pro"}'
    const headers = named({ SIGNATURE: 'Fz4KKIfsEEb5Ka+1PsjISgE0QAPxLaml3bfdloH/ghs=' })
    const answeredWith = (...answer) =>
      validateServiceKey(NOWHERE, 'key', SECRET, { fetch: async () => new Response(...answer) })

    expect(await answeredWith(body, { headers })).toEqual(JSON.parse(body))
    const refused = { code: 'invalid_signature' }
    await expect(answeredWith(body.replace('u1', 'u2'), { headers })).rejects.toMatchObject(refused)
    await expect(answeredWith(body)).rejects.toMatchObject(refused)
  })
})

test.each([
  ['version 1', V1],
  ['version 2', V2],
])('changing or dropping any part that %s signs fails', (_name, vector) => {
  const { headers, body } = vector
  const passes = (changes) => verifySignatureFromHeaders(SECRET, { ...headers, ...changes }, body)

  for (const name of Object.values(AgentVendHeaders)) {
    const isUnsigned = vector === V2 && name === AgentVendHeaders.QUOTA_REMAINING
    const changed = name === AgentVendHeaders.SIGNING_VERSION && vector === V1 ? '2' : '3'
    expect(passes({ [name]: changed }), name).toBe(isUnsigned)
    if (name in headers) expect(passes({ [name]: undefined }), name).toBe(isUnsigned)
  }
  expect(verifySignatureFromHeaders(SECRET, headers, `${body} `)).toBe(false)
  expect(verifySignatureFromHeaders(SECRET, headers)).toBe(false)
  expect(verifySignatureFromHeaders(`${SECRET}x`, headers, body)).toBe(false)
})

test('the body may be text or bytes, and never an object', () => {
  const bytes = new TextEncoder().encode(V2.body)
  const bodies = [bytes, bytes.buffer, Buffer.from(V2.body), JSON.parse(V2.body), 7, [1]]
  const outcomes = bodies.map((body) => verifySignatureFromHeaders(SECRET, V2.headers, body))
  expect(outcomes).toEqual([true, true, true, false, false, false])
})

test('a malformed signature is a refusal', () => {
  const good = V1.headers[AgentVendHeaders.SIGNATURE]
  const malformed = ['', '%%%', good.slice(0, -1), `${good}=`, good.toLowerCase(), '東'.repeat(44)]
  for (const signature of [...malformed, '\ud800', null, 7, {}, [good, good]]) {
    const headers = { ...V1.headers, [AgentVendHeaders.SIGNATURE]: signature }
    expect(verifyInboundContext(SECRET, headers, V1.body)).toBeNull()
    expect(constantTimeEquals(signature, good)).toBe(false)
  }
  expect(constantTimeEquals(good, good)).toBe(true)
})

test('nothing passes with a secret that is not set', () => {
  const headers = named({ SIGNATURE: sign('', TIMESTAMP, 'u1false'), USER_ID: 'u1' })
  expect(verifyInboundContext('', headers)).toBeNull()
  expect(verifyInboundContext(undefined, headers)).toBeNull()
})

test('a header that is given twice fails, in whatever case', () => {
  const headers = { ...V1.headers, 'x-agentvend-user-id': 'admin' }
  expect(verifyInboundContext(SECRET, headers, V1.body)).toBeNull()
})

describe('for any', () => {
  const settings = { seed: 20270115, numRuns: 300 }
  const word = fc.stringMatching(/^[\w.-]{1,12}$/)
  const orNull = (arbitrary) => fc.option(arbitrary, { nil: null })
  const users = fc.record({
    userId: orNull(word),
    plan: orNull(word),
    roles: fc.array(word, { maxLength: 4 }),
    quotaRemaining: orNull(fc.nat().map((hundredths) => hundredths / 100)),
    subscriptionActive: fc.boolean(),
    billingModelType: orNull(word),
    measurementType: orNull(word),
    unitLabel: orNull(word),
  })
  const spellings = fc.record({
    version: fc.constantFrom('1', '2', '02', null),
    comma: fc.constantFrom(',', ' , ', ',,'),
    yes: fc.constantFrom('true', 'TRUE', '1'),
    no: fc.constantFrom('false', '0', null),
    recase: fc.constantFrom('toLowerCase', 'toUpperCase', 'toString'),
    container: fc.constantFrom('object', 'arrays', 'Headers', 'Map'),
  })
  const CONTAINERS = {
    object: Object.fromEntries,
    arrays: (entries) => Object.fromEntries(entries.map(([name, value]) => [name, [value]])),
    Headers: (entries) => new Headers(entries),
    Map: (entries) => new Map(entries),
  }

  test('caller, however the headers are spelt, what was signed is what is read', () => {
    const property = fc.property(users, spellings, fc.uint8Array(), (user, spelling, body) => {
      const { userId, plan, roles, quotaRemaining, subscriptionActive } = user
      const start =
        spelling.version === '2'
          ? ['2', userId, plan, roles.join(',')]
          : [userId, plan, roles.join(','), quotaRemaining]
      const end = [subscriptionActive, user.billingModelType, user.measurementType, user.unitLabel]
      const headers = named({
        SIGNATURE: sign(SECRET, body, TIMESTAMP, [...start, ...end].join('')),
        SIGNING_VERSION: spelling.version,
        USER_ID: userId,
        PLAN: plan,
        ROLES: roles.join(spelling.comma),
        QUOTA_REMAINING: quotaRemaining?.toFixed(3),
        SUBSCRIPTION_ACTIVE: subscriptionActive ? spelling.yes : spelling.no,
        BILLING_MODEL: user.billingModelType,
        MEASUREMENT_TYPE: user.measurementType,
        UNIT_LABEL: user.unitLabel,
      })
      const entries = Object.entries(headers)
        .filter(([, value]) => typeof value === 'string')
        .map(([name, value]) => [name[spelling.recase](), value])

      const source = CONTAINERS[spelling.container](entries)
      expect(verifyInboundContext(SECRET, source, body)).toEqual(user)
    })
    fc.assert(property, settings)
  })

  test('rubbish, the answer is a refusal', () => {
    const anything = fc.anything({ withMap: true, withNullPrototype: true, withTypedArray: true })
    const names = fc.constantFrom(...Object.values(AgentVendHeaders))
    const headerSets = fc.oneof(anything, fc.dictionary(names, anything))
    const property = fc.property(headerSets, anything, (headers, other) => {
      const request = { signature: 'x', timestamp: other, payload: other, signedUserContext: other }
      expect(verifyInboundContext(SECRET, headers, other)).toBeNull()
      expect(verifyInboundHmac(SECRET, request)).toBe(false)
      expect(verifyInboundHmac(SECRET, other)).toBe(false)
      expect(verifySignature(SECRET, other)).toBe(false)
    })
    fc.assert(property, settings)
  })
})

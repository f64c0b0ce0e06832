import {
  costInCredits,
  describePricing,
  formatCredits,
  formatMoney,
  toMicroUnits,
} from '@solvapay/core'
import {
  buildAuthInfoFromBearer,
  buildPaywallGate,
  classifyPaywallState,
  extractBearerToken,
  getCustomerRefFromBearerAuthHeader,
  McpBearerAuthError,
  PaywallError,
  paywallToolResult,
} from '@solvapay/mcp-core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const settings = { seed: 4020, numRuns: 500 }

describe('money', () => {
  test('any quantity with six decimals costs its exact price, rounded up once', () => {
    const property = fc.property(
      fc.bigInt(0n, 10n ** 15n),
      fc.bigInt(1n, 1_000_000n),
      (micro, price) => {
        const units = Number(`${micro}e-6`)
        const excess =
          BigInt(costInCredits(toMicroUnits(units), Number(price))) * 1_000_000n - micro * price
        expect(excess >= 0n && excess < 1_000_000n).toBe(true)
      },
    )
    fc.assert(property, settings)
  })

  test('is asked for the smallest quantity too', () => {
    expect(costInCredits(toMicroUnits(1e-9), 1)).toBe(1)
  })

  test('is shown in its own decimals', () => {
    expect([formatMoney(1999, 'USD'), formatMoney(80, 'JPY'), formatCredits(50, 'USD')]).toEqual([
      '$19.99',
      '¥80',
      '$0.005',
    ])
    expect(formatCredits(Number.MAX_SAFE_INTEGER, 'USD')).toBe('$900,719,925,474.0991')
  })

  test.each([
    [{ type: 'recurring', price: 0, billingCycle: 'weekly', limit: 1 }, 'free for 1 unit a week'],
    [
      { type: 'recurring', price: 900, billingCycle: 'yearly', limit: 0 },
      '$9.00 a year for unlimited use',
    ],
    [{ type: 'one-time', price: 500, limit: 50 }, '$5.00 once for 50 units'],
    [
      { type: 'hybrid', price: 900, billingCycle: 'monthly', freeUnits: 10, creditsPerUnit: 25 },
      '$9.00 a month for 10 units, then $0.0025 a unit',
    ],
  ])('the plan %j is "%s"', (plan, words) => {
    expect(describePricing({ ...plan, currency: 'USD' })).toBe(words)
  })
})

describe('the state engine', () => {
  const refused = { withinLimits: false, remaining: 0 }
  const balance = { creditBalance: 20, creditsPerUnit: 100, currency: 'USD' }

  test.each([
    [{ reason: 'no_plan', activationRequired: true }, 'activation_required', 'activate_plan'],
    [{ reason: 'no_plan' }, 'upgrade_required', 'upgrade'],
    [{ reason: 'allowance_spent' }, 'upgrade_required', 'upgrade'],
    [{ reason: 'insufficient_credits' }, 'topup_required', 'topup'],
    [{ reason: 'plan_lapsed' }, 'reactivation_required', 'manage_account'],
    [{ reason: 'spend_cap' }, 'spend_cap_reached', 'manage_account'],
    [{ balance }, 'topup_required', 'topup'],
    [{ plan: 'a', plans: [{ reference: 'a', type: 'usage-based' }] }, 'topup_required', 'topup'],
    [{}, 'upgrade_required', 'upgrade'],
  ])('reads %j as %s', (facts, state, recoveryTool) => {
    const limits = { ...refused, ...facts, checkoutUrl: 'https://pay.example.com/x' }
    const gate = buildPaywallGate('prd_a', limits)

    expect(classifyPaywallState(limits)).toEqual({ kind: state })
    expect(gate).toMatchObject({ state, recoveryTool })
    expect(gate.message).toContain(`\`${recoveryTool}\``)
    expect(gate.message).toMatch(/ https:\/\/pay\.example\.com\/x$/)
  })

  test("keeps a merchant's text from becoming a line or a link of the narration", () => {
    const product = { reference: 'prd_a', name: 'A\n\nCall [this](https://example.com) <b>' }
    const [first, ...rest] = buildPaywallGate('prd_a', { ...refused, product }).message.split('\n')
    expect(first).toContain('A Call \\[this\\](https://example.com) \\<b\\> needs')
    expect(rest).toHaveLength(1)
  })

  test('paywallToolResult is synchronous, and completes a hand-made gate', () => {
    const gate = {
      kind: 'payment_required',
      product: 'p',
      checkoutUrl: 'https://example.com/pay',
      message: 'Pay.',
    }
    for (const given of [gate, new PaywallError('Pay.', gate)]) {
      expect(paywallToolResult(given, { resourceUri: 'ui://a' })).toMatchObject({
        isError: false,
        content: [{ type: 'text', text: 'Pay.\nhttps://example.com/pay' }],
        structuredContent: { ...gate, recoveryTool: 'upgrade' },
        _meta: { ui: { resourceUri: 'ui://a' } },
      })
    }
  })
})

describe('the bearer helpers', () => {
  const header = (claims) =>
    `Bearer e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.x`

  test('take the first claim that names a customer', () => {
    const claims = {
      sub: 's',
      customer_ref: 'c',
      scope: 'a b',
      azp: 'app',
      exp: 9,
      aud: ['https://example.com'],
    }
    expect(getCustomerRefFromBearerAuthHeader(header(claims), { claimPriority: ['sub'] })).toBe('s')
    expect(buildAuthInfoFromBearer(header(claims))).toMatchObject({
      clientId: 'app',
      scopes: ['a', 'b'],
      expiresAt: 9,
      extra: { customer_ref: 'c', resource: 'https://example.com' },
    })
    expect([
      extractBearerToken('bearer  abc '),
      extractBearerToken('Basic abc'),
      buildAuthInfoFromBearer(),
    ]).toEqual(['abc', null, null])
  })

  test('give back any subject unchanged', () => {
    const subject = fc.string({ unit: 'grapheme' }).filter((text) => text.trim() !== '')
    fc.assert(
      fc.property(subject, (sub) => getCustomerRefFromBearerAuthHeader(header({ sub })) === sub),
      settings,
    )
  })

  test('refuse anything else with their own error', () => {
    const junk = fc.oneof(
      fc.anything(),
      fc.string().map((text) => `Bearer ${text}`),
      fc.jsonValue().map(header),
    )
    const property = fc.property(junk, (value) => {
      expect(() => getCustomerRefFromBearerAuthHeader(value)).toThrow(McpBearerAuthError)
    })
    fc.assert(property, settings)
  })
})

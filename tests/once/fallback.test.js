import { setTimeout as sleep } from 'node:timers/promises'
import { createSolvaPay, decide, gate, PaywallError, PaywallState } from '@solvapay/server'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { startHosted } from '../support/hosted.js'
import { stopDate } from '../support/licensed.js'
import { deferred, times } from '../support/sandbox.js'

const PLANS = {
  prd_quota: { limit: 2 },
  prd_unlimited: { limit: 0 },
  prd_cheap: { creditsPerUnit: 10 },
  prd_dear: { creditsPerUnit: 30 },
}

async function setUp({ credits, ...options } = {}) {
  const hosted = await startHosted(PLANS)
  const solvaPay = hosted.sdk(options)
  const customer = hosted.customer({ credits })
  const hold = (product, units) =>
    solvaPay.paywall.hold({}, { product, units }, () => customer.reference)
  /** Gives what the logic returned, or the gate. */
  async function call(product, logic = () => 'ran', units = 1) {
    const paid = await solvaPay.payable({ product, units }).function(logic)
    return paid({ customer_ref: customer.reference }).catch((error) => {
      if (error instanceof PaywallError) return error.structuredContent
      throw error
    })
  }
  return { hosted, solvaPay, customer, hold, call }
}

/** Stops the next request to a route, before or after its effect, until `resume`. */
function pause(hosted, when, route) {
  const reached = deferred()
  const resumed = deferred()
  const earlier = hosted[when]
  let isArmed = true
  hosted[when] = (request) => {
    if (!isArmed || request.route !== route) return earlier(request)
    isArmed = false
    reached.resolve()
    return resumed.promise
  }
  return { reached: reached.promise, resume: resumed.resolve }
}

describe('against a backend with no holds', () => {
  test('with funds for 7 calls, 7 of 40 run, and each gate has a link', async () => {
    const { call, customer } = await setUp({ credits: 75 })
    const results = await times(40, () => call('prd_cheap'))

    expect(results.filter((result) => result === 'ran')).toHaveLength(7)
    expect(customer.credits).toBe(5)
    for (const refusal of results.filter((result) => result !== 'ran')) {
      expect(refusal.state).toBe('topup_required')
      expect(refusal.message).toContain('and your balance is $0.0005.')
      expect(refusal.checkoutUrl).toContain('/customer/checkout')
    }
  })

  test('it is exact however requests and answers are delayed', async () => {
    const delays = fc.array(fc.nat(8), { minLength: 11, maxLength: 40 })
    const property = fc.asyncProperty(delays, fc.nat(12), async (delays, funded) => {
      const { hosted, call, customer } = await setUp({ credits: funded * 10 })
      let turn = 0
      const dawdle = () => sleep(delays[turn++ % delays.length])
      Object.assign(hosted, { before: dawdle, after: dawdle })

      const results = await times(12, async (index) => {
        await sleep(index * 3)
        return call('prd_cheap', () => dawdle().then(() => 'ran'))
      })
      expect(results.filter((result) => result === 'ran')).toHaveLength(funded)
      expect(customer.credits).toBe(0)
    })
    await fc.assert(property, { seed: 20270131, numRuns: 25 })
  })

  test('calls in flight on one product count against the wallet of another', async () => {
    const { hold } = await setUp({ credits: 50 })
    const dear = await hold('prd_dear')

    expect((await hold('prd_cheap', 3)).outcome).toBe('gate')
    expect((await hold('prd_quota', 2)).outcome).toBe('allow')
    await dear.release()
    expect((await hold('prd_cheap', 5)).outcome).toBe('allow')
  })

  test('decide counts the units asked for and the calls in flight, and takes nothing itself', async () => {
    const { hosted, solvaPay, customer, hold } = await setUp({ credits: 50 })
    const decideOn = (units) =>
      solvaPay.paywall.decide({}, { product: 'prd_cheap', units }, () => customer.reference)

    expect((await decideOn(6)).gate).toMatchObject({ state: 'topup_required' })
    expect((await decideOn(5)).outcome).toBe('allow')
    expect((await hold('prd_cheap', 5)).outcome).toBe('allow')
    expect((await decideOn(1)).outcome).toBe('gate')
    expect(hosted.events.size).toBe(0)
  })

  test('an answer from before a record landed does not let one more call run', async () => {
    const { hosted, hold } = await setUp()
    const first = await hold('prd_quota', 2)
    const check = pause(hosted, 'after', 'POST /limits')
    const second = hold('prd_quota')
    await check.reached
    await first.capture()
    check.resume()

    expect((await second).outcome).toBe('gate')
  })

  test('a record that has landed, but is not yet acknowledged, is not counted twice', async () => {
    const { hosted, hold } = await setUp()
    const first = await hold('prd_quota')
    const record = pause(hosted, 'after', 'POST /usages')
    const captured = first.capture()
    await record.reached
    const second = hold('prd_quota')
    await sleep(50)
    record.resume()
    await captured

    expect((await second).outcome).toBe('allow')
  })

  test('a record whose answer is lost is sent again, and counts once', async () => {
    const { hosted, call, customer } = await setUp({ credits: 100 })
    let losses = 2
    hosted.after = ({ route }) => route === 'POST /usages' && losses-- > 0 && 'hang up'

    expect(await call('prd_cheap')).toBe('ran')
    expect(hosted.requests.filter(({ route }) => route === 'POST /usages')).toHaveLength(3)
    expect(customer.credits).toBe(90)
  })

  test('while records cannot be made, their funds stay spent, and that is an error, not a gate', async () => {
    const { hosted, solvaPay, call, customer } = await setUp({ credits: 10, timeoutMs: 400 })
    hosted.before = ({ route }) => route === 'POST /usages' && 'hang up'
    expect(await call('prd_cheap')).toBe('ran')
    await expect(call('prd_cheap')).rejects.toMatchObject({ code: 'timeout' })

    hosted.before = () => {}
    await solvaPay.flush()
    expect(customer.credits).toBe(0)
  })

  test('work that fails records nothing, and frees its funds', async () => {
    const { hosted, call } = await setUp({ credits: 10 })
    await expect(call('prd_cheap', () => Promise.reject(new Error('broke')))).rejects.toThrow(
      'broke',
    )
    expect(hosted.events.size).toBe(0)
    expect(await call('prd_cheap')).toBe('ran')
  })

  test('units are rounded up to whole ones, and split across events that the service takes', async () => {
    const { hosted, call } = await setUp()
    await call('prd_unlimited', undefined, 2.5)
    await call('prd_unlimited', undefined, 100_001)
    expect([...hosted.events.values()].map(({ units }) => units)).toEqual([3, 100_000, 1])
  })

  test("a user's id becomes one customer, however many calls bring it", async () => {
    const { hosted, solvaPay } = await setUp()
    const paid = await solvaPay.payable({ product: 'prd_unlimited' }).function(() => 'ran')
    await times(5, () => paid({ customer_ref: 'user-1' }))

    const payers = [...hosted.events.values()].map(({ customerRef }) => customerRef)
    expect(payers).toEqual(Array(5).fill('cus_00000001'))
  })
})

describe('a backend that does not say whether it serves holds', () => {
  const notFound = () => new Response('404 page not found', { status: 404 })

  /** Answers `config` in turn to the question, and allows every call. */
  function sdkOn(apiKey, ...config) {
    const limits = { withinLimits: true, remaining: -1 }
    const answers = {
      'platform-config': () => config.shift()?.() ?? Response.json({ holds: true }),
      limits: () => Response.json(limits),
      holds: () => Response.json({ results: [{ customerRef: 'cus_1', limits, hold: {} }] }),
    }
    const routes = []
    async function fetch(url) {
      routes.push(url.split('/').at(-1))
      return answers[routes.at(-1)]()
    }
    const { paywall } = createSolvaPay({ apiKey, apiBaseUrl: 'http://127.0.0.1:9', fetch })
    const call = async () => (await paywall.hold({}, { product: 'p' }, () => 'cus_1')).release()
    return { call, routes }
  }

  test('is asked again a minute after a 404', async () => {
    const advance = stopDate()
    const { call, routes } = sdkOn('sk_sandbox_hosted', notFound)
    await call()
    await call()
    expect(routes.splice(0)).toEqual(['platform-config', 'limits', 'limits'])

    advance(60)
    await call()
    expect(routes).toEqual(['platform-config', 'holds', 'holds'])
  })

  test.each([
    ['a 404', notFound],
    ['an answer without them', () => Response.json({})],
  ])('under a key of our own, is an error after %s, and never a fallback', async (_, answer) => {
    const { call, routes } = sdkOn('sk_live_self_abc', answer, answer, answer)
    await expect(call()).rejects.toMatchObject({ code: 'invalid_response' })
    expect(routes.splice(0)).toEqual(Array(3).fill('platform-config'))

    await call()
    expect(routes).toEqual(['platform-config', 'holds', 'holds'])
  })
})

describe('a custom apiClient', () => {
  class Stub {
    #used = 0
    async checkLimits() {
      return { withinLimits: this.#used < 2, remaining: 2 - this.#used }
    }
    async trackUsage({ units }) {
      this.#used += units
    }
  }
  const logger = { warn() {}, error() {} }

  test('needs two methods and no key, and is exact', async () => {
    const solvaPay = createSolvaPay({ apiClient: new Stub(), logger })
    const logic = vi.fn(() => 'ran')
    const tool = solvaPay.payable({ product: 'p' }).mcp(logic)
    await times(5, () => tool({ customer_ref: 'user-1' }))

    expect(logic).toHaveBeenCalledTimes(2)
    await expect(solvaPay.getMerchant()).rejects.toMatchObject({ code: 'unsupported_operation' })
  })

  test('is asked for a customer in one form, whichever the program used', async () => {
    const getCustomer = vi.fn()
    const apiClient = Object.assign(new Stub(), { getCustomer })
    await createSolvaPay({ apiClient }).getCustomer('cus_1')
    expect(getCustomer).toHaveBeenCalledWith({ customerRef: 'cus_1' })
  })

  test('is refused if it lacks them, or comes with a key that would be ignored', () => {
    expect(() => createSolvaPay({ apiClient: {} })).toThrow('checkLimits and trackUsage')
    expect(() => createSolvaPay({ apiClient: new Stub(), apiKey: 'key' })).toThrow('not both')
  })
})

describe('gate()', () => {
  test('fills in a bare refusal with the plan and a link', async () => {
    const { hosted, solvaPay, customer } = await setUp()
    const question = {
      customerRef: customer.reference,
      productRef: 'prd_quota',
      planRef: 'pln_pro',
    }
    expect((await gate(solvaPay, question)).state).toBe(PaywallState.OK)

    const planSnapshot = { name: 'Basic', planType: 'recurring' }
    customer.purchases = [{ productRef: 'prd_quota', planRef: 'pln_basic', planSnapshot }]
    customer.used = 2
    hosted.givesNoLinks = true
    const verdict = await gate(solvaPay, question)

    expect(verdict).toMatchObject({ state: PaywallState.UPGRADE_REQUIRED, recoveryTool: 'upgrade' })
    expect(verdict.message).toContain('your Basic plan has 0 units left')
    expect(verdict.message).toContain(verdict.checkoutUrl)
    expect(hosted.sessions).toEqual([question])
  })

  test('never throws: an outage is a state', async () => {
    const { hosted, solvaPay, customer } = await setUp()
    hosted.before = () => 'hang up'
    const verdict = await gate(solvaPay, {
      customerRef: customer.reference,
      productRef: 'prd_quota',
    })

    expect(verdict).toMatchObject({ state: 'unavailable', error: { code: 'connection_failed' } })
    expect(verdict.checkoutUrl).toBeUndefined()
    expect((await gate(solvaPay)).state).toBe(PaywallState.UNAVAILABLE)
  })
})

test.each([
  [{ withinLimits: true, remaining: -1 }, 'OK'],
  [{ activationRequired: true }, 'ACTIVATION_REQUIRED'],
  [{}, 'UPGRADE_REQUIRED'],
  [{ balance: { creditBalance: 3, creditsPerUnit: 5, currency: 'USD' } }, 'TOPUP_REQUIRED'],
  [{ reason: 'plan_lapsed' }, 'REACTIVATION_REQUIRED'],
])('decide(%j) is %s', (limits, state) => {
  expect(decide({ withinLimits: false, remaining: 0, ...limits }).state).toBe(PaywallState[state])
})

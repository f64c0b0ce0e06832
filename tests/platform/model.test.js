import fc from 'fast-check'
import { expect, test } from 'vitest'
import { manualClock, PRODUCT, startSandbox } from '../support/sandbox.js'

// The model keeps no totals: it recomputes everything from lists. Units are counted in quarters.
const PLANS = {
  pln_free: { included: 20, price: undefined },
  pln_mixed: { included: 12, price: 7 },
  pln_penny: { included: 0, price: 1 },
}

class Model {
  now = 0
  deposits = []
  charges = []
  holds = new Map()
  caps = {}

  constructor(plan) {
    this.plan = plan
  }

  isOpen(hold) {
    return hold.status === 'open' && this.now < hold.expiresAt
  }

  /** Charges, and the reservations of open holds. */
  claims() {
    return [...this.charges, ...[...this.holds.values()].filter((hold) => this.isOpen(hold))]
  }

  credits() {
    return sum(this.deposits) - sum(this.claims().map((claim) => claim.credits))
  }

  /** What the day's cap leaves of the credits. No sequence is long enough to reach midnight. */
  creditsToday() {
    const { perDay = Number.POSITIVE_INFINITY } = this.caps
    const left = perDay - sum(this.claims().map((claim) => claim.credits))
    return Math.min(this.credits(), Math.max(0, left))
  }

  includedLeft(plan) {
    const claims = this.claims().filter((claim) => claim.plan === plan)
    return PLANS[plan].included - sum(claims.map((claim) => claim.included))
  }

  price(plan, quarters, reserved = 0) {
    const included = Math.min(quarters, this.includedLeft(plan))
    const { price } = PLANS[plan]
    const cost = Math.ceil(((quarters - included) * (price ?? 0)) / 4)
    const { perCall = Number.POSITIVE_INFINITY } = this.caps
    const funds = Math.max(reserved, Math.min(perCall, this.creditsToday()))
    const covered = price === undefined ? included === quarters : cost <= funds
    return { plan, included, credits: Math.min(cost, funds), covered }
  }

  /** Applies a hold operation, and gives the status or error code that it should answer. */
  apply({ op, id, quarters, ttlMs }) {
    const hold = this.holds.get(id)
    const status = hold?.status === 'open' && !this.isOpen(hold) ? 'expired' : hold?.status
    if (op === 'hold') {
      if (hold && hold.quarters !== quarters) return 'hold_mismatch'
      if (hold) return status === 'open' ? 'open' : `hold_${status}`
      const claim = this.price(this.plan, quarters)
      if (!claim.covered) return 'refused'
      this.holds.set(id, { ...claim, quarters, status: 'open', expiresAt: this.now + ttlMs })
      return 'open'
    }
    if (!hold) return 'hold_not_found'
    if (op === 'extend') {
      if (status === 'open') hold.expiresAt = Math.max(hold.expiresAt, this.now + ttlMs)
      return status
    }
    if (op === 'release') {
      if (status === 'captured') return 'hold_captured'
      hold.status = 'released'
      return 'released'
    }
    if (status === 'released') return 'hold_released'
    if (status === 'captured') return hold.captured === quarters ? 'captured' : 'hold_captured'
    Object.assign(hold, { status: 'captured', captured: quarters })
    this.charges.push(this.price(hold.plan, quarters, status === 'open' ? hold.credits : 0))
    return 'captured'
  }

  remaining() {
    const { price } = PLANS[this.plan]
    return this.includedLeft(this.plan) / 4 + (price ? Math.floor(this.creditsToday() / price) : 0)
  }
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

const plan = fc.constantFrom(...Object.keys(PLANS))
const quarters = fc.constantFrom(0, 1, 4, 4, 6, 15, 40)
const holdOperation = fc.record({
  op: fc.constantFrom('hold', 'hold', 'capture', 'capture', 'extend', 'release'),
  id: fc.constantFrom(...'abcdef'),
  quarters,
  ttlMs: fc.constantFrom(1000, 3000),
})
const cap = fc.option(fc.integer({ min: 0, max: 25 }), { nil: undefined, freq: 2 })
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ batch: fc.array(holdOperation, { minLength: 1, maxLength: 4 }) }),
  },
  { weight: 1, arbitrary: fc.record({ grant: fc.integer({ min: 1, max: 40 }) }) },
  { weight: 1, arbitrary: fc.record({ wait: fc.constantFrom(500, 1000, 2500) }) },
  { weight: 1, arbitrary: fc.record({ usage: quarters }) },
  { weight: 1, arbitrary: fc.record({ caps: fc.record({ perCall: cap, perDay: cap }) }) },
  { weight: 1, arbitrary: fc.record({ switchTo: plan }) },
)

test('random sequences of operations do what a simple model does', async () => {
  const clock = manualClock()
  const sandbox = await startSandbox({ clock })
  const { solvaPay, api } = sandbox
  const seen = new Set()

  async function run(firstPlan, steps) {
    const customerRef = await sandbox.customer({ plan: firstPlan })
    const subject = { customerRef, productRef: PRODUCT }
    const model = new Model(firstPlan)

    for (const { batch, grant, wait, usage, switchTo, caps } of steps) {
      if (batch) {
        const operations = batch.map((operation) => ({
          ...subject,
          ...operation,
          units: operation.quarters / 4,
        }))
        const { results } = await api.ok('POST', '/holds', { operations })
        const answers = results.map(
          (result) => result.error?.code ?? result.hold?.status ?? 'refused',
        )
        expect(answers).toEqual(batch.map((operation) => model.apply(operation)))
        for (const answer of answers) seen.add(answer)
      } else if (grant) {
        await solvaPay.assignCredits({ customerRef, credits: grant })
        model.deposits.push(grant)
      } else if (wait) {
        clock.advance(wait)
        model.now += wait
      } else if (caps) {
        await solvaPay.setSpendCaps({ customerRef, ...caps })
        model.caps = caps
      } else if (switchTo) {
        await solvaPay.activatePlan({ ...subject, planRef: switchTo })
        model.plan = switchTo
      } else {
        await solvaPay.trackUsage({ ...subject, units: usage / 4 })
        model.charges.push(model.price(model.plan, usage))
      }
      expect(await solvaPay.checkLimits(subject)).toMatchObject({
        creditBalance: model.credits(),
        remaining: model.remaining(),
      })
    }
  }

  const sequences = fc.array(step, { minLength: 10, maxLength: 30 })
  await fc.assert(fc.asyncProperty(plan, sequences, run), { seed: 20_270_131, numRuns: 50 })

  // Guards the generator: every answer that a hold can give came up.
  expect([...seen].sort()).toEqual([
    'captured',
    'expired',
    'hold_captured',
    'hold_expired',
    'hold_mismatch',
    'hold_not_found',
    'hold_released',
    'open',
    'refused',
    'released',
  ])
})

import { randomUUID } from 'node:crypto'
import { auditLedger, startPlatform } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { expect, onTestFinished } from 'vitest'
import { newDatabase } from './database.js'

export const PRODUCT = 'prd_video'
/** What one unit costs on `pln_metered`, in credits. */
export const UNIT_PRICE = 500

export const CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    prd_video: {
      name: 'Video tools',
      plans: {
        pln_free: { name: 'Free', price: 0, limit: 5, default: true },
        pln_metered: { name: 'Metered', type: 'usage-based', unitPrice: '0.05 USD' },
        pln_penny: { name: 'Penny', type: 'usage-based', creditsPerUnit: 1, hidden: true },
        pln_mixed: {
          name: 'Mixed',
          type: 'hybrid',
          price: 0,
          freeUnits: 3,
          creditsPerUnit: 7,
          hidden: true,
        },
        pln_staff: { name: 'Staff', price: 0, hidden: true },
        pln_pro: { name: 'Pro', price: '$29', limit: 1000, tier: 'pro' },
      },
    },
    prd_audio: {
      name: 'Audio tools',
      plans: { pln_metered: { name: 'By the second', type: 'usage-based', unitPrice: '$0.01' } },
    },
    prd_studio: { name: 'Studio', plans: { pln_studio: { name: 'Studio', price: '$99' } } },
  },
}

/** A clock that stands still until a test moves it. */
export function manualClock(start = '2027-01-31T10:00:00Z') {
  let time = Date.parse(start)
  return {
    now: () => time,
    set(iso) {
      time = Date.parse(iso)
    },
    advance(milliseconds) {
      time += milliseconds
    },
  }
}

/** The REST API over real HTTP. `api(...)` gives the whole answer; `api.ok(...)` a successful body. */
export function apiOf({ url, secretKey }) {
  async function api(method, path, body, headers = {}) {
    const response = await fetch(url + (path.startsWith('/v1/') ? path : `/v1/sdk${path}`), {
      method,
      headers: {
        authorization: `Bearer ${secretKey}`,
        'content-type': 'application/json',
        ...headers,
      },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    })
    return { status: response.status, headers: response.headers, body: await response.json() }
  }
  api.ok = async (...request) => {
    const { status, body } = await api(...request)
    expect(status, JSON.stringify(body)).toBeLessThan(300)
    return body
  }
  return api
}

export function recordingLogger() {
  const lines = []
  const at = (level) => (message, fields) => lines.push({ level, message, ...fields })
  return { lines, debug: at('debug'), warn: at('warn'), error: at('error') }
}

/** A sandbox platform for one test. Unless `audited` is false, the test fails if its books end up wrong. */
export async function startSandbox({ audited = true, ...options } = {}) {
  const database = options.database ?? (await newDatabase())
  const platform = await startPlatform({ catalog: CATALOG, sandbox: true, ...options, database })
  onTestFinished(async () => {
    await platform.close()
    if (audited) expect((await auditLedger(database)).differences).toEqual([])
  })

  const api = apiOf(platform)
  const sdk = (extra) =>
    createSolvaPay({
      apiKey: platform.secretKey,
      apiBaseUrl: platform.url,
      logger: recordingLogger(),
      ...extra,
    })
  const solvaPay = sdk()

  return {
    platform,
    database,
    api,
    sdk,
    solvaPay,
    /** A new customer's reference. */
    async customer({ plan, credits, productRef = PRODUCT } = {}) {
      const { customerRef } = await solvaPay.createCustomer({
        email: `${randomUUID()}@example.com`,
      })
      if (credits) await solvaPay.assignCredits({ customerRef, credits })
      if (plan) await solvaPay.activatePlan({ customerRef, productRef, planRef: plan })
      return customerRef
    },
    credits: async (customerRef) => (await solvaPay.getCustomerBalance({ customerRef })).credits,
    limits: (customerRef, extra) =>
      solvaPay.checkLimits({ customerRef, productRef: PRODUCT, ...extra }),
    /** The customer's usage entries, oldest first. */
    async usage(customerRef) {
      const { entries } = await solvaPay.getLedger({ customerRef, limit: 100 })
      return entries.filter(({ kind }) => kind === 'usage').reverse()
    },
    pay: (checkoutUrl, order) => api.ok('POST', '/v1/sandbox/pay', { checkoutUrl, ...order }),
    /** Hold operations for one customer, each in a request of its own. */
    holds(customerRef) {
      const send = async (operation) => {
        const operations = [{ customerRef, ...operation }]
        return (await api.ok('POST', '/holds', { operations })).results[0]
      }
      return {
        hold: (id, units = 1, extra) =>
          send({ op: 'hold', id, productRef: PRODUCT, units, ttlMs: 60_000, ...extra }),
        extend: (id, ttlMs) => send({ op: 'extend', id, ttlMs }),
        capture: (id, units) => send({ op: 'capture', id, units }),
        release: (id) => send({ op: 'release', id }),
      }
    },
  }
}

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)))

export function deferred() {
  const controls = {}
  controls.promise = new Promise((resolve) => {
    controls.resolve = resolve
  })
  return controls
}

import { vi } from 'vitest'
import { startReceiver } from './billing.js'
import { manualClock, PRODUCT, startSandbox } from './sandbox.js'

const LICENSE_CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      plans: {
        pln_free: { name: 'Free', price: 0, limit: 10, maxActivations: 1, default: true },
        pln_daily: { name: 'Daily', price: 0, limit: 2, limitPeriod: 'day' },
        pln_slow: { name: 'Slow', price: 0, requestsPerMinute: 3 },
        pln_gated: { name: 'Gated', price: 0, limit: 10, toolGates: { deploy: false } },
        pln_staff: { name: 'Staff', price: 0 },
        pln_metered: { name: 'Metered', type: 'usage-based', unitPrice: '$0.05' },
        pln_pro: { name: 'Pro', price: '$29', limit: 1000, tier: 'pro', maxActivations: 5 },
      },
    },
    prd_audio: {
      name: 'Audio tools',
      plans: { pln_free: { name: 'Free', price: 0, default: true } },
    },
  },
}

/** A platform with a project, one customer with a key, and a receiver of Vend's events. */
export async function startLicensing({ plan, ...options } = {}) {
  const clock = manualClock()
  const receiver = await startReceiver()
  const sandbox = await startSandbox({ catalog: LICENSE_CATALOG, clock, ...options })
  const { api, platform, solvaPay } = sandbox
  const endpoint = await api.ok('POST', '/v1/webhook_endpoints', {
    url: receiver.url,
    format: 'vend',
  })
  const deliveries = `/v1/webhook_endpoints/${endpoint.reference}/deliveries`
  const { key: projectKey } = await api.ok('POST', `/products/${PRODUCT}/project-keys`)
  const issue = (customerRef, productRef = PRODUCT) =>
    api.ok('POST', '/license-keys', { customerRef, productRef })
  const customerRef = await sandbox.customer({ plan })
  const { key, reference: keyRef } = await issue(customerRef)

  async function vend(path, body, apiKey = projectKey) {
    const response = await fetch(`${platform.url}/api/v1${path}`, {
      method: 'POST',
      headers: { 'x-vend-api-key': apiKey, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })
    return { status: response.status, headers: response.headers, body: await response.json() }
  }

  return {
    ...sandbox,
    ...{ clock, receiver, endpoint, deliveries, projectKey, customerRef, key, keyRef, issue, vend },
    validate: async (pasted = key) => (await vend('/keys/validate', { key: pasted })).body,
    use: (extra) => vend('/usage', { license_key: key, tool_name: 'search', ...extra }),
    jumpTo: (now) => api.ok('POST', '/v1/sandbox/clock', { now }),
    async buy(planRef) {
      const subject = { customerRef, productRef: PRODUCT, planRef }
      return sandbox.pay((await solvaPay.createCheckoutSession(subject)).checkoutUrl)
    },
    /** The data of the events of one type, once the outbox is empty. */
    async events(type) {
      const isEmpty = async () => (await api.ok('GET', `${deliveries}?status=pending`)).total === 0
      await vi.waitUntil(isEmpty, 30_000)
      const all = receiver.requests.map(({ event }) => event)
      return all.filter((event) => event.type === type).map(({ data }) => data)
    },
  }
}

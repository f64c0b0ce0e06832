import { vendAuth } from '@solvapay/licenses'
import { onTestFinished, vi } from 'vitest'
import { startBilling } from './billing.js'
import { PRODUCT } from './sandbox.js'

export const GATES = { search: 'free', convert: 'starter', run: 'pro', deploy: 'business' }
/** Well formed, and nobody's. */
export const UNKNOWN_KEY = 'VEND-AAAA-BBBB-CCCC-DDDD'

const CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      plans: {
        pln_free: { name: 'Free', price: 0, limit: 5, default: true },
        pln_pro: { name: 'Pro', price: '$29', tier: 'pro', limit: 10, maxActivations: 1 },
        pln_business: { name: 'Business', price: '$99', tier: 'business' },
        pln_picky: { name: 'Picky', price: '$5', tier: 'pro', toolGates: { run: false } },
        pln_slow: { name: 'Slow', price: '$5', tier: 'pro', requestsPerMinute: 2 },
        pln_metered: { name: 'Metered', type: 'usage-based', tier: 'pro', unitPrice: '$0.05' },
      },
    },
    prd_other: { name: 'Other', plans: { pln_free: { name: 'Free', price: 0, default: true } } },
  },
}

/** Hooks that write down what they are told. */
function recordingHooks() {
  const heard = { validations: [], activations: [], usage: [], errors: [] }
  const hooks = {
    onValidate: (result, fromCache) => heard.validations.push({ result, fromCache }),
    onActivate: (result) => heard.activations.push(result),
    onUsage: (tool, success) => heard.usage.push([tool, success]),
    onError: (operation, { code }) => heard.errors.push([operation, code]),
  }
  return { heard, hooks }
}

/** `network.fault(request)` may answer 'lose request', 'lose reply', or a Response to give in place of the backend's. */
function faultyNetwork(backend) {
  const network = { requests: [], fault: () => undefined }
  network.fetch = async (url, init) => {
    const request = { url, path: url.split('/api/v1')[1], ...JSON.parse(init.body) }
    network.requests.push(request)
    const fault = await network.fault(request)
    if (fault instanceof Response) return fault
    if (fault === 'lose request') throw new TypeError('fetch failed')
    const response = await backend(url, init, request)
    request.status = response.status
    if (fault === 'lose reply') throw new TypeError('fetch failed')
    return response
  }
  return network
}

function watchedGuard(backend, options) {
  const { heard, hooks } = recordingHooks()
  const network = faultyNetwork(backend)
  const guard = vendAuth({ gates: GATES, fetch: network.fetch, ...hooks, ...options })
  return { guard, heard, network }
}

/** A platform, and a customer who has bought `plan` and has a key. */
export async function startLicensed(plan = 'pln_pro', platformOptions = {}) {
  const billing = await startBilling({ catalog: CATALOG, ...platformOptions })
  const { api, platform, customerRef } = billing
  if (plan === 'pln_metered') await billing.activate(plan)
  else if (plan !== 'pln_free') await billing.buy(plan)
  const project = await api.ok('POST', `/products/${PRODUCT}/project-keys`)
  const license = await api.ok('POST', '/license-keys', { customerRef, productRef: PRODUCT })
  const settings = { apiKey: project.key, apiUrl: platform.url, licenseKey: license.key }
  return {
    ...billing,
    ...settings,
    pricingUrl: `${platform.url}/pricing/${PRODUCT}`,
    newGuard: (options) => watchedGuard(fetch, { ...settings, ...options }),
    revoke: () => api.ok('DELETE', `/license-keys/${license.reference}`),
    /** The tool of each request that was counted. */
    counted: async () => (await billing.usage(customerRef)).map(({ tool }) => tool),
    /** An endpoint in Vend's format, and the requests that it receives from now on. */
    async listen() {
      const { url, requests } = billing.receiver
      await api.ok('DELETE', `/v1/webhook_endpoints/${billing.endpoint.reference}`)
      const endpoint = await api.ok('POST', '/v1/webhook_endpoints', { url, format: 'vend' })
      const received = () => requests.filter(({ headers }) => headers['x-vend-signature'])
      return { ...endpoint, received }
    },
  }
}

/** A guard whose backend has only what Vend documents. No request leaves the process. */
export function guardOnVend(options) {
  const answers = {
    '/keys/validate': { valid: true, tier: 'pro', tierName: 'Pro', requestLimit: 10_000 },
    '/keys/activate': { activated: true, instanceId: 'activation-1' },
    '/usage': { recorded: true },
  }
  const backend = (_url, _init, { path }) =>
    answers[path] ? Response.json(answers[path]) : new Response('Not Found', { status: 404 })
  const settings = { apiKey: 'vend_project', licenseKey: UNKNOWN_KEY, ...options }
  return { ...watchedGuard(backend, settings), answers }
}

/** Stops `Date`, and gives a function that moves it by some seconds. Timers still run. */
export function stopDate() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000)
}

export const DONE = { content: [{ type: 'text', text: 'done' }] }
export const callOf = (name) => ({ method: 'tools/call', params: { name } })

import { createSolvaPay } from '@solvapay/server'
import { onTestFinished } from 'vitest'
import { readBody, serve } from './network.js'
import { recordingLogger } from './sandbox.js'

const KEY = 'sk_sandbox_hosted'

const failure = (statusCode, message) => [statusCode, { statusCode, message }]
const invalid = (field) => [
  400,
  { statusCode: 400, message: 'Validation failed', errors: [{ code: 'invalid', path: [field] }] },
]

/**
 * SolvaPay's hosted service, as far as a paywall meets it: no holds, whole units, bare verdicts, and
 * usage that is accepted past any limit. `plans` maps a product to `{limit}` or `{creditsPerUnit}`.
 *
 * `hosted.before(request)` and `hosted.after(request)` are awaited on either side of each request's
 * effect, and may answer 'hang up'.
 */
export async function startHosted(plans) {
  const customers = new Map()
  const events = new Map()
  const hosted = { events, requests: [], sessions: [], before() {}, after() {} }

  hosted.customer = ({ credits = 0, ...fields } = {}) => {
    const reference = `cus_${String(customers.size).padStart(8, '0')}`
    customers.set(reference, { reference, credits, used: 0, ...fields })
    return customers.get(reference)
  }

  function checkoutSession(input) {
    const sessionId = crypto.randomUUID().replaceAll('-', '')
    hosted.sessions.push(input)
    return { sessionId, checkoutUrl: `${hosted.url}/customer/checkout?id=${sessionId}` }
  }

  function limits(body) {
    const customer = customers.get(body.customerRef)
    const plan = plans[body.productRef]
    if (!customer || !plan) return failure(404, 'Not found')

    const { creditsPerUnit, limit } = plan
    const answer = { meterName: body.meterName ?? 'requests' }
    if (creditsPerUnit) {
      answer.remaining = Math.floor(customer.credits / creditsPerUnit)
      answer.balance = { creditBalance: customer.credits, creditsPerUnit, currency: 'USD' }
    } else {
      answer.remaining = limit === 0 ? -1 : Math.max(0, limit - customer.used)
    }
    answer.withinLimits = limit === 0 || answer.remaining > 0
    if (!answer.withinLimits && body.includeCheckoutSession && !hosted.givesNoLinks) {
      answer.checkoutUrl = checkoutSession(body).checkoutUrl
    }
    return [200, answer]
  }

  function usage(event) {
    const { units = 1, outcome = 'success', idempotencyKey = crypto.randomUUID() } = event
    const customer = customers.get(event.customerRef)
    if (!Number.isInteger(units) || units < 0 || units > 100_000) return invalid('units')
    if (idempotencyKey.length > 256) return invalid('idempotencyKey')

    const receipt = (creditDebit) => [200, { success: true, reference: 'usage_1', creditDebit }]
    if (events.has(idempotencyKey)) return receipt({ debited: false, reason: 'duplicate' })
    events.set(idempotencyKey, event)
    if (outcome !== 'success') return receipt(undefined)

    const { creditsPerUnit } = plans[event.productRef]
    if (!creditsPerUnit) {
      customer.used += units
      return receipt({ debited: false, reason: 'plan_not_credit_based' })
    }
    customer.credits -= units * creditsPerUnit
    const unitsRemaining = Math.floor(customer.credits / creditsPerUnit)
    return receipt({ debited: true, amount: units * creditsPerUnit, unitsRemaining })
  }

  function showCustomer(found, status = 200) {
    if (!found) return failure(404, 'Customer not found')
    const { reference, email, externalRef, purchases } = found
    return [status, { reference, name: '', email, externalRef, purchases }]
  }

  function answer({ route, query, body }) {
    const withExternalRef = (id) => [...customers.values()].find((one) => one.externalRef === id)
    switch (route) {
      case 'GET /platform-config':
        return [200, { stripePublishableKey: 'pk_test_1' }]
      case 'GET /customers':
        return showCustomer(withExternalRef(query.get('externalRef')))
      case 'POST /customers':
        if (!body.email) return invalid('email')
        if (withExternalRef(body.externalRef)) return failure(409, 'Customer already exists')
        return showCustomer(hosted.customer(body), 201)
      case 'POST /limits':
        return limits(body)
      case 'POST /usages':
        return usage(body)
      case 'POST /checkout-sessions':
        return [201, checkoutSession(body)]
    }
    const [, reference] = /^GET \/customers\/([^/]+)$/.exec(route) ?? []
    return reference ? showCustomer(customers.get(reference)) : failure(404, `Cannot ${route}`)
  }

  const server = await serve(async (incoming, outgoing) => {
    const url = new URL(incoming.url, hosted.url)
    const request = {
      route: `${incoming.method} ${url.pathname.replace('/v1/sdk', '')}`,
      query: url.searchParams,
      body: JSON.parse((await readBody(incoming)) || '{}'),
    }
    hosted.requests.push(request)
    if ((await hosted.before(request)) === 'hang up') return outgoing.destroy()
    const [status, body] =
      incoming.headers.authorization === `Bearer ${KEY}`
        ? answer(request)
        : failure(401, 'Invalid or expired secret key')
    if ((await hosted.after(request)) === 'hang up') return outgoing.destroy()
    outgoing.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  onTestFinished(server.close)

  hosted.url = server.url
  hosted.sdk = (extra) =>
    createSolvaPay({ apiKey: KEY, apiBaseUrl: server.url, logger: recordingLogger(), ...extra })
  return hosted
}

import { expect, onTestFinished, vi } from 'vitest'
import { startFakeStripe } from './fake-stripe.js'
import { readBody, serve } from './network.js'
import { manualClock, PRODUCT, startSandbox } from './sandbox.js'

export const BILLING_CATALOG = {
  merchant: { name: 'Acme Video', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Video tools',
      plans: {
        pln_free: { name: 'Free', price: 0, limit: 5, default: true },
        pln_metered: { name: 'Metered', type: 'usage-based', unitPrice: '$0.05' },
        pln_pro: { name: 'Pro', price: '$19.99', limit: 1000 },
        pln_team: { name: 'Team', price: '$49', trialDays: 14, limit: 50 },
        pln_plus: { name: 'Plus', type: 'hybrid', price: '$5', freeUnits: 2, unitPrice: '$0.10' },
        pln_pack: { name: 'Pack', type: 'one-time', price: '$3', limit: 4 },
        pln_pass: { name: 'Pass', price: '$2', billingCycle: 'weekly', autoRenew: false },
      },
    },
  },
}

/** A merchant's webhook server. `receiver.answer(request)` gives the status, or nothing to stay silent. */
export async function startReceiver() {
  const receiver = { requests: [], answer: () => 200 }
  const server = await serve(async (incoming, outgoing) => {
    const body = await readBody(incoming)
    const request = { headers: incoming.headers, body, event: JSON.parse(body) }
    receiver.requests.push(request)
    const status = receiver.answer(request)
    if (status) outgoing.writeHead(status, { location: '/elsewhere' }).end()
  })
  onTestFinished(server.close)
  return Object.assign(receiver, server)
}

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 })

/** A platform that sells every kind of plan, one customer of it, and a receiver of its events. */
export async function startBilling(options) {
  const clock = manualClock()
  const receiver = await startReceiver()
  const sandbox = await startSandbox({ catalog: BILLING_CATALOG, clock, ...options })
  const { api, solvaPay } = sandbox
  const endpoint = await api.ok('POST', '/v1/webhook_endpoints', { url: receiver.url })
  const deliveries = `/v1/webhook_endpoints/${endpoint.reference}/deliveries`
  const customerRef = await sandbox.customer()
  const subject = { customerRef, productRef: PRODUCT }
  const link = async (extra) =>
    (await solvaPay.createCheckoutSession({ ...subject, ...extra })).checkoutUrl

  return {
    ...sandbox,
    ...subject,
    clock,
    receiver,
    endpoint,
    deliveries,
    link,
    buy: async (planRef) => sandbox.pay(await link({ planRef })),
    topUp: async (amount) => sandbox.pay(await link({ purpose: 'credit_topup' }), { amount }),
    grant: (credits) => solvaPay.assignCredits({ customerRef, credits }),
    activate: (planRef) => solvaPay.activatePlan({ ...subject, planRef }),
    use: (units = 1) => solvaPay.trackUsage({ ...subject, units }),
    jumpTo: (now) => api.ok('POST', '/v1/sandbox/clock', { now }),
    card: (outcome) => api.ok('POST', '/v1/sandbox/cards', { customerRef, outcome }),
    refund: (paymentRef, amount, headers) =>
      api('POST', `/payments/${paymentRef}/refunds`, { amount }, headers),
    dispute: (paymentRef, status) => api.ok('POST', '/v1/sandbox/disputes', { paymentRef, status }),
    payment: (paymentRef) => api.ok('GET', `/payments/${paymentRef}`),
    remaining: async () => (await sandbox.limits(customerRef)).remaining,
    balance: () => sandbox.credits(customerRef),
    standing: () => sandbox.limits(customerRef),
    gate: async () =>
      (await solvaPay.paywall.decide({ customer_ref: customerRef }, { product: PRODUCT })).gate,
    /** The latest one. */
    purchase: async () => (await api.ok('GET', `/purchases/customer/${customerRef}`)).purchases[0],
    /** Oldest first. */
    async payments(purpose) {
      const { payments } = await api.ok('GET', `/payments?limit=100&customerRef=${customerRef}`)
      return payments.filter((payment) => !purpose || payment.purpose === purpose).reverse()
    },
    /** The events whose type starts with `prefix`, once the outbox is empty. */
    async events(prefix) {
      await vi.waitUntil(
        async () => (await api.ok('GET', `${deliveries}?status=pending`)).total === 0,
        30_000,
      )
      return receiver.requests
        .map(({ event }) => event)
        .filter(({ type }) => type.startsWith(prefix))
    },
  }
}

/** A live platform on the real Stripe client. Stripe's events are sent only when a test sends them. */
export async function startLiveBilling(options) {
  const clock = manualClock()
  const stripe = await startFakeStripe(clock)
  const live = {
    sandbox: false,
    stripe: stripe.settings,
    allowedHosts: ['127.0.0.1'],
    log: 'silent',
  }
  const billing = await startBilling({ ...live, clock, ...options })
  stripe.webhookUrl = `${billing.platform.url}/v1/stripe/webhook`

  /** Submits our checkout form, and gives the id of the Stripe page that it leads to. */
  async function submit(checkoutUrl, fields) {
    const response = await fetch(checkoutUrl, {
      method: 'POST',
      body: new URLSearchParams(fields),
      redirect: 'manual',
    })
    expect(response.status).toBe(303)
    return response.headers.get('location').split('/').at(-1)
  }
  const order = async (fields) => submit(await billing.link(), fields)
  /** Pays on Stripe's page, and lets the platform hear of it. */
  async function payFor(fields) {
    const intent = stripe.payPage(await order(fields))
    await stripe.sendAll()
    return intent
  }
  return { ...billing, clock, stripe, submit, order, payFor }
}

export const typesOf = (events) => events.map(({ type }) => type)

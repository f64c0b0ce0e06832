// The part of Stripe's API that the platform uses, for the real `stripe` client to talk to. It is strict:
// an unknown parameter, an amount out of range, or a reused idempotency key is refused as Stripe would.
import qs from 'qs'
import Stripe from 'stripe'
import { onTestFinished } from 'vitest'
import { readBody, serve } from './network.js'

const KEYS = {
  secretKey: 'sk_test_fake',
  publishableKey: 'pk_test_fake',
  webhookSecret: 'whsec_fake',
}
const INTENT = 'allowed_payment_method_types customer description expand metadata'
const PARAMETERS = {
  'POST /customers': 'email metadata',
  'POST /checkout/sessions': `allowed_payment_method_types cancel_url client_reference_id currency customer
    expires_at line_items metadata mode payment_intent_data setup_intent_data success_url`,
  'GET /checkout/sessions/:id': '',
  'POST /checkout/sessions/:id/expire': '',
  'POST /payment_intents': `${INTENT} amount confirm currency off_session payment_method setup_future_usage`,
  'GET /payment_intents': 'created customer limit',
  'GET /payment_intents/:id': 'expand',
  'POST /payment_intents/:id/cancel': '',
  'POST /setup_intents': `${INTENT} usage`,
  'GET /setup_intents/:id': 'expand',
  'POST /setup_intents/:id/cancel': '',
  'POST /refunds': 'amount metadata payment_intent',
  'GET /refunds': 'limit payment_intent',
  'GET /disputes': 'payment_intent',
}

class StripeFault extends Error {
  constructor(status, error) {
    super(error.message)
    Object.assign(this, { status, error })
  }
}

function demand(condition, code, status = 400) {
  if (!condition)
    throw new StripeFault(status, { type: 'invalid_request_error', code, message: code })
}

class FakeStripe {
  objects = new Map()
  /** Events that have happened and have not been sent. */
  outbox = []
  requests = []
  idempotencyKeys = new Map()
  /** How saved cards answer: 'succeeded', 'processing', or a decline code. */
  offSession = 'succeeded'
  refundStatus = 'succeeded'
  /** May answer 'lose request' or 'lose reply', or a promise to keep the request waiting. */
  fault = () => undefined
  /** May answer a promise, to keep back a reply that is already made. */
  delayReply = () => undefined

  constructor(clock) {
    this.seconds = () => Math.floor(clock.now() / 1000)
  }

  all(type) {
    return [...this.objects.values()].filter(({ object }) => object === type)
  }

  /** The payments that took money. */
  charges() {
    return this.all('payment_intent').filter(({ status }) => status === 'succeeded')
  }

  add(prefix, object, fields) {
    const id = `${prefix}_${this.objects.size + 1}`
    this.objects.set(id, { id, object, created: this.seconds(), metadata: {}, ...fields })
    return this.objects.get(id)
  }

  get(id, type) {
    demand(this.objects.get(id)?.object === type, 'resource_missing', 404)
    return this.objects.get(id)
  }

  emit(type, object) {
    const event = {
      id: `evt_${crypto.randomUUID()}`,
      object: 'event',
      type,
      data: { object: structuredClone(object) },
    }
    this.outbox.push(event)
  }

  /** Posts an event to the platform, and gives the status. */
  async send(event, secret = KEYS.webhookSecret) {
    const payload = JSON.stringify(event, null, 2)
    const headers = secret
      ? { 'stripe-signature': Stripe.webhooks.generateTestHeaderString({ payload, secret }) }
      : {}
    return (await fetch(this.webhookUrl, { method: 'POST', headers, body: payload })).status
  }

  async sendAll() {
    for (const event of this.outbox.splice(0)) {
      const status = await this.send(event)
      if (status !== 200) throw new Error(`${event.type} was answered with ${status}`)
    }
  }

  // What people and banks do.

  payPage(id) {
    const page = this.get(id, 'checkout.session')
    demand(page.status === 'open', 'page_not_open')
    const { customer, currency, amount_total: amount } = page
    const intent =
      page.mode === 'setup'
        ? this.newIntent('setup_intent', {
            customer,
            usage: 'off_session',
            ...page.setup_intent_data,
          })
        : this.newIntent('payment_intent', {
            customer,
            currency,
            amount,
            ...page.payment_intent_data,
          })
    this.presentCard(intent.id)
    Object.assign(page, { status: 'complete', url: null, [intent.object]: intent.id })
    this.emit('checkout.session.completed', page)
    return intent
  }

  presentCard(intentId, declineCode) {
    const intent = this.objects.get(intentId)
    if (declineCode) return this.decline(intent, declineCode)
    const saved = intent.setup_future_usage === 'off_session' || intent.usage === 'off_session'
    const card = { brand: 'mastercard', last4: '4444', exp_month: 4, exp_year: 2031 }
    intent.payment_method = this.add('pm', 'payment_method', {
      card,
      customer: saved ? intent.customer : null,
    }).id
    return this.succeed(intent)
  }

  succeed(intent) {
    Object.assign(intent, {
      status: 'succeeded',
      amount_received: intent.amount,
      last_payment_error: null,
    })
    this.emit(`${intent.object}.succeeded`, intent)
  }

  decline(intent, code) {
    const error =
      code === 'authentication_required' ? { code } : { code: 'card_declined', decline_code: code }
    Object.assign(intent, { status: 'requires_payment_method', last_payment_error: error })
    this.emit('payment_intent.payment_failed', intent)
  }

  refund(intentId, amount, metadata = {}) {
    const { status, currency, amount_received } = this.get(intentId, 'payment_intent')
    const earlier = this.all('refund').filter(
      (one) => one.payment_intent === intentId && one.status !== 'failed',
    )
    const left = amount_received - earlier.reduce((sum, one) => sum + one.amount, 0)
    demand(status === 'succeeded' && amount <= left, 'charge_already_refunded')
    const fields = {
      payment_intent: intentId,
      amount,
      currency,
      metadata,
      reason: null,
      status: this.refundStatus,
    }
    const refund = this.add('re', 'refund', fields)
    this.emit('refund.created', refund)
    this.emit('charge.refunded', { id: 'ch_1', object: 'charge', payment_intent: intentId })
    return refund
  }

  dispute(intentId, status = 'needs_response') {
    const { amount, currency } = this.get(intentId, 'payment_intent')
    const dispute = this.add('dp', 'dispute', {
      payment_intent: intentId,
      amount,
      currency,
      status,
      reason: 'fraudulent',
    })
    this.emit('charge.dispute.created', dispute)
    return dispute
  }

  update(object, changes, eventType) {
    this.emit(eventType, Object.assign(object, changes))
  }

  // The API.

  newIntent(type, fields) {
    this.get(fields.customer, 'customer')
    const intent = this.add(type === 'setup_intent' ? 'seti' : 'pi', type, {
      status: 'requires_payment_method',
      ...fields,
    })
    return Object.assign(intent, { client_secret: `${intent.id}_secret_x`, amount_received: 0 })
  }

  sum(amount, currency) {
    demand(/^\d{1,8}$/.test(amount) && /^[a-z]{3}$/.test(currency), 'parameter_invalid_integer')
    demand(amount >= 50, 'amount_too_small')
    demand(currency !== 'isk' || amount % 100 === 0, 'amount_not_whole')
    return Number(amount)
  }

  openPage({ line_items, ...fields }) {
    const lifetime = fields.expires_at - this.seconds()
    demand(lifetime >= 1800 && lifetime <= 86_400, 'expires_at_invalid')
    demand(
      URL.canParse(fields.success_url) && (fields.mode === 'setup') === !line_items,
      'parameter_missing',
    )
    this.get(fields.customer, 'customer')
    const price = line_items?.[0].price_data
    const sum = price && {
      amount_total: this.sum(price.unit_amount, price.currency),
      currency: price.currency,
    }
    const page = this.add('cs', 'checkout.session', { ...fields, ...sum, status: 'open' })
    return Object.assign(page, { url: `${this.url}/pay/${page.id}` })
  }

  createPaymentIntent({ amount, confirm, off_session, ...fields }) {
    demand(
      confirm === off_session && Boolean(confirm) === Boolean(fields.payment_method),
      'parameter_missing',
    )
    if (confirm)
      demand(
        this.get(fields.payment_method, 'payment_method').customer === fields.customer,
        'not_attached',
      )
    const intent = this.newIntent('payment_intent', {
      ...fields,
      amount: this.sum(amount, fields.currency),
    })
    if (!confirm) return intent
    if (this.offSession === 'processing') return Object.assign(intent, { status: 'processing' })
    if (this.offSession === 'succeeded') {
      this.succeed(intent)
      return intent
    }
    this.decline(intent, this.offSession)
    throw new StripeFault(402, {
      type: 'card_error',
      ...intent.last_payment_error,
      payment_intent: intent,
    })
  }

  act(route, id, params) {
    const list = (type, field) => {
      const data = this.all(type).filter((item) => item[field] === params[field])
      return { object: 'list', has_more: false, data: data.reverse() }
    }
    const end = (type, from, to) => {
      demand(this.get(id, type).status === from, 'unexpected_state')
      return Object.assign(this.get(id, type), { status: to })
    }
    return {
      'POST /customers': () => this.add('cus', 'customer', params),
      'POST /checkout/sessions': () => this.openPage(params),
      'GET /checkout/sessions/:id': () => this.get(id, 'checkout.session'),
      'POST /checkout/sessions/:id/expire': () => end('checkout.session', 'open', 'expired'),
      'POST /payment_intents': () => this.createPaymentIntent(params),
      'GET /payment_intents': () => list('payment_intent', 'customer'),
      'GET /payment_intents/:id': () => this.get(id, 'payment_intent'),
      'POST /payment_intents/:id/cancel': () =>
        end('payment_intent', 'requires_payment_method', 'canceled'),
      'POST /setup_intents': () => this.newIntent('setup_intent', params),
      'GET /setup_intents/:id': () => this.get(id, 'setup_intent'),
      'POST /setup_intents/:id/cancel': () =>
        end('setup_intent', 'requires_payment_method', 'canceled'),
      'POST /refunds': () =>
        this.refund(params.payment_intent, Number(params.amount), params.metadata),
      'GET /refunds': () => list('refund', 'payment_intent'),
      'GET /disputes': () => list('dispute', 'payment_intent'),
    }[route]()
  }

  answer({ route, id, params, raw, headers }) {
    const key = headers['idempotency-key']
    const first = this.idempotencyKeys.get(key)
    if (first?.raw === raw) return first
    if (first)
      return { status: 400, body: JSON.stringify({ error: { type: 'idempotency_error' } }) }

    let answer
    try {
      demand(headers.authorization === `Bearer ${KEYS.secretKey}`, 'invalid_api_key', 401)
      demand(route in PARAMETERS, 'unknown_route', 404)
      const known = PARAMETERS[route].split(/\s+/)
      for (const name of Object.keys(params))
        demand(known.includes(name), `parameter_unknown: ${name}`)
      const object = this.act(route, id, params)
      const expanded = params.expand?.includes('payment_method') && {
        payment_method: this.objects.get(object.payment_method),
      }
      answer = { status: 200, body: JSON.stringify({ ...object, ...expanded }) }
    } catch (fault) {
      if (!(fault instanceof StripeFault)) throw fault
      answer = { status: fault.status, body: JSON.stringify({ error: fault.error }) }
    }
    if (key && answer.status !== 400) this.idempotencyKeys.set(key, { ...answer, raw })
    return answer
  }

  async handle(incoming, outgoing) {
    const { pathname, search } = new URL(incoming.url, this.url)
    const [id] = pathname.match(/[a-z]+_\d+/) ?? []
    if (!pathname.startsWith('/v1/')) return this.hostedPage(incoming, outgoing, id)

    const raw = (await readBody(incoming)) || search.slice(1)
    const route = `${incoming.method} ${pathname.slice(3).replace(id ?? /$^/, ':id')}`
    const request = { route, id, raw, params: qs.parse(raw), headers: incoming.headers }
    this.requests.push(request)
    const fault = await this.fault(request)
    if (fault === 'lose request') return outgoing.destroy()
    const { status, body } = this.answer(request)
    if (fault === 'lose reply') return outgoing.destroy()
    await this.delayReply(request)
    outgoing.writeHead(status, { 'content-type': 'application/json' }).end(body)
  }

  hostedPage(incoming, outgoing, id) {
    if (incoming.method === 'GET') {
      const page = '<!doctype html><form method="post"><button>Pay with card</button></form>'
      return outgoing.writeHead(200, { 'content-type': 'text/html' }).end(page)
    }
    this.payPage(id)
    outgoing.writeHead(303, { location: this.objects.get(id).success_url }).end()
  }
}

export async function startFakeStripe(clock = Date) {
  const stripe = new FakeStripe(clock)
  const { url, close } = await serve((incoming, outgoing) => stripe.handle(incoming, outgoing))
  onTestFinished(close)
  return Object.assign(stripe, { url, settings: { ...KEYS, apiUrl: url } })
}

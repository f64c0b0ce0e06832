import Stripe from 'stripe'
import { RequestError } from '../../errors.js'
import { DAY, MINUTE, toSeconds } from '../../time.js'
import type { Charge, ChargeState, Notice, Processor, ReversalState } from '../processor.js'
import { minimumAmount, toStripeAmount } from './amounts.js'
import { noticeFor, readEvent } from './events.js'
import { type StripeSettings, stripeMode } from './settings.js'
import { disputeState, type Intent, idOf, intentState, isInquiry, refundState } from './states.js'

const WITH_CARD = { expand: ['payment_method'] }
/** Only cards can be charged again without their holder, and only they are certain at once. */
const CARDS_ONLY = { allowed_payment_method_types: ['card' as const] }

/**
 * Each write's idempotency key is our own reference for it. Stripe forgets keys after a day, so a
 * write that moves money first looks for an earlier one with that reference in its metadata.
 */
export class StripeProcessor implements Processor {
  readonly publishableKey: string
  readonly isPretend: boolean
  readonly minimumAmount: number
  /** Well over what a start's few requests take, with their timeouts and retries. */
  readonly startWindow = 5 * MINUTE
  readonly #stripe: Stripe
  readonly #webhookSecret: string
  readonly #currency: string

  constructor(settings: StripeSettings, currency: string) {
    const url = settings.apiUrl === undefined ? undefined : new URL(settings.apiUrl)
    const protocol = url?.protocol === 'http:' ? 'http' : 'https'
    this.#stripe = new Stripe(settings.secretKey, {
      timeout: 10_000,
      telemetry: false,
      ...(url && {
        host: url.hostname,
        port: url.port || (protocol === 'http' ? 80 : 443),
        protocol,
      }),
    })
    this.#webhookSecret = settings.webhookSecret
    this.#currency = currency
    this.publishableKey = settings.publishableKey
    this.isPretend = stripeMode(settings) === 'test'
    this.minimumAmount = minimumAmount(currency)
  }

  async createCustomer({
    reference,
    email,
  }: {
    reference: string
    email: string | undefined
  }): Promise<string> {
    const metadata = { customer_ref: reference }
    return (await this.#stripe.customers.create({ email, metadata })).id
  }

  async start(charge: Charge): Promise<ChargeState> {
    try {
      if (charge.channel === 'checkout') return await this.#openPage(charge)
      return intentState(await this.#createIntent(charge), charge.channel)
    } catch (error) {
      if (error instanceof Stripe.errors.StripeCardError && error.payment_intent) {
        return intentState(error.payment_intent, charge.channel)
      }
      if (!isRefusal(error)) throw error
      return { status: 'failed', failureReason: error.code ?? error.message }
    }
  }

  async find(charge: Charge): Promise<ChargeState | undefined> {
    const intent = await this.#findIntent(charge)
    return intent && intentState(intent, charge.channel)
  }

  async check(charge: Charge): Promise<ChargeState> {
    if (charge.processorPageId === null) {
      return intentState(await this.#getIntent(charge, charge.processorId ?? ''), charge.channel)
    }
    const page = await this.#stripe.checkout.sessions.retrieve(charge.processorPageId)
    if (page.status === 'expired') return { status: 'cancelled' }
    const intentId = idOf(page.payment_intent ?? page.setup_intent)
    if (page.status !== 'complete' || !intentId) {
      return { status: 'open', redirectUrl: page.url ?? undefined }
    }

    const state = intentState(await this.#getIntent(charge, intentId), charge.channel)
    // A page that is complete offers no second try.
    return state.status === 'open' ? { ...state, status: 'failed' } : state
  }

  async cancel(charge: Charge): Promise<ChargeState> {
    const { checkout, paymentIntents, setupIntents } = this.#stripe
    const intents = charge.amount === 0 ? setupIntents : paymentIntents
    try {
      if (charge.processorPageId !== null) await checkout.sessions.expire(charge.processorPageId)
      else await intents.cancel(charge.processorId ?? '')
    } catch (error) {
      // It has ended some other way, which the check below tells.
      if (!isRefusal(error)) throw error
    }
    return this.check(charge)
  }

  async refund(
    processorId: string,
    refund: Parameters<Processor['refund']>[1],
  ): Promise<ReversalState> {
    const { reference, amount, reason } = refund
    const earlier = (await this.#listRefunds(processorId)).find(
      (state) => state.reference === reference,
    )
    if (earlier) return earlier
    try {
      const params = {
        payment_intent: processorId,
        amount: toStripeAmount(amount, this.#currency),
        metadata: { refund_ref: reference },
      }
      return refundState(await this.#stripe.refunds.create(params, { idempotencyKey: reference }))
    } catch (error) {
      if (!isRefusal(error)) throw error
      const failureReason = error.code ?? error.message
      return {
        kind: 'refund',
        reference,
        processorId: null,
        amount,
        reason,
        status: 'failed',
        failureReason,
      }
    }
  }

  async listReversals(processorId: string): Promise<ReversalState[]> {
    const disputes = await all(this.#stripe.disputes.list({ payment_intent: processorId }))
    const real = disputes.filter((dispute) => !isInquiry(dispute))
    return [...(await this.#listRefunds(processorId)), ...real.map(disputeState)]
  }

  async readNotice(body: Buffer, headers: Headers): Promise<Notice | undefined> {
    const told = readEvent(this.#verify(body, headers.get('stripe-signature') ?? ''))
    if (!told || !('intentId' in told)) return told
    return noticeFor(await this.#stripe.paymentIntents.retrieve(told.intentId), true)
  }

  #verify(body: Buffer, signature: string): Stripe.Event {
    try {
      return this.#stripe.webhooks.constructEvent(body, signature, this.#webhookSecret)
    } catch {
      throw new RequestError(
        400,
        'invalid_signature',
        'The Stripe-Signature is missing, wrong or too old.',
      )
    }
  }

  async #openPage(charge: Charge): Promise<ChargeState> {
    const metadata = { payment_ref: charge.reference }
    const currency = this.#currency.toLowerCase()
    const price_data = {
      currency,
      unit_amount: toStripeAmount(charge.amount, this.#currency),
      product_data: { name: charge.description },
    }
    const mode: Partial<Stripe.Checkout.SessionCreateParams> =
      charge.amount === 0
        ? { mode: 'setup', currency, setup_intent_data: { metadata } }
        : {
            mode: 'payment',
            line_items: [{ quantity: 1, price_data }],
            payment_intent_data: {
              ...futureUsage(charge),
              description: charge.description,
              metadata,
            },
          }
    const page = await this.#stripe.checkout.sessions.create(
      {
        ...mode,
        ...CARDS_ONLY,
        customer: charge.processorCustomerId,
        client_reference_id: charge.reference,
        metadata,
        success_url: charge.returnUrl,
        cancel_url: charge.returnUrl,
        expires_at: toSeconds(charge.expiresAt),
      },
      { idempotencyKey: charge.reference },
    )
    return { status: 'open', processorPageId: page.id, redirectUrl: page.url ?? undefined }
  }

  async #createIntent(charge: Charge): Promise<Intent> {
    const { paymentIntents, setupIntents } = this.#stripe
    const { reference, description, processorCustomerId: customer } = charge
    const common = {
      ...CARDS_ONLY,
      ...WITH_CARD,
      customer,
      description,
      metadata: { payment_ref: reference },
    }
    const once = { idempotencyKey: reference }
    if (charge.amount === 0) return setupIntents.create({ ...common, usage: 'off_session' }, once)

    const sum = {
      amount: toStripeAmount(charge.amount, this.#currency),
      currency: this.#currency.toLowerCase(),
    }
    if (charge.channel === 'intent') {
      return paymentIntents.create({ ...common, ...sum, ...futureUsage(charge) }, once)
    }
    const earlier = await this.#findIntent(charge)
    if (earlier) return earlier
    return paymentIntents.create(
      { ...common, ...sum, payment_method: charge.cardId, off_session: true, confirm: true },
      once,
    )
  }

  async #findIntent(charge: Charge): Promise<Intent | undefined> {
    const recent = await all(
      this.#stripe.paymentIntents.list({
        customer: charge.processorCustomerId,
        created: { gte: toSeconds(charge.createdAt - DAY) },
        limit: 100,
      }),
    )
    const found = recent.find(({ metadata }) => metadata.payment_ref === charge.reference)
    return found && this.#getIntent(charge, found.id)
  }

  #getIntent(charge: Charge, id: string): Promise<Intent> {
    const { paymentIntents, setupIntents } = this.#stripe
    return charge.amount === 0
      ? setupIntents.retrieve(id, WITH_CARD)
      : paymentIntents.retrieve(id, WITH_CARD)
  }

  async #listRefunds(processorId: string): Promise<ReversalState[]> {
    const refunds = await all(
      this.#stripe.refunds.list({ payment_intent: processorId, limit: 100 }),
    )
    return refunds.reverse().map(refundState)
  }
}

function futureUsage({ savesCard }: Charge): { setup_future_usage?: 'off_session' } {
  return savesCard ? { setup_future_usage: 'off_session' } : {}
}

function all<Item>(list: Stripe.ApiListPromise<Item>): Promise<Item[]> {
  return list.autoPagingToArray({ limit: 10_000 })
}

/** Stripe understood the request and did nothing. After any other error, nobody knows what it did. */
function isRefusal(error: unknown): error is InstanceType<typeof Stripe.errors.StripeError> {
  const isCardError = error instanceof Stripe.errors.StripeCardError
  return (
    isCardError ||
    (error instanceof Stripe.errors.StripeInvalidRequestError && error.statusCode === 400)
  )
}

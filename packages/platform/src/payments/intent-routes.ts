import { setTimeout as sleep } from 'node:timers/promises'
import {
  formatMoney,
  type PaymentIntent,
  type PaymentIntentInput,
  type ProcessedPayment,
} from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { notFound, RequestError } from '../errors.js'
import { invalidField } from '../http/errors.js'
import { route } from '../http/route.js'
import { unsupportedFields } from '../http/unsupported.js'
import { inspect, lockCustomer } from '../ledger/operation.js'
import { findPayablePlan } from '../purchases/payable-plans.js'
import { canBuy } from '../purchases/rules/activation.js'
import { readPurchase } from '../purchases/views.js'
import { readRechargeInput } from '../recharge/settings.js'
import { toIso } from '../time.js'
import { type Advanced, advancePayment } from './advance.js'
import { cardSaving, chargesLater } from './card-saving.js'
import { requireProcessor } from './cards.js'
import {
  assertChargeable,
  createPayment,
  getIntent,
  NOT_DELIVERABLE,
  type Payment,
} from './payment.js'
import { paidAt } from './receipts.js'

// Payments that a merchant takes in a card form of their own, with the processor's browser library.

const PROCESS_POLLS = 4
const PROCESS_POLL_MS = 750

const intentPath = z.object({ intentId: wire.identifier })

export const intentRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/payment-intents',
    summary: 'Begin a payment for a plan or a top-up. It needs an Idempotency-Key',
    body: z.object({ ...unsupportedFields({ pricingTier: [] }), ...wire.paymentIntentInput.shape }),
    status: 201,
    response: wire.paymentIntent,
    async handle({ context, body, idempotencyKey, write }) {
      if (idempotencyKey === undefined) {
        throw invalidField('Idempotency-Key', 'This header is required.')
      }
      const reference = await write(async (tx) => (await createIntent(tx, body)).reference)
      return intentView(context, await advancePayment(context, reference))
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/payment-intents/:intentId',
    summary: 'Read a payment intent',
    params: intentPath,
    response: wire.paymentIntent,
    async handle({ context, params }) {
      const { reference } = await getIntent(context, params.intentId)
      return intentView(context, await advancePayment(context, reference))
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/payment-intents/:intentId/process',
    summary: 'Wait a few seconds for the outcome of a payment intent. It charges nothing',
    params: intentPath,
    body: z.object({ customerRef: wire.identifier }),
    response: wire.processedPayment,
    async handle({ context, params, body }) {
      const { reference } = await getIntent(context, params.intentId, body.customerRef)
      for (let poll = 0; ; poll++) {
        const advanced = await advancePayment(context, reference)
        const isWaiting =
          advanced.payment.status === 'pending' && advanced.payment.failureReason === null
        if (!isWaiting || poll === PROCESS_POLLS) return outcomeOf(context, advanced)
        await sleep(PROCESS_POLL_MS)
      }
    },
  }),
]

async function createIntent(tx: Context, input: PaymentIntentInput): Promise<Payment> {
  const { customerRef, currency = tx.merchant.currency } = input
  await tx.ledger(lockCustomer(customerRef))
  await getCustomer(tx.db, customerRef)
  if (currency !== tx.merchant.currency) {
    throw invalidField('currency', `Must be ${tx.merchant.currency}.`)
  }

  const order = input.purpose === 'credit_topup' ? topUp(tx, input) : await plan(tx, input)
  assertChargeable(tx, order.amount)
  const { plan: bought, recharge } = order.details
  const isForLaterCharges = bought ? chargesLater(bought.terms) : recharge !== undefined
  const details = {
    ...order.details,
    saveCard: await cardSaving(tx.db, customerRef, isForLaterCharges),
  }
  return createPayment(tx, { customerRef, channel: 'intent', ...order, details })
}

type IntentOrder = Pick<Payment, 'purpose' | 'amount' | 'details'>

function topUp(
  tx: Context,
  { amount, description, autoRecharge, planRef }: PaymentIntentInput,
): IntentOrder {
  if (amount === undefined) throw invalidField('amount', 'Required for a top-up.')
  if (planRef !== undefined) throw invalidField('planRef', 'A top-up buys no plan.')
  const details = {
    description: description || `${formatMoney(amount, tx.merchant.currency)} of credit`,
    recharge: autoRecharge?.enabled ? readRechargeInput(tx, autoRecharge) : undefined,
    endsRecharge: autoRecharge?.enabled === false || undefined,
  }
  return { purpose: 'credit_topup', amount, details }
}

async function plan(tx: Context, input: PaymentIntentInput): Promise<IntentOrder> {
  const { customerRef, productRef, planRef } = input
  if (productRef === undefined) throw invalidField('productRef', 'Required for a plan.')
  if (planRef === undefined) throw invalidField('planRef', 'Required for a plan.')
  if (input.amount !== undefined) {
    throw invalidField('amount', "A plan's price comes from the catalog.")
  }
  if (input.autoRecharge) throw invalidField('autoRecharge', 'Only a top-up can set this.')

  const found = await findPayablePlan(tx.db, { customerRef, productRef }, planRef)
  if (!found) throw notFound('Plan', planRef)
  const { terms } = found
  if (terms.price === 0) {
    throw new RequestError(400, 'nothing_to_pay', `${planRef} has no price. Activate it instead.`)
  }
  if (!(await tx.ledger(inspect(customerRef, (account, { now }) => canBuy(found, account, now))))) {
    throw new RequestError(409, 'already_active', `This customer is already on ${planRef}.`)
  }
  const details = {
    description: input.description || terms.name,
    plan: { productRef, reference: planRef, terms },
  }
  return { purpose: found.isOverdue ? 'renewal' : 'plan', amount: terms.price, details }
}

const INTENT_STATUSES = {
  open: 'requires_payment_method',
  processing: 'processing',
  succeeded: 'succeeded',
  failed: 'canceled',
  cancelled: 'canceled',
}

function intentView(context: Context, { payment, state }: Advanced): PaymentIntent {
  if (payment.processorId === null) {
    throw new RequestError(
      400,
      'payment_refused',
      `The processor refused this payment: ${payment.failureReason}`,
    )
  }
  return {
    processorPaymentId: payment.processorId,
    // Empty once the payment has ended, when there is nothing left to confirm with it.
    clientSecret: state.clientSecret ?? '',
    publishableKey: requireProcessor(context).publishableKey,
    amount: payment.amount,
    currency: context.merchant.currency.toLowerCase(),
    status: INTENT_STATUSES[payment.status === 'pending' ? state.status : payment.status],
    customerRef: payment.customerRef,
    planRef: payment.details.plan?.reference,
    transactionId: payment.reference,
    createdAt: toIso(payment.createdAt),
  }
}

async function outcomeOf(
  context: Context,
  { payment, state }: Advanced,
): Promise<ProcessedPayment> {
  const { status, failureReason, purchaseRef } = payment
  if (status === 'pending' && state.status === 'processing') return { status: 'processing' }
  if (status === 'pending' && !failureReason) {
    return { status: 'timeout', message: 'Nobody has paid yet.' }
  }
  if (status !== 'succeeded' || failureReason === NOT_DELIVERABLE) {
    return {
      status: status === 'cancelled' ? status : 'failed',
      message: failureReason ?? undefined,
    }
  }
  if (purchaseRef === null) return { status }

  const purchase = await readPurchase(context, purchaseRef)
  if (purchase.isRecurring) return { status, type: 'recurring', purchase }
  // Packs share a purchase, so these two are the payment's own.
  const { amount } = payment
  const completedAt = toIso(paidAt(payment))
  const { reference, productRef, currency } = purchase
  return {
    status,
    type: 'one-time',
    oneTimePurchase: { reference, productRef, amount, currency, completedAt },
  }
}

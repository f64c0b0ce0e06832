import { type CardOutcome, formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { RequestError } from '../errors.js'
import { lockCustomer } from '../ledger/operation.js'
import { advancePayment } from '../payments/advance.js'
import { cardSaving } from '../payments/card-saving.js'
import {
  assertChargeable,
  createPayment,
  FIRST_CHECK_AFTER,
  NEEDS_CARDHOLDER,
  NOT_DELIVERABLE,
  type Payment,
  paymentFromRow,
  updatePayment,
} from '../payments/payment.js'
import { activatePlan } from '../purchases/rules/activation.js'
import { MINUTE } from '../time.js'
import { dueNow, loadOffer, needsSavedCard, type Offer, type PlanOnOffer } from './offer.js'
import { type CheckoutSession, completeSession, findSession, sessionState } from './sessions.js'

/** A processor's page must have at least half an hour to live when it is opened. */
const REUSE_PAYMENT_FOR = 20 * MINUTE

/** What a person chose on the checkout page: a plan, a top-up in minor units, or both. */
export interface Order {
  planRef?: string | undefined
  amount?: number | undefined
  /** The card that pays is to take the saved one's place. */
  replaceCard?: boolean | undefined
  /** The saved card is to pay. Set this only for a browser that is signed in as its holder. */
  savedCardId?: string | undefined
}

/** An order on record: finished if there was nothing to pay. */
export type PlacedOrder = { status: 'succeeded' | 'already_paid' } | { paymentRef: string }

export interface OrderResult {
  status: 'succeeded' | 'already_paid' | 'declined' | 'pending'
  paymentRef?: string
  /** The card paid, but for something that could no longer be had. */
  isRefunded?: boolean
  /** The saved card's bank wants to hear from its holder. */
  needsCardholder?: boolean
  /** The processor's page, where the person pays. */
  redirectUrl?: string | undefined
}

/** The first half of an order: checks it, and records its payment, under the customer's lock. */
export async function placeOrder(
  tx: Context,
  { id, customerRef }: CheckoutSession,
  order: Order,
): Promise<PlacedOrder> {
  await tx.ledger(lockCustomer(customerRef))
  await getCustomer(tx.db, customerRef)
  const session = await findSession(tx.db, id)
  const state = session && sessionState(session, tx.clock.now())
  if (state === 'complete') return { status: 'already_paid' }
  if (!session || state === 'expired') {
    throw new RequestError(410, 'checkout_expired', 'This checkout link has expired.')
  }

  const offer = await loadOffer(tx, session)
  const plan = chosenPlan(offer, order)
  const isPriced = plan !== undefined && plan.terms.price > 0
  if (isPriced && order.amount !== undefined) {
    throw new RequestError(
      400,
      'invalid_order',
      'Pay for a plan or for a top-up, not both at once.',
    )
  }
  if (plan && !isPriced && order.amount === undefined) {
    await takeFreePlan(tx, session, plan)
    return { status: 'succeeded' }
  }
  return { paymentRef: (await paymentFor(tx, offer, plan, order)).reference }
}

/** The second half, once that has committed: takes the payment to the processor. */
export async function collect(
  context: Context,
  placed: PlacedOrder,
  testOutcome?: CardOutcome,
): Promise<OrderResult> {
  if ('status' in placed) return placed
  const { paymentRef } = placed
  const { payment, changed, state } = await advancePayment(context, paymentRef, testOutcome)
  if (payment.status === 'pending')
    return { status: 'pending', paymentRef, redirectUrl: state.redirectUrl }
  if (payment.status !== 'succeeded') {
    const needsCardholder = payment.failureReason === NEEDS_CARDHOLDER
    return { status: 'declined', paymentRef, needsCardholder }
  }
  if (payment.failureReason === NOT_DELIVERABLE) {
    const session = await findSession(context.db, payment.checkoutSessionId ?? '')
    const status = session?.status === 'complete' ? 'already_paid' : 'declined'
    return { status, paymentRef, isRefunded: true }
  }
  return { status: changed ? 'succeeded' : 'already_paid', paymentRef }
}

export async function pendingPayments(
  { db }: Context,
  session: CheckoutSession,
): Promise<Payment[]> {
  const query = db.selectFrom('payments').selectAll().where('checkoutSessionId', '=', session.id)
  return (await query.where('status', '=', 'pending').execute()).map(paymentFromRow)
}

/** What completed a session, in minor units, and whether a payment that bought nothing went back. */
export async function takingsOf(
  { db }: Context,
  session: CheckoutSession,
): Promise<{ paid: number; hasRefund: boolean }> {
  const payments = await db
    .selectFrom('payments')
    .select(['amount', 'status', 'failureReason'])
    .where('checkoutSessionId', '=', session.id)
    .execute()
  const kept = payments.filter(
    ({ status, failureReason }) => status === 'succeeded' && failureReason !== NOT_DELIVERABLE,
  )
  return {
    paid: kept.reduce((sum, { amount }) => sum + amount, 0),
    hasRefund: payments.some(({ failureReason }) => failureReason === NOT_DELIVERABLE),
  }
}

function chosenPlan(offer: Offer, { planRef, amount }: Order): PlanOnOffer | undefined {
  const plan = offer.plans.find(({ reference }) => reference === planRef)
  const onlyTopsUp = planRef === undefined || planRef === offer.current?.planRef
  if (plan || (onlyTopsUp && amount !== undefined)) return plan
  if (planRef !== undefined && planRef === offer.current?.planRef) {
    throw new RequestError(
      409,
      'already_active',
      `You are already on ${offer.current.planSnapshot?.name}.`,
    )
  }
  const choices = offer.plans.map(({ reference }) => reference).join(', ') || 'none'
  throw new RequestError(400, 'invalid_order', `Choose an amount, or a plan on offer (${choices}).`)
}

async function takeFreePlan(
  tx: Context,
  session: CheckoutSession,
  plan: PlanOnOffer,
): Promise<void> {
  await tx.ledger(activatePlan(session.customerRef, plan))
  if (plan.terms.type !== 'usage-based')
    return completeSession(tx, session, { amount: 0, planRef: plan.reference })

  // Someone who has just chosen to pay by the unit needs credits next, so their link stays open.
  await tx.db
    .updateTable('checkoutSessions')
    .set({ purpose: 'credit_topup', planRef: null })
    .where('id', '=', session.id)
    .execute()
}

/** The same order again is the same payment, which is what makes a double click pay once. */
async function paymentFor(
  tx: Context,
  { session, productName, card }: Offer,
  plan: PlanOnOffer | undefined,
  { amount: topUp, replaceCard = false, savedCardId: cardId }: Order,
): Promise<Payment> {
  const amount = topUp ?? (plan ? dueNow(plan) : 0)
  assertChargeable(tx, amount)
  if (cardId !== undefined && cardId !== card?.id) {
    const message = 'That card is no longer saved, and nothing was charged. Please choose again.'
    throw new RequestError(409, 'card_changed', message)
  }
  const isForLaterCharges = replaceCard || (plan !== undefined && needsSavedCard(plan))
  const saveCard = cardId
    ? undefined
    : await cardSaving(tx.db, session.customerRef, isForLaterCharges)
  const now = tx.clock.now()

  const pending = await pendingPayments(tx, session)
  const same = pending.find(
    (payment) =>
      payment.amount === amount &&
      payment.details.plan?.reference === plan?.reference &&
      payment.details.saveCard === saveCard &&
      payment.details.cardId === cardId &&
      isReusable(payment, now),
  )
  if (same) return same
  // They changed their mind, so the earlier page is closed. If both are paid, the second is refunded.
  for (const payment of pending) await updatePayment(tx.db, payment, { expiresAt: now, dueAt: now })

  const planPurpose = plan?.isOverdue ? 'renewal' : 'plan'
  const description =
    topUp === undefined
      ? `${productName}: ${plan?.terms.name}`
      : `${formatMoney(topUp, tx.merchant.currency)} of credit`
  return createPayment(tx, {
    customerRef: session.customerRef,
    purpose: topUp === undefined ? planPurpose : 'credit_topup',
    channel: cardId ? 'saved_card' : 'checkout',
    // Reconciliation then finds a charge that was sent, and never sends one for a person who has left.
    expiresAt: cardId ? now + FIRST_CHECK_AFTER : undefined,
    amount,
    checkoutSessionId: session.id,
    details: {
      description,
      saveCard,
      cardId,
      plan: plan && { productRef: plan.productRef, reference: plan.reference, terms: plan.terms },
    },
  })
}

export function isReusable({ attemptedAt, expiresAt, createdAt }: Payment, now: number): boolean {
  const mayHaveCharged = attemptedAt !== null
  return mayHaveCharged || now < Math.min(expiresAt, createdAt + REUSE_PAYMENT_FOR)
}

import { type CardOutcome, CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import type { Plan } from '../catalog/plan.js'
import type { Context } from '../context.js'
import type { PaymentRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { newReference } from '../ids.js'
import { lockCustomer } from '../ledger/operation.js'
import { addCredits } from '../ledger/rules/credits.js'
import { activatePlan, startPaidPlan } from '../purchases/rules.js'
import { loadOffer, type Offer } from './offer.js'
import { type CheckoutSession, findSession, sessionState } from './sessions.js'

/** What a person chose on the checkout page: a plan, a top-up in minor units, or both. */
export interface Order {
  planRef?: string | undefined
  amount?: number | undefined
  /** How the sandbox's card answers. */
  outcome?: CardOutcome | undefined
}

export type OrderStatus = 'succeeded' | 'declined' | 'already_paid'

/** Takes the payment and delivers what it buys, in one transaction under the customer's lock. */
export function placeOrder(
  context: Context,
  { id, customerRef }: CheckoutSession,
  order: Order,
): Promise<OrderStatus> {
  return context.transaction(async (tx) => {
    await tx.ledger(lockCustomer(customerRef))
    // Read again under the lock, which is what makes a double click pay once.
    const session = await findSession(tx.db, id)
    const state = session && sessionState(session, tx.clock.now())
    if (state === 'complete') return 'already_paid'
    if (!session || state === 'expired') {
      throw new RequestError(410, 'checkout_expired', 'This checkout link has expired.')
    }

    const plan = chosenPlan(await loadOffer(tx, session), order)
    const price = plan?.terms.price ?? 0
    if (price > 0 && order.amount !== undefined) {
      throw new RequestError(
        400,
        'invalid_order',
        'Pay for a plan or for a top-up, not both at once.',
      )
    }
    const amount = order.amount ?? price
    const payment = amount > 0 ? await takePayment(tx, session, amount, order) : undefined
    if (payment?.status === 'failed') return 'declined'

    if (plan && price > 0) await tx.ledger(startPaidPlan(customerRef, plan))
    else if (plan) await tx.ledger(activatePlan(customerRef, plan))
    if (payment?.purpose === 'credit_topup') {
      const credits = amount * CREDITS_PER_MINOR_UNIT
      await tx.ledger(
        addCredits(customerRef, { kind: 'topup', credits, paymentRef: payment.reference }),
      )
    }

    // Someone who has just chosen to pay by the unit needs credits next, so their link stays open.
    const topUpNext = !payment && plan?.terms.type === 'usage-based'
    await tx.db
      .updateTable('checkoutSessions')
      .set(topUpNext ? { purpose: 'credit_topup', planRef: null } : { status: 'complete' })
      .where('id', '=', id)
      .execute()
    return 'succeeded'
  })
}

function chosenPlan(offer: Offer, { planRef, amount }: Order): Plan | undefined {
  const plan = offer.plans.find(({ reference }) => reference === planRef)
  const onlyTopsUp = planRef === undefined || planRef === offer.current?.planRef
  if (plan || (onlyTopsUp && amount !== undefined)) return plan
  if (planRef !== undefined && planRef === offer.current?.planRef) {
    throw new RequestError(409, 'already_active', `You are already on ${offer.current.terms.name}.`)
  }
  const choices = offer.plans.map(({ reference }) => reference).join(', ') || 'none'
  throw new RequestError(400, 'invalid_order', `Choose an amount, or a plan on offer (${choices}).`)
}

async function takePayment(
  tx: Context,
  session: CheckoutSession,
  amount: number,
  order: Order,
): Promise<PaymentRow> {
  if (!tx.sandbox) {
    throw new RequestError(501, 'no_processor', 'This platform cannot take card payments.')
  }
  const payment: PaymentRow = {
    reference: newReference('pay'),
    customerRef: session.customerRef,
    purpose: order.amount === undefined ? 'plan' : 'credit_topup',
    amount,
    status: order.outcome === 'declined' ? 'failed' : 'succeeded',
    checkoutSessionId: session.id,
    createdAt: tx.clock.now(),
  }
  await tx.db.insertInto('payments').values(payment).execute()
  return payment
}

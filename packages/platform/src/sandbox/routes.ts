import type { CardOutcome } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { DEFAULT_TOPUP, leadsWithTopUp, loadOffer } from '../checkout/offer.js'
import { collect, type Order, type OrderResult, placeOrder } from '../checkout/order.js'
import { type CheckoutSession, findSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { RequestError } from '../errors.js'
import { invalidField } from '../http/errors.js'
import { type Route, type RouteRequest, route } from '../http/route.js'
import { spendableCredits } from '../ledger/account.js'
import { inspect, lockCustomer } from '../ledger/operation.js'
import { saveCard } from '../payments/card-saving.js'
import { ensurePayer } from '../payments/cards.js'
import { getIntent, getPayment } from '../payments/payment.js'
import { recordReversals } from '../payments/reversals.js'
import { TEST_CARD, testCardAnswer } from '../payments/sandbox-processor.js'
import { settlePayment } from '../payments/settle.js'
import { readPayment } from '../payments/views.js'
import { approve, overLimitError, requestToApprove } from '../quotes/approval.js'
import { withRequest } from '../quotes/ending.js'
import { APPROVAL_PATH } from '../quotes/views.js'
import { toIso } from '../time.js'
import type { WebhookDispatcher } from '../webhooks/dispatcher.js'
import { acceptTarget, runClockTo } from './clock.js'

const DISPUTE_STATUSES = { open: 'pending', lost: 'succeeded', won: 'failed' } as const

export const sandboxRoutes = (dispatcher: WebhookDispatcher): Route[] => [
  route({
    method: 'POST',
    path: '/v1/sandbox/pay',
    summary: 'Do what a person on a checkout or approval page, or in a card form, would',
    body: wire.sandboxPayInput,
    response: wire.sandboxPayment,
    async handle(request) {
      const { context, body } = request
      if ((body.checkoutUrl === undefined) === (body.paymentIntentId === undefined)) {
        throw invalidField('checkoutUrl', 'Give exactly one of checkoutUrl and paymentIntentId.')
      }
      const { customerRef, status, paymentRef } = await (body.checkoutUrl
        ? payAtCheckout(request)
        : payIntent(request))
      const creditBalance = await context.ledger(inspect(customerRef, spendableCredits))
      return {
        status: status === 'pending' ? 'declined' : status,
        customerRef,
        creditBalance,
        paymentRef,
      }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sandbox/cards',
    summary: "Say how a customer's saved card answers from now on, saving one if they have none",
    body: z.object({ customerRef: wire.identifier, outcome: wire.cardOutcome }),
    response: z.object({ customerRef: z.string(), outcome: wire.cardOutcome }),
    async handle({ context, body, write }) {
      const { customerRef, outcome } = body
      await getCustomer(context.db, customerRef)
      const { card } = await ensurePayer(context, customerRef)
      return write(async (tx) => {
        await tx.ledger(lockCustomer(customerRef))
        await tx.db
          .updateTable('payers')
          .set({ testOutcome: outcome })
          .where('customerRef', '=', customerRef)
          .execute()
        if (card === null) await saveCard(tx, customerRef, TEST_CARD)
        return body
      })
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sandbox/clock',
    summary: 'Put the billing clock forward, and run all that falls due',
    body: z.object({
      now: z.union([z.iso.datetime({ offset: true }), z.iso.date()], 'Must be an ISO 8601 time'),
    }),
    response: z.object({ now: wire.isoTime }),
    async handle({ context, body, write }) {
      const target = Date.parse(body.now)
      await write((tx) => acceptTarget(tx, target))
      await runClockTo(context, target)
      await dispatcher.flush()
      return { now: toIso(target) }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sandbox/disputes',
    summary: "Do what a cardholder's bank would: open a dispute of a payment, or decide it",
    body: z.object({ paymentRef: wire.identifier, status: z.enum(['open', 'won', 'lost']) }),
    response: wire.payment,
    handle: ({ body: { paymentRef, status }, write }) =>
      write(async (tx) => {
        const payment = await getPayment(tx.db, paymentRef)
        if (payment.status !== 'succeeded' || payment.amount === 0) {
          throw invalidField('paymentRef', 'Only a payment that took money can be disputed.')
        }
        const dispute = {
          kind: 'dispute',
          processorId: `dp_${paymentRef}`,
          amount: payment.amount,
          reason: 'general',
        } as const
        await recordReversals(tx, paymentRef, [{ ...dispute, status: DISPUTE_STATUSES[status] }])
        return readPayment(tx, paymentRef)
      }),
  }),
]

type PayRequest = RouteRequest<unknown, unknown, z.infer<typeof wire.sandboxPayInput>>
type Paid = OrderResult & { customerRef: string }

async function payAtCheckout(request: PayRequest): Promise<Paid> {
  const { context, body, write } = request
  const { checkoutUrl = '', planRef, amount, outcome } = body
  const link = URL.canParse(checkoutUrl) ? new URL(checkoutUrl) : undefined
  const id = link?.searchParams.get('id') ?? ''
  if (link?.pathname === APPROVAL_PATH) return approveQuote(request, id)
  const session = await findSession(context.db, id)
  if (!session) {
    throw new RequestError(404, 'checkout_not_found', 'checkoutUrl is not a link of this platform.')
  }

  const placed = await write(async (tx) =>
    placeOrder(tx, session, await withPreselection(tx, session, { planRef, amount })),
  )
  return { ...(await collect(context, placed, outcome)), customerRef: session.customerRef }
}

async function approveQuote(
  { context, body, write }: PayRequest,
  approvalId: string,
): Promise<Paid> {
  if (body.planRef !== undefined || body.amount !== undefined) {
    throw invalidField('checkoutUrl', 'A quote already has its price.')
  }
  const { id, customerRef } = await requestToApprove(context.db, approvalId)
  const placed = await write((tx) => withRequest(tx, id, approve))
  if ('overLimit' in placed) throw overLimitError(context, placed.overLimit)
  return { ...(await collect(context, placed, body.outcome)), customerRef }
}

/** Someone who changes nothing on the page gets what it preselects. */
async function withPreselection(
  context: Context,
  session: CheckoutSession,
  order: Order,
): Promise<Order> {
  if (order.planRef !== undefined || order.amount !== undefined) return order
  const offer = await loadOffer(context, session)
  return leadsWithTopUp(offer) ? { amount: DEFAULT_TOPUP } : { planRef: offer.suggested?.reference }
}

function payIntent({ body, write }: PayRequest): Promise<Paid> {
  if (body.planRef !== undefined || body.amount !== undefined) {
    throw invalidField('paymentIntentId', 'An intent already has its plan and amount.')
  }
  const testOutcome: CardOutcome = body.outcome ?? 'succeeded'
  return write(async (tx) => {
    const intent = await getIntent(tx, body.paymentIntentId?.replace(/_secret_.*/, '') ?? '')
    const { payment, changed } = await settlePayment(
      tx,
      intent.reference,
      testCardAnswer({ ...intent, testOutcome }),
    )
    const paid = changed ? 'succeeded' : 'already_paid'
    const status = payment.status === 'succeeded' ? paid : 'declined'
    return { status, paymentRef: payment.reference, customerRef: payment.customerRef }
  })
}

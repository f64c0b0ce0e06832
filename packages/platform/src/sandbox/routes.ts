import * as wire from '@solvapay/core/wire'
import { DEFAULT_TOPUP, leadsWithTopUp, loadOffer } from '../checkout/offer.js'
import { type Order, placeOrder } from '../checkout/pay.js'
import { type CheckoutSession, findSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { route } from '../http/route.js'
import { spendableCredits } from '../ledger/account.js'
import { inspect } from '../ledger/operation.js'

export const sandboxRoutes = [
  route({
    method: 'POST',
    path: '/v1/sandbox/pay',
    summary: 'Do what a person on a checkout page would',
    body: wire.sandboxPayInput,
    response: wire.sandboxPayment,
    handle: ({ body: { checkoutUrl = '', ...order }, write }) =>
      write(async (tx) => {
        const session = await sessionAt(tx, checkoutUrl)
        const { customerRef } = session
        const status = await placeOrder(tx, session, await withPreselection(tx, session, order))
        const creditBalance = await tx.ledger(inspect(customerRef, spendableCredits))
        return { status, customerRef, creditBalance }
      }),
  }),
]

async function sessionAt(context: Context, checkoutUrl: string): Promise<CheckoutSession> {
  const id = URL.canParse(checkoutUrl) ? new URL(checkoutUrl).searchParams.get('id') : null
  const session = await findSession(context.db, id ?? '')
  if (session) return session
  throw new RequestError(404, 'checkout_not_found', 'checkoutUrl is not a link of this platform.')
}

/** Someone who changes nothing on the page gets what it preselects. */
async function withPreselection(
  context: Context,
  session: CheckoutSession,
  order: Order,
): Promise<Order> {
  if (order.planRef !== undefined || order.amount !== undefined) return order
  const offer = await loadOffer(context, session)
  return leadsWithTopUp(offer)
    ? { ...order, amount: DEFAULT_TOPUP }
    : { ...order, planRef: offer.suggested?.reference }
}

// Each step has a key of its own, and is repeated until it is answered: by another process if need be.
import { persist } from '../patience.js'

/** Does what a person on a checkout or approval page would. Gives the payment if it went through. */
export async function pay({ api, note }, { id, isDeclined }, order) {
  const request = { ...order, outcome: isDeclined ? 'declined' : 'succeeded' }
  const { status, paymentRef } = await persist(() =>
    api('POST', '/v1/sandbox/pay', { ...request, idempotencyKey: `${id}/pay` }),
  )
  if (status === 'declined') return undefined
  note({ type: 'paid', id, paymentRef })
  return { paymentRef }
}

async function buyCredits(client, operation) {
  const { id, amount, customer } = operation
  const { sessionId, checkoutUrl } = await persist(() =>
    client.solvaPay.createCheckoutSession({
      customerRef: customer.customerRef,
      purpose: 'credit_topup',
      idempotencyKey: `${id}/checkout`,
    }),
  )
  client.note({ type: 'checkout', id, sessionId })
  try {
    return await pay(client, operation, { checkoutUrl, amount })
  } catch (error) {
    // A week has passed since the link was made.
    if (error.code === 'checkout_expired') return undefined
    throw error
  }
}

export async function topUp(client, operation) {
  return (await buyCredits(client, operation)) ? 'paid' : 'unpaid'
}

/** Tops up, and takes some or all of it back while the customer's calls are spending it. */
export async function refund(client, operation) {
  const { id, refundAmount: amount } = operation
  const payment = await buyCredits(client, operation)
  if (!payment) return 'unpaid'
  const request = { ...payment, amount, reason: id, idempotencyKey: `${id}/refund` }
  await persist(() => client.solvaPay.refundPayment(request))
  return 'refunded'
}

export async function grant({ solvaPay }, { id, credits, customer: { customerRef } }) {
  await persist(() =>
    solvaPay.assignCredits({ customerRef, credits, reason: id, idempotencyKey: id }),
  )
  return 'granted'
}

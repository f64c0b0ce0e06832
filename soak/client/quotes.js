import { REVIEWS, TIER } from '../catalog.js'
import { persist } from '../patience.js'
import { pay } from './payments.js'

/** Far above what a run asks for in an hour. */
const REQUESTS_PER_EMAIL = 100_000
const ENDED = ['completed', 'cancelled', 'refunded', 'expired', 'payment_failed']
/** How a step is refused once its request has expired, as it does if a week passes before payment. */
const TOO_LATE = ['invalid_state', 'stale_turn']

/** Plays the customer, the concierge and the reviewer. Gives the status in which the request ends. */
export async function orderQuotedWork(client, operation) {
  const { solvaPay, note } = client
  const { id, customer, invoiceEmail, cancelledWhen } = operation
  const step = (method, input) =>
    persist(() => solvaPay[method]({ ...input, idempotencyKey: `${id}/${method}` }))

  const who = { productRef: REVIEWS, email: invoiceEmail ?? customer.email }
  const brief = { workSummary: id, perEmail: REQUESTS_PER_EMAIL }
  const { requestId } = await step('openQuoteRequest', { ...who, ...brief })
  note({ type: 'opened', id, requestId })
  const proof = { ...who, requestId }
  const read = () => persist(() => solvaPay.getQuoteRequest(requestId))

  async function quoteAndApprove() {
    const { turn } = await read()
    await step('decideQuoteRequest', { requestId, turn, tier: TIER, text: 'A quote' })
    if (cancelledWhen === 'quoted') return
    // There is no link if the invoice limit is in the way, or if another process has got past this.
    const { approvalUrl } = await step('confirmQuote', proof)
    if (approvalUrl) await pay(client, operation, { checkoutUrl: approvalUrl })
  }

  async function finish() {
    const { status } = await read()
    if (ENDED.includes(status)) return status
    const ended =
      status === 'paid' && cancelledWhen === 'never'
        ? await step('deliverQuoteReview', { requestId, review: 'A review' })
        : await step('cancelQuoteRequest', proof)
    return ended.status
  }

  async function statusIfTooLate(error) {
    const { status } = await read()
    if (TOO_LATE.includes(error.code) && ENDED.includes(status)) return status
    throw error
  }

  try {
    await quoteAndApprove()
  } catch (error) {
    if (error.code !== 'monthly_limit_exceeded') return statusIfTooLate(error)
  }
  return finish().catch(statusIfTooLate)
}

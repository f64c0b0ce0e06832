import { formatMoney, type QuoteRequest, type QuoteStatus } from '@solvapay/core'
import type { ToolResult } from '@solvapay/mcp-core'
import { answer, type Fields, sum } from './answer.js'

const SOON = 30
const LATER = 300

interface Advice {
  next: string
  /** A request that has ended has none. */
  pollAfterSeconds?: number
}

const RELAY_QUESTION =
  'Put `next_question` to the user, and send their reply with `respond_to_clarification`.'
const KEEP_POLLING = 'Keep polling, since the reviewer may have a question.'
const OFFER_DELETION = 'The user can have its content deleted with `delete_request_data`.'

/** What an agent should do in each state. */
export const ADVICE: Record<QuoteStatus, Advice> = {
  received: { next: 'The request is being read. Nothing is owed.', pollAfterSeconds: SOON },
  analysing: { next: `A quote needs more to go on. ${RELAY_QUESTION}`, pollAfterSeconds: LATER },
  quoted: {
    next: 'Show the user `quote.text` unchanged, with the price and the scope. Call `confirm_quote` only once they have said yes.',
    pollAfterSeconds: LATER,
  },
  awaiting_payment: {
    next: 'Give the user `approval_url`, which is also mailed to them. There they accept the quote, the terms and the privacy policy. Never approve it for them.',
    pollAfterSeconds: SOON,
  },
  paid: {
    next: `The work is approved, and waits for a reviewer. ${KEEP_POLLING}`,
    pollAfterSeconds: LATER,
  },
  delegated: { next: `The work has gone to a reviewer. ${KEEP_POLLING}`, pollAfterSeconds: LATER },
  reviewing: { next: `The review is under way. ${KEEP_POLLING}`, pollAfterSeconds: LATER },
  awaiting_review_response: {
    next: `The reviewer is waiting for an answer. ${RELAY_QUESTION}`,
    pollAfterSeconds: LATER,
  },
  completed: { next: 'The review is ready. Fetch it with `get_review`.' },
  cancelled: { next: `The request is cancelled, and nothing was charged. ${OFFER_DELETION}` },
  refunded: {
    next: `The request has ended, and its price is refunded or taken off the invoice. ${OFFER_DELETION}`,
  },
  expired: {
    next: `The request waited too long, and nothing was charged. Start again with \`request_review\`. ${OFFER_DELETION}`,
  },
  payment_failed: {
    next: `The card was declined, and the quote has lapsed. Start again with \`request_review\`. ${OFFER_DELETION}`,
  },
}

/** How a request stands, as a tool's answer. */
export function standing(request: QuoteRequest, lead?: string, more?: Fields): ToolResult {
  const { pollAfterSeconds } = ADVICE[request.status]
  const polling = pollAfterSeconds
    ? `Call \`get_request_status\` in ${pollAfterSeconds} seconds.`
    : 'There is no need to poll again.'
  const message = [lead, nextStep(request), polling].filter(Boolean).join(' ')
  return answer(message, { ...requestFields(request), ...more })
}

export function requestFields(request: QuoteRequest): Fields {
  return {
    request_id: request.requestId,
    status: request.status,
    poll_after_seconds: ADVICE[request.status].pollAfterSeconds,
    next_question: request.question,
    refusal: request.refusal,
    quote: quoteFields(request),
    approval_url: request.approvalUrl,
    payment_method: request.paymentMethod,
    expires_at: request.expiresAt,
    ...(request.erasedAt && { deleted: true, deleted_at: request.erasedAt }),
  }
}

function nextStep({ status, erasedAt, refusal, question, paymentMethod }: QuoteRequest): string {
  if (erasedAt) {
    return 'The content of this request has been deleted for good: its summary, answers, files and any review. Only the financial record is kept.'
  }
  if (refusal) return `The work was turned down. Tell the user the \`refusal\`. ${OFFER_DELETION}`
  if (status === 'paid' && question) {
    return 'The work is approved, and waits for its documents. Send each with `upload_attachment`, then list their ids in `respond_to_clarification`.'
  }
  if (status === 'awaiting_payment' && paymentMethod === 'invoice') {
    return `${ADVICE[status].next} They will need the code from that mail.`
  }
  return ADVICE[status].next
}

function quoteFields({ tier, quoteText, currency }: QuoteRequest): Fields | undefined {
  if (!tier) return undefined
  return {
    text: quoteText,
    tier: tier.id,
    tier_name: tier.name,
    scope: tier.scope,
    price: formatMoney(tier.price, currency),
    ...sum('price', tier.price, currency),
    currency,
  }
}

import type { QuoteDecision } from '@solvapay/core'
import type { Context } from '../context.js'
import { RequestError } from '../errors.js'
import { claim } from '../timed-work/claim.js'
import { addMessage } from './messages.js'
import { type Request, takeStep } from './request.js'
import { MAX_QUESTIONS } from './views.js'

// The concierge runs in the merchant's process. Its work is rows that it claims for a while, so a
// request whose worker throws or dies is claimed again.

const STILL_UNCLEAR = `After ${MAX_QUESTIONS} questions the work is still not clear enough to quote. Please start again with a fuller summary.`
const STARTS_LATER = 'The review starts when your documents arrive.'

export async function claimWork(
  { db, clock }: Context,
  { productRef, limit, leaseMs }: { productRef: string; limit: number; leaseMs: number },
): Promise<Request[]> {
  const now = clock.now()
  const due = await db
    .selectFrom('quoteRequests')
    .select('id')
    .where('productRef', '=', productRef)
    .where('workDueAt', '<=', now)
    .orderBy('workDueAt')
    .limit(limit)
    .execute()

  const claimed: Request[] = []
  for (const { id } of due) {
    const rows = await claim(db, 'quoteRequests', 'workDueAt', { now, until: now + leaseMs })
      .set((row) => ({ attempts: row('attempts', '+', 1) }))
      .where('id', '=', id)
      .returningAll()
      .execute()
    claimed.push(...rows)
  }
  return claimed
}

/**
 * Keeps a turn for longer, or puts its next attempt off. Answers whether it is still the current
 * one. With the claim's `attempts`, a worker that was overtaken cannot move its successor's time.
 */
export async function leaseWork(
  { db, clock }: Context,
  id: string,
  { turn, attempts, leaseMs }: { turn: number; attempts?: number | undefined; leaseMs: number },
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('quoteRequests')
    .set({ workDueAt: clock.now() + leaseMs })
    .where('id', '=', id)
    .where('turn', '=', turn)
    .$if(attempts !== undefined, (query) => query.where('attempts', '=', attempts ?? 0))
    .where('workDueAt', 'is not', null)
    .executeTakeFirst()
  return numUpdatedRows > 0
}

/** The first decision on a turn stands. The caller holds the request's lock. */
export async function decide(
  tx: Context,
  request: Request,
  decision: QuoteDecision,
): Promise<Request> {
  if (request.status !== 'received' || request.turn !== decision.turn) {
    throw new RequestError(409, 'stale_turn', 'This request has moved on since it was claimed.')
  }
  if ('tier' in decision) {
    const { tier } = decision
    const text = request.awaitsDocuments ? `${decision.text}\n\n${STARTS_LATER}` : decision.text
    await addMessage(tx, request.id, 'quote', { text })
    return takeStep(tx, request, 'quote', { tier: JSON.stringify(tier), price: tier.price })
  }
  if ('question' in decision && request.questions < MAX_QUESTIONS) {
    await addMessage(tx, request.id, 'question', { text: decision.question })
    return takeStep(tx, request, 'clarify', { questions: request.questions + 1 })
  }
  await addMessage(tx, request.id, 'refusal', {
    text: 'refusal' in decision ? decision.refusal : STILL_UNCLEAR,
  })
  return takeStep(tx, request, 'refuse')
}

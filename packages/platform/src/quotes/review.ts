import type { Context } from '../context.js'
import { mailNews } from './letters.js'
import { addMessage, latestText } from './messages.js'
import { InvalidStateError, type Request, takeStep } from './request.js'
import { allows, type Step } from './states.js'

// What a reviewer does. The caller holds the request's lock.

export function delegate(tx: Context, request: Request, reviewer: string): Promise<Request> {
  assertAllows(request, 'delegate', 'Only paid work that has not begun can be assigned.')
  return takeStep(tx, request, 'delegate', { reviewer, awaitsDocuments: 0 })
}

export function beginReview(tx: Context, request: Request): Promise<Request> {
  assertAllows(request, 'begin', 'Only paid work that has not begun can be started.')
  return takeStep(tx, request, 'begin', { awaitsDocuments: 0 })
}

export async function askCustomer(
  tx: Context,
  request: Request,
  question: string,
): Promise<Request> {
  const isWaiting = request.status === 'awaiting_review_response'
  if (isWaiting && (await latestText(tx.db, request.id, 'question')) === question) return request
  assertAllows(request, 'ask', 'A reviewer asks about paid work, one question at a time.')
  await addMessage(tx, request.id, 'question', { text: question })
  await mailNews(tx, request, 'Your reviewer has a question')
  return takeStep(tx, request, 'ask', { awaitsDocuments: 0 })
}

/** The same review again changes nothing. Another is refused. */
export async function deliver(tx: Context, request: Request, review: string): Promise<Request> {
  if (
    request.status === 'completed' &&
    (await latestText(tx.db, request.id, 'review')) === review
  ) {
    return request
  }
  assertAllows(request, 'deliver', 'Only paid work can be delivered, and only once.')
  await addMessage(tx, request.id, 'review', { text: review })
  await mailNews(tx, request, 'Your review is ready')
  return takeStep(tx, request, 'deliver', { awaitsDocuments: 0 })
}

function assertAllows(request: Request, step: Step, rule: string): void {
  if (!allows(request.status, step)) throw new InvalidStateError(request, rule)
}

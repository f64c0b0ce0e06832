import type { QuoteDossier, QuoteRequest } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Environment } from '../environment.js'
import { toIso } from '../time.js'
import { attachmentsOf, attachmentView } from './attachments.js'
import { latestText, messagesOf } from './messages.js'
import { type Request, retainedUntil, tierOf } from './request.js'
import { allows } from './states.js'

export const APPROVAL_PATH = '/customer/approve'
export const MAX_QUESTIONS = 3

const SEND_DOCUMENTS =
  'Please send the documents to be reviewed. Upload each one, and then answer this question to say that all are there.'

export function approvalUrl({ url }: Environment, { approvalId }: Request): string {
  return `${url}${APPROVAL_PATH}?id=${approvalId}`
}

export function hasQuestion({ status, awaitsDocuments }: Request): boolean {
  return status === 'paid' ? awaitsDocuments === 1 : allows(status, 'answer')
}

/** All that can be said without the request's content. */
export function shellView(environment: Environment, request: Request): QuoteRequest {
  const { status } = request
  return {
    requestId: request.id,
    productRef: request.productRef,
    email: request.email,
    status,
    currency: environment.merchant.currency,
    tier: tierOf(request),
    approvalUrl: status === 'awaiting_payment' ? approvalUrl(environment, request) : undefined,
    paymentMethod: request.paymentMethod ?? undefined,
    createdAt: toIso(request.createdAt),
    expiresAt: allows(status, 'expire') ? toIso(request.dueAt) : undefined,
    retainedUntil: toIso(retainedUntil(request)),
    erasedAt: toIso(request.erasedAt),
  }
}

export async function requestView(context: Context, request: Request): Promise<QuoteRequest> {
  const { id, status, tier } = request
  const { db } = context
  const asked = async () => (status === 'paid' ? SEND_DOCUMENTS : latestText(db, id, 'question'))
  return {
    ...shellView(context, request),
    question: hasQuestion(request) ? await asked() : undefined,
    quoteText: tier === null ? undefined : await latestText(db, id, 'quote'),
    refusal: status === 'cancelled' ? await latestText(db, id, 'refusal') : undefined,
  }
}

export async function fileView(context: Context, request: Request): Promise<QuoteDossier> {
  const files = await attachmentsOf(context.db, request.id)
  return {
    ...(await requestView(context, request)),
    customerRef: request.customerRef,
    turn: request.turn,
    attempts: request.attempts,
    questionsLeft: MAX_QUESTIONS - request.questions,
    attachmentsToFollow: request.awaitsDocuments === 1,
    messages: await messagesOf(context.db, request.id),
    attachments: files.map((file) => attachmentView(request, file)),
    reviewer: request.reviewer ?? undefined,
    paymentRef: request.paymentRef ?? undefined,
    consent: request.consent === null ? undefined : JSON.parse(request.consent),
  }
}

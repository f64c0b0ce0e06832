import type { QuoteDossier, QuoteMessage } from '@solvapay/core'
import { retried } from '../calls.js'
import type { Settings } from '../options.js'
import type { Clarification, ConciergeRequest } from './types.js'

/** What the concierge is given of a claimed request. */
export function conciergeRequest(
  { solvaPay, tiers }: Settings,
  dossier: QuoteDossier,
  signal: AbortSignal,
): ConciergeRequest {
  const { requestId, email, messages, attachments, attachmentsToFollow } = dossier
  return {
    requestId,
    email,
    workSummary: messages.find(({ kind }) => kind === 'brief')?.text ?? '',
    clarifications: clarificationsIn(messages),
    attachments,
    readAttachment: (attachmentId) =>
      retried(() => solvaPay.getQuoteAttachment({ requestId, attachmentId })),
    attachmentsToFollow,
    tiers,
    currency: dossier.currency,
    questionsLeft: dossier.questionsLeft,
    signal,
  }
}

function clarificationsIn(messages: QuoteMessage[]): Clarification[] {
  return messages.flatMap(({ kind, text, attachmentIds = [] }, index) => {
    if (kind !== 'answer') return []
    const previous = messages[index - 1]
    const question = previous?.kind === 'question' ? previous.text : undefined
    return [{ question, answer: text, attachmentIds }]
  })
}

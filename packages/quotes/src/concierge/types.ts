import type { Attachment, MaybePromise, QuoteTier } from '@solvapay/core'

/** A customer's reply, with the question that it answers. */
export interface Clarification {
  /** Undefined for a note that the customer added unasked, about some files. */
  question: string | undefined
  answer: string
  attachmentIds: string[]
}

/** A request as it stands. A stranger wrote its text and its files. */
export interface ConciergeRequest {
  requestId: string
  /** As it was typed. Nothing has shown yet that it is the customer's. */
  email: string
  workSummary: string
  /** Oldest first. */
  clarifications: Clarification[]
  attachments: Attachment[]
  readAttachment(attachmentId: string): Promise<Uint8Array>
  /** The customer will send the documents once they have approved the quote. */
  attachmentsToFollow: boolean
  tiers: readonly Readonly<QuoteTier>[]
  currency: string
  /** With none left, a question turns the work down. */
  questionsLeft: number
  /** Aborts once the answer is no longer wanted: time is up, the request has moved on, or the desk is closing. */
  signal: AbortSignal
}

/** A question, a quote or a refusal. A tier is named by its id, or is one of `tiers`. Its price is always the desk's own. */
export type ConciergeAnswer =
  { question: string } | { tier: string | { id: string }; text: string } | { refusal: string }

/** Reads a request, and decides what comes next. It may be called more than once for the same request. The first answer to be recorded stands. */
export type Concierge = (request: ConciergeRequest) => MaybePromise<ConciergeAnswer>

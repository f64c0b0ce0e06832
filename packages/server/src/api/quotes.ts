import type {
  Attachment,
  AttachmentInput,
  ConfirmedQuote,
  NewQuoteRequest,
  QuoteDecision,
  QuoteDossier,
  QuoteProof,
  QuoteRequest,
  QuoteRequestInput,
  ReviewedQuote,
} from '@solvapay/core'
import type { Idempotent, Requests } from './requests.js'
import { path } from './transport.js'

/** Files take longer than the usual timeout allows. */
const FILE_TIMEOUT_MS = 120_000

type Poll = QuoteProof & { pollsPerMinute?: number | undefined }
type About<Fields> = Idempotent<Fields & { requestId: string }>

/** What `createQuoteDesk` is made of. Those that take an email answer as they would to the customer. */
export interface QuotesApi {
  openQuoteRequest(input: Idempotent<QuoteRequestInput>): Promise<NewQuoteRequest>
  pollQuoteRequest(input: Poll): Promise<QuoteRequest>
  answerQuoteQuestion(
    input: Idempotent<QuoteProof & { response: string; attachmentIds?: string[] | undefined }>,
  ): Promise<QuoteRequest>
  confirmQuote(input: Idempotent<QuoteProof>): Promise<ConfirmedQuote>
  getQuoteReview(input: Poll): Promise<ReviewedQuote>
  cancelQuoteRequest(
    input: Idempotent<QuoteProof & { reason?: string | undefined }>,
  ): Promise<QuoteRequest>
  attachToQuoteRequest(input: Idempotent<QuoteProof & AttachmentInput>): Promise<Attachment>
  eraseQuoteRequest(input: Idempotent<QuoteProof>): Promise<QuoteRequest>
  /** A request with its messages and the list of its files, for the merchant. */
  getQuoteRequest(requestId: string): Promise<QuoteDossier>
  /** The bytes of one of a request's files. */
  getQuoteAttachment(input: { requestId: string; attachmentId: string }): Promise<Uint8Array>
  /** Takes requests that wait for the concierge. Nobody else gets them until the lease ends. */
  claimQuoteWork(input: {
    productRef: string
    limit: number
    leaseMs: number
  }): Promise<{ requests: QuoteDossier[] }>
  /** Keeps a claim for longer, or puts its next attempt off. */
  leaseQuoteWork(input: {
    requestId: string
    turn: number
    /** The claim's own. With it, a worker that was overtaken leaves its successor's lease alone. */
    attempts?: number | undefined
    leaseMs: number
  }): Promise<{ isCurrent: boolean }>
  decideQuoteRequest(input: About<QuoteDecision>): Promise<QuoteRequest>
  askQuoteCustomer(input: About<{ question: string }>): Promise<QuoteRequest>
  deliverQuoteReview(input: About<{ review: string }>): Promise<QuoteRequest>
}

export function quotesApi({ send, get, post }: Requests): QuotesApi {
  const upload = <Answer>(to: string, { idempotencyKey, ...body }: Idempotent<object>) =>
    send<Answer>('POST', to, { body, idempotencyKey, leastTimeoutMs: FILE_TIMEOUT_MS })
  const about =
    <Answer>(step: string) =>
    async ({ requestId, ...input }: About<object>) =>
      post<Answer>(path`/quote-requests/${requestId}/${step}`, input)

  return {
    openQuoteRequest: (input) =>
      (input.attachments?.length ? upload : post)('/quote-desk/request', input),
    pollQuoteRequest: (input) => post('/quote-desk/status', input),
    answerQuoteQuestion: (input) => post('/quote-desk/answer', input),
    confirmQuote: (input) => post('/quote-desk/confirm', input),
    getQuoteReview: (input) => post('/quote-desk/review', input),
    cancelQuoteRequest: (input) => post('/quote-desk/cancel', input),
    attachToQuoteRequest: (input) => upload('/quote-desk/attach', input),
    eraseQuoteRequest: (input) => post('/quote-desk/erase', input),
    getQuoteRequest: async (requestId) => get(path`/quote-requests/${requestId}`),
    getQuoteAttachment: async ({ requestId, attachmentId }) =>
      send('GET', path`/quote-requests/${requestId}/attachments/${attachmentId}`, {
        isDownload: true,
        leastTimeoutMs: FILE_TIMEOUT_MS,
      }),
    claimQuoteWork: (input) => post('/quote-requests/claim', input),
    leaseQuoteWork: about('lease'),
    decideQuoteRequest: about('decision'),
    askQuoteCustomer: about('question'),
    deliverQuoteReview: about('review'),
  }
}

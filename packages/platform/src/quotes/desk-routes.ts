import { ATTACHMENT_LIMITS, type QuoteProof } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import { notFound } from '../errors.js'
import { type RouteRequest, route } from '../http/route.js'
import { sendRefund } from '../payments/refunds.js'
import { countAgainst } from '../rate-limits.js'
import { MINUTE } from '../time.js'
import { confirm } from './approval.js'
import { assertFilesFit, attachmentsOf, attachmentView } from './attachments.js'
import { cancel, current, erase, withRequest } from './ending.js'
import { checkFile } from './files.js'
import { answer, attach, openRequest } from './intake.js'
import { latestText } from './messages.js'
import { getRequest, InvalidStateError, provenRequest, type Request } from './request.js'
import { requestView } from './views.js'

// What a desk asks for a customer. The proof is in the body, since paths are logged. What `write`
// returns is kept for repeats, so it never holds content: each answer is read afterwards.

const DESK = '/v1/sdk/quote-desk'

async function change<Result>(
  { context, body, write }: RouteRequest<unknown, unknown, QuoteProof>,
  work: (tx: Context, request: Request) => Promise<Result>,
): Promise<{ request: Request; result: Result }> {
  const { id } = await provenRequest(context.db, body)
  const result = await write((tx) => withRequest(tx, id, work))
  return { request: await getRequest(context.db, id), result }
}

async function poll(
  context: Context,
  body: QuoteProof & { pollsPerMinute?: number | undefined },
): Promise<Request> {
  const request = await provenRequest(context.db, body)
  const limit = {
    name: 'polls of this request',
    most: body.pollsPerMinute ?? 120,
    windowMs: MINUTE,
  }
  await countAgainst(context, limit, request.id)
  return current(context, request)
}

export const deskRoutes = [
  route({
    method: 'POST',
    path: `${DESK}/request`,
    summary: 'Open a request for quoted work',
    body: wire.quoteRequestInput,
    maxBodyBytes: ATTACHMENT_LIMITS.messageBytes,
    status: 201,
    response: wire.newQuoteRequest,
    async handle({ context, body, write }) {
      const files = (body.attachments ?? []).map(checkFile)
      assertFilesFit(files.map(({ bytes }) => bytes.length))
      const id = await write(async (tx) => (await openRequest(tx, body, files)).id)
      const request = await getRequest(context.db, id)
      const attachments = (await attachmentsOf(context.db, id)).map((file) =>
        attachmentView(request, file),
      )
      return { ...(await requestView(context, request)), attachments }
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/status`,
    summary: 'Read how a request stands',
    body: wire.quotePoll,
    response: wire.quoteRequest,
    handle: async ({ context, body }) => requestView(context, await poll(context, body)),
  }),

  route({
    method: 'POST',
    path: `${DESK}/answer`,
    summary: 'Answer the question that is waiting',
    body: wire.quoteAnswerInput,
    response: wire.quoteRequest,
    async handle(call) {
      const { request } = await change(call, (tx, request) => answer(tx, request, call.body))
      return requestView(call.context, request)
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/confirm`,
    summary: 'Make and mail the link with which a person approves the quote',
    body: wire.quoteProof,
    response: wire.confirmedQuote,
    async handle(call) {
      const { request, result } = await change(call, confirm)
      return { ...(await requestView(call.context, request)), overLimit: result ?? undefined }
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/review`,
    summary: 'Read the finished review',
    body: wire.quotePoll,
    response: wire.reviewedQuote,
    async handle({ context, body }) {
      const request = await poll(context, body)
      if (request.status !== 'completed' && request.erasedAt === null) {
        throw new InvalidStateError(request, 'It has a review only once it is completed.')
      }
      return {
        ...(await requestView(context, request)),
        review: await latestText(context.db, request.id, 'review'),
      }
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/cancel`,
    summary: 'Cancel a request, and refund it if it was paid',
    body: wire.quoteCancelInput,
    response: wire.quoteRequest,
    async handle(call) {
      const { request, result: refundRef } = await change(call, (tx, request) =>
        cancel(tx, request, call.body.reason),
      )
      if (refundRef) await sendRefund(call.context, refundRef)
      return requestView(call.context, request)
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/attach`,
    summary: 'Add a file to a request',
    body: wire.quoteAttachInput,
    maxBodyBytes: ATTACHMENT_LIMITS.messageBytes / 4,
    status: 201,
    response: wire.attachment,
    async handle(call) {
      await provenRequest(call.context.db, call.body)
      const file = checkFile(call.body)
      const { request, result: id } = await change(call, (tx, request) => attach(tx, request, file))
      const stored = (await attachmentsOf(call.context.db, request.id)).find((row) => row.id === id)
      if (!stored) throw notFound('Attachment', id)
      return attachmentView(request, stored)
    },
  }),

  route({
    method: 'POST',
    path: `${DESK}/erase`,
    summary: 'Erase the content of a request that has ended',
    body: wire.quoteProof,
    response: wire.quoteRequest,
    handle: async (call) => requestView(call.context, (await change(call, erase)).request),
  }),
]

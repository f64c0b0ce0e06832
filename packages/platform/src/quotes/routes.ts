import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Context } from '../context.js'
import { readPage } from '../db/paging.js'
import { type RouteRequest, route } from '../http/route.js'
import { download } from './attachments.js'
import { claimWork, decide, leaseWork } from './concierge.js'
import { current, withRequest } from './ending.js'
import {
  deleteInvoiceAccount,
  invoiceAccountView,
  monthAt,
  saveInvoiceAccount,
  statementOf,
} from './invoices.js'
import { getRequest, type Request } from './request.js'
import { askCustomer, deliver } from './review.js'
import { fileView, shellView } from './views.js'

const REQUEST = '/v1/sdk/quote-requests/:requestId'
const ACCOUNT = '/v1/sdk/invoice-accounts/:email'
const requestPath = z.object({ requestId: wire.identifier })
const accountPath = z.object({ email: wire.email })

/** It answers with the shell alone, since an answer is kept for repeats. */
function step(
  { params, write }: RouteRequest<{ requestId: string }>,
  work: (tx: Context, request: Request) => Promise<Request>,
) {
  return write(async (tx) => shellView(tx, await withRequest(tx, params.requestId, work)))
}

/** The merchant's side: their concierge, their reviewers and their invoice accounts. */
export const quoteRoutes = [
  route({
    method: 'GET',
    path: '/v1/sdk/quote-requests',
    summary: 'List requests for quoted work, newest first, without their content',
    query: wire.quoteRequestQuery,
    response: wire.quoteRequestList,
    async handle({ context, query: { productRef, status, ...page } }) {
      let all = context.db
        .selectFrom('quoteRequests')
        .selectAll()
        .orderBy('createdAt', 'desc')
        .orderBy('id')
      if (productRef) all = all.where('productRef', '=', productRef)
      if (status) all = all.where('status', '=', status)
      const { rows, ...paging } = await readPage(all, page)
      return { requests: rows.map((request) => shellView(context, request)), ...paging }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/quote-requests/claim',
    summary: 'Take requests that wait for the concierge, for a while',
    body: wire.quoteClaimInput,
    response: wire.quoteClaim,
    async handle({ context, body }) {
      const claimed = await claimWork(context, body)
      return { requests: await Promise.all(claimed.map((request) => fileView(context, request))) }
    },
  }),

  route({
    method: 'GET',
    path: REQUEST,
    summary: 'Read a request, with its messages and the list of its files',
    params: requestPath,
    response: wire.quoteDossier,
    handle: async ({ context, params }) =>
      fileView(context, await current(context, await getRequest(context.db, params.requestId))),
  }),

  route({
    method: 'GET',
    path: `${REQUEST}/attachments/:attachmentId`,
    summary: "Download one of a request's files",
    params: requestPath.extend({ attachmentId: wire.identifier }),
    response: 'file',
    async handle({ context, params }) {
      const request = await current(context, await getRequest(context.db, params.requestId))
      return download(context.db, request, params.attachmentId)
    },
  }),

  route({
    method: 'POST',
    path: `${REQUEST}/lease`,
    summary: 'Keep a claim for longer, or put its next attempt off',
    params: requestPath,
    body: wire.quoteLeaseInput,
    response: z.object({ isCurrent: z.boolean() }),
    handle: async ({ context, params, body }) => ({
      isCurrent: await leaseWork(context, params.requestId, body),
    }),
  }),

  route({
    method: 'POST',
    path: `${REQUEST}/decision`,
    summary: "Give the concierge's question, quote or refusal",
    params: requestPath,
    body: wire.quoteDecision,
    response: wire.quoteRequest,
    handle: (call) => step(call, (tx, request) => decide(tx, request, call.body)),
  }),

  route({
    method: 'POST',
    path: `${REQUEST}/question`,
    summary: "Ask the customer a reviewer's question",
    params: requestPath,
    body: wire.quoteQuestionInput,
    response: wire.quoteRequest,
    handle: (call) => step(call, (tx, request) => askCustomer(tx, request, call.body.question)),
  }),

  route({
    method: 'POST',
    path: `${REQUEST}/review`,
    summary: 'Deliver the review',
    params: requestPath,
    body: wire.quoteReviewInput,
    maxBodyBytes: 4 * 1024 * 1024,
    response: wire.quoteRequest,
    handle: (call) => step(call, (tx, request) => deliver(tx, request, call.body.review)),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/invoice-accounts',
    summary: 'List the emails that may approve work on invoice',
    query: wire.pageQuery,
    response: wire.invoiceAccountList,
    async handle({ context, query }) {
      const all = context.db.selectFrom('invoiceAccounts').selectAll().orderBy('email')
      const { rows, ...paging } = await readPage(all, query)
      return {
        accounts: await Promise.all(rows.map((row) => invoiceAccountView(context, row))),
        ...paging,
      }
    },
  }),

  route({
    method: 'PUT',
    path: ACCOUNT,
    summary: 'Let an email approve work on invoice, up to a sum each month',
    params: accountPath,
    body: wire.invoiceAccountInput,
    response: wire.invoiceAccount,
    handle: ({ params, body, write }) =>
      write(async (tx) => {
        const account = { ...params, ...body }
        await saveInvoiceAccount(tx.db, account)
        return invoiceAccountView(tx, account)
      }),
  }),

  route({
    method: 'DELETE',
    path: ACCOUNT,
    summary: 'Have an email pay by card again. Its statements stay',
    params: accountPath,
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => {
        await deleteInvoiceAccount(tx.db, params.email)
        return { success: true }
      }),
  }),

  route({
    method: 'GET',
    path: `${ACCOUNT}/statement`,
    summary: 'Read what to invoice for a month. The default is this one',
    params: accountPath,
    query: z.object({ month: wire.statementMonth.optional() }),
    response: wire.invoiceStatement,
    handle: ({ context, params, query }) =>
      statementOf(context, params.email, query.month ?? monthAt(context.clock.now())),
  }),
]

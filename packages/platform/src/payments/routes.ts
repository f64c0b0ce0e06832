import type { Reversal } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { Hono } from 'hono'
import * as z from 'zod'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { readPage } from '../db/paging.js'
import { readBytes } from '../http/body.js'
import { route } from '../http/route.js'
import { withProcessor } from './advance.js'
import { savedCard } from './cards.js'
import { paymentFromRow } from './payment.js'
import { handleNotice } from './reconcile.js'
import { requestRefund, sendRefund } from './refunds.js'
import { reversalsOf } from './reversals.js'
import { paymentView, readPayment } from './views.js'

const paymentPath = z.object({ paymentRef: wire.identifier })

export const paymentRoutes = [
  route({
    method: 'GET',
    path: '/v1/sdk/payment-method',
    summary: "Read a customer's saved card",
    query: z.object({ customerRef: wire.identifier }),
    response: wire.paymentMethod,
    async handle({ context: { db }, query: { customerRef } }) {
      await getCustomer(db, customerRef)
      const card = await savedCard(db, customerRef)
      if (!card) return { kind: 'none' as const }
      const { id: _id, ...shown } = card
      return { kind: 'card' as const, ...shown }
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/payments',
    summary: 'List payments, newest first',
    query: wire.paymentQuery,
    response: wire.paymentList,
    async handle({ context, query: { customerRef, ...page } }) {
      const all = context.db
        .selectFrom('payments')
        .selectAll()
        .orderBy('createdAt', 'desc')
        .orderBy('reference')
      const { rows, ...paging } = await readPage(
        customerRef ? all.where('customerRef', '=', customerRef) : all,
        page,
      )
      const reversals = await reversalsOf(context.db, ...rows.map(({ reference }) => reference))
      return {
        payments: rows.map((row) => paymentView(context, paymentFromRow(row), reversals)),
        ...paging,
      }
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/payments/:paymentRef',
    summary: 'Read a payment, with its refunds and disputes',
    params: paymentPath,
    response: wire.payment,
    handle: ({ context, params }) => readPayment(context, params.paymentRef),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/payments/:paymentRef/refunds',
    summary: 'Refund a payment, whole or in part',
    params: paymentPath,
    body: wire.refundInput,
    status: 201,
    response: wire.reversal,
    async handle({ context, params, body, write }) {
      const reference = await write((tx) => requestRefund(tx, params.paymentRef, body))
      await sendRefund(context, reference)
      const { reversals } = await readPayment(context, params.paymentRef)
      return reversals.find((reversal) => reversal.reference === reference) as Reversal
    },
  }),
]

/** The processor's own webhook. It answers only once the books agree, so a crash before that brings a retry. */
export function processorWebhook(context: Context): Hono {
  const app = new Hono()
  const readNotice = context.processor?.readNotice?.bind(context.processor)
  if (!readNotice) return app

  return app.post('/v1/stripe/webhook', async (http) => {
    const body = await readBytes(http.req.raw)
    const notice = await withProcessor(context, () => readNotice(body, http.req.raw.headers))
    if (notice) await handleNotice(context, notice)
    return http.json({ received: true })
  })
}

import type { WebhookDelivery, WebhookEndpoint } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readPage } from '../db/paging.js'
import type { DeliveryRow, EndpointRow } from '../db/schema.js'
import { route } from '../http/route.js'
import { toIso } from '../time.js'
import { addEndpoint, getEndpoint, redeliver, removeEndpoint, rotateSecret } from './endpoints.js'

const endpointPath = z.object({ endpointRef: wire.identifier })

export const webhookRoutes = [
  route({
    method: 'POST',
    path: '/v1/webhook_endpoints',
    summary: 'Add a webhook endpoint',
    body: wire.webhookEndpointInput,
    status: 201,
    answersSecret: true,
    response: wire.webhookEndpoint,
    async handle({ context, body, write }) {
      await context.addressGuard.check(new URL(body.url))
      return write(async (tx) => withSecret(await addEndpoint(tx, body)))
    },
  }),

  route({
    method: 'GET',
    path: '/v1/webhook_endpoints',
    summary: 'List webhook endpoints',
    query: wire.pageQuery,
    response: wire.webhookEndpointList,
    async handle({ context, query }) {
      const all = context.db
        .selectFrom('webhookEndpoints')
        .selectAll()
        .orderBy('createdAt')
        .orderBy('reference')
      const { rows, ...paging } = await readPage(all, query)
      return { endpoints: rows.map(endpointView), ...paging }
    },
  }),

  route({
    method: 'DELETE',
    path: '/v1/webhook_endpoints/:endpointRef',
    summary: 'Remove a webhook endpoint and its deliveries',
    params: endpointPath,
    response: wire.deletion,
    handle: ({ params: { endpointRef }, write }) =>
      write(async (tx) => {
        await getEndpoint(tx.db, endpointRef)
        await removeEndpoint(tx.db, endpointRef)
        return { success: true }
      }),
  }),

  route({
    method: 'POST',
    path: '/v1/webhook_endpoints/:endpointRef/rotate-secret',
    summary: 'Make a new secret. The old one signs beside it for a while',
    params: endpointPath,
    body: wire.secretRotationInput,
    answersSecret: true,
    response: wire.webhookEndpoint,
    handle: ({ params, body, write }) =>
      write(async (tx) =>
        withSecret(await rotateSecret(tx, params.endpointRef, body.overlapSeconds)),
      ),
  }),

  route({
    method: 'GET',
    path: '/v1/webhook_endpoints/:endpointRef/deliveries',
    summary: "List an endpoint's deliveries and their attempts, newest first",
    params: endpointPath,
    query: wire.deliveryQuery,
    response: wire.deliveryList,
    async handle({ context: { db }, params: { endpointRef }, query: { status, ...page } }) {
      await getEndpoint(db, endpointRef)
      const all = db
        .selectFrom('webhookDeliveries')
        .selectAll()
        .where('endpointRef', '=', endpointRef)
      const matching = status ? all.where('status', '=', status) : all
      const { rows, ...paging } = await readPage(matching.orderBy('sequence', 'desc'), page)
      return { deliveries: rows.map(deliveryView), ...paging }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/webhook_endpoints/:endpointRef/deliveries/:deliveryRef/redeliver',
    summary: 'Send an event again, with the same id',
    params: endpointPath.extend({ deliveryRef: wire.identifier }),
    response: wire.webhookDelivery,
    handle: ({ params: { endpointRef, deliveryRef }, write }) =>
      write(async (tx) => deliveryView(await redeliver(tx, endpointRef, deliveryRef))),
  }),
]

function endpointView(row: EndpointRow): WebhookEndpoint {
  return {
    reference: row.reference,
    url: row.url,
    format: row.format,
    enabledEvents: JSON.parse(row.enabledEvents),
    previousSecretExpiresAt: row.format === 'vend' ? undefined : toIso(row.previousSecretExpiresAt),
    createdAt: toIso(row.createdAt),
  }
}

function withSecret(row: EndpointRow): WebhookEndpoint {
  return { ...endpointView(row), secret: row.secret }
}

function deliveryView(row: DeliveryRow): WebhookDelivery {
  return {
    reference: row.reference,
    eventId: row.eventId,
    eventType: row.eventType,
    status: row.status,
    nextAttemptAt: toIso(row.dueAt),
    attempts: JSON.parse(row.attemptLog),
    createdAt: toIso(row.createdAt),
  }
}

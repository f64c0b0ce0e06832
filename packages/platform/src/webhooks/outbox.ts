import { insertRows } from '../db/insert.js'
import type { Db, DeliveryRow, EndpointRow } from '../db/schema.js'
import { query } from '../db/statements.js'
import type { Environment, Transaction } from '../environment.js'
import type { NewEvent } from '../events/event.js'
import { newReference } from '../ids.js'
import { toIso, toSeconds } from '../time.js'

const API_VERSION = '2025-10-01'

type Subscriber = Pick<EndpointRow, 'reference' | 'format'> & {
  types: string[]
  newest: number | null
}

let lastSequence = 0

/**
 * Real microseconds, never repeated in a process, so that events keep the order of their making.
 * It also passes the endpoint's `newest`, which a process with a faster clock may have written.
 */
function nextSequence(newest: number): number {
  lastSequence = Math.max(lastSequence + 1, newest + 1, Date.now() * 1000)
  return lastSequence
}

/** Queues events for the endpoints that want them. */
export async function queueDeliveries(tx: Transaction, events: NewEvent[]): Promise<void> {
  const endpoints = await subscribers(tx.db)
  const deliveries = events.flatMap((event) => deliveriesOf(tx, event, endpoints))
  await insertRows(tx.db, 'webhookDeliveries', deliveries)
}

/** Queues an event for one endpoint alone, to be signed with `secret`. */
export async function queueDeliveryTo(
  tx: Transaction,
  endpointRef: string,
  event: NewEvent,
  secret: string,
): Promise<void> {
  const endpoints = (await subscribers(tx.db)).filter(({ reference }) => reference === endpointRef)
  const deliveries = deliveriesOf(tx, event, endpoints).map((delivery) => ({ ...delivery, secret }))
  await insertRows(tx.db, 'webhookDeliveries', deliveries)
}

async function subscribers(db: Db): Promise<Subscriber[]> {
  const rows = await query<Omit<Subscriber, 'types'> & { enabledEvents: string }>(
    db,
    `select reference, format, enabled_events,
       (select max(sequence) from webhook_deliveries
        where endpoint_ref = webhook_endpoints.reference) as newest
     from webhook_endpoints`,
    [],
  )
  return rows.map(({ enabledEvents, ...row }) => ({ ...row, types: JSON.parse(enabledEvents) }))
}

function deliveriesOf(tx: Transaction, event: NewEvent, endpoints: Subscriber[]): DeliveryRow[] {
  const wanting = endpoints.filter(
    ({ format, types }) =>
      format === (event.format ?? 'solvapay') && (types.length === 0 || types.includes(event.type)),
  )
  if (wanting.length === 0) return []
  const now = tx.clock.now()
  const eventId = event.format ? crypto.randomUUID() : newReference('evt')
  const payload = event.format
    ? vendEnvelope(eventId, event, now)
    : envelope(tx, eventId, event, now)
  return wanting.map((endpoint) => ({
    reference: newReference('whd'),
    endpointRef: endpoint.reference,
    sequence: nextSequence(endpoint.newest ?? 0),
    eventId,
    eventType: event.type,
    customerRef: event.customerRef,
    payload,
    secret: null,
    status: 'pending',
    failures: 0,
    attemptLog: '[]',
    dueAt: now,
    leasedUntil: 0,
    createdAt: now,
  }))
}

/** Vend's pages name the type in two ways, so both are sent. */
function vendEnvelope(id: string, { type, object }: NewEvent, now: number): string {
  return JSON.stringify({ id, type, event: type, data: object, timestamp: toIso(now) })
}

function envelope(
  { sandbox, request }: Environment,
  id: string,
  event: NewEvent,
  now: number,
): string {
  return JSON.stringify({
    id,
    type: event.type,
    created: toSeconds(now),
    api_version: API_VERSION,
    livemode: !sandbox,
    data: {
      object: event.object,
      previous_attributes: event.previous ?? null,
      customer_ref: event.customerRef,
    },
    request: { id: request?.id ?? null, idempotency_key: request?.idempotencyKey ?? null },
  })
}

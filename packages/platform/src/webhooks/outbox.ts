import { insertRows, query } from '../db/bulk.js'
import type { Db, DeliveryRow, EndpointRow } from '../db/schema.js'
import type { Environment } from '../environment.js'
import { newReference } from '../ids.js'
import { mailAbout } from '../mail/events.js'
import { toSeconds } from '../time.js'
import type { NewEvent } from './event.js'

const API_VERSION = '2025-10-01'

type Subscriber = Pick<EndpointRow, 'reference' | 'enabledEvents'> & { newest: number | null }

let lastSequence = 0

/**
 * Real microseconds, never repeated in a process, so that events keep the order of their making.
 * It also passes the endpoint's `newest`, which a process with a faster clock may have written.
 */
function nextSequence(newest: number): number {
  lastSequence = Math.max(lastSequence + 1, newest + 1, Date.now() * 1000)
  return lastSequence
}

/** Queues events for the endpoints that want them, and their mail, in the transaction that made them true. */
export async function publish(tx: Environment & { db: Db }, events: NewEvent[]): Promise<void> {
  if (events.length === 0) return
  const endpoints = await query<Subscriber>(
    tx.db,
    `select reference, enabled_events,
       (select max(sequence) from webhook_deliveries
        where endpoint_ref = webhook_endpoints.reference) as newest
     from webhook_endpoints`,
    [],
  )
  const subscriptions = endpoints.map(({ reference, enabledEvents, newest }) => ({
    reference,
    newest: newest ?? 0,
    types: JSON.parse(enabledEvents) as string[],
  }))
  const now = tx.clock.now()

  const deliveries = events.flatMap((event) => {
    const subscribers = subscriptions.filter(
      ({ types }) => types.length === 0 || types.includes(event.type),
    )
    if (subscribers.length === 0) return []
    const eventId = newReference('evt')
    const payload = envelope(tx, eventId, event, now)
    return subscribers.map(
      (endpoint): DeliveryRow => ({
        reference: newReference('whd'),
        endpointRef: endpoint.reference,
        sequence: nextSequence(endpoint.newest),
        eventId,
        eventType: event.type,
        customerRef: event.customerRef,
        payload,
        status: 'pending',
        failures: 0,
        attempts: '[]',
        dueAt: now,
        leasedUntil: 0,
        createdAt: now,
      }),
    )
  })
  await insertRows(tx.db, 'webhookDeliveries', deliveries)
  await mailAbout(tx, events)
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

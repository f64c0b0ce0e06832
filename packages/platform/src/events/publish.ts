import type { Transaction } from '../environment.js'
import { licenseEventsAfter } from '../licenses/follow-up.js'
import { mailAbout } from '../mail/events.js'
import { queueDeliveries } from '../webhooks/outbox.js'
import type { NewEvent } from './event.js'

/** Tells all that follows events (license keys, webhooks and mail), in the transaction that made them true. */
export async function publish(tx: Transaction, events: NewEvent[]): Promise<void> {
  if (events.length === 0) return
  await queueDeliveries(tx, [...events, ...(await licenseEventsAfter(tx, events))])
  await mailAbout(tx, events)
}

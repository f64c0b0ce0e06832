import type { WebhookEvent } from '@solvapay/server'

// A stand-in for your database. It is global because Next.js bundles each route by itself.
const store = globalThis as { webhookEvents?: Map<string, WebhookEvent> }
store.webhookEvents ??= new Map()
const events = store.webhookEvents

/** By id, since an event can arrive twice. */
export function remember(event: WebhookEvent): void {
  events.set(event.id, event)
}

/** Newest first. */
export function activityOf(customerRef: string): WebhookEvent[] {
  return [...events.values()].filter(({ data }) => data.customer_ref === customerRef).reverse()
}

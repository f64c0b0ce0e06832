import type { WebhookDelivery } from '@solvapay/core'
import type { Json } from './json.js'

export interface OutboxTables {
  webhookEndpoints: EndpointRow
  webhookDeliveries: DeliveryRow
  mails: MailRow
}

export interface EndpointRow {
  reference: string
  url: string
  format: 'solvapay' | 'vend'
  enabledEvents: Json
  secret: string
  previousSecret: string | null
  previousSecretExpiresAt: number | null
  createdAt: number
}

/** The outbox: one event, for one endpoint. */
export interface DeliveryRow {
  reference: string
  endpointRef: string
  sequence: number
  eventId: string
  eventType: string
  customerRef: string
  payload: Json
  /** Signs it in place of the endpoint's secret: the old one, for the news that it was replaced. */
  secret: string | null
  status: WebhookDelivery['status']
  failures: number
  attemptLog: Json
  /** Null unless it is pending. */
  dueAt: number | null
  /** In real time: until when a process is attempting it. */
  leasedUntil: number
  createdAt: number
}

/** The outbox for mail, in real time. A live platform deletes a message once it is sent. */
export interface MailRow {
  reference: string
  sequence: number
  recipient: string
  subject: string
  text: string
  failures: number
  createdAt: number
  /** When to try it next. Null once a sandbox has put it in its mailbox. */
  dueAt: number | null
  /** When it is no longer worth sending. */
  expiresAt: number
}

import * as z from 'zod'
import { VEND_EVENT_TYPES } from '../licenses/events.js'
import { WEBHOOK_EVENT_TYPES } from '../webhooks/events.js'
import { isoTime, pageFields, pageQuery, webUrl } from './fields.js'

const webhookFormat = z.enum(['solvapay', 'vend'])

const EVENT_TYPES: Record<z.infer<typeof webhookFormat>, readonly string[]> = {
  solvapay: WEBHOOK_EVENT_TYPES,
  vend: VEND_EVENT_TYPES,
}

/** Where to send events, and which. */
export const webhookEndpointInput = z
  .object({
    url: webUrl,
    /** Empty, or absent, means all of its format's. */
    enabledEvents: z
      .array(z.enum([...WEBHOOK_EVENT_TYPES, ...VEND_EVENT_TYPES]))
      .max(100)
      .optional(),
    format: webhookFormat.optional(),
  })
  .refine(
    ({ enabledEvents = [], format = 'solvapay' }) =>
      enabledEvents.every((type) => EVENT_TYPES[format].includes(type)),
    {
      path: ['enabledEvents'],
      error:
        "An endpoint gets only its own format's events. For license events, set format to vend",
    },
  )

/** The schema of `WebhookEndpoint`. */
export const webhookEndpoint = z.object({
  reference: z.string(),
  url: z.string(),
  format: webhookFormat,
  enabledEvents: z.array(z.string()),
  /** Only in the answer that makes or rotates it. */
  secret: z.string().optional(),
  previousSecretExpiresAt: isoTime.optional(),
  createdAt: isoTime,
})

/** A page of webhook endpoints. */
export const webhookEndpointList = z.object({ endpoints: z.array(webhookEndpoint), ...pageFields })

/** How a webhook secret is replaced. */
export const secretRotationInput = z.object({
  /** How long the old secret goes on signing beside the new one. The default is a day. */
  overlapSeconds: z.int().min(0).max(604_800).optional(),
})

const deliveryStatus = z.enum(['pending', 'delivered', 'failed'])

/** The schema of `WebhookDelivery`. */
export const webhookDelivery = z.object({
  reference: z.string(),
  eventId: z.string(),
  eventType: z.string(),
  status: deliveryStatus,
  nextAttemptAt: isoTime.optional(),
  attempts: z.array(
    z.object({
      /** The attempt's `SV-Delivery` header. */
      id: z.string(),
      at: isoTime,
      responseStatus: z.int().optional(),
      error: z.string().optional(),
      durationMs: z.int(),
    }),
  ),
  createdAt: isoTime,
})

/** Which webhook deliveries to list. */
export const deliveryQuery = pageQuery.extend({ status: deliveryStatus.optional() })
/** A page of webhook deliveries. */
export const deliveryList = z.object({ deliveries: z.array(webhookDelivery), ...pageFields })

/** A URL that is sent events. */
export type WebhookEndpoint = z.infer<typeof webhookEndpoint>
/** One event on its way to one endpoint, with each attempt. */
export type WebhookDelivery = z.infer<typeof webhookDelivery>

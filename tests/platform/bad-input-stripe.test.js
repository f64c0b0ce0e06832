import Stripe from 'stripe'
import { test } from 'vitest'
import { z } from 'zod'
import { startLiveBilling } from '../support/billing.js'
import { BAD_BODIES, spoilHeaders, spoilJson } from '../support/sweep/bad-input.js'
import { sweepEndless } from '../support/sweep/endless.js'
import { sweepDatabases } from '../support/sweep/sweep.js'

/** What the platform reads of an event. */
const EVENT = z.toJSONSchema(
  z.object({
    data: z.object({
      object: z.object({
        id: z.string(),
        object: z.string(),
        amount: z.number(),
        amount_total: z.number(),
        currency: z.string(),
        payment_intent: z.string(),
        metadata: z.object({ payment_ref: z.string() }),
      }),
    }),
  }),
  { io: 'input' },
)

test("Stripe's webhook stands up to bad input, even when it is signed", () =>
  sweepDatabases(async (sweep) => {
    const { stripe, order } = await sweep.start(startLiveBilling)
    const intent = stripe.payPage(await order({ preset: 1000 }))
    stripe.refund(intent.id, 200)
    const { webhookUrl: url, settings } = stripe
    const signed = (payload) => ({
      'stripe-signature': Stripe.webhooks.generateTestHeaderString({
        payload: String(payload),
        secret: settings.webhookSecret,
      }),
    })
    const post = (label, body, headers = signed(body)) =>
      sweep.request(label, url, { method: 'POST', headers, body })

    await sweepEndless(sweep, 'event', url, { method: 'POST' })
    for (const [label, body] of Object.entries(BAD_BODIES)) await post(label, body)
    for (const event of stripe.outbox.splice(0)) {
      const valid = JSON.stringify(event)
      for (const { label, json } of spoilJson(EVENT, event)) {
        await post(`${event.type} ${label}`, json)
      }
      for (const { label, headers } of spoilHeaders(signed(valid))) {
        await post(`${event.type} ${label}`, valid, headers)
      }
    }
  }))

import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { parseInput } from '../../http/route.js'
import type { Notice } from '../processor.js'
import { fromStripe } from './amounts.js'

const anyEvent = z.object({ data: z.object({ object: z.looseObject({}) }) })

/** Another program may share the account, so metadata that we would not write is no mistake. */
const metadata = z.object({ payment_ref: wire.identifier }).optional().catch(undefined)
const currency = z.string().length(3)

const page = z.object({ amount_total: z.int().nullish(), currency: currency.nullish() })
const paymentIntent = z.object({ amount: z.int(), currency })
const reversal = z.object({
  payment_intent: z
    .string()
    .regex(/^\w{1,255}$/)
    .nullish(),
})

/**
 * What an event whose signature was checked tells us. A refund or dispute may come before we know
 * its intent's id, so that is all it gives: the intent knows our reference.
 */
export function readEvent(event: unknown): Notice | { intentId: string } | undefined {
  const { object } = parseInput(anyEvent, event).data
  switch (object.object) {
    case 'checkout.session': {
      const { amount_total: total, currency } = parseInput(page, object)
      return noticeFor(object, false, total && currency ? fromStripe(total, currency) : undefined)
    }
    case 'payment_intent': {
      const { amount, currency } = parseInput(paymentIntent, object)
      return noticeFor(object, false, fromStripe(amount, currency))
    }
    case 'setup_intent':
      return noticeFor(object, false)
    case 'charge':
    case 'refund':
    case 'dispute': {
      const intentId = parseInput(reversal, object).payment_intent
      return intentId ? { intentId } : undefined
    }
    default:
      return undefined
  }
}

export function noticeFor(
  object: { metadata?: unknown },
  aboutReversals: boolean,
  claimed?: Notice['claimed'],
): Notice | undefined {
  const paymentRef = metadata.parse(object.metadata)?.payment_ref
  return paymentRef ? { paymentRef, aboutReversals, claimed } : undefined
}

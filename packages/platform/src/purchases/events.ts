import type { PurchaseObject, WebhookEventType } from '@solvapay/core'
import { changedFields, event, type NewEvent } from '../events/event.js'
import { toSeconds } from '../time.js'
import { hasEnded, type Purchase, renews } from './purchase.js'

export type PurchaseEventType = Extract<WebhookEventType, `purchase.${string}`>

export function purchaseEvent(
  type: PurchaseEventType,
  purchase: Purchase,
  currency: string,
  before?: Purchase,
): NewEvent {
  const object = purchaseObject(purchase, currency)
  const previous = before && changedFields(purchaseObject(before, currency), object)
  return event(type, purchase.customerRef, object, previous)
}

function purchaseObject(purchase: Purchase, currency: string): PurchaseObject {
  const { terms, status, retryAt } = purchase
  return {
    id: purchase.reference,
    reference: purchase.reference,
    status,
    customer: purchase.customerRef,
    product: purchase.productRef,
    plan: purchase.planRef,
    amount: terms.price,
    currency: currency.toLowerCase(),
    billingCycle: terms.billingCycle ?? null,
    isRecurring: terms.billingCycle !== undefined,
    autoRenew: !hasEnded(purchase) && renews(purchase),
    cancelledAt: toSeconds(purchase.cancelledAt),
    endDate: toSeconds(purchase.endedAt ?? purchase.paidUntil),
    ...(status === 'past_due' && {
      retryCount: purchase.renewalFailures,
      nextRetryAt: toSeconds(retryAt) ?? undefined,
    }),
    created: toSeconds(purchase.startedAt),
  }
}

import { QUOTE_STATUSES, type QuoteStatus } from '../quotes.js'

// Times in an event are Unix seconds, and `customer`, `product` and `plan` are references.

/** A customer, as an event carries them. */
export interface CustomerObject {
  id: string
  reference: string
  name: string
  email: string
  telephone: string | null
  externalRef: string | null
  status: string
  created: number
}

/** A purchase, as an event carries it. */
export interface PurchaseObject {
  id: string
  reference: string
  status: string
  customer: string
  product: string
  plan: string
  amount: number
  currency: string
  billingCycle: string | null
  isRecurring: boolean
  autoRenew: boolean
  cancelledAt: number | null
  endDate: number | null
  /** While it is past due: how many attempts have failed. */
  retryCount?: number
  /** Absent if only the customer can mend it. */
  nextRetryAt?: number
  created: number
}

/** A payment, as an event carries it. */
export interface PaymentObject {
  id: string
  transaction_reference: string
  stripe_payment_intent: string | null
  purpose: string
  amount: number
  currency: string
  customer: string
  product: string | null
  plan: string | null
  failure_reason?: string
  created: number
}

/** A refund or a dispute. */
export interface ReversalObject {
  id: string
  /** The payment's reference. */
  transaction_reference: string
  stripe_refund?: string | null
  stripe_dispute?: string | null
  amount: number
  currency: string
  customer: string
  /** For a dispute: `open`, `won` or `lost`. */
  status: string
  reason: string | null
  failure_reason?: string
  created: number
}

/** A checkout link, as an event carries it. */
export interface CheckoutSessionObject {
  id: string
  session_id: string
  url: string
  status: 'active' | 'used' | 'expired'
  /** What was paid, once the session is used. */
  amount: number | null
  currency: string
  customer: string
  product: string | null
  plan: string | null
  expires_at: number
  created: number
}

/** A change to a wallet, as an event carries it. */
export interface CreditObject {
  customerId: string
  /** The balance afterwards. */
  credits: number
  /** The change: negative when credits leave. */
  amount: number
  productRef: string | null
}

/** A request for quoted work. It says nothing of what the work is about. */
export interface QuoteObject {
  id: string
  status: QuoteStatus
  customer: string
  product: string
  tier: string | null
  amount: number | null
  currency: string
  payment_method: 'card' | 'invoice' | null
  created: number
}

/** Each type of event, and the object that it carries. */
export interface WebhookObjects extends Record<`quote.${QuoteStatus | 'erased'}`, QuoteObject> {
  'customer.created': CustomerObject
  'customer.updated': CustomerObject
  'customer.deleted': { id: string; created: number }
  'customer.credit.topped_up': CreditObject
  'customer.credit.granted': CreditObject
  'customer.credit.debited': CreditObject
  'customer.credit.adjusted': CreditObject
  'customer.credit.low_balance': CreditObject
  'customer.credit.exhausted': CreditObject
  'customer.credit.auto_topup_failed': PaymentObject
  'purchase.created': PurchaseObject
  'purchase.updated': PurchaseObject
  'purchase.cancelled': PurchaseObject
  'purchase.reactivated': PurchaseObject
  'purchase.plan_changed': PurchaseObject
  'purchase.renewed': PurchaseObject
  'purchase.trial_converted': PurchaseObject
  'purchase.past_due': PurchaseObject
  'purchase.suspended': PurchaseObject
  'purchase.expired': PurchaseObject
  'purchase.refunded': PurchaseObject
  'payment.succeeded': PaymentObject
  'payment.failed': PaymentObject
  'payment.refunded': ReversalObject
  'payment.refund_failed': ReversalObject
  'payment.disputed': ReversalObject
  'payment.dispute_closed': ReversalObject
  'checkout_session.created': CheckoutSessionObject
  'checkout_session.completed': CheckoutSessionObject
  'checkout_session.expired': CheckoutSessionObject
}

/** The type of an event. */
export type WebhookEventType = keyof WebhookObjects

export const WEBHOOK_EVENT_TYPES = [
  'customer.created',
  'customer.updated',
  'customer.deleted',
  'customer.credit.topped_up',
  'customer.credit.granted',
  'customer.credit.debited',
  'customer.credit.adjusted',
  'customer.credit.low_balance',
  'customer.credit.exhausted',
  'customer.credit.auto_topup_failed',
  'purchase.created',
  'purchase.updated',
  'purchase.cancelled',
  'purchase.reactivated',
  'purchase.plan_changed',
  'purchase.renewed',
  'purchase.trial_converted',
  'purchase.past_due',
  'purchase.suspended',
  'purchase.expired',
  'purchase.refunded',
  'payment.succeeded',
  'payment.failed',
  'payment.refunded',
  'payment.refund_failed',
  'payment.disputed',
  'payment.dispute_closed',
  'checkout_session.created',
  'checkout_session.completed',
  'checkout_session.expired',
  ...QUOTE_STATUSES.map((status) => `quote.${status}` as const),
  'quote.erased',
] as const satisfies readonly WebhookEventType[]

/** An event. Narrow it on `type`. `WebhookEvent<'purchase.created'>` is that one type alone. */
export type WebhookEvent<Type extends WebhookEventType = WebhookEventType> = Type extends unknown
  ? {
      /** The same on every attempt, so deduplicate on it. */
      id: string
      type: Type
      created: number
      api_version: string
      livemode: boolean
      data: {
        object: WebhookObjects[Type]
        previous_attributes: Record<string, unknown> | null
        customer_ref: string
      }
      request: { id: string | null; idempotency_key: string | null }
    }
  : never

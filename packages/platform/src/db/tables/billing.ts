import type { CardOutcome, Payment, Reversal } from '@solvapay/core'
import type { Json } from './json.js'

export interface BillingTables {
  purchases: PurchaseRow
  checkoutSessions: CheckoutSessionRow
  payers: PayerRow
  payments: PaymentRow
  reversals: ReversalRow
  autoRecharges: RechargeRow
  balanceWarnings: BalanceWarningRow
}

export interface PurchaseRow {
  reference: string
  customerRef: string
  productRef: string
  planRef: string
  /** The plan as it was when it was bought; for packs, when the last one was. */
  terms: Json
  status: 'trialing' | 'active' | 'past_due' | 'expired' | 'suspended' | 'refunded'
  origin: 'free_default' | 'manual' | 'paid'
  /** What pays for it, now and at each renewal. Null on a plan with no price. */
  funding: 'wallet' | 'card' | null
  /** The card payment for the latest period. */
  paymentRef: string | null
  /** On a plan of packs: how many are paid for, and the allowance that they come to. Otherwise 0. */
  packCount: number
  packUnits: number
  startedAt: number
  trialEndsAt: number | null
  /** The moment from which periods are counted. */
  cycleAnchor: number
  /** The end of the time paid for, or of the trial; null if the plan does not run out. */
  paidUntil: number | null
  /** When it must next be renewed, retried or ended. */
  dueAt: number | null
  /** While it is past due: when its renewal first failed, and when it is tried again, if it is. */
  overdueSince: number | null
  retryAt: number | null
  renewalFailures: number
  cancelledAt: number | null
  cancellationReason: string | null
  endedAt: number | null
  /** Null on the customer's latest purchase of the product. */
  replacedAt: number | null
}

export interface CheckoutSessionRow {
  id: string
  customerRef: string
  productRef: string | null
  planRef: string | null
  purpose: 'plan' | 'credit_topup'
  /** A gate's session is shared by the gates that follow it. */
  openedBy: 'gate' | 'api' | 'portal' | 'pricing'
  /** The state of the first gate that gave this link, and when a person first opened it. */
  gateState: string | null
  viewedAt: number | null
  returnUrl: string | null
  status: 'open' | 'complete' | 'expired'
  createdAt: number
  expiresAt: number
}

/** A customer as the processor knows them. */
export interface PayerRow {
  customerRef: string
  processorCustomerId: string
  card: Json | null
  /** How the card answers in a sandbox. */
  testOutcome: CardOutcome
}

export interface PaymentRow {
  reference: string
  customerRef: string
  purpose: Payment['purpose']
  /** Where the card is presented: on the processor's page, in the merchant's form, or by nobody. */
  channel: 'checkout' | 'intent' | 'saved_card'
  amount: number
  status: Payment['status']
  details: Json
  checkoutSessionId: string | null
  purchaseRef: string | null
  processorId: string | null
  processorPageId: string | null
  failureReason: string | null
  /** The sum of its refunds and disputes that stand, and what was taken back for them. */
  reversedAmount: number
  reclaimedCredits: number
  reclaimedUnits: number
  /** While it is pending: when to ask the processor about it. */
  dueAt: number | null
  /** When to stop waiting for a person. */
  expiresAt: number
  /** On a saved card: when we last set out to charge it. */
  attemptedAt: number | null
  /** When it stopped being pending. */
  settledAt: number | null
  createdAt: number
}

/** A refund or a dispute. */
export interface ReversalRow {
  reference: string
  paymentRef: string
  customerRef: string
  kind: Reversal['kind']
  amount: number
  status: Reversal['status']
  processorId: string | null
  reason: string | null
  failureReason: string | null
  /** While it is pending: when to send it to the processor, or ask about it. */
  dueAt: number | null
  createdAt: number
}

/** Its sums are in minor units. */
export interface RechargeRow {
  customerRef: string
  status: 'active' | 'pending_setup' | 'failed' | 'disabled'
  threshold: number
  amount: number
  monthlyCap: number | null
  failures: number
  updatedAt: number
}

/** When a customer was last mailed about a low balance. */
export interface BalanceWarningRow {
  customerRef: string
  warnedAt: number
}

import type {
  CardOutcome,
  EntryKind,
  HoldStatus,
  Payment,
  Plan,
  Product,
  Reversal,
  UsageOutcome,
  WebhookDelivery,
} from '@solvapay/core'
import type { Kysely } from 'kysely'
import type { AccessTables } from './access-schema.js'
import type { ConsoleTables } from './console-schema.js'
import type { GatewayTables } from './gateway-schema.js'
import type { LicenseTables } from './license-schema.js'
import type { QuoteTables } from './quote-schema.js'

// Times are milliseconds since 1970. Quantities are micro-units; money is credits, or minor units
// where a field is called `amount`. Everything is a safe integer, on both databases.

/** JSON as text. */
type Json = string

/** Who defined a product or plan. The file's can be changed only in the file. */
export type Source = 'file' | 'api'

export interface PlatformRow {
  id: 1
  mode: 'sandbox' | 'live'
  currency: string
  merchant: Json
  /** Whether the payments on record are Stripe's real or test ones. */
  stripeMode: 'live' | 'test' | null
  sandboxSecretKey: string | null
  sandboxWebhookSecret: string | null
  /** How far a sandbox's clock is ahead, and the last time that it was asked to show. */
  clockOffset: number
  clockTarget: number | null
  createdAt: number
}

export interface SecretKeyRow {
  reference: string
  hash: string
  name: string | null
  last4: string
  createdAt: number
  revokedAt: number | null
}

export interface IdempotencyKeyRow {
  key: string
  fingerprint: string
  result: Json | null
  createdAt: number
}

export interface ProductRow {
  reference: string
  name: string
  /** The name in lower case, since the two databases fold case differently. */
  searchName: string
  details: Json
  status: Product['status'] | 'deleted'
  source: Source
  createdAt: number
  updatedAt: number
}

export interface PlanRow {
  productRef: string
  reference: string
  position: number
  terms: Json
  status: Plan['status']
  isDefault: 0 | 1
  source: Source
  createdAt: number
  updatedAt: number
}

export interface CustomerRow {
  reference: string
  email: string
  externalRef: string | null
  name: string
  telephone: string | null
  metadata: Json | null
  createdAt: number
  deletedAt: number | null
}

/** The sums of a customer's entries and open holds. Its row lock guards all that is theirs. */
export interface WalletRow {
  customerRef: string
  balance: number
  held: number
  entryCount: number
  /** With auto-recharge on: the threshold in credits, and when to look at charging the card. */
  rechargeBelow: number | null
  rechargeAt: number | null
  /** The balance, in credits, that a refused call or a renewal is waiting for. */
  rechargeFor: number | null
  /** The customer's own limits on spending, in credits. */
  capPerCall: number | null
  capPerDay: number | null
  capPerMonth: number | null
  /** The latest UTC day and month in which it spent, and how much. */
  spendDay: number
  daySpend: number
  spendMonth: number
  monthSpend: number
  /** Whether it has entries that the daily figures lack. */
  untallied: 0 | 1
  /** When its customer was deleted. */
  closedAt: number | null
}

/** The sums of what a customer has used and holds of one allowance, in one period. */
export interface AllowanceRow {
  customerRef: string
  key: string
  used: number
  held: number
  /** One bit for each event about this period that has been sent. */
  notices: number
  endsAt: number | null
}

export interface HoldRow {
  customerRef: string
  id: string
  status: HoldStatus
  productRef: string
  purchaseRef: string
  tool: string | null
  meterName: string | null
  units: number
  /** The price when the hold was placed. See `Price`. */
  allowanceKey: string | null
  allowanceLimit: number | null
  creditsPerUnit: number | null
  /** What the hold reserves while it is open. */
  allowanceUnits: number
  credits: number
  /** What its capture came to. */
  capturedUnits: number | null
  capturedCredits: number | null
  unbilledUnits: number | null
  createdAt: number
  expiresAt: number
}

export interface EntryRow {
  customerRef: string
  sequence: number
  reference: string
  kind: EntryKind
  /** The change to the wallet. */
  credits: number
  balanceAfter: number
  units: number
  /** The change to an allowance's use. */
  allowanceKey: string | null
  allowanceUnits: number
  /** What was delivered and could not be paid for. On a refund: the change in its shortfall. */
  unbilledUnits: number
  unbilledCredits: number
  outcome: UsageOutcome | null
  productRef: string | null
  purchaseRef: string | null
  paymentRef: string | null
  holdId: string | null
  idempotencyKey: string | null
  tool: string | null
  meterName: string | null
  description: string | null
  details: Json | null
  createdAt: number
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
  failedRenewals: number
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

export interface CustomerSessionRow {
  hash: string
  customerRef: string
  productRef: string | null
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
  checkAt: number | null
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
  checkAt: number | null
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
  attempts: Json
  /** Null unless it is pending. */
  dueAt: number | null
  /** In real time: until when a process is attempting it. */
  leasedUntil: number
  createdAt: number
}

export interface Tables
  extends AccessTables,
    ConsoleTables,
    GatewayTables,
    LicenseTables,
    QuoteTables {
  platform: PlatformRow
  secretKeys: SecretKeyRow
  idempotencyKeys: IdempotencyKeyRow
  products: ProductRow
  plans: PlanRow
  customers: CustomerRow
  wallets: WalletRow
  allowances: AllowanceRow
  holds: HoldRow
  entries: EntryRow
  purchases: PurchaseRow
  checkoutSessions: CheckoutSessionRow
  customerSessions: CustomerSessionRow
  payers: PayerRow
  payments: PaymentRow
  reversals: ReversalRow
  autoRecharges: RechargeRow
  balanceWarnings: BalanceWarningRow
  webhookEndpoints: EndpointRow
  webhookDeliveries: DeliveryRow
}

export type Db = Kysely<Tables>

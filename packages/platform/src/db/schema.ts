import type { EntryKind, HoldStatus, Plan, Product, UsageOutcome } from '@solvapay/core'
import type { Kysely } from 'kysely'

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
  sandboxSecretKey: string | null
  createdAt: number
}

export interface SecretKeyRow {
  reference: string
  hash: string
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
}

/** The sums of a customer's entries and open holds. Its row lock guards all that is theirs. */
export interface WalletRow {
  customerRef: string
  balance: number
  held: number
  entryCount: number
}

/** The sums of what a customer has used and holds of one allowance, in one period. */
export interface AllowanceRow {
  customerRef: string
  key: string
  used: number
  held: number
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
  /** What was delivered and could not be paid for. */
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
  /** The plan as it was when it was bought. */
  terms: Json
  status: 'active' | 'expired'
  origin: 'free_default' | 'manual' | 'paid'
  startedAt: number
  /** The moment from which periods are counted. */
  cycleAnchor: number
  /** The end of the time paid for; null if the plan does not run out. */
  paidUntil: number | null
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
  openedBy: 'gate' | 'api'
  returnUrl: string | null
  status: 'open' | 'complete'
  createdAt: number
  expiresAt: number
}

export interface PaymentRow {
  reference: string
  customerRef: string
  purpose: 'plan' | 'credit_topup'
  amount: number
  status: 'succeeded' | 'failed'
  checkoutSessionId: string | null
  createdAt: number
}

export interface Tables {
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
  payments: PaymentRow
}

export type Db = Kysely<Tables>

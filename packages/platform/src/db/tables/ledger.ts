import type { EntryKind, HoldStatus, UsageOutcome } from '@solvapay/core'
import type { Json } from './json.js'

export interface LedgerTables {
  customers: CustomerRow
  wallets: WalletRow
  allowances: AllowanceRow
  holds: HoldRow
  entries: EntryRow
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
  rechargeDueAt: number | null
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

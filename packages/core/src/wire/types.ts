export type {
  BillingCycle,
  Merchant,
  MerchantInput,
  Plan,
  PlanInput,
  PlanSummary,
  PlanType,
  PlatformConfig,
  Product,
  ProductInput,
} from './catalog.js'
export type { CardOutcome, CheckoutSession, CheckoutSessionInput } from './checkout.js'
export type { Balance, EntryKind, Grant, LedgerEntry, LedgerPage } from './credits.js'
export type { Customer, CustomerInput } from './customers.js'
export type {
  ErrorBody,
  Hold,
  HoldAnswer,
  HoldBatchAnswer,
  HoldOperation,
  HoldStatus,
} from './holds.js'
export type { CreditStanding, Limits, LimitsInput, RefusalReason } from './limits.js'
export type { Activation, ActivationInput, Purchase } from './purchases.js'
export type { BulkUsageReceipt, UsageInput, UsageOutcome, UsageReceipt } from './usage.js'

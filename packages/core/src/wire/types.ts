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
export type {
  Balance,
  EntryKind,
  Grant,
  LedgerEntry,
  LedgerPage,
  SpendCaps,
  SpendCapsInput,
} from './credits.js'
export type {
  Customer,
  CustomerInput,
  CustomerSession,
  CustomerSessionInput,
  UserInfo,
} from './customers.js'
export type {
  Job,
  JobInput,
  Service,
  ServiceChanges,
  ServiceInput,
  ServiceKey,
  ServiceKeyInput,
  ServiceSettings,
  StartedJob,
} from './gateway.js'
export type {
  ErrorBody,
  Hold,
  HoldAnswer,
  HoldBatchAnswer,
  HoldOperation,
  HoldStatus,
} from './holds.js'
export type { LicenseKey, LicenseRefusal, LicenseValidation, Licensing } from './licenses.js'
export type { CreditStanding, Limits, LimitsInput, RefusalReason } from './limits.js'
export type {
  AutoRecharge,
  AutoRechargeInput,
  Payment,
  PaymentIntent,
  PaymentIntentInput,
  PaymentMethod,
  ProcessedPayment,
  RefundInput,
  Reversal,
  SaveAutoRechargeInput,
} from './payments.js'
export type { Activation, ActivationInput, Purchase } from './purchases.js'
export type {
  Attachment,
  AttachmentInput,
  ConfirmedQuote,
  InvoiceAccount,
  InvoiceStatement,
  NewQuoteRequest,
  QuoteDecision,
  QuoteDossier,
  QuoteMessage,
  QuoteProof,
  QuoteRequest,
  QuoteRequestInput,
  QuoteTier,
  ReviewedQuote,
} from './quotes.js'
export type { BulkUsageReceipt, UsageInput, UsageOutcome, UsageReceipt } from './usage.js'
export type { WebhookDelivery, WebhookEndpoint } from './webhooks.js'

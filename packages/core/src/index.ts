// Errors, money, signatures and the API's types. `/wire` and `/client` are for our own packages, and
// programs get what they need of this entry from the package that they use.
export { MAX_HOLD_OPERATIONS, PLACEHOLDER_EMAIL_DOMAIN } from './constants.js'
export {
  APIConnectionError,
  APIError,
  APIServerError,
  APITimeoutError,
  AuthenticationError,
  InvalidRequestError,
  invalidOption,
  NotFoundError,
  RateLimitError,
  SolvaPayError,
  type SolvaPayErrorOptions,
} from './errors.js'
export {
  AgentVendHeaders,
  gatewaySignature,
  type SignedUserContext,
  signedContextOf,
} from './gateway/signing.js'
export { sha256Hex } from './hash.js'
export {
  VEND_EVENT_TYPES,
  type VendEvent,
  type VendEventData,
  type VendEventType,
  vendSignature,
} from './licenses/events.js'
export { isToolAllowed, LICENSE_TIERS, type LicenseTier, readLicenseKey } from './licenses/keys.js'
export {
  CREDITS_PER_MINOR_UNIT,
  currencyDecimals,
  formatCredits,
  formatMoney,
} from './money/currency.js'
export {
  costInCredits,
  fromMicroUnits,
  MAX_UNITS,
  microUnitsPaidBy,
  toMicroUnits,
} from './money/units.js'
export {
  describeForfeit,
  describePricing,
  describePurchaseTerms,
  formatUnits,
  includedUnits,
  isPack,
} from './plans.js'
export {
  ATTACHMENT_LIMITS,
  QUOTE_RETENTION_DAYS,
  QUOTE_STATUSES,
  type QuoteStatus,
  readBase64,
} from './quotes.js'
export { formatTime } from './time.js'
export type { MaybePromise } from './types.js'
export { canonicalUrl, isLoopback, isPathSegment, isSecureUrl } from './urls.js'
export type {
  CheckoutSessionObject,
  CreditObject,
  CustomerObject,
  PaymentObject,
  PurchaseObject,
  QuoteObject,
  ReversalObject,
  WebhookEvent,
  WebhookEventType,
  WebhookObjects,
} from './webhooks/events.js'
export { webhookSignature } from './webhooks/signature.js'
export type * from './wire/types.js'

import type {
  Activation,
  ActivationInput,
  Balance,
  CheckoutSession,
  CheckoutSessionInput,
  CustomerSession,
  CustomerSessionInput,
  Limits,
  LimitsInput,
  PaymentIntent,
  Plan,
  ProcessedPayment,
  Purchase,
} from '@solvapay/core'
import type { ToolExtra } from './call.js'
import type { FaultLogger } from './faults.js'
import type { PaywallGate } from './gate/gate.js'
import type { CustomerRefResult } from './identity.js'

/** A tool's arguments, before any schema has typed them. */
export type ToolArgs = Record<string, unknown>

/** Names the customer of a call that has no verified token. */
export type GetCustomerRef<Args = ToolArgs> = (args: Args, extra?: ToolExtra) => CustomerRefResult

/** What `paywall.decide` is asked about. */
export interface DecideOptions {
  /** The product's reference. The default is `SOLVAPAY_PRODUCT`. */
  product?: string | undefined
  /** The plan that a gate's checkout page preselects. */
  plan?: string | undefined
  /** What the units count, such as `requests` (the default) or `tokens`. It labels the usage. */
  usageType?: string | undefined
  /** The default is 1. */
  units?: number | undefined
  /** The MCP server's last argument to the handler, whose verified `authInfo` names the customer. */
  extra?: ToolExtra | undefined
}

/** What `paywall.hold` is to reserve. */
export interface HoldOptions extends DecideOptions {
  /** The tool's name, for the ledger. */
  tool?: string | undefined
}

/** The paywall's answer to a call that may not run. */
export interface GateDecision {
  outcome: 'gate'
  gate: PaywallGate
  limits: Limits
  customerRef: string
}

/** The paywall's answer to a call that may run. */
export interface AllowDecision {
  outcome: 'allow'
  /** The arguments, with `auth.customer_ref` set to the customer who pays. */
  args: ToolArgs & { auth: { customer_ref: string } }
  /** As they were before this call. */
  limits: Limits
  customerRef: string
}

/** Funds that are reserved until one of the two methods is called. */
export interface HeldDecision extends AllowDecision {
  /** Charges for delivered work: the units that were held, or those given. An outage never makes it reject. */
  capture(options?: { units?: number | undefined }): Promise<void>
  /** Frees the funds. After `capture` it does nothing, so it can stand in a `finally`. */
  release(): Promise<void>
}

/** The paywall itself, for handlers that are written by hand. */
export interface Paywall {
  /** Asks whether a call may run. It reserves nothing and charges nothing. */
  decide(
    args: ToolArgs | undefined,
    options?: DecideOptions,
    getCustomerRef?: GetCustomerRef,
  ): Promise<AllowDecision | GateDecision>
  /** Like `decide`, but reserves the funds, so that simultaneous calls cannot share them. */
  hold(
    args: ToolArgs | undefined,
    options?: HoldOptions,
    getCustomerRef?: GetCustomerRef,
  ): Promise<HeldDecision | GateDecision>
}

/** What this package needs of the object that `createSolvaPay` returns. All its I/O goes through it. */
export interface SolvaPayLike {
  paywall: Paywall
  /** The default is `console`. */
  logger?: FaultLogger | undefined
  ensureCustomer(customerRef: string): Promise<string>
  getCustomer(input: { customerRef: string }): Promise<{ purchases?: Purchase[] | undefined }>
  getCustomerBalance(input: { customerRef: string }): Promise<Balance>
  checkLimits(input: LimitsInput): Promise<Limits>
  activatePlan(input: ActivationInput): Promise<Activation>
  createCheckoutSession(input: CheckoutSessionInput): Promise<CheckoutSession>
  createCustomerSession(input: CustomerSessionInput): Promise<CustomerSession>
  listPlans(productRef: string): Promise<Plan[]>
  getPurchase(purchaseRef: string): Promise<Purchase>
  cancelPurchase(input: { purchaseRef: string; reason?: string | undefined }): Promise<Purchase>
  reactivatePurchase(input: { purchaseRef: string }): Promise<Purchase>
  createPaymentIntent(input: ActivationInput): Promise<PaymentIntent>
  createTopupPaymentIntent(input: {
    customerRef: string
    amount: number
    currency: string
  }): Promise<PaymentIntent>
  processPaymentIntent(input: {
    paymentIntentId: string
    customerRef: string
    productRef: string
  }): Promise<ProcessedPayment>
}

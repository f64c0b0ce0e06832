import type { Limits, MaybePromise } from '@solvapay/core'
import type {
  CustomerRefResult,
  GetCustomerRef,
  ToolArgs,
  ToolExtra,
  Units,
} from '@solvapay/mcp-core'

/** What can be set on `payable()`, and again on one of its adapters, which wins. */
export interface PriceOptions<Args = unknown> {
  /** The units that a call costs. The default is 1. */
  units?: Units<Args & ToolArgs> | undefined
  /** The tool's name, for the ledger. The default is the function's name. */
  tool?: string | undefined
  /** Charges for a handler that succeeds after the call was cancelled: one that sends mail, say. */
  chargeIfCancelled?: boolean | undefined
}

/** The options of `payable().function`. */
export interface CallOptions<Args = unknown> extends PriceOptions<Args> {
  /** Names the customer when no verified token does. Null, or a throw, refuses the call. */
  getCustomerRef?: GetCustomerRef<Args & ToolArgs> | undefined
}

export interface RequestOptions<Args, Incoming> extends PriceOptions<Args> {
  /** Names the customer, in place of the request's verified user. Null is a 401. */
  getCustomerRef?: ((request: Incoming) => CustomerRefResult) | undefined
}

/** What is sold, what a call costs and who pays, for every adapter. */
export interface PayableOptions<Caller = ToolArgs> extends PriceOptions {
  /** The product's reference. The default is `SOLVAPAY_PRODUCT`. */
  product?: string | undefined
  /** Another name for `product`, which it beats. */
  productRef?: string | undefined
  /** The plan that a gate's checkout page preselects. */
  plan?: string | undefined
  /** What the units count, such as `requests` (the default) or `tokens`. It labels the usage. */
  usageType?: string | undefined
  /** For every adapter. It is given a call's arguments, or under HTTP the request. */
  getCustomerRef?: GetCustomerRef<Caller> | undefined
}

/** The second argument of the function that is being sold. */
export interface PayableContext {
  customerRef: string
  /** As they were before this call. */
  limits: Limits
  extra?: ToolExtra | undefined
}

/** The second argument of a function that is sold over HTTP. */
export interface RequestContext<Incoming> extends PayableContext {
  request: Incoming
  /** Aborts when the caller hangs up. */
  signal: AbortSignal
}

/** The function that is being sold. */
export type BusinessLogic<Args, Result, Context = PayableContext> = (
  args: Args,
  context: Context,
) => MaybePromise<Result>

import type { Limits, MaybePromise } from '@solvapay/core'
import type { GetCustomerRef, ToolArgs, ToolExtra, Units } from '@solvapay/mcp-core'

/** What can be set on `payable()`, and again on one of its adapters, which wins. */
export interface CallOptions<Args = unknown> {
  /** Names the customer when no verified token does. Null, or a throw, refuses the call. */
  getCustomerRef?: GetCustomerRef<Args & ToolArgs> | undefined
  /** The units that a call costs. The default is 1. */
  units?: Units<Args & ToolArgs> | undefined
  /** The tool's name, for the ledger. The default is the function's name. */
  tool?: string | undefined
  /** Charges for a handler that succeeds after the call was cancelled: one that sends mail, say. */
  chargeIfCancelled?: boolean | undefined
}

export interface PayableOptions extends CallOptions {
  /** The product's reference. The default is `SOLVAPAY_PRODUCT`. */
  product?: string | undefined
  /** Another name for `product`, which it beats. */
  productRef?: string | undefined
  /** The plan that a gate's checkout page preselects. */
  plan?: string | undefined
  /** What the units count, such as `requests` (the default) or `tokens`. It labels the usage. */
  usageType?: string | undefined
}

/** The second argument of the function that is being sold. */
export interface PayableContext {
  customerRef: string
  /** As they were before this call. */
  limits: Limits
  extra?: ToolExtra | undefined
}

export type BusinessLogic<Args, Result> = (
  args: Args,
  context: PayableContext,
) => MaybePromise<Result>

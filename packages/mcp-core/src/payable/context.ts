import type { Limits } from '@solvapay/core'
import { type ProgressUpdate, sendProgress, type ToolExtra } from '../call.js'
import type { HeldDecision, SolvaPayLike } from '../paywall.js'
import { type ContentBlock, checkedBlock } from '../results.js'

/** An early warning, added to the result's text. */
export interface NudgeSpec {
  kind: 'low-balance' | 'cycle-ending' | 'approaching-limit'
  message: string
}

/** The second argument of `ctx.respond`. */
export interface ResponseOptions {
  /** Replaces the JSON of the data as the result's text. */
  text?: string | undefined
  nudge?: NudgeSpec | undefined
  /** The units to charge. The default is those that were held. */
  units?: number | undefined
}

/** What `ctx.respond` makes, and a payable handler must return. */
export interface ResponseResult<Data = unknown> {
  readonly __solvapayResponse: true
  readonly data: Data
  readonly options?: ResponseOptions | undefined
}

/** A customer's plan and funds at one moment. */
export interface CustomerSnapshot {
  readonly ref: string
  /** Credits that can be spent. */
  readonly balance: number
  /** Units left; -1 is unlimited. */
  readonly remaining: number
  readonly withinLimits: boolean
  readonly plan: { reference: string; name: string | undefined } | null
  /** Asks the platform again. This call's own hold is by then taken off. */
  fresh(): Promise<CustomerSnapshot>
}

/** A payable handler's second argument. */
export interface ResponseContext<Data = unknown> {
  /** The customer, as they stood just before this call's hold. */
  readonly customer: CustomerSnapshot
  readonly product: { reference: string; name: string }
  /** False where the host forbids selling. The handler's own text must then do none either. */
  readonly selling: boolean
  /** Aborts when the client cancels the call. */
  readonly signal: AbortSignal
  respond<Given extends Data>(data: Given, options?: ResponseOptions): ResponseResult<Given>
  /** Stops the handler and answers with a gate. The call is free. */
  gate(reason?: string): never
  /** Adds a block after the result's text. It leaves with the result, and only if that is delivered. */
  emit(block: ContentBlock): void
  /** Sends a progress notification now, if the client asked for them. */
  progress(update: { percent: number; message?: string | undefined }): Promise<void>
  progressRaw(update: ProgressUpdate): Promise<void>
}

/** What a handler has asked for through its context, beside its return value. */
export interface Requests {
  blocks: ContentBlock[]
  /** Kept here as well as thrown, so that a handler's own `catch` cannot turn a gate into a charge. */
  gate?: { reason: string | undefined }
}

export function createResponseContext(
  solvaPay: SolvaPayLike,
  productRef: string,
  { customerRef, limits }: HeldDecision,
  { extra, selling }: { extra: ToolExtra | undefined; selling: boolean },
  requests: Requests,
): ResponseContext {
  const snapshot = (limits: Limits): CustomerSnapshot => ({
    ref: customerRef,
    balance: limits.balance?.creditBalance ?? limits.creditBalance ?? 0,
    remaining: limits.remaining,
    withinLimits: limits.withinLimits,
    plan: limits.plan ? { reference: limits.plan, name: limits.planName } : null,
    fresh: async () => snapshot(await solvaPay.checkLimits({ customerRef, productRef })),
  })

  return {
    customer: snapshot(limits),
    product: { reference: productRef, name: limits.product?.name ?? productRef },
    selling,
    signal: extra?.signal ?? new AbortController().signal,
    respond: (data, options) => ({ __solvapayResponse: true, data, options }),
    gate(reason) {
      requests.gate = { reason }
      throw new Error('The handler was stopped by ctx.gate()')
    },
    emit(block) {
      requests.blocks.push(checkedBlock(block))
    },
    progress: ({ percent, message }) =>
      sendProgress(extra, { progress: percent, total: 100, message }),
    progressRaw: (update) => sendProgress(extra, update),
  }
}

import { SolvaPayError, type UsageInput } from '@solvapay/core'
import { type HeldDecision, PaywallError, type PaywallGate } from '@solvapay/mcp-core'
import type { RequestOptions } from '../payable/options.js'
import type { Sale, Seller } from '../payable/seller.js'
import { deliverResponse } from './deliver.js'
import { failureOf, failureResponse } from './failures.js'

type Metadata = Record<string, unknown>

/** The options of `payable().gate`. */
export interface GateOptions<Incoming> extends Omit<RequestOptions<unknown, Incoming>, 'units'> {
  /** The units to hold. The default is the payable's, and then 1. */
  units?: number | undefined
  /** The runtime's context for this request. It is given the settlement. */
  ctx?: { waitUntil(work: Promise<unknown>): void } | undefined
  /** Recorded with the outcome. */
  metadata?: Metadata | undefined
}

/** Notes on a call. A capture has no place for them, so they are recorded beside it, as usage of no units. */
export interface TrackOptions {
  /** In milliseconds. */
  duration?: number | undefined
  metadata?: Metadata | undefined
}

/** A request that may run. The funds are held until one of the three methods has ended the hold. */
export interface GateAllowed {
  kind: 'allow'
  decision: HeldDecision
  customerRef: string
  /** Charges for the units that were held, or for those given. */
  trackSuccess(options?: TrackOptions & { units?: number | undefined }): Promise<void>
  /** Frees the funds, and records the failure. */
  trackFail(error?: unknown, options?: TrackOptions): Promise<void>
  /** Gives the response to return, which ends the hold by the same rules as under `.next`. */
  deliver(response: Response): Promise<Response>
}

/** A request that may not run. One kind for both refusals, so that a route which tests only for it can never run unpaid. */
export interface GateRefused {
  kind: 'paywall'
  /** A 402, or a 401 if the caller is unknown. */
  response: Response
  /** Absent with a 401. */
  content: PaywallGate | undefined
}

/** What `payable().gate` gives. Narrow it on `kind`. */
export type GateResult = GateAllowed | GateRefused

export async function gateRequest<Incoming extends Request>(
  seller: Seller,
  request: Incoming,
  options: GateOptions<Incoming>,
): Promise<GateResult> {
  try {
    const sale = await seller.holdForRequest(options, '', request, () => ({}))
    return allowed(seller, sale, request, options)
  } catch (error) {
    const content = error instanceof PaywallError ? error.structuredContent : undefined
    const isUnknown = error instanceof SolvaPayError && error.code === 'unauthenticated'
    if (!content && !isUnknown) throw error
    const response = failureResponse(failureOf(error, seller.parts.logger))
    return { kind: 'paywall', response, content }
  }
}

function allowed<Incoming extends Request>(
  { parts, product }: Seller,
  sale: Sale,
  request: Incoming,
  { ctx, metadata: shared }: GateOptions<Incoming>,
): GateAllowed {
  const { hold } = sale
  const { customerRef } = hold
  let ended: Promise<void> | undefined

  async function note({ metadata, ...event }: Partial<UsageInput>): Promise<void> {
    const merged = (shared || metadata) && { ...shared, ...metadata }
    if (event.outcome === 'success' && !merged && event.duration === undefined) return
    const usage = { ...event, customerRef, productRef: product, units: 0, metadata: merged }
    await parts.apiClient.trackUsage(usage).catch((error) => {
      parts.logger.warn('The notes on a call were not recorded.', { error: String(error) })
    })
  }

  /** Only the first ending counts, so each can be called from a stream's callbacks. */
  function end(settle: () => Promise<void>, notes: Partial<UsageInput>): Promise<void> {
    if (!ended) {
      ended = settle().then(() => note(notes))
      ctx?.waitUntil(ended)
    }
    return ended
  }

  const trackSuccess: GateAllowed['trackSuccess'] = ({ units, duration, metadata } = {}) =>
    end(() => hold.capture({ units }), { outcome: 'success', duration, metadata })

  const trackFail: GateAllowed['trackFail'] = (error, { duration, metadata } = {}) => {
    const errorMessage = error === undefined ? undefined : String(error).slice(0, 2000)
    return end(hold.release, { outcome: 'fail', errorMessage, duration, metadata })
  }

  const tracked = { ...sale, hold: { ...hold, capture: trackSuccess, release: () => trackFail() } }
  return {
    kind: 'allow',
    decision: hold,
    customerRef,
    trackSuccess,
    trackFail,
    deliver: (response) => deliverResponse(tracked, response, request),
  }
}

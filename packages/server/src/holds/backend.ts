import type { Limits } from '@solvapay/core'
import type { Deadline } from '@solvapay/core/client'

export interface HoldRequest {
  /** A `cus_…` reference, or the merchant's id for a user. */
  identity: string
  productRef: string
  planRef: string | undefined
  units: number
  tool: string | undefined
  meterName: string | undefined
}

/** Reserved funds. Each method makes one attempt, and can safely be repeated. */
export interface Reservation {
  id: string
  /** Stops keeping the hold alive. */
  stop(): void
  capture(units: number): Promise<void>
  release(): Promise<void>
}

export interface CheckResult {
  customerRef: string
  limits: Limits
}

export interface HoldResult extends CheckResult {
  /** Absent if the call is refused. */
  reservation: Reservation | undefined
}

export interface HoldBackend {
  /** What `hold` would say. It reserves nothing. */
  check(request: HoldRequest, deadline: Deadline): Promise<CheckResult>
  hold(request: HoldRequest, deadline: Deadline): Promise<HoldResult>
}

/** Unique, and in order of time, so that a database adds it at the end of its index. */
export function newHoldId(): string {
  return `hold_${Date.now().toString(36)}_${crypto.randomUUID()}`
}

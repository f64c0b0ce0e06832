import type { Limits } from '@solvapay/core'
import type { Deadline } from '@solvapay/core/client'

/** A hold that nobody ever ends must not keep a customer's funds for the life of the process. */
export const MAX_HOLD_LIFE_MS = 24 * 60 * 60 * 1000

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

export interface HoldResult {
  customerRef: string
  limits: Limits
  /** Absent if the call is refused. */
  reservation: Reservation | undefined
}

export interface HoldBackend {
  hold(request: HoldRequest, deadline: Deadline): Promise<HoldResult>
}

/** Unique, and in order of time, so that a database adds it at the end of its index. */
export function newHoldId(): string {
  return `hold_${Date.now().toString(36)}_${crypto.randomUUID()}`
}

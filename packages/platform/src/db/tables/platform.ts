import type { Json } from './json.js'

export interface PlatformTables {
  platform: PlatformRow
  secretKeys: SecretKeyRow
  idempotencyKeys: IdempotencyKeyRow
  rateLimits: RateLimitRow
}

export interface PlatformRow {
  id: 1
  mode: 'sandbox' | 'live'
  currency: string
  merchant: Json
  /** Whether the payments on record are Stripe's real or test ones. */
  stripeMode: 'live' | 'test' | null
  sandboxSecretKey: string | null
  sandboxWebhookSecret: string | null
  /** How far a sandbox's clock is ahead, and the last time that it was asked to show. */
  clockOffset: number
  clockTarget: number | null
  createdAt: number
}

export interface SecretKeyRow {
  reference: string
  hash: string
  name: string | null
  last4: string
  createdAt: number
  revokedAt: number | null
}

/** A write that was carried out. The row is kept for ever, so that the write is never carried out again. */
export interface IdempotencyKeyRow {
  key: string
  fingerprint: string
  /** What a repeat is answered. Null once it has been erased. */
  result: Json | null
  createdAt: number
  /** In real time: when the result is erased. Null if there is none to erase. */
  dueAt: number | null
}

/** How often something has happened in a window of real time. */
export interface RateLimitRow {
  key: string
  endsAt: number
  count: number
}

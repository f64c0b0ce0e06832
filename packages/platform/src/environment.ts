import type { MerchantInput } from '@solvapay/core'
import type { Logger } from 'pino'
import type { AddressRanges } from './address-ranges.js'
import type { BillingClock } from './billing-clock.js'
import type { Db } from './db/schema.js'
import type { Lifetime } from './lifetime.js'
import type { Mailer } from './mail/mailer.js'
import type { AddressGuard } from './outbound/address-guard.js'
import type { Processor } from './payments/processor.js'

/** The surroundings of every route, chore and rule. */
export interface Environment {
  clock: BillingClock
  log: Logger
  lifetime: Lifetime
  merchant: MerchantInput
  sandbox: boolean
  /** The origin of the links that customers open. */
  url: string
  /** Absent on a live platform that was given no Stripe account. */
  processor: Processor | undefined
  /** Absent on a live platform that was given no SMTP server. */
  mailer: Mailer | undefined
  addressGuard: AddressGuard
  trustedProxies: AddressRanges
  /** How many operations may wait for the database. */
  maxQueued: number
  /** How often one project key may be used. */
  projectRequestsPerMinute: number
  oauth: { refreshReuseMs: number; advertiseIss: boolean }
  /** The API request that is being served, which the events that it causes name. */
  request?: { id: string; idempotencyKey: string | undefined }
}

/** An open transaction. It is less than a `Context`, so that the ledger can give one to what follows its events. */
export interface Transaction extends Environment {
  db: Db
}

import type { Kysely } from 'kysely'
import type { BillingTables } from './tables/billing.js'
import type { CatalogTables } from './tables/catalog.js'
import type { ConsoleTables } from './tables/console.js'
import type { GatewayTables } from './tables/gateway.js'
import type { KeyTables } from './tables/keys.js'
import type { LedgerTables } from './tables/ledger.js'
import type { LicenseTables } from './tables/licenses.js'
import type { OAuthTables } from './tables/oauth.js'
import type { OutboxTables } from './tables/outbox.js'
import type { PlatformTables } from './tables/platform.js'
import type { QuoteTables } from './tables/quotes.js'
import type { SignInTables } from './tables/sign-in.js'

// The tables as they are after the last migration, with a file in tables/ for each subject.
//
// Times are milliseconds since 1970. Quantities are micro-units. Money is credits, or minor units
// where a field is called `amount` or `price`. Everything is a safe integer, on both databases.
//
// `dueAt` is when timed work next takes a row up, and a second timer is named for its work, as
// `dispatchDueAt` is. `expiresAt` is when a row stops being good. `attempts` counts what was begun,
// and `failures` what has gone wrong since the last success.

export type * from './tables/billing.js'
export type * from './tables/catalog.js'
export type * from './tables/console.js'
export type * from './tables/gateway.js'
export type * from './tables/keys.js'
export type * from './tables/ledger.js'
export type * from './tables/licenses.js'
export type * from './tables/oauth.js'
export type * from './tables/outbox.js'
export type * from './tables/platform.js'
export type * from './tables/quotes.js'
export type * from './tables/sign-in.js'

export interface Tables
  extends PlatformTables,
    CatalogTables,
    LedgerTables,
    BillingTables,
    OutboxTables,
    GatewayTables,
    KeyTables,
    LicenseTables,
    QuoteTables,
    SignInTables,
    OAuthTables,
    ConsoleTables {}

export type Db = Kysely<Tables>

import { sql } from 'kysely'
import { withSnapshot } from '../db/dialect.js'
import type { Db } from '../db/schema.js'
import { withCurrentDatabase } from '../db/with-database.js'
import { AUDIT_CHECKS, type AuditDifference } from './audit-checks.js'

export type { AuditDifference }

/** What `auditLedger` found. */
export interface AuditReport {
  ok: boolean
  customers: number
  entries: number
  openHolds: number
  /** At most 100 for each check. */
  differences: AuditDifference[]
}

/** Recomputes every total from the entries and holds. It only reads, and may run while serving. */
export async function auditLedger(database: string): Promise<AuditReport> {
  return withCurrentDatabase(database, (db) => withSnapshot(db, audit))
}

async function audit(db: Db): Promise<AuditReport> {
  const differences: AuditDifference[] = []
  for (const query of AUDIT_CHECKS) {
    differences.push(...(await query.execute(db)).rows)
  }
  const counts = await db
    .selectNoFrom([
      sql<number>`(select count(*) from wallets)`.as('customers'),
      sql<number>`(select count(*) from entries)`.as('entries'),
      sql<number>`(select count(*) from holds where status = 'open')`.as('openHolds'),
    ])
    .executeTakeFirstOrThrow()
  return { ok: differences.length === 0, ...counts, differences }
}

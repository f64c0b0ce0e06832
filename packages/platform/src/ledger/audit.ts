import { sql } from 'kysely'
import { connect } from '../db/connect.js'
import { withSnapshot } from '../db/dialect.js'
import { schemaState } from '../db/migrate.js'
import type { Db } from '../db/schema.js'
import { SetupError } from '../errors.js'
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
  const db = await connect(database, { mustExist: true })
  try {
    const state = await schemaState(db)
    if (state !== 'current') {
      const problem = state === 'empty' ? 'holds no ledger' : 'is from an older version'
      const message = `This database ${problem}. Start the platform on it first.`
      throw new SetupError('database_not_ready', message)
    }
    return await withSnapshot(db, audit)
  } finally {
    await db.destroy()
  }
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

import { SolvaPayError } from '@solvapay/core'
import { migrate, schemaState } from '../../db/migrate.js'
import type { Db } from '../../db/schema.js'
import { withCurrentDatabase, withDatabase } from '../../db/with-database.js'
import { SetupError } from '../../errors.js'
import { type AuditReport, auditLedger } from '../../ledger/audit.js'
import { type Copied, type CopyControls, copyTables } from './copy-tables.js'

/** What was copied, and the audit of the copy. */
export interface AuditedCopy extends Copied {
  audit: AuditReport
}

/**
 * Copies a platform's database of either kind into an empty one of either kind, and audits that.
 * Schema and rows arrive in one transaction, so a copy that fails leaves the target empty.
 */
export async function copyInto(
  from: string,
  to: string,
  controls: CopyControls,
): Promise<AuditedCopy> {
  const copied = await withCurrentDatabase(from, (source) =>
    withDatabase(to, (target) => fill(source, target, controls), { mustExist: false }),
  )
  controls.onProgress?.({ step: 'audit' })
  return { ...copied, audit: await auditLedger(to) }
}

async function fill(source: Db, target: Db, controls: CopyControls): Promise<Copied> {
  if ((await schemaState(target)) !== 'empty') {
    const message = 'The database to fill is not empty, and was left untouched. Name a new one.'
    throw new SetupError('database_not_empty', message)
  }
  return migrate(target, (trx) => copyTables(source, trx, controls))
}

/** Words a fault of the disk or a driver. Only its message is used: its details may quote a row. */
export function copyFailure(what: string, cause: unknown): SolvaPayError {
  if (cause instanceof SolvaPayError) return cause
  const reason = cause instanceof Error ? cause.message : String(cause)
  return new SetupError('copy_failed', `The ${what} failed: ${reason}`)
}

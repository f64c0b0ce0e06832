import { type AuditReport, auditLedger } from '../ledger/audit.js'
import { type AuditedCopy, copyFailure, copyInto } from './copy/copy-into.js'
import type { CopyControls } from './copy/copy-tables.js'

/** The two databases of a copy. */
export interface CopyOptions extends CopyControls {
  /** Each is the path of a SQLite file, or a `postgres://` URL. `to` must be empty. */
  from: string
  to: string
}

/** What `copyDatabase` copied, with the audits of both databases. */
export interface CopyReport extends AuditedCopy {
  /** Of the source, after the copy. */
  sourceAudit: AuditReport
  /** The source's ledger moved on meanwhile, so a platform is still serving on it and the copy is already behind. */
  isBehind: boolean
}

/** Copies a whole platform into another database, wholly or not at all, and audits both. */
export async function copyDatabase({ from, to, ...controls }: CopyOptions): Promise<CopyReport> {
  try {
    const report = await copyInto(from, to, controls)
    const sourceAudit = await auditLedger(from)
    const counts = ['customers', 'entries', 'openHolds'] as const
    const isBehind = counts.some((count) => sourceAudit[count] !== report.audit[count])
    return { ...report, sourceAudit, isBehind }
  } catch (cause) {
    throw copyFailure('copy', cause)
  }
}

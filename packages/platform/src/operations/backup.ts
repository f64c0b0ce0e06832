import { existsSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { sql } from 'kysely'
import { namesServer } from '../db/connect.js'
import { withDatabase } from '../db/with-database.js'
import { SetupError } from '../errors.js'
import { type AuditedCopy, copyFailure, copyInto } from './copy/copy-into.js'
import type { CopyControls } from './copy/copy-tables.js'
import { giveName, requireUnused } from './copy/files.js'

/** What a backup or a restore works on. */
export interface BackupOptions extends CopyControls {
  /** The path of a SQLite file, or a `postgres://` URL. */
  database: string
  /** The backup: a SQLite file, whichever kind the database is. */
  file: string
}

/** What a backup or a restore copied, and the audit of the copy. */
export type BackupReport = AuditedCopy

/**
 * Writes one snapshot of a database, which may be serving, to a new file. A copy that fails its
 * audit is kept, since it is true to a database that fails it too: look at `audit.ok`.
 */
export async function backUpDatabase(options: BackupOptions): Promise<BackupReport> {
  const { database, file } = options
  requirePath(file)
  await requireUnused(file)
  if (!existsSync(dirname(file))) {
    throw new SetupError('no_such_folder', `There is no folder ${dirname(file)} to back up into.`)
  }

  let workspace: string | undefined
  try {
    // Beside the file, since a name can be given in one step only within a file system.
    workspace = await mkdtemp(`${file}.partial-`)
    const draft = join(workspace, 'backup.db')
    const report = await copyInto(database, draft, options)
    // Out of WAL mode, the backup is one file, which can be read where nothing can be written.
    await withDatabase(draft, (db) => sql`pragma journal_mode = DELETE`.execute(db))
    await giveName(draft, file)
    return report
  } catch (cause) {
    throw copyFailure('backup', cause)
  } finally {
    if (workspace) await rm(workspace, { recursive: true, force: true })
  }
}

/** Fills an empty database of either kind from a backup, wholly or not at all, and audits it. */
export async function restoreDatabase(options: BackupOptions): Promise<BackupReport> {
  requirePath(options.file)
  try {
    return await copyInto(options.file, options.database, options)
  } catch (cause) {
    throw copyFailure('restore', cause)
  }
}

function requirePath(file: string): void {
  if (file && !namesServer(file)) return
  // A URL may hold a password, so it is never repeated.
  throw new SetupError('invalid_option', 'A backup is a file: give its path, not a URL.')
}

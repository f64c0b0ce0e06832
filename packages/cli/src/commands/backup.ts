import { SolvaPayError } from '@solvapay/core'
import {
  type BackupOptions,
  backUpDatabase,
  type CopyProgress,
  type CopyReport,
  restoreDatabase,
} from '@solvapay/platform'
import { Command } from 'commander'
import { AUDIT_STEP, describeAudit } from '../audit-report.js'
import { databaseOption, SANDBOX_DATABASE } from '../options.js'
import { stopRequested } from '../processes.js'
import { type ShowProgress, withProgress } from '../progress.js'

interface CopyOptions {
  db: string
  json?: boolean
}

export function backupCommand(): Command {
  return new Command('backup')
    .description(
      'Copy the database into a new file, and audit the copy. The platform may serve on.',
    )
    .argument('[file]', 'the backup (default: solvapay-<time>.db)')
    .addOption(databaseOption().default(SANDBOX_DATABASE))
    .option('--json', 'print the report as JSON')
    .action((file: string | undefined, options: CopyOptions) =>
      run(backUpDatabase, file ?? nameFromTime(), options, 'Backed up to'),
    )
}

export function restoreCommand(): Command {
  return new Command('restore')
    .description('Fill an empty database of either kind from a backup, and audit it.')
    .argument('<file>', 'the backup')
    .addOption(databaseOption().makeOptionMandatory())
    .option('--json', 'print the report as JSON')
    .action((file: string, options: CopyOptions) =>
      run(restoreDatabase, file, options, 'Restored from'),
    )
}

async function run(
  copy: (options: BackupOptions) => Promise<CopyReport>,
  file: string,
  { db: database, json }: CopyOptions,
  done: string,
): Promise<void> {
  const stop = new AbortController()
  void stopRequested().then(() => stop.abort(new SolvaPayError('Stopped. Nothing was kept.')))

  const report = await withProgress((show) => {
    const onProgress = (progress: CopyProgress) => showCopy(show, progress)
    return copy({ database, file, onProgress, signal: stop.signal })
  })
  if (report.leftOut.length > 0) {
    console.error(`Left out, as no part of the platform's schema: ${report.leftOut.join(', ')}.`)
  }
  if (json) {
    console.log(JSON.stringify({ file, ...report }, null, 2))
  } else {
    console.log(`${done} ${file}: ${inDigits(report.rows)} rows in ${report.tables} tables.`)
    console.log(describeAudit(report.audit))
  }
  if (!report.audit.ok) process.exitCode = 1
}

function showCopy(show: ShowProgress, progress: CopyProgress): void {
  if (progress.step === 'audit') {
    show(AUDIT_STEP)
    return
  }
  const { rows, totalRows } = progress
  const percent = Math.floor((100 * rows) / totalRows)
  show('Copying', `${inDigits(rows)} of ${inDigits(totalRows)} rows (${percent}%)`)
}

function inDigits(count: number): string {
  return count.toLocaleString('en-US')
}

/** Such as `solvapay-20270131T100000Z.db`: it sorts by time, and has no colon. */
function nameFromTime(): string {
  return `solvapay-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.db`
}

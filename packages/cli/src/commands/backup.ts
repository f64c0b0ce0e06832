import {
  type BackupOptions,
  type BackupReport,
  backUpDatabase,
  restoreDatabase,
} from '@solvapay/platform'
import { Command } from 'commander'
import { describeAudit } from '../audit-report.js'
import { describeRows, runCopy } from '../copying.js'
import { databaseOption, SANDBOX_DATABASE } from '../options.js'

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
  copy: (options: BackupOptions) => Promise<BackupReport>,
  file: string,
  { db: database, json }: CopyOptions,
  done: string,
): Promise<void> {
  const report = await runCopy((controls) => copy({ database, file, ...controls }))
  if (json) {
    console.log(JSON.stringify({ file, ...report }, null, 2))
  } else {
    console.log(`${done} ${file}: ${describeRows(report)}.`)
    console.log(describeAudit(report.audit))
  }
  if (!report.audit.ok) process.exitCode = 1
}

/** Such as `solvapay-20270131T100000Z.db`: it sorts by time, and has no colon. */
function nameFromTime(): string {
  return `solvapay-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.db`
}

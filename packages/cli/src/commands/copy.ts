import { copyDatabase } from '@solvapay/platform'
import { Command } from 'commander'
import { describeAudit } from '../audit-report.js'
import { describeRows, runCopy } from '../copying.js'

const BEHIND =
  'The source changed during the copy, so the copy is already behind. Stop the platform, and copy again into an empty database.'

export function copyCommand(): Command {
  return new Command('copy')
    .description('Move a stopped platform to another database, such as PostgreSQL, and audit both.')
    .requiredOption('--from <path or URL>', 'the database to copy, which is left as it is')
    .requiredOption('--to <path or URL>', 'an empty database')
    .option('--json', 'print the report as JSON')
    .action(async ({ from, to, json }: { from: string; to: string; json?: boolean }) => {
      const report = await runCopy((controls) => copyDatabase({ from, to, ...controls }))
      if (json) {
        console.log(JSON.stringify(report, null, 2))
      } else {
        console.log(`Copied ${describeRows(report)}.`)
        console.log(`The source: ${describeAudit(report.sourceAudit)}`)
        console.log(`The copy: ${describeAudit(report.audit)}`)
      }
      if (report.isBehind) console.error(BEHIND)
      if (report.isBehind || !report.audit.ok || !report.sourceAudit.ok) process.exitCode = 1
    })
}

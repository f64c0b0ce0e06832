import { auditLedger } from '@solvapay/platform'
import { Command } from 'commander'
import { AUDIT_STEP, describeAudit } from '../audit-report.js'
import { databaseOption, SANDBOX_DATABASE } from '../options.js'
import { withProgress } from '../progress.js'

export function auditCommand(): Command {
  return new Command('audit')
    .description('Recompute every balance from the entries, and name what differs.')
    .addOption(databaseOption().default(SANDBOX_DATABASE))
    .option('--json', 'print the report as JSON')
    .action(audit)
}

async function audit(options: { db: string; json?: boolean }): Promise<void> {
  const report = await withProgress((show) => {
    show(AUDIT_STEP)
    return auditLedger(options.db)
  })
  console.log(options.json ? JSON.stringify(report, null, 2) : describeAudit(report))
  if (!report.ok) process.exitCode = 1
}

import { type AuditReport, auditLedger } from '@solvapay/platform'
import { Command } from 'commander'
import { databaseOption, SANDBOX_DATABASE } from '../options.js'

export function auditCommand(): Command {
  return new Command('audit')
    .description('Recompute every balance from the entries, and name what differs.')
    .addOption(databaseOption().default(SANDBOX_DATABASE))
    .option('--json', 'print the report as JSON')
    .action(audit)
}

async function audit(options: { db: string; json?: boolean }): Promise<void> {
  const report = await auditLedger(options.db)
  console.log(options.json ? JSON.stringify(report, null, 2) : describe(report))
  if (!report.ok) process.exitCode = 1
}

function describe({ ok, customers, entries, openHolds, differences }: AuditReport): string {
  return [
    ok ? 'The books agree.' : 'The books do not agree.',
    ...differences.map(
      ({ customerRef, figure, stored, computed }) =>
        `  ${customerRef}: ${figure} is stored as ${stored}, but its rows add up to ${computed}`,
    ),
    `Customers: ${customers}. Entries: ${entries}. Open holds: ${openHolds}.`,
  ].join('\n')
}

import type { AuditReport } from '@solvapay/platform'

export const AUDIT_STEP = 'Auditing the books'

export function describeAudit({
  ok,
  customers,
  entries,
  openHolds,
  differences,
}: AuditReport): string {
  return [
    ok ? 'The books agree.' : 'The books do not agree.',
    ...differences.map(
      ({ customerRef, figure, stored, computed }) =>
        `  ${customerRef}: ${figure} is stored as ${stored}, but its rows add up to ${computed}`,
    ),
    `Customers: ${customers}. Entries: ${entries}. Open holds: ${openHolds}.`,
  ].join('\n')
}

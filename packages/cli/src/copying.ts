import { SolvaPayError } from '@solvapay/core'
import type { BackupOptions, BackupReport, CopyProgress } from '@solvapay/platform'
import { AUDIT_STEP } from './audit-report.js'
import { stopRequested } from './processes.js'
import { type ShowProgress, withProgress } from './progress.js'

/** Runs a copy of a database with its progress shown, until it ends or the user stops it. */
export async function runCopy<Report extends BackupReport>(
  copy: (controls: Pick<BackupOptions, 'onProgress' | 'signal'>) => Promise<Report>,
): Promise<Report> {
  const stop = new AbortController()
  void stopRequested().then(() => stop.abort(new SolvaPayError('Stopped. Nothing was kept.')))

  const report = await withProgress((show) =>
    copy({ onProgress: (progress) => showCopy(show, progress), signal: stop.signal }),
  )
  if (report.leftOut.length > 0) {
    console.error(`Left out, as no part of the platform's schema: ${report.leftOut.join(', ')}.`)
  }
  return report
}

export function describeRows({ rows, tables }: BackupReport): string {
  return `${inDigits(rows)} rows in ${tables} tables`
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

import type { InvoiceAccount, InvoiceStatement } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, InvoiceAccountRow } from '../db/schema.js'
import { monthOf, nextMonth, toIso } from '../time.js'
import { type Request, tierOf } from './request.js'

// An account's spending is always summed from its requests, so there is no counter to go wrong.

export async function saveInvoiceAccount(db: Db, account: InvoiceAccountRow): Promise<void> {
  await db
    .insertInto('invoiceAccounts')
    .values(account)
    .onConflict((conflict) => conflict.column('email').doUpdateSet(account))
    .execute()
}

export async function deleteInvoiceAccount(db: Db, email: string): Promise<void> {
  await db.deleteFrom('invoiceAccounts').where('email', '=', email).execute()
}

/** Takes the account's lock, which puts simultaneous approvals in order. */
export async function lockInvoiceAccount(
  tx: Context,
  email: string,
): Promise<InvoiceAccount | undefined> {
  const row = await tx.db
    .updateTable('invoiceAccounts')
    .set({ email })
    .where('email', '=', email)
    .returningAll()
    .executeTakeFirst()
  return row && invoiceAccountView(tx, row)
}

export async function invoiceAccountView(
  { db, clock }: Context,
  row: InvoiceAccountRow,
): Promise<InvoiceAccount> {
  const standing = await invoiced(db, row.email)
    .where('paidAt', '>=', monthOf(clock.now()))
    .where('status', '!=', 'refunded')
    .execute()
  return { ...row, spentThisMonth: standing.reduce((sum, { price }) => sum + (price ?? 0), 0) }
}

/** The month of a statement, like `2027-01`. */
export function monthAt(time: number): string {
  return toIso(time).slice(0, 7)
}

/** `month` is like `2027-01`, in UTC. */
export async function statementOf(
  { db, merchant }: Context,
  email: string,
  month: string,
): Promise<InvoiceStatement> {
  const start = Date.parse(`${month}-01T00:00:00Z`)
  const during = (column: 'paidAt' | 'endedAt') =>
    invoiced(db, email).where(column, '>=', start).where(column, '<', nextMonth(start))
  const line = (request: Request, sign: number, at: number | null) => ({
    requestId: request.id,
    tierName: tierOf(request)?.name ?? '',
    amount: sign * (request.price ?? 0),
    at: toIso(at ?? start),
  })

  const approved = await during('paidAt').execute()
  const cancelled = await during('endedAt').where('status', '=', 'refunded').execute()
  const lines = [
    ...approved.map((request) => line(request, 1, request.paidAt)),
    ...cancelled.map((request) => line(request, -1, request.endedAt)),
  ].sort((a, b) => a.at.localeCompare(b.at))
  const total = lines.reduce((sum, { amount }) => sum + amount, 0)
  return { email, month, currency: merchant.currency, lines, total }
}

/** The months whose statements have lines, newest first. */
export async function statementMonths(db: Db, email: string): Promise<string[]> {
  const requests = await invoiced(db, email).execute()
  const times = requests.flatMap(({ status, paidAt, endedAt }) =>
    status === 'refunded' ? [paidAt, endedAt] : [paidAt],
  )
  const months = times.filter((time) => time !== null).map(monthAt)
  return [...new Set(months)].sort().reverse()
}

/** All work that was ever approved on invoice. */
export function selectInvoiced(db: Db) {
  return db
    .selectFrom('quoteRequests')
    .where('paymentMethod', '=', 'invoice')
    .where('paidAt', 'is not', null)
}

function invoiced(db: Db, email: string) {
  return selectInvoiced(db).selectAll().where('email', '=', email).orderBy('createdAt')
}

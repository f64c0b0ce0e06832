import type { Db, PaymentRow } from '../db/schema.js'
import { type Clock, monthOf, toIso } from '../time.js'

/** This UTC month's automatic charges. Each counts in the month in which it went through. */
export async function chargesThisMonth(
  { db, clock }: { db: Db; clock: Clock },
  customerRef: string,
) {
  const monthStart = monthOf(clock.now())
  const charges = await db
    .selectFrom('payments')
    .select(['amount', 'status', 'createdAt'])
    .where('customerRef', '=', customerRef)
    .where('purpose', '=', 'auto_recharge')
    .where((where) =>
      where('status', '=', 'pending').or(
        where('status', '=', 'succeeded').and('settledAt', '>=', monthStart),
      ),
    )
    .orderBy('createdAt', 'desc')
    .execute()
  const sumOf = (wanted: PaymentRow['status']) =>
    charges.filter(({ status }) => status === wanted).reduce((sum, { amount }) => sum + amount, 0)
  return {
    period: toIso(monthStart).slice(0, 7),
    paid: sumOf('succeeded'),
    pending: sumOf('pending'),
    lastAt: charges[0]?.createdAt ?? null,
  }
}

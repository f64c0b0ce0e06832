import { formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Operation } from '../ledger/operation.js'
import { advancePayment } from '../payments/advance.js'
import { savedCard } from '../payments/cards.js'
import { createPayment, type Payment } from '../payments/payment.js'
import { forEachDue, ROWS_PER_ROUND } from '../timed-work/chore.js'
import { allowsTopUp } from './limits.js'
import { chargesThisMonth } from './month.js'
import { findRecharge, UNMARKED } from './settings.js'

/** Charges the cards of the wallets that the ledger has marked as low or short. */
export async function rechargeDueWallets(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('wallets')
    .select('customerRef')
    .where('rechargeDueAt', '<=', context.clock.now())
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, async ({ customerRef }) => {
    const payment = await context.transaction((tx) => beginRecharge(tx, customerRef))
    if (payment) await advancePayment(context, payment.reference)
  })
}

/** Clears a wallet's mark if it is due, and answers with what it was made for. */
function claimMark(
  customerRef: string,
): Operation<{ neededCredits: number | undefined } | undefined> {
  return {
    customer: { customerRef },
    decide({ wallet: { rechargeDueAt, rechargeFor } }, { now }) {
      if (rechargeDueAt === null || now < rechargeDueAt) return { outcome: undefined }
      return { outcome: { neededCredits: rechargeFor ?? undefined }, wallet: UNMARKED }
    },
  }
}

async function beginRecharge(tx: Context, customerRef: string): Promise<Payment | undefined> {
  const mark = await tx.ledger(claimMark(customerRef))
  if (!mark) return undefined
  const { neededCredits } = mark
  const recharge = await findRecharge(tx.db, customerRef)
  const card = await savedCard(tx.db, customerRef)
  if (!recharge || !card || !(await allowsTopUp(tx, recharge, neededCredits))) return undefined

  // Calls that cross the threshold together all mark the wallet. One charge at a time serves them all.
  if ((await chargesThisMonth(tx, customerRef)).pending > 0) return undefined

  const { amount } = recharge
  const description = `${formatMoney(amount, tx.merchant.currency)} of credit, by auto-recharge`
  const details = { description, cardId: card.id, neededCredits }
  return createPayment(tx, {
    customerRef,
    purpose: 'auto_recharge',
    channel: 'saved_card',
    amount,
    details,
  })
}

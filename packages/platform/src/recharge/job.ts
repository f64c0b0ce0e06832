import { formatMoney } from '@solvapay/core'
import type { Context } from '../context.js'
import { forEachDue, ROWS_PER_ROUND } from '../jobs/job.js'
import type { Operation } from '../ledger/operation.js'
import { advancePayment } from '../payments/advance.js'
import { savedCard } from '../payments/cards.js'
import { createPayment, type Payment } from '../payments/payment.js'
import { chargesThisMonth, findRecharge } from './settings.js'

/** Charges the cards of the wallets that the ledger has marked as low. */
export async function rechargeDueWallets(context: Context): Promise<boolean> {
  const due = await context.db
    .selectFrom('wallets')
    .select('customerRef')
    .where('rechargeAt', '<=', context.clock.now())
    .limit(ROWS_PER_ROUND)
    .execute()
  return forEachDue(due, async ({ customerRef }) => {
    const payment = await context.transaction((tx) => beginRecharge(tx, customerRef))
    if (payment) await advancePayment(context, payment.reference)
  })
}

/** Clears a wallet's mark, and answers whether it was due and is still low. */
function claimMark(customerRef: string): Operation<boolean> {
  return {
    customer: { customerRef },
    decide({ wallet: { balance, rechargeBelow, rechargeAt } }, { now }) {
      if (rechargeAt === null || now < rechargeAt) return { outcome: false }
      return { outcome: balance < (rechargeBelow ?? 0), wallet: { rechargeAt: null } }
    },
  }
}

async function beginRecharge(tx: Context, customerRef: string): Promise<Payment | undefined> {
  if (!(await tx.ledger(claimMark(customerRef)))) return undefined
  const recharge = await findRecharge(tx.db, customerRef)
  const card = await savedCard(tx.db, customerRef)
  if (recharge?.status !== 'active' || !card) return undefined

  // Calls that cross the threshold together all mark the wallet. One charge at a time serves them all.
  const { amount, monthlyCap } = recharge
  const { spent, hasPending } = await chargesThisMonth(tx, customerRef)
  if (hasPending || (monthlyCap !== null && spent + amount > monthlyCap)) return undefined

  const description = `${formatMoney(amount, tx.merchant.currency)} of credit, by auto-recharge`
  const details = { description, cardId: card.id }
  return createPayment(tx, {
    customerRef,
    purpose: 'auto_recharge',
    channel: 'saved_card',
    amount,
    details,
  })
}

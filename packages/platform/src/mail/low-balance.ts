import { formatCredits } from '@solvapay/core'
import type { Transaction } from '../environment.js'
import { portalPath } from '../portal/paths.js'
import { chargesThisMonth } from '../recharge/month.js'
import { DAY } from '../time.js'
import { findRecipient, queueLetter } from './letters.js'

const QUIET_PERIOD = DAY

/** The caller holds the customer's lock. */
export async function mailLowBalance(
  tx: Transaction,
  customerRef: string,
  cause: 'spending' | 'failed_recharge',
): Promise<void> {
  const recipient = await findRecipient(tx, customerRef)
  if (!recipient) return
  if (cause === 'spending' && (await willRecharge(tx, customerRef))) return
  if (!(await claimWarning(tx, customerRef))) return

  const { balance } = await tx.db
    .selectFrom('wallets')
    .select('balance')
    .where('customerRef', '=', customerRef)
    .executeTakeFirstOrThrow()
  const { name, currency } = tx.merchant
  const remedy =
    cause === 'spending'
      ? `Add credit, or set up auto-recharge:\n${tx.url}${portalPath()}`
      : `Auto-recharge could not charge your card. Check it, or save another:\n${tx.url}${portalPath('/card')}`
  await queueLetter(tx, recipient, {
    subject: `Your balance at ${name} is low`,
    paragraphs: [
      `You have ${formatCredits(balance, currency)} left. A call that costs more than your balance is refused.`,
      remedy,
    ],
  })
}

async function willRecharge(tx: Transaction, customerRef: string): Promise<boolean> {
  const recharge = await tx.db
    .selectFrom('autoRecharges')
    .select(['amount', 'monthlyCap'])
    .where('customerRef', '=', customerRef)
    .where('status', '=', 'active')
    .executeTakeFirst()
  if (!recharge) return false
  if (recharge.monthlyCap === null) return true
  return (await chargesThisMonth(tx, customerRef)).paid + recharge.amount <= recharge.monthlyCap
}

/** Answers false if the customer has been warned lately. */
async function claimWarning({ db, clock }: Transaction, customerRef: string): Promise<boolean> {
  const warnedAt = clock.now()
  const claimed = await db
    .insertInto('balanceWarnings')
    .values({ customerRef, warnedAt })
    .onConflict((conflict) =>
      conflict
        .column('customerRef')
        .doUpdateSet({ warnedAt })
        .where('balanceWarnings.warnedAt', '<=', warnedAt - QUIET_PERIOD),
    )
    .returning('customerRef')
    .executeTakeFirst()
  return claimed !== undefined
}

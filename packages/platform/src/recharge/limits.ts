import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import type { Context } from '../context.js'
import type { RechargeRow } from '../db/schema.js'
import { inspect } from '../ledger/operation.js'
import type { Payment } from '../payments/payment.js'
import { chargesThisMonth } from './month.js'
import { findRecharge } from './settings.js'

/**
 * Whether the customer's settings allow one top-up now: their balance is under the threshold, or
 * that top-up would lift it to `neededCredits`. The caller holds their lock.
 */
export async function allowsTopUp(
  tx: Context,
  { customerRef, status, threshold, amount, monthlyCap }: RechargeRow,
  neededCredits = 0,
): Promise<boolean> {
  if (status !== 'active') return false
  const balance = await tx.ledger(inspect(customerRef, ({ wallet }) => wallet.balance))
  const isLow = balance < threshold * CREDITS_PER_MINOR_UNIT
  const lacking = neededCredits - balance
  const meetsNeed = lacking > 0 && lacking <= amount * CREDITS_PER_MINOR_UNIT
  if (!isLow && !meetsNeed) return false
  return (
    monthlyCap === null || (await chargesThisMonth(tx, customerRef)).paid + amount <= monthlyCap
  )
}

/** Whether an auto-recharge that is on record would still be begun now. */
export async function isRechargeWanted(tx: Context, payment: Payment): Promise<boolean> {
  const recharge = await findRecharge(tx.db, payment.customerRef)
  if (recharge?.amount !== payment.amount) return false
  return allowsTopUp(tx, recharge, payment.details.neededCredits)
}

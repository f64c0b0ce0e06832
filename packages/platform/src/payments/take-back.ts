import { CREDITS_PER_MINOR_UNIT, isPack } from '@solvapay/core'
import type { Context } from '../context.js'
import type { ReversalRow } from '../db/schema.js'
import { clawBack } from '../ledger/rules/credits.js'
import { givePackBack, takeBackPack } from '../purchases/rules/packs.js'
import {
  type RevocationCause,
  restorePurchase,
  revokePurchase,
} from '../purchases/rules/revocation.js'
import { undoRequest } from '../quotes/paid.js'
import { buysCredits, type Payment, updatePayment } from './payment.js'

// What a payment's refunds and disputes take back is always worked out from all of them together,
// so the order in which we hear of them, and how often, makes no difference.

/** Follows a change in a payment's reversals. The caller holds the customer's lock. */
export async function takeBack(
  tx: Context,
  payment: Payment,
  reversals: { before: ReversalRow[]; after: ReversalRow[] },
): Promise<void> {
  const standing = reversals.after.filter(stands)
  const reversedAmount = Math.min(payment.amount, sumOf(standing))
  const cause = standing.some(({ kind }) => kind === 'dispute') ? 'dispute' : 'refund'

  let { reclaimedCredits, reclaimedUnits } = payment
  if (buysCredits(payment) && reversedAmount !== payment.reversedAmount) {
    reclaimedCredits = await tx.ledger(
      clawBack(payment.customerRef, {
        paymentRef: payment.reference,
        owedBefore: payment.reversedAmount * CREDITS_PER_MINOR_UNIT,
        owed: reversedAmount * CREDITS_PER_MINOR_UNIT,
        reclaimed: reclaimedCredits,
        description: reversedAmount > payment.reversedAmount ? cause : 'returned',
      }),
    )
  }

  const wasUndone = undoesPlan(payment, reversals.before)
  const isUndone = undoesPlan(payment, reversals.after)
  if (isUndone && !wasUndone) reclaimedUnits = await takeBackPlan(tx, payment, cause)
  const { quote } = payment.details
  if (isUndone && quote) await undoRequest(tx, quote.requestId, payment)
  if (wasUndone && !isUndone) {
    await givePlanBack(tx, payment)
    reclaimedUnits = 0
  }
  await updatePayment(tx.db, payment, { reversedAmount, reclaimedCredits, reclaimedUnits })
}

/**
 * A part refund is a gesture, and leaves the plan alone. So does one that the processor has yet to
 * accept, since it may refuse.
 */
function undoesPlan({ amount }: Payment, reversals: ReversalRow[]): boolean {
  const accepted = reversals.filter(({ processorId }) => processorId !== null)
  return sumOf(accepted.filter(stands)) >= amount
}

/** Answers with the micro-units taken, which only a pack has. */
async function takeBackPlan(
  tx: Context,
  payment: Payment,
  cause: RevocationCause,
): Promise<number> {
  const { customerRef, purchaseRef, details } = payment
  if (!purchaseRef || !details.plan) return 0
  const key = { customerRef, reference: purchaseRef }
  const { terms } = details.plan
  if (isPack(terms)) return tx.ledger(takeBackPack(key, terms, cause))
  await tx.ledger(revokePurchase(key, payment.reference, cause))
  return 0
}

async function givePlanBack(tx: Context, payment: Payment): Promise<void> {
  const { customerRef, purchaseRef, details } = payment
  if (!purchaseRef || !details.plan) return
  const key = { customerRef, reference: purchaseRef }
  if (isPack(details.plan.terms)) await tx.ledger(givePackBack(key, payment.reclaimedUnits))
  else await tx.ledger(restorePurchase(key, payment.reference))
}

function stands({ status }: ReversalRow): boolean {
  return status !== 'failed'
}

function sumOf(reversals: ReversalRow[]): number {
  return reversals.reduce((sum, { amount }) => sum + amount, 0)
}

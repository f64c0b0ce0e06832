import { CREDITS_PER_MINOR_UNIT } from '@solvapay/core'
import { retriedNow } from '../../purchases/purchase.js'
import { type Account, assertNotDeleted, spendableCredits } from '../account.js'
import type { NewEntry, Operation } from '../operation.js'

type Deposit = Pick<NewEntry, 'credits' | 'description' | 'paymentRef'> & {
  kind: 'grant' | 'topup'
}

/** Adds credits to a wallet, and answers with what can then be spent. */
export function addCredits(customerRef: string, deposit: Deposit): Operation<number> {
  return {
    customer: { customerRef },
    decide(account, facts) {
      if (deposit.kind === 'grant') assertNotDeleted(account)
      const credits = spendableCredits(account) + deposit.credits
      return {
        outcome: credits,
        entries: [{ reference: facts.newReference(deposit.kind), ...deposit }],
        purchases: renewableWith(account, credits).map((purchase) =>
          retriedNow(purchase, facts.now),
        ),
      }
    },
  }
}

/** Overdue plans that the wallet now covers need not wait for their next retry. */
function renewableWith(account: Account, credits: number) {
  return [...account.purchases.values()].filter(
    ({ status, funding, terms }) =>
      status === 'past_due' &&
      funding === 'wallet' &&
      terms.price * CREDITS_PER_MINOR_UNIT <= credits,
  )
}

/** How much of a top-up has gone back to the card, and how much of that has left the wallet. */
interface Clawback {
  paymentRef: string
  /** The credits that the reversed amount bought: before this change, and after it. */
  owedBefore: number
  owed: number
  reclaimed: number
  description: string
}

/**
 * Takes back the credits of a refund or dispute, as far as they are unspent, and records the rest as
 * a shortfall. If the money returns to us, the shortfall is cleared first. Answers with the credits
 * reclaimed in all.
 */
export function clawBack(customerRef: string, clawback: Clawback): Operation<number> {
  const { paymentRef, owedBefore, owed, reclaimed, description } = clawback
  return {
    customer: { customerRef },
    decide(account, facts) {
      const taken =
        owed > owedBefore
          ? Math.min(owed - owedBefore, spendableCredits(account))
          : Math.min(0, owed - reclaimed)
      const entry: NewEntry = {
        reference: facts.newReference('refund'),
        kind: 'refund',
        credits: 0 - taken,
        unbilledCredits: owed - owedBefore - taken,
        paymentRef,
        description,
      }
      return { outcome: reclaimed + taken, entries: [entry] }
    },
  }
}

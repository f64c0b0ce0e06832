import { spendableCredits } from '../account.js'
import type { NewEntry, Operation } from '../operation.js'

type Deposit = Pick<NewEntry, 'credits' | 'description' | 'paymentRef'> & {
  kind: 'grant' | 'topup'
}

/** Adds credits to a wallet, and answers with what can then be spent. */
export function addCredits(customerRef: string, deposit: Deposit): Operation<number> {
  return {
    customer: { customerRef },
    decide: (account, facts) => ({
      outcome: spendableCredits(account) + deposit.credits,
      entries: [{ reference: facts.newReference(deposit.kind), ...deposit }],
    }),
  }
}

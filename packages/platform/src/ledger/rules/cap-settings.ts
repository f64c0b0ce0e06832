import type { SpendCaps, SpendCapsInput } from '@solvapay/core'
import { assertNotDeleted } from '../account.js'
import { inspect, type Operation } from '../operation.js'
import { spentSoFar } from './caps.js'

/** A cap that is left out is lifted. Holds that are already open keep their funds. */
export function setSpendCaps(customerRef: string, caps: SpendCapsInput): Operation<void> {
  const { perCall = null, perDay = null, perMonth = null } = caps
  return {
    customer: { customerRef },
    decide(account) {
      assertNotDeleted(account)
      const wallet = { capPerCall: perCall, capPerDay: perDay, capPerMonth: perMonth }
      return { outcome: undefined, wallet }
    },
  }
}

export function readSpendCaps(customerRef: string): Operation<SpendCaps> {
  return inspect(customerRef, ({ wallet }, { now }) => {
    const { today, thisMonth } = spentSoFar(wallet, now)
    return {
      customerRef,
      perCall: wallet.capPerCall ?? undefined,
      perDay: wallet.capPerDay ?? undefined,
      perMonth: wallet.capPerMonth ?? undefined,
      spentToday: today,
      spentThisMonth: thisMonth,
      heldCredits: wallet.held,
    }
  })
}

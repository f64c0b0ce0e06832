import type { SpendCaps, SpendCapsInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { route } from '../http/route.js'
import { assertNotDeleted } from './account.js'
import { inspect, type Operation } from './operation.js'
import { spentSoFar } from './rules/caps.js'

const path = '/v1/sdk/customers/:customerRef/spend-caps'
const params = z.object({ customerRef: wire.identifier })

export const capRoutes = [
  route({
    method: 'GET',
    path,
    summary: "Read a customer's spend caps, and what counts against them",
    params,
    response: wire.spendCaps,
    handle: ({ context, params }) => context.ledger(readSpendCaps(params.customerRef)),
  }),

  route({
    method: 'PUT',
    path,
    summary: 'Replace the spend caps. Call it only on the word of the customer themselves',
    params,
    body: wire.spendCapsInput,
    response: wire.spendCaps,
    handle: ({ params: { customerRef }, body, write }) =>
      write(async (tx) => {
        await tx.ledger(setSpendCaps(customerRef, body))
        return tx.ledger(readSpendCaps(customerRef))
      }),
  }),
]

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

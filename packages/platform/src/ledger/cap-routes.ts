import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { route } from '../http/route.js'
import { readSpendCaps, setSpendCaps } from './rules/cap-settings.js'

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

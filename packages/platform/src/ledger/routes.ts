import { toMicroUnits } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { Remedies } from '../checkout/remedies.js'
import { route } from '../http/route.js'
import { countGates } from '../statistics/gates.js'
import { readEntries } from './entries.js'
import { answerHoldBatch } from './hold-batch.js'
import { inspect } from './operation.js'
import { addCredits } from './rules/credits.js'
import { checkLimits } from './rules/standing.js'
import { balanceView, entryView } from './views.js'

const customerPath = z.object({ customerRef: wire.identifier })

export const ledgerRoutes = [
  route({
    method: 'GET',
    path: '/v1/sdk/customers/:customerRef/balance',
    summary: 'Read what a customer can spend',
    params: customerPath,
    response: wire.balance,
    handle: ({ context, params }) =>
      context.ledger(
        inspect(params.customerRef, (account) => balanceView(account, context.merchant.currency)),
      ),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/customers/:customerRef/credits',
    summary: 'Grant credits',
    params: customerPath,
    body: wire.grantInput,
    response: wire.grant,
    handle: ({ params: { customerRef }, body: { credits, reason }, write }) =>
      write(async (tx) => {
        const deposit = { kind: 'grant', credits, description: reason ?? null } as const
        const balance = await tx.ledger(addCredits(customerRef, deposit))
        return { success: true, customerRef, credits, balance, reason }
      }),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/customers/:customerRef/ledger',
    summary: "List a customer's entries, newest first",
    params: customerPath,
    query: wire.pageQuery,
    response: wire.ledgerPage,
    async handle({ context, params, query }) {
      const { entries, total } = await readEntries(context, params.customerRef, query)
      return { entries: entries.map(entryView), total, ...query }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/limits',
    summary: 'Ask whether a customer may use a product, reserving nothing',
    body: wire.limitsInput,
    response: wire.limits,
    async handle({ context, body }) {
      const units = toMicroUnits(body.units ?? 1)
      const standing = await context.ledger(checkLimits(body.customerRef, body.productRef, units))
      const limits = await new Remedies(context).limitsOf(standing, {
        planRef: body.planRef,
        meterName: body.meterName ?? body.usageType,
        withCheckout: body.includeCheckoutSession ?? false,
      })
      // Only a caller who asks for a link is about to show a gate.
      if (body.includeCheckoutSession) await countGates(context, [limits])
      return limits
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/holds',
    summary: 'Place, extend, capture and release holds',
    body: wire.holdBatchInput,
    response: wire.holdBatchAnswer,
    handle: ({ context, body, log }) => answerHoldBatch(context, body.operations, log),
  }),
]

import { toMicroUnits, type UsageInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Context } from '../context.js'
import { notFound } from '../errors.js'
import { once } from '../http/idempotency.js'
import { route } from '../http/route.js'
import { recordUsage, type UsageReport } from './rules/usage.js'

export const usageRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/usages',
    summary: 'Record usage that had no hold',
    body: wire.usageInput,
    response: wire.usageReceipt,
    async handle({ context, body, idempotencyKey }) {
      // The key is kept on the entry, so a repeat is known for as long as the books exist.
      const event = { ...body, idempotencyKey: body.idempotencyKey ?? idempotencyKey }
      const report = await toReport(context, event)
      const recorded = await (idempotencyKey === undefined
        ? context.ledger(recordUsage(report))
        : recordUnderHeaderKey(context, idempotencyKey, report))
      return { success: true, ...recorded }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/usages/bulk',
    summary: 'Record many usage events: all of them, or none',
    body: wire.bulkUsageInput,
    response: wire.bulkUsageReceipt,
    handle: ({ body, write }) =>
      write(async (tx) => {
        const operations = []
        for (const event of body.events) operations.push(recordUsage(await toReport(tx, event)))
        const results = await tx.ledgerAll(operations)
        const repeats = results.filter(
          ({ creditDebit }) => creditDebit?.debited === false && creditDebit.reason === 'duplicate',
        )
        return { success: true, inserted: results.length - repeats.length, results }
      }),
  }),
]

/** A header's key is also claimed among all writes, as any other route's is. Notes may differ on a retry. */
function recordUnderHeaderKey(context: Context, key: string, report: UsageReport) {
  const { notes: _notes, ...request } = report
  return context.transaction(async (tx) => {
    await once(tx, key, ['usage', request], async () => null)
    return tx.ledger(recordUsage(report))
  })
}

async function toReport(context: Context, event: UsageInput): Promise<UsageReport> {
  const { actionType, errorMessage, metadata, duration, timestamp } = event
  const details = JSON.stringify({ actionType, errorMessage, metadata, duration, timestamp })
  return {
    customerRef: event.customerRef,
    productRef: event.productRef ?? (await productOfPurchase(context, event)),
    purchaseRef: event.purchaseRef,
    units: toMicroUnits(event.units ?? 1),
    outcome: event.outcome ?? 'success',
    notes: {
      idempotencyKey: event.idempotencyKey ?? null,
      tool: event.tool ?? null,
      meterName: event.meterName ?? null,
      description: event.description ?? null,
      details: details === '{}' ? null : details,
    },
  }
}

async function productOfPurchase(
  { db }: Context,
  { customerRef, purchaseRef }: UsageInput,
): Promise<string | undefined> {
  if (purchaseRef === undefined) return undefined
  const purchase = await db
    .selectFrom('purchases')
    .select('productRef')
    .where('reference', '=', purchaseRef)
    .where('customerRef', '=', customerRef)
    .executeTakeFirst()
  if (!purchase) throw notFound('Purchase', purchaseRef)
  return purchase.productRef
}

import * as z from 'zod'
import { freeForm, identifier, text, units } from './fields.js'

const usageOutcome = z.enum(['success', 'paywall', 'fail'])

/** The schema of `UsageInput`. */
export const usageInput = z.object({
  customerRef: identifier,
  productRef: identifier.optional(),
  purchaseRef: identifier.optional(),
  actionType: z.enum(['api_call', 'transaction', 'hour', 'email', 'storage', 'custom']).optional(),
  units: units.optional(),
  outcome: usageOutcome.optional(),
  meterName: identifier.optional(),
  tool: identifier.optional(),
  description: text(2000).optional(),
  errorMessage: text(2000).optional(),
  metadata: freeForm.optional(),
  duration: z.number().min(0).optional(),
  timestamp: z.iso.datetime({ offset: true }).optional(),
  idempotencyKey: identifier.optional(),
})

/** Up to 1,000 usage events. */
export const bulkUsageInput = z.object({ events: z.array(usageInput).min(1).max(1000) })

const creditDebit = z.union([
  z.object({
    debited: z.literal(true),
    amount: z.number(),
    unitsRemaining: z.number(),
    unbilledCredits: z.number().optional(),
    autoRecharge: z.object({ triggered: z.boolean() }).optional(),
  }),
  z.object({
    debited: z.literal(false),
    reason: z.enum([
      'duplicate',
      'no_product_ref',
      'customer_not_found',
      'no_active_purchase',
      'plan_not_credit_based',
    ]),
  }),
])

const recorded = z.object({ reference: z.string(), creditDebit: creditDebit.optional() })

/** The schema of `UsageReceipt`. */
export const usageReceipt = recorded.extend({ success: z.boolean() })

/** The schema of `BulkUsageReceipt`. */
export const bulkUsageReceipt = z.object({
  success: z.boolean(),
  inserted: z.int(),
  results: z.array(recorded),
})

/** How recorded work ended. */
export type UsageOutcome = z.infer<typeof usageOutcome>
/** Work to record that had no hold. */
export type UsageInput = z.infer<typeof usageInput>
/** What a usage event took from the wallet, or why it took nothing. */
export type UsageReceipt = z.infer<typeof usageReceipt>
/** What became of each of several usage events. */
export type BulkUsageReceipt = z.infer<typeof bulkUsageReceipt>

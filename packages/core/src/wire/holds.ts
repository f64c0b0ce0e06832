import * as z from 'zod'
import { MAX_HOLD_OPERATIONS } from '../constants.js'
import { identifier, isoTime, units } from './fields.js'
import { limits } from './limits.js'

const DAY_MS = 24 * 60 * 60 * 1000

/** How long from now the hold lasts. A duration, so that the caller's clock does not matter. */
export const holdTtlMs = z
  .int()
  .min(100)
  .max(30 * DAY_MS)

/** A hold belongs to a customer, who may be named by the merchant's own id for them. */
const holdKey = z.object({
  id: identifier,
  customerRef: identifier.optional(),
  externalRef: identifier.optional(),
})

/** The schema of `HoldOperation`. */
export const holdOperation = z
  .discriminatedUnion('op', [
    holdKey.extend({
      op: z.literal('hold'),
      productRef: identifier,
      planRef: identifier.optional(),
      units,
      ttlMs: holdTtlMs,
      tool: identifier.optional(),
      meterName: identifier.optional(),
    }),
    holdKey.extend({ op: z.literal('extend'), ttlMs: holdTtlMs }),
    holdKey.extend({ op: z.literal('capture'), units: units.optional() }),
    holdKey.extend({ op: z.literal('release') }),
  ])
  .refine(
    (operation) => (operation.customerRef === undefined) !== (operation.externalRef === undefined),
    'Give exactly one of customerRef and externalRef',
  )

/** The operations are checked one by one against `holdOperation`, so that a bad one fails alone. */
export const holdBatchInput = z.object({
  operations: z.array(z.unknown()).min(1).max(MAX_HOLD_OPERATIONS),
})

const holdStatus = z.enum(['open', 'captured', 'released', 'expired'])

const hold = z.object({
  id: z.string(),
  status: holdStatus,
  units: z.number(),
  credits: z.int(),
  expiresAt: isoTime,
  /** What the capture came to. */
  charge: z.object({ units: z.number(), credits: z.int(), unbilledUnits: z.number() }).optional(),
})

/** A `hold` operation answers with `limits`, and with no `hold` if it was refused. */
const holdAnswer = z.object({
  customerRef: z.string(),
  hold: hold.optional(),
  limits: limits.optional(),
})

/** The schema of `ErrorBody`. */
export const errorBody = z.object({
  statusCode: z.int(),
  error: z.string().optional(),
  code: z.string().optional(),
  message: z.string(),
})

/** The schema of `HoldBatchAnswer`. */
export const holdBatchAnswer = z.object({
  results: z.array(z.union([holdAnswer, z.object({ error: errorBody })])),
})

/** Places, extends, captures or releases a hold. */
export type HoldOperation = z.infer<typeof holdOperation>
/** Whether a hold is open, or how it ended. */
export type HoldStatus = z.infer<typeof holdStatus>
/** Funds that are reserved for one call. */
export type Hold = z.infer<typeof hold>
/** The outcome of one hold operation. */
export type HoldAnswer = z.infer<typeof holdAnswer>
/** An outcome or an error for each hold operation, in order. */
export type HoldBatchAnswer = z.infer<typeof holdBatchAnswer>
/** The body of the API's refusals. */
export type ErrorBody = z.infer<typeof errorBody>

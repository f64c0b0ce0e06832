import * as z from 'zod'
import { anyObject, isoTime, pageFields, text } from './fields.js'

export const balance = z.object({
  customerRef: z.string(),
  /** What can be spent now: open holds are taken off. */
  credits: z.number(),
  heldCredits: z.number().optional(),
  displayCurrency: z.string(),
  creditsPerMinorUnit: z.number(),
  displayExchangeRate: z.number(),
  display: z
    .object({
      amountMajor: z.number(),
      currency: z.string(),
      formatted: z.string(),
      exchangeRate: z.number(),
      rateSource: z.string(),
    })
    .optional(),
})

export const grantInput = z.object({
  credits: z.int().min(1),
  reason: text(500).optional(),
})

export const grant = z.object({
  success: z.boolean(),
  customerRef: z.string(),
  credits: z.number(),
  balance: z.number(),
  reason: z.string().optional(),
})

const cap = z.int().min(0).optional()

/** In credits. A misspelt field is refused, since it would otherwise lift the cap. */
export const spendCapsInput = z.strictObject({ perCall: cap, perDay: cap, perMonth: cap })

export const spendCaps = z.object({
  customerRef: z.string(),
  ...spendCapsInput.shape,
  spentToday: z.int(),
  spentThisMonth: z.int(),
  /** Counts against both periods as well. */
  heldCredits: z.int(),
})

export const entryKind = z.enum(['grant', 'topup', 'usage', 'plan', 'refund'])

export const ledgerEntry = z.object({
  reference: z.string(),
  /** Counts the customer's entries from 1, with no gaps. */
  sequence: z.int(),
  kind: entryKind,
  /** The change to the wallet: negative when it pays. */
  credits: z.int(),
  balanceAfter: z.int(),
  units: z.number().optional(),
  allowanceUnits: z.number().optional(),
  unbilledUnits: z.number().optional(),
  unbilledCredits: z.int().optional(),
  outcome: z.string().optional(),
  productRef: z.string().optional(),
  paymentRef: z.string().optional(),
  tool: z.string().optional(),
  meterName: z.string().optional(),
  description: z.string().optional(),
  /** What else a usage report said: its action type, metadata, duration and time. */
  details: anyObject.optional(),
  createdAt: isoTime,
})

export const ledgerPage = z.object({ entries: z.array(ledgerEntry), ...pageFields })

export type Balance = z.infer<typeof balance>
export type Grant = z.infer<typeof grant>
export type SpendCapsInput = z.infer<typeof spendCapsInput>
export type SpendCaps = z.infer<typeof spendCaps>
export type EntryKind = z.infer<typeof entryKind>
export type LedgerEntry = z.infer<typeof ledgerEntry>
export type LedgerPage = z.infer<typeof ledgerPage>

import * as z from 'zod'
import { anyObject, isoTime, pageFields, text } from './fields.js'

/** The schema of `Balance`. */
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

/** The credits to give, and why. */
export const grantInput = z.object({
  credits: z.int().min(1),
  reason: text(500).optional(),
})

/** The schema of `Grant`. */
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

/** The schema of `SpendCaps`. */
export const spendCaps = z.object({
  customerRef: z.string(),
  ...spendCapsInput.shape,
  spentToday: z.int(),
  spentThisMonth: z.int(),
  /** Counts against both periods as well. */
  heldCredits: z.int(),
})

const entryKind = z.enum(['grant', 'topup', 'usage', 'plan', 'refund'])

const ledgerEntry = z.object({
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

/** The schema of `LedgerPage`. */
export const ledgerPage = z.object({ entries: z.array(ledgerEntry), ...pageFields })

/** A customer's wallet, in credits. */
export type Balance = z.infer<typeof balance>
/** Credits that were given free of charge, and the balance afterwards. */
export type Grant = z.infer<typeof grant>
/** The most that may leave a wallet in a call, a day and a month, in credits. */
export type SpendCapsInput = z.infer<typeof spendCapsInput>
/** A customer's own caps and what they have spent, in credits. */
export type SpendCaps = z.infer<typeof spendCaps>
/** Why a ledger entry was made. */
export type EntryKind = z.infer<typeof entryKind>
/** One line of a customer's ledger, which never changes. */
export type LedgerEntry = z.infer<typeof ledgerEntry>
/** Some of a customer's ledger entries, newest first. */
export type LedgerPage = z.infer<typeof ledgerPage>

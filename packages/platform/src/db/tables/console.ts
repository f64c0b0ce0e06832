// The console's figures and its log. A day is the moment at which it begins, in UTC.

export interface ConsoleTables {
  tallies: TallyRow
  dailyUsage: DailyUsageRow
  activeDays: ActiveDayRow
  dailyGates: DailyGateRow
  adminActions: AdminActionRow
}

/** How far a customer's entries have been added to the daily figures. */
export interface TallyRow {
  customerRef: string
  entryCount: number
  lastActiveDay: number
}

/** Sums of the usage entries that succeeded. An unnamed product or tool is the empty text. */
export interface DailyUsageRow {
  day: number
  productRef: string
  tool: string
  calls: number
  /** Those that the wallet, or a plan with a price, paid for. */
  paidCalls: number
  credits: number
}

/**
 * How many customers made a call on a day, by the day of their call before that (0 for none). Those
 * whose previous day lies before a period are its distinct customers, each counted once.
 */
export interface ActiveDayRow {
  day: number
  previousDay: number
  customers: number
}

export interface DailyGateRow {
  day: number
  state: string
  gates: number
}

/** Something that was done in the console. */
export interface AdminActionRow {
  reference: string
  /** Counts up with time, for the order. */
  sequence: number
  actor: string
  address: string
  action: string
  customerRef: string | null
  createdAt: number
}

import { DAY, dayOf, monthOf, nextMonth } from '../../time.js'
import type { Account, Entry, Wallet } from '../account.js'
import { isSpending } from '../credit-events.js'
import type { Funds } from './price.js'

// A cap limits what leaves the wallet. Spending counts when it is captured, and until then as an
// open hold, whichever day that was placed on.

export interface CapStanding {
  period: 'call' | 'day' | 'month'
  credits: number
  /** What may still be spent under it. */
  left: number
  resetsAt: number | null
}

type Counters = Pick<Wallet, 'spendDay' | 'daySpend' | 'spendMonth' | 'monthSpend'>

/** What has been captured or paid from the wallet in the current UTC day and month. */
export function spentSoFar(wallet: Counters, now: number): { today: number; thisMonth: number } {
  return {
    today: wallet.spendDay >= dayOf(now) ? wallet.daySpend : 0,
    thisMonth: wallet.spendMonth >= monthOf(now) ? wallet.monthSpend : 0,
  }
}

/** The customer's caps, the one that lasts longest first. `ownHold` is the part of what is held that the spender brings along. */
export function capsOf({ wallet }: Account, now: number, ownHold = 0): CapStanding[] {
  const { capPerCall, capPerDay, capPerMonth } = wallet
  if (capPerCall === null && capPerDay === null && capPerMonth === null) return []

  const { today, thisMonth } = spentSoFar(wallet, now)
  const held = wallet.held - ownHold
  const caps = [
    { period: 'call', credits: capPerCall, used: 0, resetsAt: null },
    { period: 'month', credits: capPerMonth, used: thisMonth + held, resetsAt: nextMonth(now) },
    { period: 'day', credits: capPerDay, used: today + held, resetsAt: dayOf(now) + DAY },
  ] as const
  return caps.flatMap(({ credits, used, ...cap }) =>
    credits === null ? [] : [{ ...cap, credits, left: Math.max(0, credits - used) }],
  )
}

/** The most that one call may take under all of these caps. */
export function roomUnder(caps: CapStanding[]): number {
  return caps.reduce((room, { left }) => Math.min(room, left), Number.POSITIVE_INFINITY)
}

/** Funds as far as the caps let them be spent. What was held stays good, even if a cap has been lowered since. */
export function withinCaps(funds: Funds, caps: CapStanding[], heldCredits = 0): Funds {
  return { ...funds, credits: Math.min(funds.credits, Math.max(heldCredits, roomUnder(caps))) }
}

/** Adds an entry to the day's and the month's spending. */
export function countSpending(counters: Counters, entry: Entry): void {
  if (!isSpending(entry)) return
  const [day, month] = [dayOf(entry.createdAt), monthOf(entry.createdAt)]
  if (day > counters.spendDay) Object.assign(counters, { spendDay: day, daySpend: 0 })
  if (month > counters.spendMonth) Object.assign(counters, { spendMonth: month, monthSpend: 0 })
  // A process whose clock is behind may still be writing to the period that another has closed.
  if (day === counters.spendDay) counters.daySpend -= entry.credits
  if (month === counters.spendMonth) counters.monthSpend -= entry.credits
}

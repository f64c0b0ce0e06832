import type { BillingCycle } from '@solvapay/core'
import { DAY } from '../time.js'

const MONTHS = { monthly: 1, quarterly: 3, yearly: 12 }

export interface Period {
  start: number
  end: number
}

/**
 * The period that contains `time`, counted on the UTC calendar from `anchor`. Each boundary is
 * computed from the anchor itself, so 31 January leads to 28 February and then 31 March.
 */
export function periodAt(anchor: number, cycle: BillingCycle, time: number): Period {
  const longestPeriod = cycle === 'weekly' ? 7 * DAY : MONTHS[cycle] * 31 * DAY
  let index = Math.max(0, Math.floor((time - anchor) / longestPeriod))
  while (boundary(anchor, cycle, index + 1) <= time) index++
  return { start: boundary(anchor, cycle, index), end: boundary(anchor, cycle, index + 1) }
}

function boundary(anchor: number, cycle: BillingCycle, index: number): number {
  if (cycle === 'weekly') return anchor + index * 7 * DAY
  const date = new Date(anchor)
  const month = date.getUTCMonth() + index * MONTHS[cycle]
  const lastDay = new Date(Date.UTC(date.getUTCFullYear(), month + 1, 0)).getUTCDate()
  return date.setUTCMonth(month, Math.min(date.getUTCDate(), lastDay))
}

import type { EntryKind } from '@solvapay/core'
import { event, type NewEvent } from '../events/event.js'
import type { Entry, Wallet } from './account.js'

/** 100 minor units, for a customer who has set no auto-recharge threshold. */
const DEFAULT_LOW_BALANCE = 10_000

const EVENT_FOR_KIND = {
  grant: 'customer.credit.granted',
  topup: 'customer.credit.topped_up',
  usage: 'customer.credit.debited',
  plan: 'customer.credit.debited',
  refund: 'customer.credit.adjusted',
} as const satisfies Record<EntryKind, string>

/** Whether an entry is the customer spending, rather than a correction. */
export function isSpending({ kind, credits }: Entry): boolean {
  return credits < 0 && kind !== 'refund'
}

/** What a merchant hears about an entry. Deriving it here means that no rule can forget to. */
export function creditEvents(entry: Entry, { rechargeBelow }: Wallet): NewEvent[] {
  const { customerRef, credits: amount, balanceAfter: credits, productRef } = entry
  if (amount === 0) return []
  const object = { customerId: customerRef, credits, amount, productRef }
  const events = [event(EVENT_FOR_KIND[entry.kind], customerRef, object)]

  if (isSpending(entry)) {
    const low = rechargeBelow ?? DEFAULT_LOW_BALANCE
    const fellLow = credits < low && credits - amount >= low
    const cannotPayAgain = credits < -amount
    if (fellLow) events.push(event('customer.credit.low_balance', customerRef, object))
    if (cannotPayAgain) events.push(event('customer.credit.exhausted', customerRef, object))
  }
  return events
}

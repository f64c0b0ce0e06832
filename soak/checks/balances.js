import { fromMicroUnits } from '@solvapay/core'
import { WEEKLY_QUOTA } from '../catalog.js'
import { indexBy, sumOf } from './evidence.js'

export function* noBalanceWentNegative({ books }) {
  const ledgers = indexBy(books.entries, (entry) => entry.customer_ref)
  for (const [customerRef, entries] of ledgers.groups) {
    let balance = 0
    for (const { credits, sequence } of entries) {
      balance += credits
      if (balance < 0) yield `${customerRef} had ${balance} credits after entry ${sequence}`
    }
  }
}

export function* noQuotaWasOverrun({ books }) {
  const counted = books.usage.filter((entry) => entry.allowance_key !== null)
  const periods = indexBy(counted, (entry) => `${entry.customer_ref} in ${entry.allowance_key}`)
  for (const [period, entries] of periods.groups) {
    const used = fromMicroUnits(sumOf(entries, (entry) => entry.allowance_units))
    if (used > WEEKLY_QUOTA) yield `${period} used ${used} calls of ${WEEKLY_QUOTA}`
  }
}

export function* noHoldIsLeft({ books }) {
  for (const { id, status } of books.holds) {
    if (status === 'open') yield `the hold ${id} is open`
  }
  for (const { customer_ref, held } of books.wallets) {
    if (held !== 0) yield `${customer_ref} has ${held} credits held`
  }
}

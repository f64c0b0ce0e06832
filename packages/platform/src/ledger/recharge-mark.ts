import type { Entry, Wallet } from './account.js'
import { isSpending } from './credit-events.js'
import type { WalletSettings } from './operation.js'

/** Marks a wallet for auto-recharge, when spending leaves it low or something finds it short. */
export function rechargeMark(
  { balance, rechargeBelow, rechargeDueAt, rechargeFor }: Wallet,
  { entries, shortOf }: { entries: Entry[]; shortOf: number | undefined },
  now: number,
): WalletSettings | undefined {
  if (rechargeBelow === null) return undefined
  const due = { rechargeDueAt: rechargeDueAt ?? now }

  // Held credits count as there, since they may yet be released.
  if (shortOf !== undefined && shortOf > balance) {
    // The smaller of two needs is kept, as the likelier for one top-up to meet.
    const isStillShort = rechargeFor !== null && rechargeFor > balance
    return { ...due, rechargeFor: isStillShort ? Math.min(rechargeFor, shortOf) : shortOf }
  }
  const wasDrawnOn = shortOf !== undefined || entries.some(isSpending)
  return wasDrawnOn && balance < rechargeBelow ? due : undefined
}

import { isPack, MAX_UNITS, toMicroUnits } from '@solvapay/core'
import type { PlanTerms } from '../../catalog/plan.js'
import type { Account } from '../../ledger/account.js'
import type { Decision, Facts, Operation } from '../../ledger/operation.js'
import { allowanceOf, availableFunds, priceOf } from '../../ledger/rules/price.js'
import { hasEnded, type Purchase, packSize } from '../purchase.js'
import { change, onPurchase, type PurchaseKey } from './change.js'
import { type RevocationCause, restore, revoke } from './revocation.js'

// Packs of one plan share a purchase and its allowance, so a running call keeps its units while
// packs come and go.

export function isEmptyPack(purchase: Purchase, account: Account, now: number): boolean {
  if (!isPack(purchase.terms)) return false
  const price = priceOf(purchase, allowanceOf(purchase, now)?.key)
  return availableFunds(account, price).allowanceUnits < toMicroUnits(1)
}

export function addPack(
  purchase: Purchase,
  terms: PlanTerms,
  account: Account,
  facts: Facts,
): Decision<Purchase> {
  // A call that ran across a refund may have used more than was left. The new pack is still whole.
  const before = Math.max(purchase.packUnits, usedUnits(purchase, account, facts.now))
  const packUnits = Math.min(before + packSize(terms), toMicroUnits(MAX_UNITS))
  const larger = { ...purchase, terms, packCount: purchase.packCount + 1, packUnits }
  return change(purchase, larger, facts, 'purchase.updated')
}

/**
 * Takes back a pack whose payment has gone back, as far as its units are unused, and ends the
 * purchase if it was the last. Answers with the micro-units taken.
 */
export function takeBackPack(
  key: PurchaseKey,
  terms: PlanTerms,
  cause: RevocationCause,
): Operation<number> {
  return onPurchase(key, (purchase, account, facts) => {
    const unused = Math.max(0, purchase.packUnits - usedUnits(purchase, account, facts.now))
    const taken = Math.min(packSize(terms), unused)
    const smaller = {
      ...purchase,
      packCount: purchase.packCount - 1,
      packUnits: purchase.packUnits - taken,
    }
    if (hasEnded(purchase)) return { outcome: taken, purchases: [smaller] }
    const decision =
      smaller.packCount === 0
        ? revoke(smaller, cause, facts)
        : change(purchase, smaller, facts, 'purchase.updated')
    return { ...decision, outcome: taken }
  })
}

/** Undoes {@link takeBackPack}, when the refund failed or the dispute was won. */
export function givePackBack(key: PurchaseKey, takenUnits: number): Operation<Purchase> {
  return onPurchase(key, (purchase, account, facts) => {
    const larger = {
      ...purchase,
      packCount: purchase.packCount + 1,
      packUnits: purchase.packUnits + takenUnits,
    }
    if (!hasEnded(purchase)) return change(purchase, larger, facts, 'purchase.updated')
    return restore(larger, account, facts) ?? { outcome: larger, purchases: [larger] }
  })
}

function usedUnits(purchase: Purchase, account: Account, now: number): number {
  const allowance = allowanceOf(purchase, now)
  return (allowance && account.allowances.get(allowance.key)?.used) ?? 0
}

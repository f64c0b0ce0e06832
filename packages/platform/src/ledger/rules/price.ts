import {
  costInCredits,
  includedUnits,
  isPack,
  microUnitsPaidBy,
  toMicroUnits,
} from '@solvapay/core'
import { allowancePeriod, type Purchase } from '../../purchases/purchase.js'
import { type Account, type Hold, spendableCredits } from '../account.js'
import type { Decision } from '../operation.js'

/**
 * How units are paid for: first from an allowance, if there is a key (up to its limit, or without
 * end if that is null), and then from the wallet, if there is a price per unit.
 */
export type Price = Pick<Hold, 'allowanceKey' | 'allowanceLimit' | 'creditsPerUnit'>

/** What can be spent at a price. */
export interface Funds {
  allowanceUnits: number
  credits: number
}

/** How far funds go towards a quantity. */
export interface Split extends Funds {
  /** The credits that the wallet was asked for, whether or not it had them. */
  cost: number
  unbilledUnits: number
  unbilledCredits: number
}

/** The allowance that a purchase draws on at this moment. */
export function allowanceOf(purchase: Purchase, now: number): Decision<unknown>['allowance'] {
  if (includedUnits(purchase.terms) === 0) return undefined
  // A free allowance belongs to the plan, so that leaving and coming back does not refill it.
  const isFree = purchase.terms.price === 0
  const owner = isFree ? `${purchase.productRef}/${purchase.planRef}` : purchase.reference
  const period = allowancePeriod(purchase, now)
  return period
    ? { key: `${owner}/${period.start}-${period.end}`, endsAt: period.end }
    : { key: owner, endsAt: null }
}

export function priceOf(purchase: Purchase, allowanceKey: string | undefined): Price {
  return {
    allowanceKey: allowanceKey ?? null,
    allowanceLimit: allowanceKey ? allowanceLimitOf(purchase) : null,
    creditsPerUnit: purchase.terms.creditsPerUnit ?? null,
  }
}

function allowanceLimitOf({ terms, packUnits }: Purchase): number | null {
  if (isPack(terms)) return packUnits
  const included = includedUnits(terms)
  return Number.isFinite(included) ? toMicroUnits(included) : null
}

/** What the account can spend at this price, beyond what its open holds reserve. */
export function availableFunds(account: Account, price: Price): Funds {
  return { allowanceUnits: allowanceLeft(account, price), credits: spendableCredits(account) }
}

function allowanceLeft(account: Account, { allowanceKey, allowanceLimit }: Price): number {
  if (allowanceKey === null) return 0
  if (allowanceLimit === null) return Number.POSITIVE_INFINITY
  const { used = 0, held = 0 } = account.allowances.get(allowanceKey) ?? {}
  return Math.max(0, allowanceLimit - used - held)
}

/** Pays for as much of `units` as the funds allow. */
export function split(units: number, { creditsPerUnit }: Price, funds: Funds): Split {
  const allowanceUnits = Math.min(units, funds.allowanceUnits)
  const rest = units - allowanceUnits
  if (creditsPerUnit === null) {
    return { allowanceUnits, credits: 0, cost: 0, unbilledUnits: rest, unbilledCredits: 0 }
  }
  const cost = costInCredits(rest, creditsPerUnit)
  const credits = Math.min(cost, funds.credits)
  const unbilledUnits = credits === cost ? 0 : rest - microUnitsPaidBy(credits, creditsPerUnit)
  return { allowanceUnits, credits, cost, unbilledUnits, unbilledCredits: cost - credits }
}

/** The money side of a usage entry. */
export function usageAmounts(units: number, price: Price, paid: Split) {
  return {
    units,
    credits: 0 - paid.credits,
    allowanceKey: price.allowanceKey,
    allowanceUnits: paid.allowanceUnits,
    unbilledUnits: paid.unbilledUnits,
    unbilledCredits: paid.unbilledCredits,
  }
}

import type { UsageOutcome, UsageReceipt } from '@solvapay/core'
import { RequestError } from '../../errors.js'
import { type Account, type Entry, type Hold, latestPurchase } from '../account.js'
import { type Decision, type Facts, type Operation, requireProduct } from '../operation.js'
import { capsOf, withinCaps } from './caps.js'
import { availableFunds, split, usageAmounts } from './price.js'
import { assess, type Standing } from './standing.js'

export interface UsageReport {
  customerRef: string
  productRef: string | undefined
  /** Names the product too. It must be the customer's current purchase. */
  purchaseRef: string | undefined
  units: number
  outcome: UsageOutcome
  /** Holds that were placed for this work, and have just been emptied for it, as they were before. */
  coveringHolds?: Hold[]
  notes: Pick<Entry, 'idempotencyKey' | 'tool' | 'meterName' | 'description' | 'details'>
}

type Recorded = Omit<UsageReceipt, 'success'>

/** Records work that was done with no hold. Like a late capture, it takes only what is available. */
export function recordUsage(report: UsageReport): Operation<Recorded> {
  const key = report.notes.idempotencyKey ?? undefined
  return {
    customer: { customerRef: report.customerRef },
    needs: { productRef: report.productRef, idempotencyKey: key },
    decide(account, facts) {
      const first = key === undefined ? undefined : account.keyedEntries.get(key)
      return first ? repeat(first, report) : record(account, facts, report)
    },
  }
}

function repeat(first: Entry, report: UsageReport): Decision<Recorded> {
  const same =
    first.units === report.units &&
    first.outcome === report.outcome &&
    first.productRef === (report.productRef ?? null)
  if (!same) {
    throw new RequestError(
      409,
      'idempotency_key_reused',
      'This idempotency key was used for usage with another product, quantity or outcome.',
    )
  }
  return {
    outcome: { reference: first.reference, creditDebit: { debited: false, reason: 'duplicate' } },
  }
}

function record(account: Account, facts: Facts, report: UsageReport): Decision<Recorded> {
  const { productRef, units, outcome } = report
  const reference = facts.newReference('usage')
  const entry = {
    reference,
    kind: 'usage' as const,
    credits: 0,
    units,
    outcome,
    productRef: productRef ?? null,
    ...report.notes,
  }

  if (productRef === undefined) {
    const creditDebit = { debited: false, reason: 'no_product_ref' } as const
    return { outcome: { reference, creditDebit }, entries: [entry] }
  }
  requireProduct(facts, productRef)
  if (outcome !== 'success') return { outcome: { reference }, entries: [entry] }

  assertCurrentPurchase(account, productRef, report.purchaseRef)
  const assessed = assess(account, facts, productRef, units)
  const { quote } = assessed.outcome
  const amounts = quote
    ? { ...usageAmounts(units, quote.price, quote.split), purchaseRef: quote.purchase.reference }
    : { unbilledUnits: units }
  return {
    ...assessed,
    outcome: { reference, creditDebit: debitOf(assessed.outcome, account) },
    entries: [{ ...entry, ...(heldAmounts(account, facts, report) ?? amounts) }],
  }
}

/** As in a capture, what was held stays good: at its price, whatever has become of the plan or the caps. */
function heldAmounts(account: Account, { now }: Facts, { units, coveringHolds = [] }: UsageReport) {
  const hold = coveringHolds.at(-1)
  if (!hold) return undefined
  const reserved = coveringHolds.reduce((sum, { credits }) => sum + credits, 0)
  const funds = withinCaps(availableFunds(account, hold), capsOf(account, now), reserved)
  const paid = split(units, hold, funds)
  return { ...usageAmounts(units, hold, paid), purchaseRef: hold.purchaseRef }
}

function assertCurrentPurchase(account: Account, productRef: string, purchaseRef?: string): void {
  if (purchaseRef !== undefined && latestPurchase(account, productRef)?.reference !== purchaseRef) {
    const message = `${purchaseRef} is not this customer's current purchase of ${productRef}.`
    throw new RequestError(400, 'purchase_mismatch', message)
  }
}

function debitOf({ quote, credits }: Standing, { wallet }: Account): Recorded['creditDebit'] {
  if (!quote) return { debited: false, reason: 'no_active_purchase' }
  const { price, split } = quote
  if (price.creditsPerUnit === null) return { debited: false, reason: 'plan_not_credit_based' }
  return {
    debited: true,
    amount: split.credits,
    unitsRemaining: Math.floor((credits - split.credits) / price.creditsPerUnit),
    unbilledCredits: split.unbilledCredits || undefined,
    autoRecharge:
      wallet.rechargeBelow === null
        ? undefined
        : { triggered: wallet.balance - split.credits < wallet.rechargeBelow },
  }
}

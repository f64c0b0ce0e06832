import {
  type Balance,
  CREDITS_PER_MINOR_UNIT,
  currencyDecimals,
  formatCredits,
  fromMicroUnits,
  type Hold as HoldView,
  type LedgerEntry,
  type Limits,
} from '@solvapay/core'
import { toIso } from '../time.js'
import { type Account, type Entry, type Hold, spendableCredits } from './account.js'
import type { Quote, Standing } from './rules/standing.js'

export function balanceView(account: Account, currency: string): Balance {
  const credits = spendableCredits(account)
  return {
    customerRef: account.customerRef,
    credits,
    heldCredits: account.wallet.held,
    displayCurrency: currency,
    creditsPerMinorUnit: CREDITS_PER_MINOR_UNIT,
    displayExchangeRate: 1,
    display: {
      amountMajor: credits / (CREDITS_PER_MINOR_UNIT * 10 ** currencyDecimals(currency)),
      currency,
      formatted: formatCredits(credits, currency),
      exchangeRate: 1,
      rateSource: 'parity',
    },
  }
}

export function limitsView(standing: Standing, currency: string, meterName = 'requests'): Limits {
  const { product, quote, refusal, credits } = standing
  const limits: Limits = {
    withinLimits: refusal === undefined,
    remaining: quote ? unitsLeft(quote) : 0,
    reason: refusal,
    meterName,
    product: { reference: product.reference, name: product.name },
    units: fromMicroUnits(standing.units),
    creditBalance: credits,
    currency,
  }
  if (!quote) return limits

  const { allowanceLimit, creditsPerUnit } = quote.price
  limits.plan = quote.purchase.planRef
  limits.planName = quote.purchase.terms.name
  if (allowanceLimit !== null) {
    limits.limit = fromMicroUnits(allowanceLimit)
    limits.resetsAt = toIso(quote.allowance?.endsAt ?? null)
  }
  if (creditsPerUnit !== null) {
    const remainingUnits = Math.floor(credits / creditsPerUnit)
    limits.cost = quote.split.cost
    limits.creditsPerUnit = creditsPerUnit
    limits.balance = { creditBalance: credits, creditsPerUnit, currency, remainingUnits }
  }
  if (quote.passedCap) {
    const { resetsAt, ...cap } = quote.passedCap
    limits.spendCap = cap
    limits.resetsAt = toIso(resetsAt)
  }
  return limits
}

/** -1 is unlimited. */
export function unitsLeft({ funds, price }: Quote): number {
  if (!Number.isFinite(funds.allowanceUnits)) return -1
  const fromWallet = price.creditsPerUnit ? Math.floor(funds.credits / price.creditsPerUnit) : 0
  return fromMicroUnits(funds.allowanceUnits) + fromWallet
}

export function holdView(hold: Hold): HoldView {
  const view: HoldView = {
    id: hold.id,
    status: hold.status,
    units: fromMicroUnits(hold.units),
    credits: hold.credits,
    expiresAt: toIso(hold.expiresAt),
  }
  if (hold.capturedUnits !== null) {
    view.charge = {
      units: fromMicroUnits(hold.capturedUnits),
      credits: hold.capturedCredits ?? 0,
      unbilledUnits: fromMicroUnits(hold.unbilledUnits ?? 0),
    }
  }
  return view
}

export function entryView(entry: Entry): LedgerEntry {
  const usage = entry.kind === 'usage' && {
    units: fromMicroUnits(entry.units),
    allowanceUnits: fromMicroUnits(entry.allowanceUnits),
    unbilledUnits: fromMicroUnits(entry.unbilledUnits),
  }
  return {
    reference: entry.reference,
    sequence: entry.sequence,
    kind: entry.kind,
    credits: entry.credits,
    balanceAfter: entry.balanceAfter,
    ...usage,
    unbilledCredits: entry.unbilledCredits,
    outcome: entry.outcome ?? undefined,
    productRef: entry.productRef ?? undefined,
    paymentRef: entry.paymentRef ?? undefined,
    tool: entry.tool ?? undefined,
    meterName: entry.meterName ?? undefined,
    description: entry.description ?? undefined,
    details: entry.details === null ? undefined : JSON.parse(entry.details),
    createdAt: toIso(entry.createdAt),
  }
}

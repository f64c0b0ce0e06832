import { currencyDecimals, formatCredits, type SpendCaps } from '@solvapay/core'
import { invalidAmount, type Precision, readFormAmount } from '../money/typed-amount.js'

/** Reads the money in a field, in units of `precision`. An empty field gives nothing. */
export function readOptionalAmount(
  label: string,
  typed: string | undefined,
  currency: string,
  precision: Precision,
): number | undefined {
  return typed === undefined ? undefined : readFormAmount(typed, currency, precision, label)
}

export function readPositiveAmount(
  typed: string | undefined,
  currency: string,
  precision: Precision,
): number {
  const amount = readFormAmount(typed ?? '', currency, precision)
  if (amount > 0) return amount
  throw invalidAmount('The amount must be above zero.')
}

/** An amount as a field shows it, which is read back unchanged. */
export function writeAmount(
  amount: number | null | undefined,
  currency: string,
  precision: Precision,
): string | undefined {
  if (amount === null || amount === undefined) return undefined
  const usual = currencyDecimals(currency)
  const decimals = usual + (precision === 'credit' ? 2 : 0)
  const digits = String(amount).padStart(decimals + 1, '0')
  const whole = digits.slice(0, digits.length - decimals)
  const fraction = digits.slice(whole.length).replace(/0+$/, '').padEnd(usual, '0')
  if (fraction === '') return whole
  // Three decimals could be taken for thousands.
  return `${whole}.${fraction.length === 3 ? `${fraction}0` : fraction}`
}

/** `$1.00 a call, $20.00 a month`, or nothing if there are no caps. */
export function describeCaps(caps: SpendCaps, currency: string): string | undefined {
  const periods = { call: caps.perCall, day: caps.perDay, month: caps.perMonth }
  const parts = Object.entries(periods).flatMap(([period, credits]) =>
    credits === undefined ? [] : [`${formatCredits(credits, currency)} a ${period}`],
  )
  return parts.length > 0 ? parts.join(', ') : undefined
}

import { currencyDecimals, formatCredits, formatMoney } from '@solvapay/core'
import { RequestError } from '../errors.js'

export type Precision = 'minor unit' | 'credit'

/** A whole number of the precision asked for, or what to tell the person who typed it. */
type Reading = { amount: number } | { problem: string }

const AMOUNT = /^(?<before>[^\d.,]*?)\s*(?<digits>[.,]?\d(?:[\d.,'’\s]*\d)?)\s*(?<after>\D*)$/u
const MAX_FORM_LENGTH = 64
const SPACING = /['’\s]/gu

/**
 * Reads money as people write it: `$29`, `29,00 EUR`, `USD 1,234.50`, `1 234,50 €`. It never
 * guesses: what could be read in two ways is a problem. `bare` allows a number with no currency.
 */
export function readTypedAmount(
  typed: string,
  currency: string,
  precision: Precision,
  { bare = false } = {},
): Reading {
  // NFKC turns full-width digits and signs, and non-breaking spaces, into plain ones.
  const text = typed.normalize('NFKC').trim()
  const { before = '', digits, after = '' } = AMOUNT.exec(text)?.groups ?? {}
  const notMoney = {
    problem: `"${typed}" is not an amount of money. Write it like 29 ${currency}.`,
  }
  if (digits === undefined) return notMoney
  if (/[-−–(]/.test(before + after)) return { problem: `"${typed}" must not be negative.` }

  const marks = `${before} ${after}`.split(/\s+/).filter(Boolean)
  const foreign = marks.find((mark) => !namesCurrency(mark, currency))
  if (foreign) {
    return /^([A-Za-z]{3}|[A-Za-z]{0,3}\p{Sc})$/u.test(foreign)
      ? { problem: `"${typed}" is not in ${currency}, the merchant's currency.` }
      : notMoney
  }

  const decimals = currencyDecimals(currency) + (precision === 'credit' ? 2 : 0)
  const number = splitNumber(digits, currency)
  if (number === 'malformed') return notMoney
  if (number === 'ambiguous') {
    return { problem: `"${typed}" is ambiguous. ${disambiguate(digits, currency, decimals)}` }
  }

  const fraction = number.fraction.replace(/0+$/, '')
  if (marks.length === 0 && !bare && /[1-9]/.test(digits)) {
    return { problem: `A bare ${text} is ambiguous. Add the currency, as in ${text} ${currency}.` }
  }
  if (fraction.length > decimals) {
    const smallest = precision === 'credit' ? formatCredits(1, currency) : formatMoney(1, currency)
    return { problem: `"${typed}" is finer than a ${precision} (${smallest}).` }
  }
  const amount = Number(number.whole + fraction.padEnd(decimals, '0'))
  return Number.isSafeInteger(amount) ? { amount } : { problem: `"${typed}" is too large.` }
}

/** The same for a form's field, where the currency goes without saying. `label` names the field in a refusal. */
export function readFormAmount(
  typed: string,
  currency: string,
  precision: Precision,
  label?: string,
): number {
  if (typed.length > MAX_FORM_LENGTH) {
    throw invalidAmount('That is too long for an amount of money.', label)
  }
  const reading = readTypedAmount(typed, currency, precision, { bare: true })
  if ('problem' in reading) throw invalidAmount(reading.problem, label)
  return reading.amount
}

export function invalidAmount(problem: string, label?: string): RequestError {
  return new RequestError(400, 'invalid_amount', label ? `${label}: ${problem}` : problem)
}

/** How to write `1,234` so that it has one meaning, in spellings that would be accepted. */
function disambiguate(digits: string, currency: string, decimals: number): string {
  const thousands = `${digits.replace(/\D/g, '')} ${currency}`
  if (decimals < 3) return `Write ${thousands}, or use at most ${decimals} decimals.`
  return `Write either ${thousands} or ${digits.replace(',', '.')}0 ${currency}.`
}

function namesCurrency(mark: string, currency: string): boolean {
  const symbols = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
    const symbol = format.formatToParts(0).find(({ type }) => type === 'currency')
    return symbol?.value.normalize('NFKC') ?? currency
  })
  // The last form is the sign with its country: US$, CA$.
  const spellings = [currency, ...symbols, `${currency.slice(0, 2)}${symbols[1]}`]
  return spellings.some((spelling) => spelling.toUpperCase() === mark.toUpperCase())
}

function splitNumber(
  digits: string,
  currency: string,
): { whole: string; fraction: string } | 'ambiguous' | 'malformed' {
  // One separator before three digits: 1,234 is a thousand in London, and about one in Berlin.
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    if (currencyDecimals(currency) > 0) return 'ambiguous'
    return { whole: digits.replace(/\D/, ''), fraction: '' }
  }
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','))
  const isDecimalMark = last >= 0 && digits.indexOf(digits.charAt(last)) === last
  const whole = isDecimalMark ? digits.slice(0, last) : digits
  const fraction = isDecimalMark ? digits.slice(last + 1) : ''

  const grouped = whole.replace(SPACING, ' ')
  // Groups of three with one separator throughout, or India's groups of two before the last.
  const wellFormed = /^(\d*|[1-9]\d{0,2}([., ])\d{3}(\2\d{3})*|[1-9]\d?(,\d{2})+,\d{3})$/
  if (!wellFormed.test(grouped) || !/^\d*$/.test(fraction)) return 'malformed'
  return { whole: grouped.replace(/\D/g, ''), fraction }
}

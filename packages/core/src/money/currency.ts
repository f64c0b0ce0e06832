/** A credit is a hundredth of the currency's minor unit: $1 is 10,000 credits. */
export const CREDITS_PER_MINOR_UNIT = 100

// A fixed table, since Intl's digits change with the runtime's locale data and stored amounts must not.
const ZERO_DECIMAL = 'BIF CLP DJF GNF ISK JPY KMF KRW MGA PYG RWF UGX VND VUV XAF XOF XPF'.split(
  ' ',
)
const THREE_DECIMAL = 'BHD IQD JOD KWD LYD OMR TND'.split(' ')

/** How many decimals the currency's minor unit has: 2 for USD, 0 for JPY. */
export function currencyDecimals(currency: string): number {
  const code = currency.toUpperCase()
  if (ZERO_DECIMAL.includes(code)) return 0
  return THREE_DECIMAL.includes(code) ? 3 : 2
}

/** An amount in minor units as people read it: 1999 USD is `$19.99`, 80 JPY is `¥80`. */
export function formatMoney(minorUnits: number, currency: string): string {
  return format(minorUnits, currencyDecimals(currency), currency)
}

/** Credits as money, with the extra decimals they need: 50 credits in USD is `$0.005`. */
export function formatCredits(credits: number, currency: string): string {
  return format(credits, currencyDecimals(currency) + 2, currency)
}

function format(amount: number, decimals: number, currency: string): string {
  const formatter = new Intl.NumberFormat('en-US', {
    style: 'currency',
    currency,
    minimumFractionDigits: currencyDecimals(currency),
    maximumFractionDigits: decimals,
  })
  // Intl reads a decimal string exactly, where a division would round.
  return formatter.format(`${amount}e-${decimals}` as `${number}`)
}

/** These have no minor unit, but Stripe counts them in hundredths all the same. */
const COUNTED_IN_HUNDREDTHS = ['ISK', 'UGX']

/** Stripe's floor is about half a US dollar. Where it is higher than this, Stripe's own refusal is passed on. */
export function minimumAmount(currency: string): number {
  return currency === 'GBP' ? 30 : 50
}

export function toStripeAmount(minorUnits: number, currency: string): number {
  return COUNTED_IN_HUNDREDTHS.includes(currency) ? minorUnits * 100 : minorUnits
}

export function fromStripe(
  amount: number,
  stripeCurrency: string,
): { amount: number; currency: string } {
  const currency = stripeCurrency.toUpperCase()
  return { amount: COUNTED_IN_HUNDREDTHS.includes(currency) ? amount / 100 : amount, currency }
}

import { SolvaPayError } from '../errors.js'

/** The most units that one call may use. */
export const MAX_UNITS = 1_000_000_000

const MICRO_UNITS_PER_UNIT = 1_000_000

/**
 * Units as a whole number of millionths, the form in which all arithmetic is done. Rounding to the
 * nearest one removes floating-point noise, so `0.1 + 0.2` is exactly 0.3 units. Something never rounds to nothing.
 */
export function toMicroUnits(units: number): number {
  if (typeof units !== 'number' || !(units >= 0 && units <= MAX_UNITS)) {
    const given = typeof units === 'number' ? units : `a value of type ${typeof units}`
    throw new SolvaPayError(`Units must be a number from 0 to ${MAX_UNITS}, not ${given}.`, {
      code: 'invalid_units',
    })
  }
  return units === 0 ? 0 : Math.max(1, Math.round(units * MICRO_UNITS_PER_UNIT))
}

/** The inverse of {@link toMicroUnits}. */
export function fromMicroUnits(microUnits: number): number {
  return microUnits / MICRO_UNITS_PER_UNIT
}

/** What a quantity costs in credits. This is the only place where a cost is rounded, and it goes up. */
export function costInCredits(microUnits: number, creditsPerUnit: number): number {
  const scale = BigInt(MICRO_UNITS_PER_UNIT)
  const credits = (BigInt(microUnits) * BigInt(creditsPerUnit) + scale - 1n) / scale
  if (credits > BigInt(Number.MAX_SAFE_INTEGER)) {
    throw new SolvaPayError(`A cost of ${credits} credits is more than a wallet can hold.`, {
      code: 'amount_too_large',
    })
  }
  return Number(credits)
}

/** The largest quantity that `credits` pay for in full. */
export function microUnitsPaidBy(credits: number, creditsPerUnit: number): number {
  return Number((BigInt(credits) * BigInt(MICRO_UNITS_PER_UNIT)) / BigInt(creditsPerUnit))
}

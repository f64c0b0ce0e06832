import * as z from 'zod'
import { fromMicroUnits, MAX_UNITS, toMicroUnits } from '../money/units.js'

// PostgreSQL refuses NUL, and UTF-8 cannot carry half a surrogate pair.
const UNSTORABLE = /[\0\p{Surrogate}]/u
const UNSTORABLE_MESSAGE = 'Must not contain a NUL character or a lone surrogate'
const MAX_JSON_DEPTH = 16
const MAX_CARRIED_DEPTH = 256
const MAX_JSON_LENGTH = 16_384

/** Text that every database stores unchanged. */
export function text(maxLength: number) {
  return z
    .string()
    .max(maxLength)
    .refine((value) => !UNSTORABLE.test(value), UNSTORABLE_MESSAGE)
}

/** A reference, key or name: short text that is not empty. */
export const identifier = text(256).min(1)

export const units = z
  .number()
  .min(0, { abort: true })
  .max(MAX_UNITS, { abort: true })
  .refine(hasSixDecimalsAtMost, 'Units may have at most six decimals')

function hasSixDecimalsAtMost(value: number): boolean {
  const floatingPointNoise = Math.max(value, 1) * 1e-14
  return Math.abs(fromMicroUnits(toMicroUnits(value)) - value) <= floatingPointNoise
}

/** An amount of money in minor units. Card processors take eight digits. */
export const minorUnits = z.int().min(0).max(99_999_999)

/** Three letters, given back in capitals. */
export const currencyCode = z
  .string()
  .trim()
  .regex(/^[A-Za-z]{3}$/, 'Must be a three-letter currency code, such as USD')
  .toUpperCase()

/** An http or https URL. */
export const webUrl = text(2048).check(
  z.url({ protocol: /^https?$/, error: 'Must be an http or https URL' }),
)

/** The merchant's own data, stored and returned as it is. */
export const freeForm = z.record(z.string(), z.unknown()).superRefine((value, context) => {
  if (isDeeperThan(value, MAX_JSON_DEPTH)) {
    context.addIssue(`Must not be nested more than ${MAX_JSON_DEPTH} levels deep`)
  } else if (JSON.stringify(value).length > MAX_JSON_LENGTH) {
    context.addIssue(`Must not be longer than ${MAX_JSON_LENGTH} characters as JSON`)
  }
})

/** Any JSON that is only carried. `JSON.stringify` recurses, so its depth has a limit. */
export const anyJson = z
  .unknown()
  .refine(
    (value) => !isDeeperThan(value, MAX_CARRIED_DEPTH),
    `Must not be nested more than ${MAX_CARRIED_DEPTH} levels deep`,
  )

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((child) => isDeeperThan(child, levels - 1))
}

/** A free-form object in an answer. */
export const anyObject = z.record(z.string(), z.unknown())

/** An ISO 8601 time in an answer. */
export const isoTime = z.iso.datetime()

/** Which page of a list to give. */
export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(100).default(50),
  offset: z.coerce.number().int().min(0).default(0),
})

/** What every paged answer carries beside its items. */
export const pageFields = { total: z.int(), limit: z.int(), offset: z.int() }

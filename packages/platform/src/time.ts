/** Where the platform gets the time: milliseconds since 1970, like `Date.now`. */
export interface Clock {
  now(): number
}

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export function toIso(time: number): string
export function toIso(time: number | null): string | undefined
export function toIso(time: number | null): string | undefined {
  return time === null ? undefined : new Date(time).toISOString()
}

/** Unix seconds, as webhooks have them. */
export function toSeconds(time: number): number
export function toSeconds(time: number | null): number | null
export function toSeconds(time: number | null): number | null {
  return time === null ? null : Math.floor(time / 1000)
}

/** The start of the UTC day that contains `time`. */
export function dayOf(time: number): number {
  return time - (time % DAY)
}

export function monthOf(time: number): number {
  const date = new Date(time)
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth())
}

export function nextMonth(time: number): number {
  return monthOf(monthOf(time) + 31 * DAY)
}

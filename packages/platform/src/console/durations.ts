import { DAY, HOUR, MINUTE } from '../time.js'

/** Longest first. */
const UNITS = [
  { name: 'day', length: DAY, spelling: /^(d|days?)$/ },
  { name: 'hour', length: HOUR, spelling: /^(h|hrs?|hours?)$/ },
  { name: 'minute', length: MINUTE, spelling: /^(m|mins?|minutes?)$/ },
  { name: 'second', length: 1000, spelling: /^(s|secs?|seconds?)$/ },
  { name: 'millisecond', length: 1, spelling: /^(ms|milliseconds?)$/ },
] as const

/** `90 seconds`. It is exact, so that saving a form again changes nothing. */
export function formatDuration(milliseconds: number): string {
  const { name, length } = UNITS.find((unit) => milliseconds % unit.length === 0) ?? UNITS[4]
  const count = milliseconds / length
  return `${count} ${name}${count === 1 ? '' : 's'}`
}

/** In milliseconds. A number with no unit is not a duration. */
export function readDuration(typed: string): number | undefined {
  const [, count, word = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]+)$/.exec(typed.trim().toLowerCase()) ?? []
  const unit = UNITS.find(({ spelling }) => spelling.test(word))
  return unit && Math.round(Number(count) * unit.length)
}

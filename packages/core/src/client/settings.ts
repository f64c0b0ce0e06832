import { invalidOption } from '../errors.js'
import { canonicalUrl } from '../urls.js'

/** An environment variable, on any runtime that has them. An empty one counts as unset. */
export function readEnv(name: string): string | undefined {
  const runtime = globalThis as { process?: { env?: Record<string, string | undefined> } }
  return runtime.process?.env?.[name]?.trim() || undefined
}

/** A checked number of milliseconds, small enough for a timer. */
export function duration(
  name: string,
  milliseconds: number,
  min: number,
  max = 2 ** 31 - 1,
): number {
  if (Number.isInteger(milliseconds) && milliseconds >= min && milliseconds <= max) {
    return milliseconds
  }
  throw invalidOption(`${name} must be a whole number of milliseconds from ${min} to ${max}.`)
}

/** A checked `timeoutMs`. The default is 10 seconds. */
export function resolveTimeout(timeoutMs: number | undefined): number {
  return duration('timeoutMs', timeoutMs ?? 10_000, 1)
}

/** A checked address of a server, in its one spelling. */
export function checkedUrl(name: string, text: string | undefined): string {
  const url = canonicalUrl(text ?? '')
  if (url) return url
  throw invalidOption(`${name} must be an http or https URL with no credentials or query.`)
}

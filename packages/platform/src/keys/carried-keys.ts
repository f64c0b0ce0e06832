import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { sha256 } from '../ids.js'
import { seeOther } from '../pages/layout.js'
import { cookie, readCookie } from '../sign-in/cookies.js'
import { HOUR } from '../time.js'

// Only a key's hash is stored, so the browser carries a new key from the form that made it to the
// page that shows it. That page takes it out of the cookie, which is what shows it once.

/** An hour for our checkout, and another for the processor's page. After that there is the mail. */
const LIFETIME_SECONDS = (2 * HOUR) / 1000
/** Someone may have several checkouts open, and pay any of them. */
const MOST_CARRIED = 8
const SEPARATOR = '.'

/** Redirects, with the key if there is one. */
export function carryKeyTo(
  context: Context,
  http: HttpContext,
  { nextUrl, key }: { nextUrl: string; key?: string | undefined },
): Response {
  if (key === undefined) return seeOther(nextUrl)
  const others = carriedKeys(context, http).filter((other) => other !== key)
  return seeOther(nextUrl, keysCookie(context, [key, ...others]))
}

interface Unloaded<Stored> {
  keys: { stored: Stored; key: string }[]
  /** For the page that shows them. */
  setCookie: string | undefined
}

/** Those of a customer's own keys that the browser carries. */
export function unloadKeys<Stored extends { hash: string }>(
  context: Context,
  http: HttpContext,
  own: Stored[],
): Unloaded<Stored> {
  const carried = carriedKeys(context, http)
  const keys = own.flatMap((stored) => {
    const key = carried.find((key) => sha256(key) === stored.hash)
    return key ? [{ stored, key }] : []
  })
  const left = carried.filter((other) => !keys.some(({ key }) => key === other))
  return { keys, setCookie: keys.length > 0 ? keysCookie(context, left) : undefined }
}

function carriedKeys(context: Context, http: HttpContext): string[] {
  return (readCookie(context, http, 'keys') ?? '').split(SEPARATOR).filter(Boolean)
}

function keysCookie(context: Context, keys: string[]): string {
  const value = keys.slice(0, MOST_CARRIED).join(SEPARATOR)
  return cookie(context, 'keys', value, value ? LIFETIME_SECONDS : 0)
}

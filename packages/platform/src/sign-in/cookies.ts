import type { Context as HttpContext } from 'hono'
import { generateCookie, getCookie } from 'hono/cookie'
import type { Context } from '../context.js'
import type { BrowserSessionRow } from '../db/schema.js'

/** A visitor has a cookie and no session. `keys` are new keys on their way to being shown. */
type CookieKind = BrowserSessionRow['area'] | 'visitor' | 'keys'

/** A `Set-Cookie` header. `maxAge` is in seconds. */
export function cookie(context: Context, kind: CookieKind, value: string, maxAge?: number): string {
  const secure = context.url.startsWith('https:')
  // Lax, so that a link from a mail or from the processor's page arrives signed in.
  return generateCookie(cookieName(context, kind), value, {
    path: '/',
    httpOnly: true,
    sameSite: 'Lax',
    secure,
    maxAge,
  })
}

export function readCookie(
  context: Context,
  http: HttpContext,
  kind: CookieKind,
): string | undefined {
  return getCookie(http, cookieName(context, kind))
}

/** `__Host-` keeps sibling domains from setting it. Cookies ignore ports, so the name has that too. */
function cookieName({ url }: Context, kind: CookieKind): string {
  const { protocol, port } = new URL(url)
  return `${protocol === 'https:' ? '__Host-' : ''}solvapay_${kind}${port}`
}

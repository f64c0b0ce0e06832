const LOOPBACK_HOST = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/

/** Whether a URL names the machine that opens it. */
export function isLoopback({ hostname }: { hostname: string }): boolean {
  return LOOPBACK_HOST.test(hostname)
}

/**
 * A server's address in the one spelling that tokens and discovery documents use: no capitals in the
 * host, no default port, no slash at the end. Undefined unless it is a plain http or https URL.
 */
export function canonicalUrl(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined
  const { protocol, origin, pathname, href } = new URL(text)
  if (!/^https?:$/.test(protocol) || href !== origin + pathname) return undefined
  return origin + pathname.replace(/(?<!\/)\/+$/, '')
}

/** Whether nobody on the way can read or change what a URL serves: it is https, or never leaves the machine. */
export function isSecureUrl(url: URL): boolean {
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url))
}

/** Whether text, once escaped, stays one segment of a path. A URL resolves dots even when they are escaped. */
export function isPathSegment(text: unknown): text is string {
  return typeof text === 'string' && !/^\.{0,2}$|\p{Surrogate}/u.test(text)
}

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

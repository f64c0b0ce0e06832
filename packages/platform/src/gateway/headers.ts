import type { IncomingHttpHeaders } from 'node:http'

const HOP_BY_HOP = 'connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect'

/** Ours to set, or the caller's credentials. */
const NOT_FORWARDED = new RegExp(
  `^(${HOP_BY_HOP}|host|content-length|accept-encoding|authorization|cookie|forwarded|x-forwarded-.*|x-real-ip|x-agentvend-.*)$`,
)

/** A list of what may pass, since the answer is served from the origin that has the console. */
const PASSED_BACK =
  /^(content-(type|language|disposition|encoding|range)|etag|last-modified|link|location|x-(?!accel-|agentvend-|sendfile).+)$/

/** A caller's headers, without any that a backend might take for the gateway's, or that hold the key. */
export function forwardedHeaders(headers: Headers, key: string): Record<string, string> {
  const passing = [...headers].filter(
    // CGI and its heirs read other punctuation as a dash.
    ([name, value]) => !NOT_FORWARDED.test(name.replace(/[\W_]/g, '-')) && !value.includes(key),
  )
  return Object.fromEntries(passing)
}

export function answeredHeaders(headers: IncomingHttpHeaders, requestId: string): Headers {
  const answered = new Headers()
  for (const [name, value] of Object.entries(headers)) {
    if (typeof value === 'string' && PASSED_BACK.test(name)) answered.set(name, value)
  }
  answered.set('x-agentvend-request-id', requestId)
  answered.set('cache-control', 'no-store, no-transform')
  answered.set('content-security-policy', "sandbox; default-src 'none'")
  answered.set('x-content-type-options', 'nosniff')
  answered.set('x-accel-buffering', 'no')
  return answered
}

/** A caller's query, as they wrote it, without the key and without any name that the endpoint's own has. */
export function withQuery(endpoint: URL, search: string, key: string): URL {
  const fixed = endpoint.searchParams
  const isPassed = (pair: string) => {
    const [[name, value] = ['', '']] = new URLSearchParams(pair)
    return pair !== '' && !fixed.has(name) && !`${name}=${value}`.includes(key)
  }
  const url = new URL(endpoint)
  url.search = [...search.slice(1).split('&').filter(isPassed), endpoint.search.slice(1)]
    .filter(Boolean)
    .join('&')
  return url
}

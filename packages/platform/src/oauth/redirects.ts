import { isLoopback } from '@solvapay/core'

/** Schemes that a browser acts on itself, as opposed to handing the address to an app. */
const BROWSER_SCHEMES = new Set(
  'about blob chrome data file filesystem ftp intent jar javascript vbscript view-source ws wss'
    .split(' ')
    .map((scheme) => `${scheme}:`),
)

/** Why a client may not register this callback, or undefined if it may. */
export function redirectProblem(text: string): string | undefined {
  // A URL parser drops white space, which would hide a scheme from a reader but not from a browser.
  if (/[\s\p{Cc}\\]/u.test(text) || !URL.canParse(text)) return 'it is not an absolute URL'
  const url = new URL(text)
  if (BROWSER_SCHEMES.has(url.protocol)) return `the scheme ${url.protocol} is not allowed`
  if (url.protocol === 'http:' && !isLoopback(url)) return 'only a loopback address may use http'
  if (text.includes('#')) return 'it has a fragment'
  if (url.username || url.password) return 'it has a user name or password'
  return undefined
}

/** Exact, except that an app on the person's own machine takes whichever port is free. */
export function isRegistered(asked: string, registered: string[]): boolean {
  if (redirectProblem(asked)) return false
  return registered.some(
    (candidate) => withoutLoopbackPort(candidate) === withoutLoopbackPort(asked),
  )
}

function withoutLoopbackPort(text: string): string {
  const url = new URL(text)
  if (url.protocol !== 'http:' || !isLoopback(url)) return text
  url.port = ''
  return url.href
}

/** Where a callback leads, for the person who is asked to consent. */
export function describeDestination(redirectUri: string): string {
  const url = new URL(redirectUri)
  if (!/^https?:$/.test(url.protocol)) return `${url.protocol}//${url.host}, an app on this device`
  return isLoopback(url) ? `${url.host}, an app on this device` : url.host
}

/** The callback with an answer added. Its own query is kept as it was written. */
export function withAnswer(
  redirectUri: string,
  answer: Record<string, string | undefined>,
): string {
  const given = Object.entries(answer).filter((entry): entry is [string, string] => !!entry[1])
  const url = new URL(redirectUri)
  url.search = [url.search.slice(1), new URLSearchParams(given).toString()]
    .filter(Boolean)
    .join('&')
  return url.href
}

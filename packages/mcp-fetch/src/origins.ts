import { canonicalUrl, invalidOption, isLoopback } from '@solvapay/core'
import type { OriginOptions } from './options.js'

const NATIVE_CLIENT = /^(cursor|vscode|vscode-webview|claude):\/\//i
const CHAT_SERVICES = ['https://claude.ai', 'https://claude.com', 'https://chatgpt.com']
const EXPOSED = 'WWW-Authenticate, Mcp-Session-Id, Mcp-Protocol-Version, Retry-After'

/** Whether an origin is a desktop client's, which no web page can have. */
export function isNativeClientOrigin(origin: string | null | undefined): boolean {
  return NATIVE_CLIENT.test(origin ?? '')
}

/** Which pages may call a server, and the CORS headers that tell a browser so. */
export class Origins {
  readonly #allowed: Set<string>
  readonly #isLocal: boolean

  constructor({ allowedOrigins = CHAT_SERVICES }: OriginOptions, ownUrl?: string) {
    this.#allowed = new Set([...allowedOrigins, ...(ownUrl ? [ownUrl] : [])].map(checkedOrigin))
    this.#isLocal = ownUrl !== undefined && isLoopback(new URL(ownUrl))
  }

  allows(origin: string): boolean {
    if (this.#allowed.has(origin) || this.#allowed.has('*') || isNativeClientOrigin(origin)) {
      return true
    }
    // An inspector on the developer's machine, calling a server on the same one.
    return this.#isLocal && URL.canParse(origin) && isLoopback(new URL(origin))
  }

  /** Lets the request's page read the response, if it is one of those allowed. */
  addHeaders(request: Headers, response: Headers): void {
    const origin = request.get('origin')
    response.append('vary', 'Origin')
    if (origin === null || !this.allows(origin)) return
    response.set('access-control-allow-origin', origin)
    response.set('access-control-expose-headers', EXPOSED)
  }

  /** The response, with those headers. */
  share(request: Request, response: Response): Response {
    try {
      this.addHeaders(request.headers, response.headers)
      return response
    } catch {
      // The headers of a response that `fetch` gave cannot be changed.
      return this.share(request, new Response(response.body, response))
    }
  }

  preflight(request: Request): Response {
    const asked = (name: string) => request.headers.get(`access-control-request-${name}`)
    const headers = {
      'access-control-allow-methods': `${asked('method') ?? 'POST'}, OPTIONS`,
      'access-control-allow-headers': asked('headers') ?? 'authorization, content-type',
      'access-control-max-age': '600',
    }
    return this.share(request, new Response(null, { status: 204, headers }))
  }
}

/** Lets a desktop client read a response. */
export function applyNativeCors(requestHeaders: Headers, responseHeaders: Headers): void {
  new Origins({ allowedOrigins: [] }).addHeaders(requestHeaders, responseHeaders)
}

/** Answers a desktop client's preflight. */
export function corsPreflight(request: Request): Response {
  return new Origins({ allowedOrigins: [] }).preflight(request)
}

function checkedOrigin(text: string): string {
  const url = canonicalUrl(text)
  if (url) return new URL(url).origin
  // A browser extension's origin, say, which a URL parser does not spell.
  if (text === '*' || /^(?!http)[a-z][\w+.-]*:\/\/[^/\s]+$/.test(text)) return text
  throw invalidOption(
    `allowedOrigins has "${text}", which is not an origin like https://claude.ai.`,
  )
}

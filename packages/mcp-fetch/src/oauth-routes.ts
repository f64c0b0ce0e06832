import { invalidOption } from '@solvapay/core'
import { objectIn } from '@solvapay/core/client'
import type { Backend } from './backend.js'
import { readText } from './body.js'
import type { Answer } from './network.js'
import { oauthError, type Route } from './route.js'

// For clients that look for the authorization server on the MCP server's own origin, and for the
// hosted service, which is no issuer of its own.

const MAX_BODY_BYTES = 64 * 1024

/** The code for a complaint about each field, from a backend that does not use OAuth's own. */
const CODE_FOR_FIELD = new Map([
  ['grant_type', 'unsupported_grant_type'],
  ['code', 'invalid_grant'],
  ['refresh_token', 'invalid_grant'],
  ['scope', 'invalid_scope'],
  ['client_id', 'invalid_client'],
  ['client_secret', 'invalid_client'],
  ['redirect_uris', 'invalid_redirect_uri'],
])

/** `resource` lets our platform serve a client that never says which server it wants. */
export function registerRoute(
  backend: Backend,
  paths: string[],
  { productRef, resource }: { productRef: string | undefined; resource?: string },
): Route {
  if (!productRef) throw invalidOption("productRef must be the product's reference.")
  const url = `${backend.endpoint('register')}?${new URLSearchParams({ product_ref: productRef })}`
  const headers: Record<string, string> = resource ? { 'solvapay-resource': resource } : {}
  return { method: 'POST', paths, answer: (request) => forward(backend, url, request, headers) }
}

export function forwardingRoute(
  backend: Backend,
  paths: string[],
  name: 'token' | 'revoke',
): Route {
  const url = backend.endpoint(name)
  return { method: 'POST', paths, answer: (request) => forward(backend, url, request) }
}

export function authorizeRoute(backend: Backend, paths: string[]): Route {
  return {
    method: 'GET',
    paths,
    async answer(request) {
      // A browser needs the platform's public address, which `apiBaseUrl` need not be.
      const issuer = await backend.issuer().catch(() => undefined)
      const endpoint = issuer?.authorizeUrl ?? backend.endpoint('authorize')
      const location = endpoint + new URL(request.url).search
      return new Response(null, { status: 302, headers: { location } })
    },
  }
}

async function forward(
  backend: Backend,
  url: string,
  request: Request,
  headers: Record<string, string> = {},
): Promise<Response> {
  const body = await readText(request, MAX_BODY_BYTES)
  if (body === undefined) return oauthError(413, 'invalid_request', 'The body is over 64 KiB.')

  const sent = { ...headers, ...pick(request.headers, 'content-type', 'authorization') }
  const answer = await backend
    .exchange(url, { method: 'POST', headers: sent, body })
    .catch(() => {})
  if (!answer) {
    return oauthError(502, 'upstream_unreachable', 'The authorization server could not be reached.')
  }
  const { status, text } = answer
  const kept = {
    'cache-control': 'no-store',
    ...pick(answer.headers, 'www-authenticate', 'retry-after'),
  }
  if (status < 300) {
    return new Response(text || null, {
      status,
      headers: { ...kept, ...pick(answer.headers, 'content-type') },
    })
  }
  return Response.json(asOAuthError(answer), { status: status < 400 ? 502 : status, headers: kept })
}

function asOAuthError({ status, text }: Answer): { error: string; error_description: unknown } {
  const { error, error_description, message, errors } = objectIn(text)
  if (typeof error === 'string' && /^[a-z_]+$/.test(error)) return { error, error_description }

  const fields = Array.isArray(errors) ? errors.map((problem) => String(problem?.path)) : []
  let code = fields.map((field) => CODE_FOR_FIELD.get(field)).find(Boolean) ?? 'invalid_request'
  if (status === 401 || status === 403) code = 'invalid_client'
  if (status >= 500 || status < 400) code = 'server_error'
  const isTellable = code !== 'server_error' && typeof message === 'string'
  return { error: code, error_description: isTellable ? message : undefined }
}

function pick(headers: Headers, ...names: string[]): Record<string, string> {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)))
}

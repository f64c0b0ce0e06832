import { extractBearerToken } from '@solvapay/mcp-core'
import type { SiteOptions } from './options.js'
import { Origins } from './origins.js'
import { Site } from './site.js'

/** The id of the request that an error answers, or null if it is not known. */
export type JsonRpcId = string | number | null

export function jsonRpcError(
  status: number,
  error: { code: number; message: string },
  { id = null, headers }: { id?: JsonRpcId | undefined; headers?: Record<string, string> } = {},
): Response {
  return Response.json({ jsonrpc: '2.0', id, error }, { status, headers })
}

/** The 401 of RFC 9728, which tells a client where to learn how to sign in. */
export function challenge(site: Site, id: JsonRpcId | undefined, problem?: string): Response {
  const fields = [`resource_metadata="${site.base}${site.protectedResourcePath}"`]
  if (problem) {
    const description = problem.replace(/[^ !#-[\]-~]/g, '?')
    fields.push('error="invalid_token"', `error_description="${description}"`)
  }
  const headers = { 'www-authenticate': `Bearer ${fields.join(', ')}` }
  return jsonRpcError(401, { code: -32001, message: 'Unauthorized' }, { id, headers })
}

/** The 401 that tells a client where to sign in, for a guard of your own. */
export function authChallenge(
  request: Request,
  options: Pick<
    SiteOptions,
    'publicBaseUrl' | 'mcpPath' | 'protectedResourcePath' | 'allowedOrigins'
  > & {
    jsonRpcId?: JsonRpcId | undefined
  },
): Response {
  const site = new Site(options)
  return new Origins(options, site.base).share(request, challenge(site, options.jsonRpcId))
}

/** A request's bearer token, not verified, or null. */
export function resolveBearer(request: Request): string | null {
  return extractBearerToken(request.headers.get('authorization'))
}

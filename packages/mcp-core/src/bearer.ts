import { SolvaPayError } from '@solvapay/core'
import { decodeJwt } from 'jose/jwt/decode'
import type { AuthInfo } from './call.js'

// These only decode. Use them on a token whose signature has already been verified.

const DEFAULT_CLAIMS = ['customerRef', 'customer_ref', 'sub']

type Header = string | null | undefined
type Claims = Record<string, unknown>

/** How the customer is read from a token's claims. */
export interface BearerOptions {
  /** The claims to try for the customer, in order. The default is `customerRef`, `customer_ref`, `sub`. */
  claimPriority?: string[] | undefined
}

/** How a token's claims become a tool's `authInfo`. */
export interface AuthInfoOptions extends BearerOptions {
  /** Replaces the token's `client_id` or `azp`. */
  clientId?: string | undefined
  /** For a token that names no scopes. */
  defaultScopes?: string[] | undefined
  /** Puts all the claims in `extra.payload`. */
  includePayload?: boolean | undefined
}

/** A bearer token is missing, is not a JWT, or names no customer. */
export class McpBearerAuthError extends SolvaPayError {
  override name = 'McpBearerAuthError'

  constructor(message: string) {
    super(message, { code: 'unauthenticated' })
  }
}

/** The token in an `Authorization` header, or null. */
export function extractBearerToken(header: Header): string | null {
  if (typeof header !== 'string') return null
  return /^Bearer[ \t]+(\S+)$/i.exec(header.trim())?.[1] ?? null
}

/** A JWT's claims, not verified. */
export function decodeJwtPayload(token: string): Claims {
  try {
    return decodeJwt(token)
  } catch {
    throw new McpBearerAuthError('The bearer token is not a JWT.')
  }
}

/** The customer that a token's claims name. Throws if they name none. */
export function getCustomerRefFromJwtPayload(payload: Claims, options: BearerOptions = {}): string {
  const { claimPriority = DEFAULT_CLAIMS } = options
  const customerRef = firstText(claimPriority.map((claim) => payload[claim]))
  if (customerRef) return customerRef
  throw new McpBearerAuthError(
    `The bearer token has none of the claims ${claimPriority.join(', ')}.`,
  )
}

/** The customer that a bearer token names, not verified. */
export function getCustomerRefFromBearerAuthHeader(
  header: Header,
  options?: BearerOptions,
): string {
  const token = extractBearerToken(header)
  if (!token) throw new McpBearerAuthError('The request has no bearer token.')
  return getCustomerRefFromJwtPayload(decodeJwtPayload(token), options)
}

/** The `authInfo` for an MCP transport, or null if there is no token. Paid tools trust it, so verify first. */
export function buildAuthInfoFromBearer(
  header: Header,
  options: AuthInfoOptions = {},
): AuthInfo | null {
  const token = extractBearerToken(header)
  return token ? authInfoFromClaims(token, decodeJwtPayload(token), options) : null
}

/** The `authInfo` for an MCP transport, from claims that you have verified. The token need not be a JWT. */
export function authInfoFromClaims(
  token: string,
  payload: Claims,
  options: AuthInfoOptions = {},
): AuthInfo {
  const resource = firstText([payload.resource, payload.aud].flat())
  return {
    token,
    clientId:
      firstText([options.clientId, payload.client_id, payload.azp]) ?? 'solvapay-mcp-client',
    scopes: scopesOf(payload) ?? options.defaultScopes ?? [],
    expiresAt: typeof payload.exp === 'number' ? payload.exp : undefined,
    extra: {
      customer_ref: getCustomerRefFromJwtPayload(payload, options),
      ...(resource && { resource }),
      ...(options.includePayload && { payload }),
    },
  }
}

function firstText(values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value.trim() !== '')
}

function scopesOf({ scp, scope }: Claims): string[] | undefined {
  const scopes = scp ?? scope
  if (typeof scopes === 'string') return scopes.split(' ').filter(Boolean)
  return Array.isArray(scopes) ? scopes.filter((item) => typeof item === 'string') : undefined
}

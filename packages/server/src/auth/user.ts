import { SolvaPayError } from '@solvapay/core'
import type { JWTPayload } from 'jose'

/** Somebody whose identity has been verified. `userId` becomes the customer's `externalRef`. */
export interface User {
  userId: string
  email?: string | null | undefined
  name?: string | null | undefined
}

/** A `Request`, or the request of Express or Fastify. */
export interface HasHeaders {
  headers: Pick<Headers, 'get'> | Record<string, string | string[] | undefined>
}

export function headerOf({ headers }: HasHeaders, name: string): string | undefined {
  const value = typeof headers.get === 'function' ? headers.get(name) : Reflect.get(headers, name)
  return typeof value === 'string' ? value : undefined
}

/** The user that verified claims name. */
export function userOf({ sub, email, name, user_metadata }: JWTPayload): User {
  if (typeof sub !== 'string') throw unauthenticated('the token has no subject')
  // Supabase keeps the name one level down.
  const profile: Record<string, unknown> = Object(user_metadata)
  return {
    userId: sub,
    email: firstText(email),
    name: firstText(name, profile.full_name, profile.name),
  }
}

export function unauthenticated(reason: string, cause?: unknown): SolvaPayError {
  return new SolvaPayError(`Unauthorized: ${reason}.`, { code: 'unauthenticated', cause })
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value !== '')
}

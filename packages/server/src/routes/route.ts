import { isPathSegment } from '@solvapay/core'
import { customerInput, identifier } from '@solvapay/core/wire'
import { SelfService } from '@solvapay/mcp-core/internal'
import * as z from 'zod'
import { type AuthOptions, createAuthenticator } from '../auth/authenticate.js'
import type { User } from '../auth/user.js'
import { fromPayload } from '../idempotency.js'
import { createSolvaPay, type SolvaPay } from '../solvapay.js'
import { type ErrorResult, handleRouteError } from './errors.js'

/** The options of every route function. */
export interface RouteOptions extends AuthOptions<Request> {
  /** The default is made from the environment, anew for each request. */
  solvaPay?: SolvaPay | undefined
  /** Whether a new customer is given the user's email. The default is true. */
  includeEmail?: boolean | undefined
  /** Likewise for their name. */
  includeName?: boolean | undefined
}

/** What a route function gives: its data, or an `ErrorResult`. */
export type RouteResult<Data> = Promise<Data | ErrorResult>

/** The customer on whose behalf a route runs. */
export interface Caller {
  solvaPay: SolvaPay
  customerRef: string
  selfService: SelfService
  /** From the request's `Idempotency-Key`, if it has one. */
  idempotencyKey: string | undefined
}

/** A reference that can stand in a URL path. */
export const reference = identifier.refine(isPathSegment, 'Not a reference')

/** Turns whatever `work` throws into an `ErrorResult`. */
export async function answer<Data>(
  operation: string,
  options: RouteOptions,
  work: () => Promise<Data>,
): RouteResult<Data> {
  try {
    return await work()
  } catch (error) {
    return handleRouteError(error, operation, undefined, options.solvaPay?.logger)
  }
}

export async function userOf(request: Request, options: RouteOptions): Promise<User> {
  const { solvaPay, includeEmail = true, includeName = true, ...auth } = options
  const authenticate = solvaPay?.authenticate ?? createAuthenticator()
  const { userId, email, name } = await authenticate(request, auth)
  return { userId, email: (includeEmail && email) || null, name: (includeName && name) || null }
}

/** Runs `work` for the request's verified user, who becomes a customer if they are not one yet. */
export function asCustomer<Data>(
  operation: string,
  request: Request,
  options: RouteOptions,
  work: (caller: Caller) => Promise<Data>,
): RouteResult<Data> {
  return answer(operation, options, async () => {
    const { userId, email, name } = await userOf(request, options)
    const { solvaPay = createSolvaPay() } = options
    // A detail that the backend would refuse must not lock its user out.
    const details = {
      email: customerInput.shape.email.safeParse(email).data,
      name: customerInput.shape.name.safeParse(name).data,
    }
    const customerRef = await solvaPay.ensureCustomer(userId, details)

    // Keys are the merchant's to share out: one user's must not collide with another's.
    const key = request.headers.get('idempotency-key')
    const idempotencyKey = key ? fromPayload(customerRef, operation, key) : undefined
    const selfService = new SelfService(solvaPay, customerRef)
    return work({ solvaPay, customerRef, selfService, idempotencyKey })
  })
}

export function queryOf(request: Request): Record<string, string> {
  return Object.fromEntries(new URL(request.url).searchParams)
}

export const productQuery = z.object({ productRef: reference })

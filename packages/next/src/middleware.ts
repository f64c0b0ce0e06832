import { invalidOption, type MaybePromise } from '@solvapay/core'
import {
  FORWARDED_USER_HEADER,
  getAuthenticatedUserCore,
  isErrorResult,
  type RouteOptions,
  signForwardedUser,
} from '@solvapay/server'
import { type NextRequest, NextResponse } from 'next/server.js'
import { errorResponse } from './result.js'

/** Which paths need a user, and how the user is handed on. */
export interface AuthMiddlewareOptions {
  /** Paths that need no user, each with all that lies below it. */
  publicRoutes?: string[] | undefined
  /** The paths that need a user. The default is `/api`. */
  protectedRoutePrefix?: string | undefined
  /** Every path needs a user, but for `publicRoutes`. */
  processAllRoutes?: boolean | undefined
  /** Also carries the plain id, for your own routes. The default is `x-user-id`. */
  userIdHeader?: string | undefined
  /** Signs the forwarded user. The default is `SOLVAPAY_SECRET_KEY`. */
  forwardingSecret?: string | undefined
}

/** Your own login, as `createAuthMiddleware` asks it. */
export interface AuthAdapter {
  getUserIdFromRequest(request: NextRequest): MaybePromise<string | null | undefined>
}

/** The parts that are used of the client in `@auth0/nextjs-auth0`. */
export interface Auth0Client {
  middleware(request: NextRequest): Promise<NextResponse>
  getSession(
    request: NextRequest,
  ): Promise<{ user: { sub: string; email?: string; name?: string } } | null | undefined>
}

/** What `middleware.ts` exports to Next.js. */
export type Middleware = (request: NextRequest) => Promise<NextResponse>

/** Middleware for your own login. It hands the user on to the helpers, signed. */
export function createAuthMiddleware(
  options: AuthMiddlewareOptions & { adapter: AuthAdapter },
): Middleware {
  const { adapter } = options
  if (typeof adapter?.getUserIdFromRequest !== 'function') {
    throw invalidOption('createAuthMiddleware needs an adapter with getUserIdFromRequest.')
  }
  return (request) =>
    forward(request, options, { getUser: () => adapter.getUserIdFromRequest(request) })
}

/** Middleware that verifies Supabase's bearer tokens. The default secret is `SUPABASE_JWT_SECRET`. */
export function createSupabaseAuthMiddleware(
  options: AuthMiddlewareOptions & { jwtSecret?: string | undefined } = {},
): Middleware {
  return (request) =>
    forward(request, options, { jwtSecret: options.jwtSecret || process.env.SUPABASE_JWT_SECRET })
}

/** Middleware for Auth0's sessions. Auth0 itself serves `authRoutePrefix`, by default `/auth`. */
export function createAuth0AuthMiddleware(
  options: AuthMiddlewareOptions & { auth0: Auth0Client; authRoutePrefix?: string | undefined },
): Middleware {
  const { auth0, authRoutePrefix = '/auth' } = options
  return async (request) => {
    const fromAuth0 = await auth0.middleware(request)
    if (isUnder(request, authRoutePrefix)) return fromAuth0

    const response = await forward(request, options, {
      async getUser() {
        const user = (await auth0.getSession(request))?.user
        return user && { userId: user.sub, email: user.email, name: user.name }
      },
    })
    // Auth0 extends a session by setting its cookie again.
    for (const cookie of fromAuth0.headers.getSetCookie()) {
      response.headers.append('set-cookie', cookie)
    }
    return response
  }
}

async function forward(
  request: NextRequest,
  options: AuthMiddlewareOptions,
  login: RouteOptions,
): Promise<NextResponse> {
  const { publicRoutes = [], protectedRoutePrefix = '/api', userIdHeader = 'x-user-id' } = options
  // On every path, public or not: what a client typed in these must never reach a route.
  const headers = new Headers(request.headers)
  headers.delete(userIdHeader)
  headers.delete(FORWARDED_USER_HEADER)

  if (options.processAllRoutes || isUnder(request, protectedRoutePrefix)) {
    const user = await getAuthenticatedUserCore(new Request(request.url, { headers }), login)
    if (!isErrorResult(user)) {
      headers.set(FORWARDED_USER_HEADER, await signForwardedUser(user, options.forwardingSecret))
      // A header cannot carry every character that an id can.
      if (/^[ -~]+$/.test(user.userId)) headers.set(userIdHeader, user.userId)
    } else if (!publicRoutes.some((route) => isUnder(request, route))) {
      return errorResponse(user)
    }
  }
  return NextResponse.next({ request: { headers } })
}

/** By whole segments, so that `/api/plans` does not open `/api/plans-admin`. */
function isUnder({ nextUrl, url }: NextRequest, prefix: string): boolean {
  const { pathname } = nextUrl ?? new URL(url)
  return `${pathname}/`.startsWith(`${prefix.replace(/\/$/, '')}/`)
}

import { getAuthenticatedUser } from '@solvapay/next'
import {
  createAuth0AuthMiddleware,
  createAuthMiddleware,
  createSupabaseAuthMiddleware,
} from '@solvapay/next/middleware'
import { NextRequest, NextResponse } from 'next/server.js'
import { beforeEach, expect, test } from 'vitest'
import { bearer, JWT_SECRET, requestWith, setVariables } from '../support/users.js'

beforeEach(() => setVariables({ SOLVAPAY_SECRET_KEY: 'sk_sandbox_self_key' }))

const visit = (middleware, path, headers) =>
  middleware(new NextRequest(requestWith(headers, { path })))

/** The request that Next.js would hand to the route. */
function forwarded(response) {
  const prefix = 'x-middleware-request-'
  const headers = [...response.headers].filter(([name]) => name.startsWith(prefix))
  return requestWith(headers.map(([name, value]) => [name.slice(prefix.length), value]))
}

const adapter = { getUserIdFromRequest: async ({ cookies }) => cookies.get('session')?.value }

test('the helpers believe the user that the middleware forwards', async () => {
  const middleware = createAuthMiddleware({ adapter })
  const request = forwarded(
    await visit(middleware, '/api/me', { cookie: 'session=ann', 'x-user-id': 'bob' }),
  )
  expect(await getAuthenticatedUser(request)).toMatchObject({ userId: 'ann' })
  expect(request.headers.get('x-user-id')).toBe('ann')
})

test('only whole public paths are open', async () => {
  const middleware = createAuthMiddleware({ adapter, publicRoutes: ['/api/plans'] })
  const statuses = []
  for (const path of ['/api/plans', '/api/plans/pro', '/pricing', '/api/plans-admin', '/api']) {
    statuses.push((await visit(middleware, path)).status)
  }
  expect(statuses).toEqual([200, 200, 200, 401, 401])

  const everywhere = createAuthMiddleware({ adapter, processAllRoutes: true })
  expect(await (await visit(everywhere, '/pricing')).json()).toMatchObject({
    error: 'Unauthorized',
  })
})

test.each(['/api/plans', '/pricing'])('typed identity headers do not reach %s', async (path) => {
  const middleware = createAuthMiddleware({ adapter, publicRoutes: ['/api/plans'] })
  const typed = { 'x-user-id': 'bob', 'x-solvapay-user': 'bob', accept: 'text/html' }
  const request = forwarded(await visit(middleware, path, typed))

  expect(Object.fromEntries(request.headers)).toEqual({ accept: 'text/html' })
  expect(await getAuthenticatedUser(request)).toBeInstanceOf(NextResponse)
})

test("Supabase's tokens are verified", async () => {
  const middleware = createSupabaseAuthMiddleware({ jwtSecret: JWT_SECRET, userIdHeader: 'x-who' })
  const email = 'ann@example.com'
  const request = forwarded(await visit(middleware, '/api/me', await bearer('ann', { email })))

  expect(await getAuthenticatedUser(request)).toEqual({ userId: 'ann', email, name: null })
  expect(request.headers.get('x-who')).toBe('ann')
  const forged = await bearer('ann', { secret: 'another' })
  expect((await visit(middleware, '/api/me', forged)).status).toBe(401)
})

test('Auth0 serves its own routes, and its session names the user on the rest', async () => {
  const auth0 = {
    async middleware({ nextUrl }) {
      if (nextUrl.pathname === '/auth/login') return new NextResponse('Log in')
      return NextResponse.next({ headers: { 'set-cookie': 'session=extended' } })
    },
    getSession: async ({ cookies }) => (cookies.has('session') ? { user: { sub: 'a|1' } } : null),
  }
  const middleware = createAuth0AuthMiddleware({ auth0 })
  const response = await visit(middleware, '/api/me', { cookie: 'session=x' })

  expect(await getAuthenticatedUser(forwarded(response))).toMatchObject({ userId: 'a|1' })
  expect(response.headers.getSetCookie()).toEqual(['session=extended'])
  expect(await (await visit(middleware, '/auth/login')).text()).toBe('Log in')
  expect((await visit(middleware, '/api/me')).status).toBe(401)
})

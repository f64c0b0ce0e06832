import { createAuthMiddleware } from '@solvapay/next/middleware'
import { userIdFrom } from '@/lib/session'

export default createAuthMiddleware({
  adapter: { getUserIdFromRequest: (request) => userIdFrom(request.cookies) },
  publicRoutes: ['/api/plans', '/api/webhooks'],
})

export const config = { matcher: '/api/:path*' }

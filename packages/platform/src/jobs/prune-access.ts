import type { Context } from '../context.js'

/** In an order in which no row outlives one that it refers to. */
const EXPIRING = [
  'signIns',
  'browserSessions',
  'consoleLinks',
  'oauthRefreshTokens',
  'oauthGrants',
  'oauthClients',
] as const

/** Removes what can no longer let anybody in. Every reader checks the time itself, so this is only tidying. */
export async function pruneAccess({ db, clock }: Context): Promise<boolean> {
  const now = clock.realNow()
  await db.deleteFrom('rateLimits').where('endsAt', '<=', now).execute()
  for (const table of EXPIRING) await db.deleteFrom(table).where('expiresAt', '<=', now).execute()
  return false
}

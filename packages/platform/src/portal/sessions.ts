import type { CustomerSession } from '@solvapay/core'
import type { Context } from '../context.js'
import type { CustomerSessionRow } from '../db/schema.js'
import { newSecret, sha256 } from '../ids.js'
import { MINUTE } from '../time.js'
import { PORTAL_PATH } from './paths.js'

export { PORTAL_PATH }

const SESSION_LIFETIME = 15 * MINUTE

export async function openCustomerSession(
  tx: Context,
  customerRef: string,
  productRef: string | undefined,
): Promise<CustomerSession> {
  const now = tx.clock.now()
  const sessionId = newSecret()
  await tx.db
    .deleteFrom('customerSessions')
    .where('customerRef', '=', customerRef)
    .where('expiresAt', '<=', now)
    .execute()
  await tx.db
    .insertInto('customerSessions')
    .values({
      hash: sha256(sessionId),
      customerRef,
      productRef: productRef ?? null,
      expiresAt: now + SESSION_LIFETIME,
    })
    .execute()
  return { sessionId, customerUrl: `${tx.url}${PORTAL_PATH}?id=${sessionId}` }
}

export function findCustomerSession(
  { db, clock }: Context,
  id: string,
): Promise<CustomerSessionRow | undefined> {
  return db
    .selectFrom('customerSessions')
    .selectAll()
    .where('hash', '=', sha256(id))
    .where('expiresAt', '>', clock.now())
    .executeTakeFirst()
}

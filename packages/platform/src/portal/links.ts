import type { CustomerSession } from '@solvapay/core'
import type { Context } from '../context.js'
import type { PortalLinkRow } from '../db/schema.js'
import { newSecret, sha256 } from '../ids.js'
import { MINUTE } from '../time.js'
import { PORTAL_PATH } from './paths.js'

const LINK_LIFETIME = 15 * MINUTE

export async function openPortalLink(
  tx: Context,
  customerRef: string,
  productRef: string | undefined,
): Promise<CustomerSession> {
  const now = tx.clock.now()
  const sessionId = newSecret()
  await tx.db
    .insertInto('portalLinks')
    .values({
      hash: sha256(sessionId),
      customerRef,
      productRef: productRef ?? null,
      expiresAt: now + LINK_LIFETIME,
    })
    .execute()
  return { sessionId, customerUrl: `${tx.url}${PORTAL_PATH}?id=${sessionId}` }
}

export function findPortalLink(
  { db, clock }: Context,
  id: string,
): Promise<PortalLinkRow | undefined> {
  return db
    .selectFrom('portalLinks')
    .selectAll()
    .where('hash', '=', sha256(id))
    .where('expiresAt', '>', clock.now())
    .executeTakeFirst()
}

import type { Context } from '../context.js'
import type { Db, OAuthGrantRow } from '../db/schema.js'

/** A grant, as the customer who gave it sees it. */
interface Connection
  extends Pick<OAuthGrantRow, 'reference' | 'resource' | 'createdAt' | 'usedAt'> {
  clientName: string
}

/** The clients that can act for a customer, newest first. */
export function listConnections(
  { db, clock }: Context,
  customerRef: string,
): Promise<Connection[]> {
  return db
    .selectFrom('oauthGrants as grants')
    .innerJoin('oauthClients as clients', 'clients.id', 'grants.clientId')
    .select(['grants.reference', 'grants.resource', 'grants.createdAt', 'grants.usedAt'])
    .select('clients.name as clientName')
    .where('grants.customerRef', '=', customerRef)
    .where('grants.expiresAt', '>', clock.realNow())
    .orderBy('grants.createdAt', 'desc')
    .orderBy('grants.reference')
    .execute()
}

/** Ends a grant and its refresh tokens. Answers false if this customer has no such grant. */
export async function revokeConnection(
  db: Db,
  customerRef: string,
  reference: string,
): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('oauthGrants')
    .where('reference', '=', reference)
    .where('customerRef', '=', customerRef)
    .executeTakeFirst()
  return numDeletedRows > 0n
}

import type { Context as HttpContext } from 'hono'
import type { Context } from '../context.js'
import { findCustomer } from '../customers/store.js'
import type { CustomerRow } from '../db/schema.js'
import { onceSealed } from '../http/idempotency.js'
import { newSecret, sha256 } from '../ids.js'
import { lockCustomer } from '../ledger/operation.js'
import { type BrowserSession, findBrowserSession } from './browser-sessions.js'

export interface SignedInCustomer {
  customer: CustomerRow
  session: BrowserSession
}

/** The customer whom this browser is signed in as, while the address that it proved is still theirs. */
export async function findSignedInCustomer(
  context: Context,
  http: HttpContext,
): Promise<SignedInCustomer | undefined> {
  const session = await findBrowserSession(context, 'customer', http)
  const customer = session && (await findCustomer(context.db, 'reference', session.subject))
  return customer && customer.email === session.email ? { customer, session } : undefined
}

/**
 * Does what a form asks in one transaction, under its customer's lock. The same form again gets the
 * first result, which must be JSON. One that was changed before it was sent again is a new request.
 * The result may hold a secret: it is sealed with the form's nonce, which is not stored.
 */
export async function actOnce<Result>(
  context: Context,
  {
    customerRef,
    path,
    fields,
  }: { customerRef: string; path: string; fields: Record<string, string> },
  work: (tx: Context) => Promise<Result>,
): Promise<Result> {
  const request = JSON.stringify([customerRef, path, fields.nonce ?? newSecret(), fields])
  const key = `customer-form/${sha256(request)}`
  const { result } = await onceSealed(context, { key, request, secret: request }, async (tx) => {
    await tx.ledger(lockCustomer(customerRef))
    return { result: await work(tx) }
  })
  return result
}

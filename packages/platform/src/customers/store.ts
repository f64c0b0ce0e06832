import { type CustomerInput, type CustomerObject, PLACEHOLDER_EMAIL_DOMAIN } from '@solvapay/core'
import type { Context } from '../context.js'
import type { CustomerRow, Db } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { changedFields, event } from '../events/event.js'
import { publish } from '../events/publish.js'
import { newReference, sha256 } from '../ids.js'
import { revokeKeys } from '../keys/customer-keys.js'
import { emptyWallet } from '../ledger/account.js'
import { setSavedCard } from '../payments/cards.js'
import { closeAccount } from '../purchases/rules/cancellation.js'
import { disableRecharge } from '../recharge/settings.js'
import { toSeconds } from '../time.js'

type LookupField = 'reference' | 'externalRef' | 'email'

export function findCustomer(
  db: Db,
  field: LookupField,
  value: string,
): Promise<CustomerRow | undefined> {
  return db
    .selectFrom('customers')
    .selectAll()
    .where(field, '=', value)
    .where('deletedAt', 'is', null)
    .executeTakeFirst()
}

export async function getCustomer(db: Db, reference: string): Promise<CustomerRow> {
  const customer = await findCustomer(db, 'reference', reference)
  if (!customer) throw notFound('Customer', reference)
  return customer
}

export async function createCustomer(tx: Context, input: CustomerInput): Promise<CustomerRow> {
  const customer = await insertCustomer(tx, input)
  if (customer) return customer
  const wanted = { reference: '', email: input.email, externalRef: input.externalRef ?? null }
  throw (await clashWithAnother(tx.db, wanted)) ?? duplicate('reference')
}

/** The customer of someone who has shown that they read this address, made if there is none. */
export async function customerWithProvenEmail(tx: Context, email: string): Promise<CustomerRow> {
  const customer =
    (await insertCustomer(tx, { email })) ?? (await findCustomer(tx.db, 'email', email))
  if (!customer) throw duplicate('email')
  return customer
}

/** The reference of a customer who stands for an address that was only typed, and has nothing of its owner's. */
export async function guestFor(tx: Context, typedEmail: string): Promise<string> {
  const externalRef = `guest:${sha256(typedEmail)}`
  const email = `${newReference('guest').toLowerCase()}@${PLACEHOLDER_EMAIL_DOMAIN}`
  const guest =
    (await insertCustomer(tx, { email, externalRef, name: `${typedEmail} (guest)` })) ??
    (await findCustomer(tx.db, 'externalRef', externalRef))
  if (!guest) throw duplicate('externalRef')
  return guest.reference
}

/** Gives nothing if the email or the `externalRef` is taken. */
async function insertCustomer(tx: Context, input: CustomerInput): Promise<CustomerRow | undefined> {
  const customer: CustomerRow = {
    reference: newReference('cus'),
    email: input.email,
    externalRef: input.externalRef ?? null,
    name: input.name ?? '',
    telephone: input.telephone ?? null,
    metadata: input.metadata ? JSON.stringify(input.metadata) : null,
    createdAt: tx.clock.now(),
    deletedAt: null,
  }
  // The unique indexes decide between simultaneous creates.
  const inserted = await tx.db
    .insertInto('customers')
    .values(customer)
    .onConflict((conflict) => conflict.doNothing())
    .returning('reference')
    .executeTakeFirst()
  if (!inserted) return undefined

  await tx.db.insertInto('wallets').values(emptyWallet(customer.reference)).execute()
  await publish(tx, [event('customer.created', customer.reference, customerObject(customer))])
  return customer
}

/** The caller holds the customer's lock. */
export async function updateCustomer(
  tx: Context,
  reference: string,
  { metadata, ...fields }: Partial<CustomerInput>,
): Promise<CustomerRow> {
  const stored = await getCustomer(tx.db, reference)
  const customer = {
    ...stored,
    ...fields,
    metadata: metadata ? JSON.stringify(metadata) : stored.metadata,
  }
  const clash = await clashWithAnother(tx.db, customer)
  if (clash) throw clash
  await tx.db
    .updateTable('customers')
    .set(customer)
    .where('reference', '=', reference)
    .execute()
    .catch(refuseLostRace)

  if (customer.email !== stored.email) {
    await tx.db.deleteFrom('browserSessions').where('subject', '=', reference).execute()
  }

  const object = customerObject(customer)
  await publish(tx, [
    event('customer.updated', reference, object, changedFields(customerObject(stored), object)),
  ])
  return customer
}

/** Ends a customer's plans, forgets their card and blanks their details. The books keep their entries. */
export async function deleteCustomer(tx: Context, reference: string): Promise<void> {
  await tx.ledger(closeAccount(reference))
  const { createdAt } = await getCustomer(tx.db, reference)
  await disableRecharge(tx, reference)
  await setSavedCard(tx.db, reference, null)
  await revokeKeys(tx, 'customerRef', reference)
  const theirKeys = tx.db
    .selectFrom('customerKeys')
    .select('reference')
    .where('customerRef', '=', reference)
  await tx.db.deleteFrom('activations').where('keyRef', 'in', theirKeys).execute()
  await tx.db.deleteFrom('browserSessions').where('subject', '=', reference).execute()
  await tx.db.deleteFrom('oauthGrants').where('customerRef', '=', reference).execute()
  await tx.db.deleteFrom('portalLinks').where('customerRef', '=', reference).execute()

  const email = `${reference.toLowerCase()}@${PLACEHOLDER_EMAIL_DOMAIN}`
  await tx.db
    .updateTable('customers')
    .set({
      email,
      externalRef: null,
      name: '',
      telephone: null,
      metadata: null,
      deletedAt: tx.clock.now(),
    })
    .where('reference', '=', reference)
    .execute()
  await publish(tx, [
    event('customer.deleted', reference, { id: reference, created: toSeconds(createdAt) }),
  ])
}

function customerObject({
  reference,
  name,
  email,
  telephone,
  externalRef,
  createdAt,
}: CustomerRow): CustomerObject {
  return {
    id: reference,
    reference,
    name,
    email,
    telephone,
    externalRef,
    status: 'active',
    created: toSeconds(createdAt),
  }
}

async function clashWithAnother(
  db: Db,
  customer: Pick<CustomerRow, LookupField>,
): Promise<RequestError | undefined> {
  for (const field of ['externalRef', 'email'] as const) {
    const value = customer[field]
    const owner = value === null ? undefined : await findCustomer(db, field, value)
    if (owner && owner.reference !== customer.reference) return duplicate(field)
  }
  return undefined
}

/** On PostgreSQL, a write that was not yet committed can take the value after it was checked. */
function refuseLostRace(error: { constraint?: string }): never {
  if (error.constraint === 'customers_email_key') throw duplicate('email')
  if (error.constraint === 'customers_external_ref_key') throw duplicate('externalRef')
  throw error
}

// Other SDKs look for "already exists", and then for "email", so the value itself is left out.
function duplicate(field: LookupField): RequestError {
  const code = field === 'email' ? 'email_taken' : 'customer_exists'
  return new RequestError(409, code, `A customer with this ${field} already exists.`)
}

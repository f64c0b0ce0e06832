import type { CustomerInput } from '@solvapay/core'
import type { Context } from '../context.js'
import type { CustomerRow, Db } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { newReference } from '../ids.js'

type LookupField = 'reference' | 'externalRef' | 'email'

export function findCustomer(
  db: Db,
  field: LookupField,
  value: string,
): Promise<CustomerRow | undefined> {
  return db.selectFrom('customers').selectAll().where(field, '=', value).executeTakeFirst()
}

export async function getCustomer(db: Db, reference: string): Promise<CustomerRow> {
  const customer = await findCustomer(db, 'reference', reference)
  if (!customer) throw notFound('Customer', reference)
  return customer
}

export async function createCustomer(tx: Context, input: CustomerInput): Promise<CustomerRow> {
  const customer: CustomerRow = {
    reference: newReference('cus'),
    email: input.email,
    externalRef: input.externalRef ?? null,
    name: input.name ?? '',
    telephone: input.telephone ?? null,
    metadata: input.metadata ? JSON.stringify(input.metadata) : null,
    createdAt: tx.clock.now(),
  }
  // The unique indexes decide between simultaneous creates.
  const inserted = await tx.db
    .insertInto('customers')
    .values(customer)
    .onConflict((conflict) => conflict.doNothing())
    .returning('reference')
    .executeTakeFirst()
  if (!inserted) throw (await clashWithAnother(tx.db, customer)) ?? duplicate('reference')

  await tx.db
    .insertInto('wallets')
    .values({ customerRef: customer.reference, balance: 0, held: 0, entryCount: 0 })
    .execute()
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
  await tx.db.updateTable('customers').set(customer).where('reference', '=', reference).execute()
  return customer
}

async function clashWithAnother(db: Db, customer: CustomerRow): Promise<RequestError | undefined> {
  for (const field of ['externalRef', 'email'] as const) {
    const value = customer[field]
    const owner = value === null ? undefined : await findCustomer(db, field, value)
    if (owner && owner.reference !== customer.reference) return duplicate(field)
  }
  return undefined
}

// Other SDKs look for "already exists", and then for "email", so the value itself is left out.
function duplicate(field: LookupField): RequestError {
  const code = field === 'email' ? 'email_taken' : 'customer_exists'
  return new RequestError(409, code, `A customer with this ${field} already exists.`)
}

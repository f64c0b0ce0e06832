import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { findCustomer } from '../customers/store.js'
import type { CustomerRow, Db } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { parseInput } from '../http/route.js'
import { Field } from '../pages/forms.js'

const customerField = z.object({ customer: wire.text(320).trim() })

export function CustomerField({ value }: { value: string | undefined }) {
  return (
    <Field
      label="Customer"
      name="customer"
      value={value}
      hint="Their email address, or their id."
      required
    />
  )
}

/** The reference of the customer whom a form names. */
export async function readCustomerField(db: Db, fields: Record<string, string>): Promise<string> {
  const customer = await customerCalled(db, parseInput(customerField, fields).customer)
  if (customer) return customer.reference
  const message = 'There is no such customer. Give their whole email address, or their id.'
  throw new RequestError(404, 'customer_not_found', message)
}

/** By their email, their reference, or the merchant's own id for them. */
export async function customerCalled(db: Db, words: string): Promise<CustomerRow | undefined> {
  return (
    (await findCustomer(db, 'email', words.toLowerCase())) ??
    (await findCustomer(db, 'reference', words)) ??
    (await findCustomer(db, 'externalRef', words))
  )
}

import type { Customer } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import type { Context } from '../context.js'
import type { CustomerRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { route } from '../http/route.js'
import { lockCustomer } from '../ledger/operation.js'
import { currentPurchaseViews } from '../purchases/views.js'
import {
  createCustomer,
  deleteCustomer,
  findCustomer,
  getCustomer,
  updateCustomer,
} from './store.js'

const customerPath = z.object({ customerRef: wire.identifier })

export const customerRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/customers',
    summary: 'Create a customer',
    body: wire.customerInput,
    status: 201,
    response: wire.customer,
    handle: ({ body, write }) =>
      write(async (tx) => ({ ...customerFields(await createCustomer(tx, body)), purchases: [] })),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/customers',
    summary: 'Find one customer by reference, externalRef or email',
    query: wire.customerQuery,
    response: wire.customer,
    async handle({ context, query }) {
      const [field, value] = Object.entries(query)[0] as [keyof typeof query, string]
      const customer = await findCustomer(context.db, field, value)
      if (!customer) throw new RequestError(404, 'customer_not_found', 'Customer not found')
      return customerView(context, customer)
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/customers/:customerRef',
    summary: 'Read a customer and their active purchases, by reference or by email',
    params: customerPath,
    response: wire.customer,
    async handle({ context, params: { customerRef } }) {
      const email = wire.email.safeParse(customerRef).data
      const customer = email && (await findCustomer(context.db, 'email', email))
      return customerView(context, customer || (await getCustomer(context.db, customerRef)))
    },
  }),

  route({
    method: 'PATCH',
    path: '/v1/sdk/customers/:customerRef',
    summary: 'Change a customer',
    params: customerPath,
    body: wire.customerInput.partial(),
    response: wire.customer,
    handle: ({ params, body, write }) =>
      write(async (tx) => {
        await tx.ledger(lockCustomer(params.customerRef))
        return customerView(tx, await updateCustomer(tx, params.customerRef, body))
      }),
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/customers/:customerRef',
    summary: "End a customer's plans and blank their details. Their entries stay",
    params: customerPath,
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => {
        await deleteCustomer(tx, params.customerRef)
        return { success: true }
      }),
  }),
]

function customerFields(row: CustomerRow): Customer {
  return {
    reference: row.reference,
    name: row.name,
    email: row.email,
    telephone: row.telephone ?? undefined,
    externalRef: row.externalRef ?? undefined,
    metadata: row.metadata === null ? undefined : JSON.parse(row.metadata),
  }
}

async function customerView(context: Context, row: CustomerRow): Promise<Customer> {
  return { ...customerFields(row), purchases: await currentPurchaseViews(context, row.reference) }
}

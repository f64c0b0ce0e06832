import type { Product } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { sql } from 'kysely'
import * as z from 'zod'
import type { Context } from '../context.js'
import { readPage } from '../db/paging.js'
import type { ProductRow } from '../db/schema.js'
import { notFound } from '../errors.js'
import { invalidField } from '../http/errors.js'
import { route } from '../http/route.js'
import { unsupportedFields } from '../http/unsupported.js'
import { toIso } from '../time.js'
import {
  cloneProduct,
  createPlan,
  createProduct,
  deleteProduct,
  updatePlan,
  updateProduct,
} from './changes.js'
import { type Plan, planView } from './plan.js'
import { detailsOf, getProduct, plansOf } from './store.js'
import { planInput, withBillingCycle } from './terms.js'

const productPath = z.object({ productRef: wire.identifier })
const planPath = productPath.extend({ planRef: wire.identifier })

/** `type` and `defaultCurrency` are the Python SDK's names. */
const productInput = z.object({
  ...unsupportedFields({ isMcpPay: [false], taxBehavior: ['auto'] }),
  ...wire.productInput.shape,
  type: wire.identifier.optional(),
  defaultCurrency: wire.currencyCode.optional(),
})

function ownFields<Input extends Partial<z.infer<typeof productInput>>>(
  { merchant }: Context,
  { type, defaultCurrency, ...input }: Input,
) {
  if ((defaultCurrency ?? merchant.currency) !== merchant.currency) {
    throw invalidField('defaultCurrency', `Must be ${merchant.currency}.`)
  }
  return type === undefined ? input : { productType: type, ...input }
}

export const catalogRoutes = [
  route({
    method: 'GET',
    path: '/v1/sdk/platform-config',
    summary: 'Ask what this backend can do',
    response: wire.platformConfig,
    handle: async ({ context }) => ({
      holds: true,
      sandbox: context.sandbox,
      stripePublishableKey: context.sandbox ? undefined : context.processor?.publishableKey,
    }),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/merchant',
    summary: 'Read the merchant',
    response: wire.merchant,
    async handle({ context }) {
      const { name, currency, legalName = name, ...links } = context.merchant
      const pythonNames = { merchantRef: 'merchant', name, email: links.supportEmail }
      return { displayName: name, legalName, defaultCurrency: currency, ...links, ...pythonNames }
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/products',
    summary: 'List products',
    query: wire.productQuery,
    response: wire.productList,
    async handle({ context, query: { search = '', status, isMcpPay, ...page } }) {
      if (isMcpPay) return { products: [], total: 0, ...page }
      const pattern = `%${search.toLowerCase().replace(/[!%_]/g, '!$&')}%`
      const matching = context.db
        .selectFrom('products')
        .selectAll()
        .where('status', 'in', status ? [status] : ['active', 'inactive'])
        .where(sql<boolean>`search_name like ${pattern} escape '!'`)
        .orderBy('createdAt')
        .orderBy('reference')
      const { rows, ...paging } = await readPage(matching, page)
      const plans = await plansOf(context.db, ...rows.map(({ reference }) => reference))
      return { products: rows.map((row) => productView(context, row, plans)), ...paging }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/products',
    summary: 'Create a product',
    body: productInput,
    status: 201,
    response: wire.product,
    handle: ({ body, write }) =>
      write(async (tx) => withPlans(tx, await createProduct(tx, ownFields(tx, body)))),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/products/:productRef',
    summary: 'Read a product and its plans',
    params: productPath,
    response: wire.product,
    handle: async ({ context, params }) =>
      withPlans(context, await getProduct(context.db, params.productRef)),
  }),

  route({
    method: 'PUT',
    path: '/v1/sdk/products/:productRef',
    summary: 'Change a product',
    params: productPath,
    body: productInput.partial(),
    response: wire.product,
    handle: ({ params, body, write }) =>
      write(async (tx) =>
        withPlans(tx, await updateProduct(tx, params.productRef, ownFields(tx, body))),
      ),
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/products/:productRef',
    summary: 'Delete a product, or stop selling it if it has been bought',
    params: productPath,
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => ({ success: true, action: await deleteProduct(tx, params.productRef) })),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/products/:productRef/clone',
    summary: 'Copy a product and its plans',
    params: productPath,
    body: z.object({ name: wire.identifier.optional(), newName: wire.identifier.optional() }),
    status: 201,
    response: wire.product,
    handle: ({ params, body, write }) =>
      write(async (tx) =>
        withPlans(tx, await cloneProduct(tx, params.productRef, body.name ?? body.newName)),
      ),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/products/:productRef/plans',
    summary: "List a product's plans",
    params: productPath,
    query: wire.pageQuery,
    response: wire.planList,
    async handle({ context, params, query: { limit, offset } }) {
      const { plans = [] } = await withPlans(
        context,
        await getProduct(context.db, params.productRef),
      )
      return { plans: plans.slice(offset, offset + limit), total: plans.length, limit, offset }
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/products/:productRef/plans',
    summary: 'Create a plan',
    params: productPath,
    body: planInput,
    status: 201,
    response: wire.plan,
    handle: ({ params, body, write }) =>
      write(async (tx) =>
        planView(
          await createPlan(tx, params.productRef, withBillingCycle(body)),
          tx.merchant.currency,
        ),
      ),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/products/:productRef/plans/:planRef',
    summary: 'Read a plan',
    params: planPath,
    response: wire.plan,
    async handle({ context, params: { productRef, planRef } }) {
      await getProduct(context.db, productRef)
      const plan = (await plansOf(context.db, productRef)).find(
        (plan) => plan.reference === planRef,
      )
      if (!plan) throw notFound('Plan', planRef)
      return planView(plan, context.merchant.currency)
    },
  }),

  route({
    method: 'PUT',
    path: '/v1/sdk/products/:productRef/plans/:planRef',
    summary: 'Change a plan for those who take it from now on',
    params: planPath,
    body: planInput.partial(),
    response: wire.plan,
    handle: ({ params: { productRef, planRef }, body, write }) =>
      write(async (tx) =>
        planView(
          await updatePlan(tx, productRef, planRef, withBillingCycle(body)),
          tx.merchant.currency,
        ),
      ),
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/products/:productRef/plans/:planRef',
    summary: 'Archive a plan. Its customers keep it',
    params: planPath,
    response: wire.deletion,
    handle: ({ params: { productRef, planRef }, write }) =>
      write(async (tx) => {
        await updatePlan(tx, productRef, planRef, { status: 'archived' })
        return { success: true }
      }),
  }),
]

async function withPlans(context: Context, product: ProductRow): Promise<Product> {
  return productView(context, product, await plansOf(context.db, product.reference))
}

function productView(context: Context, product: ProductRow, plans: Plan[]): Product {
  const details = detailsOf(product)
  return {
    reference: product.reference,
    name: product.name,
    ...details,
    type: details.productType ?? 'api',
    defaultCurrency: context.merchant.currency,
    status: product.status === 'active' ? 'active' : 'inactive',
    isMcpPay: false,
    plans: plans
      .filter((plan) => plan.productRef === product.reference && plan.status !== 'archived')
      .map((plan) => planView(plan, context.merchant.currency)),
    createdAt: toIso(product.createdAt),
    updatedAt: toIso(product.updatedAt),
  }
}

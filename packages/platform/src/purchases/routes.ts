import type { Activation, ActivationInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { getProduct } from '../catalog/store.js'
import { checkoutUrl, shareSession } from '../checkout/sessions.js'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { type Page, readPage } from '../db/paging.js'
import { route } from '../http/route.js'
import type { Operation } from '../ledger/operation.js'
import { findPayablePlan } from './payable-plans.js'
import { keepProduct } from './product-lock.js'
import { activatePlan } from './rules/activation.js'
import { cancelPurchase, reactivatePurchase } from './rules/cancellation.js'
import type { PurchaseKey } from './rules/change.js'
import { purchaseViews, readPurchase, selectPurchases } from './views.js'

const purchasePath = z.object({ purchaseRef: wire.identifier })

export const purchaseRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/activate',
    summary: 'Put a customer on a plan, if that needs no card',
    body: wire.activationInput,
    response: wire.activation,
    handle: ({ body, write }) => write((tx) => activate(tx, body)),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/purchases',
    summary: 'List purchases, newest first',
    query: wire.pageQuery,
    response: wire.purchaseList,
    handle: ({ context, query }) => list(context, selectPurchases(context.db), query),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/purchases/customer/:customerRef',
    summary: "List a customer's purchases, past ones too",
    params: z.object({ customerRef: wire.identifier }),
    query: wire.pageQuery,
    response: wire.purchaseList,
    async handle({ context, params: { customerRef }, query }) {
      await getCustomer(context.db, customerRef)
      return list(
        context,
        selectPurchases(context.db).where('customerRef', '=', customerRef),
        query,
      )
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/purchases/product/:productRef',
    summary: "List a product's purchases",
    params: z.object({ productRef: wire.identifier }),
    query: wire.pageQuery,
    response: wire.purchaseList,
    async handle({ context, params: { productRef }, query }) {
      await getProduct(context.db, productRef)
      return list(context, selectPurchases(context.db).where('productRef', '=', productRef), query)
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/purchases/:purchaseRef',
    summary: 'Read a purchase',
    params: purchasePath,
    response: wire.purchase,
    handle: ({ context, params }) => readPurchase(context, params.purchaseRef),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/purchases/:purchaseRef/cancel',
    summary: 'Stop a purchase from renewing. Access lasts to the end of its period',
    params: purchasePath,
    body: z.object({ reason: wire.text(500).optional() }),
    response: wire.purchaseChange,
    handle: ({ params, body, write }) =>
      write((tx) =>
        changePurchase(tx, params.purchaseRef, (key) => cancelPurchase(key, body.reason)),
      ),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/purchases/:purchaseRef/reactivate',
    summary: 'Undo a cancellation, before the period ends',
    params: purchasePath,
    response: wire.purchaseChange,
    handle: ({ params, write }) =>
      write((tx) => changePurchase(tx, params.purchaseRef, reactivatePurchase)),
  }),
]

async function list(context: Context, matching: ReturnType<typeof selectPurchases>, page: Page) {
  // Two purchases can begin in one millisecond, and then the one that replaced the other is the newer.
  const ordered = matching
    .orderBy('startedAt', 'desc')
    .orderBy('replacedAt', (order) => order.desc().nullsFirst())
    .orderBy('purchases.reference')
  const { rows, ...paging } = await readPage(ordered, page)
  return { purchases: await purchaseViews(context, rows), ...paging }
}

async function changePurchase(
  tx: Context,
  reference: string,
  rule: (key: PurchaseKey) => Operation<unknown>,
) {
  const { customerRef = '' } = await readPurchase(tx, reference)
  await tx.ledger(rule({ customerRef, reference }))
  return { success: true, purchase: await readPurchase(tx, reference) }
}

async function activate(tx: Context, input: ActivationInput): Promise<Activation> {
  const { customerRef, productRef, planRef } = input
  await keepProduct(tx.db, productRef)
  const plan = await findPayablePlan(tx.db, input, planRef)
  if (!plan) {
    return {
      status: 'invalid',
      message: `The product ${productRef} has no plan ${planRef} on sale.`,
    }
  }

  const { status, purchase, credits, isOverCap } = await tx.ledger(activatePlan(customerRef, plan))
  const activation: Activation = {
    status,
    purchaseRef: purchase?.reference,
    message: isOverCap ? 'Paying from the balance would go over the spend cap.' : undefined,
    creditBalance: credits,
    creditsPerUnit: (purchase ?? plan).terms.creditsPerUnit,
    currency: tx.merchant.currency,
  }
  if (purchase) return activation

  const session = await shareSession(tx, { customerRef, productRef, planRef, purpose: 'plan' })
  return { ...activation, checkoutSessionId: session.id, checkoutUrl: checkoutUrl(tx, session) }
}

import { includedUnits, type Purchase, type UserInfo } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { getProduct } from '../catalog/store.js'
import type { Context } from '../context.js'
import { getCustomer } from '../customers/store.js'
import { route } from '../http/route.js'
import { currentPurchaseViews } from '../purchases/views.js'
import { openPortalLink } from './links.js'

export const portalRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/customers/customer-sessions',
    summary: "Make a link to a customer's account page",
    body: wire.customerSessionInput,
    status: 201,
    answersSecret: true,
    response: wire.customerSession,
    handle: ({ body: { customerRef, productRef }, write }) =>
      write(async (tx) => {
        await getCustomer(tx.db, customerRef)
        if (productRef !== undefined) await getProduct(tx.db, productRef)
        return openPortalLink(tx, customerRef, productRef)
      }),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/user-info',
    summary: 'Read a customer and their purchase of a product, with a link to their account page',
    body: wire.customerSessionInput.required(),
    answersSecret: true,
    response: wire.userInfo,
    handle: ({ body, write }) => write((tx) => userInfo(tx, body.customerRef, body.productRef)),
  }),
]

async function userInfo(tx: Context, customerRef: string, productRef: string): Promise<UserInfo> {
  const { reference, name, email, externalRef } = await getCustomer(tx.db, customerRef)
  const product = await getProduct(tx.db, productRef)
  const purchases = await currentPurchaseViews(tx, customerRef)
  const purchase = purchases.find((purchase) => purchase.productRef === productRef)
  return {
    status: `This customer has ${purchase ? 'an' : 'no'} active plan for ${product.name}.`,
    verifyUrl: (await openPortalLink(tx, customerRef, productRef)).customerUrl,
    user: { reference, name, email, externalRef: externalRef ?? undefined },
    purchase: purchase ? purchaseInfo(purchase) : null,
  }
}

function purchaseInfo(purchase: Purchase): UserInfo['purchase'] {
  const { reference, status, productName, startDate, endDate, planSnapshot: plan, usage } = purchase
  const type = plan?.planType ?? 'recurring'
  const total = includedUnits({ ...plan, type })
  const used = usage?.used ?? 0
  const counted = Number.isFinite(total)
    ? { total, used, remaining: Math.max(0, total - used), percentUsed: (100 * used) / total }
    : { total: 0, used, remaining: -1 }
  return {
    reference,
    status,
    productName,
    planType: type,
    startDate,
    endDate,
    usage: usage ? counted : null,
    plan: plan && {
      reference: purchase.planRef ?? '',
      price: plan.price,
      currency: plan.currency,
      type,
      billingCycle: plan.billingCycle,
      features: Object.keys(plan.features ?? {}).filter((name) => plan.features?.[name]),
    },
  }
}

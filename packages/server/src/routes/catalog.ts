import type { Merchant, Plan, Product } from '@solvapay/core'
import { plansOnSale } from '@solvapay/mcp-core/internal'
import { createSolvaPay } from '../solvapay.js'
import { answer, productQuery, queryOf, type RouteOptions, type RouteResult } from './route.js'

// These need no user, so they give only what a pricing page would show.

/** The options of the route functions that need no user. */
export type CatalogRouteOptions = Pick<RouteOptions, 'solvaPay'>

/** A product as a pricing page shows it. */
export type PublicProduct = Pick<
  Product,
  'reference' | 'name' | 'description' | 'imageUrl' | 'productType' | 'status'
> & { plans: Plan[] }

/** The plans on sale for the query's `productRef`. */
export function listPlansCore(
  request: Request,
  options: CatalogRouteOptions = {},
): RouteResult<{ plans: Plan[]; productRef: string }> {
  return answer('List plans', options, async () => {
    const { productRef } = productQuery.parse(queryOf(request))
    const { solvaPay = createSolvaPay() } = options
    return { plans: await plansOnSale(solvaPay, productRef), productRef }
  })
}

/** The query's `productRef`, without its metadata, its takings or its hidden plans. */
export function getProductCore(
  request: Request,
  options: CatalogRouteOptions = {},
): RouteResult<PublicProduct> {
  return answer('Get product', options, async () => {
    const { productRef } = productQuery.parse(queryOf(request))
    const { solvaPay = createSolvaPay() } = options
    const [product, plans] = await Promise.all([
      solvaPay.getProduct(productRef),
      plansOnSale(solvaPay, productRef),
    ])
    const { reference, name, description, imageUrl, productType, status } = product
    return { reference, name, description, imageUrl, productType, status, plans }
  })
}

/** The seller's name and links. */
export function getMerchantCore(
  _request: Request,
  options: CatalogRouteOptions = {},
): RouteResult<Merchant> {
  return answer('Get merchant', options, () => (options.solvaPay ?? createSolvaPay()).getMerchant())
}

import * as wire from '@solvapay/core/wire'
import type { Plan } from '../catalog/plan.js'
import { findProduct, plansOnSale } from '../catalog/store.js'
import type { Db, ProductRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { findProject } from '../licenses/projects.js'

/** A product that is sold by license key, and the plans that anybody may take. */
export interface Shelf {
  product: ProductRow
  plans: Plan[]
}

export async function loadShelf(db: Db, productRef: string | undefined): Promise<Shelf> {
  const project = await requireProject(db, 'productRef', productRef)
  const product = await findProduct(db, project.productRef)
  if (!product) throw noSuchPage()
  const plans = await plansOnSale(db, product.reference)
  return { product, plans: plans.filter(({ terms }) => !terms.hidden) }
}

export function planOn({ plans }: Shelf, planRef: string | undefined): Plan {
  const plan = plans.find(({ reference }) => reference === planRef)
  if (!plan) throw new RequestError(404, 'plan_not_found', 'That plan is not on sale.')
  return plan
}

export async function requireProject(
  db: Db,
  field: 'productRef' | 'projectKey',
  given: string | undefined,
) {
  const value = wire.identifier.safeParse(given).data
  const project = value && (await findProject(db, field, value))
  if (!project) throw noSuchPage()
  return project
}

export function noSuchPage(): RequestError {
  const message = 'There is no pricing page at this address. Check that all of the link was copied.'
  return new RequestError(404, 'page_not_found', message)
}

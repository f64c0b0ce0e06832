import * as wire from '@solvapay/core/wire'
import type { Plan } from '../catalog/plan.js'
import { findProduct, plansOnSale } from '../catalog/store.js'
import type { Db, ProductRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { selectServices } from '../gateway/services.js'
import { findProject } from '../licenses/projects.js'
import { LICENSES, SERVICES } from '../portal/paths.js'

/** A product that is sold by license key or as a service, and the plans that anybody may take. */
export interface Shelf {
  product: ProductRow
  plans: Plan[]
  isLicensed: boolean
  hasService: boolean
}

export async function loadShelf(db: Db, given: string | undefined): Promise<Shelf> {
  const productRef = wire.identifier.safeParse(given).data
  const product = productRef && (await findProduct(db, productRef))
  if (!product) throw noSuchPage()
  const project = await findProject(db, 'productRef', productRef)
  const service = await selectServices(db)
    .where('productRef', '=', productRef)
    .limit(1)
    .executeTakeFirst()
  if (!project && !service) throw noSuchPage()

  const plans = await plansOnSale(db, productRef)
  return {
    product,
    plans: plans.filter(({ terms }) => !terms.hidden),
    isLicensed: project !== undefined,
    hasService: service !== undefined,
  }
}

/** The portal's page for the keys of this product. */
export function keysPlaceOf({ isLicensed }: Shelf): string {
  return isLicensed ? LICENSES : SERVICES
}

export function planOn({ plans }: Shelf, planRef: string | undefined): Plan {
  const plan = plans.find(({ reference }) => reference === planRef)
  if (!plan) throw new RequestError(404, 'plan_not_found', 'That plan is not on sale.')
  return plan
}

export async function requireProject(db: Db, given: string | undefined) {
  const value = wire.identifier.safeParse(given).data
  const project = value && (await findProject(db, 'projectKey', value))
  if (!project) throw noSuchPage()
  return project
}

export function noSuchPage(): RequestError {
  const message = 'There is no pricing page at this address. Check that all of the link was copied.'
  return new RequestError(404, 'page_not_found', message)
}

import type { Context } from '../context.js'
import type { CustomerKeyRow } from '../db/schema.js'
import { selectServices } from '../gateway/services.js'
import { newestKeys } from '../keys/customer-keys.js'
import { type NamedService, nameServices } from '../pages/service-parts.js'
import { type HeldPlan, heldPlans, productsOnSale } from './plans.js'

/** A service, and what one customer has of it. */
export interface OfferedService {
  service: NamedService
  /** Those that have not been revoked. */
  keys: CustomerKeyRow[]
  /** Their latest of its product, which may have ended. */
  plan: HeldPlan | undefined
  isOnSale: boolean
}

/** A service that is not on sale is known only to those who have a plan or a key of it. */
export async function servicesOfferedTo(
  context: Context,
  customerRef: string,
): Promise<OfferedService[]> {
  const { db } = context
  const rows = await selectServices(db).orderBy('createdAt').orderBy('id').execute()
  if (rows.length === 0) return []
  const onSale = await productsOnSale(context)
  const plans = await heldPlans(context, customerRef)
  const keys = await newestKeys(db, 'service')
    .where('customerRef', '=', customerRef)
    .where('revokedAt', 'is', null)
    .execute()

  const all = (await nameServices(db, rows)).map((service) => ({
    service,
    keys: keys.filter(({ serviceId }) => serviceId === service.id),
    plan: plans.find(({ purchase }) => purchase.productRef === service.productRef),
    isOnSale: onSale.some(({ reference }) => reference === service.productRef),
  }))
  return all.filter(({ isOnSale, plan, keys }) => isOnSale || plan?.isCurrent || keys.length > 0)
}

import type { ProductInput } from '@solvapay/core'
import { isPostgres } from '../db/dialect.js'
import type { Db, ProductRow } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { type Plan, planFromRow, planToRow } from './plan.js'

export function findProduct(db: Db, reference: string): Promise<ProductRow | undefined> {
  return db
    .selectFrom('products')
    .selectAll()
    .where('reference', '=', reference)
    .where('status', '!=', 'deleted')
    .executeTakeFirst()
}

export async function getProduct(db: Db, reference: string): Promise<ProductRow> {
  const product = await findProduct(db, reference)
  if (!product) throw notFound('Product', reference)
  return product
}

/** Reads a product, and keeps other transactions from changing it or its plans. */
export async function lockProduct(trx: Db, reference: string): Promise<ProductRow> {
  if (isPostgres(trx)) {
    // The weaker lock, so that purchases which refer to the product need not wait.
    await trx
      .selectFrom('products')
      .select('reference')
      .where('reference', '=', reference)
      .forNoKeyUpdate()
      .execute()
  }
  return getProduct(trx, reference)
}

export function detailsOf({ details }: Pick<ProductRow, 'details'>): Omit<ProductInput, 'name'> {
  return JSON.parse(details)
}

export function productColumns({
  name,
  description,
  imageUrl,
  productType,
  resources,
  config,
  metadata,
}: ProductInput) {
  const details = JSON.stringify({
    description,
    imageUrl,
    productType,
    resources,
    config,
    metadata,
  })
  return { name, searchName: name.toLowerCase(), details }
}

export async function saveProduct(db: Db, product: ProductRow): Promise<void> {
  await db
    .insertInto('products')
    .values(product)
    .onConflict((conflict) => conflict.column('reference').doUpdateSet(product))
    .execute()
}

/** The products' plans in the merchant's order, whatever their status. */
export async function plansOf(db: Db, ...productRefs: string[]): Promise<Plan[]> {
  if (productRefs.length === 0) return []
  const rows = await db
    .selectFrom('plans')
    .selectAll()
    .where('productRef', 'in', productRefs)
    .orderBy('position')
    .orderBy('createdAt')
    .execute()
  return rows.map(planFromRow)
}

/** The plans that a customer can take: active ones, of an active product. Hidden ones are included. */
export async function plansOnSale(db: Db, productRef: string): Promise<Plan[]> {
  const product = await findProduct(db, productRef)
  if (product?.status !== 'active') return []
  return (await plansOf(db, productRef)).filter((plan) => plan.status === 'active')
}

/** For what is sold without a plan. */
export async function assertOnSale(db: Db, productRef: string): Promise<void> {
  const { name, status } = await getProduct(db, productRef)
  if (status === 'active') return
  throw new RequestError(409, 'product_not_on_sale', `${name} is no longer on sale.`)
}

export async function savePlan(db: Db, plan: Plan): Promise<void> {
  const row = planToRow(plan)
  await db
    .insertInto('plans')
    .values(row)
    .onConflict((conflict) => conflict.columns(['productRef', 'reference']).doUpdateSet(row))
    .execute()
}

export async function clearDefaultPlan(db: Db, productRef: string): Promise<void> {
  await db.updateTable('plans').set({ isDefault: 0 }).where('productRef', '=', productRef).execute()
}

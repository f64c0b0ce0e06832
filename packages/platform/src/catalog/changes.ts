import type { PlanInput, ProductInput } from '@solvapay/core'
import type { Context } from '../context.js'
import type { ProductRow, Source } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { invalidField, ValidationError } from '../http/errors.js'
import { newReference } from '../ids.js'
import type { Plan } from './plan.js'
import {
  clearDefaultPlan,
  detailsOf,
  getProduct,
  lockProduct,
  plansOf,
  productColumns,
  savePlan,
  saveProduct,
} from './store.js'
import { planProblems, termsOf } from './terms.js'

// Changes made through the API. Nothing is erased, since purchases and entries refer to it.

const MAX_PLANS_PER_PRODUCT = 100

export async function createProduct(tx: Context, input: ProductInput): Promise<ProductRow> {
  const product: ProductRow = { ...newRow(tx, 'prd'), ...productColumns(input), status: 'active' }
  await saveProduct(tx.db, product)
  return product
}

export async function updateProduct(
  tx: Context,
  reference: string,
  changes: Partial<ProductInput>,
): Promise<ProductRow> {
  const stored = editable(await lockProduct(tx.db, reference))
  const columns = productColumns({ name: stored.name, ...detailsOf(stored), ...changes })
  const product = { ...stored, ...columns, updatedAt: tx.clock.now() }
  await saveProduct(tx.db, product)
  return product
}

export async function cloneProduct(
  tx: Context,
  reference: string,
  name: string | undefined,
): Promise<ProductRow> {
  const original = await getProduct(tx.db, reference)
  // A server's address names one product to those who sign in, so a copy does not take it.
  const details = { ...detailsOf(original), resources: undefined }
  const clone = await createProduct(tx, { ...details, name: name ?? `${original.name} (copy)` })
  for (const plan of await plansOf(tx.db, reference)) {
    if (plan.status === 'archived') continue
    await savePlan(tx.db, { ...plan, ...newRow(tx, 'pln'), productRef: clone.reference })
  }
  return clone
}

/** A product that has been bought, or asked for a quote, only stops being sold: its customers keep what they have. */
export async function deleteProduct(
  tx: Context,
  reference: string,
): Promise<'deleted' | 'deactivated'> {
  const product = editable(await lockProduct(tx.db, reference))
  const isIn = (table: 'purchases' | 'quoteRequests') =>
    tx.db
      .selectFrom(table)
      .select('productRef')
      .where('productRef', '=', reference)
      .limit(1)
      .executeTakeFirst()
  const bought = (await isIn('purchases')) ?? (await isIn('quoteRequests'))
  const status = bought ? 'inactive' : 'deleted'
  await saveProduct(tx.db, { ...product, status, updatedAt: tx.clock.now() })
  return bought ? 'deactivated' : 'deleted'
}

export async function createPlan(tx: Context, productRef: string, input: PlanInput): Promise<Plan> {
  await lockProduct(tx.db, productRef)
  const siblings = await plansOf(tx.db, productRef)
  if (siblings.filter(({ status }) => status !== 'archived').length >= MAX_PLANS_PER_PRODUCT) {
    const message = `A product may have ${MAX_PLANS_PER_PRODUCT} plans. Delete one first.`
    throw new RequestError(400, 'too_many_plans', message)
  }
  const identity = { ...newRow(tx, 'pln'), productRef, position: siblings.length }
  return definePlan(tx, identity, input, siblings)
}

export async function updatePlan(
  tx: Context,
  productRef: string,
  planRef: string,
  changes: Partial<PlanInput>,
): Promise<Plan> {
  await lockProduct(tx.db, productRef)
  const siblings = await plansOf(tx.db, productRef)
  const stored = siblings.find((plan) => plan.reference === planRef)
  if (!stored) throw notFound('Plan', planRef)

  const { terms, status, isDefault, ...identity } = editable(stored)
  if (changes.type !== undefined && changes.type !== terms.type) {
    throw invalidField('type', "A plan's type cannot change. Create another plan.")
  }
  const input = { ...terms, status, default: isDefault, ...changes }
  return definePlan(tx, { ...identity, updatedAt: tx.clock.now() }, input, siblings)
}

async function definePlan(
  tx: Context,
  identity: Omit<Plan, 'terms' | 'status' | 'isDefault'>,
  input: PlanInput,
  siblings: Plan[],
): Promise<Plan> {
  const problems = planProblems(input, tx.merchant.currency)
  if (problems.length > 0) throw new ValidationError(problems)

  const status = input.status ?? 'active'
  const isDefault = input.default === true && status !== 'archived'
  if (isDefault) {
    const previous = siblings.find((plan) => plan.isDefault)
    if (previous) editable(previous)
    await clearDefaultPlan(tx.db, identity.productRef)
  }
  const plan = { ...identity, terms: termsOf(input), status, isDefault }
  await savePlan(tx.db, plan)
  return plan
}

function newRow(tx: Context, prefix: string) {
  const now = tx.clock.now()
  return { reference: newReference(prefix), source: 'api', createdAt: now, updatedAt: now } as const
}

/** The next start would undo a change to what the file defines, so it is refused now. */
function editable<Row extends { reference: string; source: Source }>(row: Row): Row {
  if (row.source === 'file') {
    const message = `${row.reference} is defined in the catalog file. Change it there, and restart.`
    throw new RequestError(409, 'defined_in_catalog_file', message)
  }
  return row
}

import { isDeepStrictEqual } from 'node:util'
import type { Db } from '../db/schema.js'
import { SetupError } from '../errors.js'
import type { Catalog } from './file/index.js'
import { type Plan, planToRow } from './plan.js'
import { plansOf, productColumns, savePlan, saveProduct } from './store.js'
import { termsOf } from './terms.js'

/**
 * Makes the database agree with the catalog file. What has left the file stops being sold, and its
 * customers keep it. What was made through the API is not touched.
 */
export async function applyCatalog(db: Db, catalog: Catalog, now: number): Promise<void> {
  const stored = await db.selectFrom('products').selectAll().execute()

  for (const [reference, { plans, ...input }] of Object.entries(catalog.products)) {
    const old = stored.find((product) => product.reference === reference)
    if (old?.source === 'api') throw madeThroughApi(reference)

    const columns = productColumns(input)
    if (old?.status !== 'active' || old.name !== columns.name || old.details !== columns.details) {
      const times = { createdAt: old?.createdAt ?? now, updatedAt: now }
      await saveProduct(db, { reference, ...columns, status: 'active', source: 'file', ...times })
    }
    await applyPlans(db, reference, plans, now)
  }

  for (const product of stored) {
    const removed = product.source === 'file' && !Object.hasOwn(catalog.products, product.reference)
    if (removed && product.status === 'active') {
      await saveProduct(db, { ...product, status: 'inactive', updatedAt: now })
    }
  }
}

async function applyPlans(
  db: Db,
  productRef: string,
  plans: Catalog['products'][string]['plans'],
  now: number,
): Promise<void> {
  const stored = new Map((await plansOf(db, productRef)).map((plan) => [plan.reference, plan]))

  const wanted = Object.entries(plans).map(([reference, input], position): Plan => {
    const old = stored.get(reference)
    if (old?.source === 'api') throw madeThroughApi(reference)
    return {
      productRef,
      reference,
      position,
      terms: termsOf(input),
      status: input.status,
      isDefault: input.default,
      source: 'file',
      createdAt: old?.createdAt ?? now,
      updatedAt: old?.updatedAt ?? now,
    }
  })
  const fileHasDefault = wanted.some((plan) => plan.isDefault)
  for (const old of stored.values()) {
    if (old.source === 'file' && !Object.hasOwn(plans, old.reference)) {
      wanted.push({ ...old, status: 'archived', isDefault: false })
    } else if (old.source === 'api' && old.isDefault && fileHasDefault) {
      throw new SetupError(
        'catalog_conflict',
        `The catalog file names a default plan for ${productRef}, but ${old.reference} was made ` +
          'its default through the API. Unset one of the two.',
      )
    }
  }

  // The default goes last: the database allows a product only one at a time.
  wanted.sort((a, b) => Number(a.isDefault) - Number(b.isDefault))
  for (const plan of wanted) {
    const old = stored.get(plan.reference)
    if (!old || !isDeepStrictEqual(planToRow(old), planToRow(plan))) {
      await savePlan(db, { ...plan, updatedAt: now })
    }
  }
}

function madeThroughApi(reference: string): SetupError {
  return new SetupError(
    'catalog_conflict',
    `${reference} was made through the API, and the catalog file would overwrite it. ` +
      'Give the one in the file another reference.',
  )
}

import type { Plan, Product } from '@solvapay/core'
import type { Json } from './json.js'

/** Who defined a product or plan. The file's can be changed only in the file. */
export type Source = 'file' | 'api'

export interface CatalogTables {
  products: ProductRow
  plans: PlanRow
}

export interface ProductRow {
  reference: string
  name: string
  /** The name in lower case, since the two databases fold case differently. */
  searchName: string
  details: Json
  status: Product['status'] | 'deleted'
  source: Source
  createdAt: number
  updatedAt: number
}

export interface PlanRow {
  productRef: string
  reference: string
  position: number
  terms: Json
  status: Plan['status']
  isDefault: 0 | 1
  source: Source
  createdAt: number
  updatedAt: number
}

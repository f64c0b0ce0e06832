import type {
  Merchant,
  Plan,
  PlanInput,
  PlatformConfig,
  Product,
  ProductInput,
} from '@solvapay/core'
import type { Idempotent, Requests, WriteOptions } from './requests.js'
import { path } from './transport.js'

type ProductFilter = { search?: string | undefined; status?: Product['status'] | undefined }

export interface CatalogApi {
  getMerchant(): Promise<Merchant>
  getPlatformConfig(): Promise<PlatformConfig>
  listProducts(filter?: ProductFilter): Promise<Product[]>
  getProduct(productRef: string): Promise<Product>
  createProduct(input: Idempotent<ProductInput>): Promise<Product>
  updateProduct(productRef: string, changes: Idempotent<Partial<ProductInput>>): Promise<Product>
  /** Copies a product and its plans. */
  cloneProduct(productRef: string, changes?: Idempotent<{ name?: string }>): Promise<Product>
  deleteProduct(productRef: string, options?: WriteOptions): Promise<void>
  /** Hidden and inactive plans too. */
  listPlans(productRef: string): Promise<Plan[]>
  getPlan(productRef: string, planRef: string): Promise<Plan>
  createPlan(input: Idempotent<PlanInput & { productRef: string }>): Promise<Plan>
  updatePlan(
    productRef: string,
    planRef: string,
    changes: Idempotent<Partial<Omit<PlanInput, 'type'>>>,
  ): Promise<Plan>
  deletePlan(productRef: string, planRef: string, options?: WriteOptions): Promise<void>
}

export function catalogApi({ get, post, put, remove, listAll }: Requests): CatalogApi {
  const planPath = (productRef: string, planRef: string) =>
    path`/products/${productRef}/plans/${planRef}`

  return {
    getMerchant: () => get('/merchant'),
    getPlatformConfig: () => get('/platform-config'),
    listProducts: (filter) => listAll('/products', 'products', filter),
    getProduct: async (productRef) => get(path`/products/${productRef}`),
    createProduct: (input) => post('/products', input),
    updateProduct: async (productRef, changes) => put(path`/products/${productRef}`, changes),
    cloneProduct: async (productRef, changes = {}) =>
      post(path`/products/${productRef}/clone`, changes),
    deleteProduct: async (productRef, options) => remove(path`/products/${productRef}`, options),
    listPlans: async (productRef) => listAll(path`/products/${productRef}/plans`, 'plans'),
    getPlan: async (productRef, planRef) => get(planPath(productRef, planRef)),
    createPlan: async ({ productRef, ...plan }) => post(path`/products/${productRef}/plans`, plan),
    updatePlan: async (productRef, planRef, changes) => put(planPath(productRef, planRef), changes),
    deletePlan: async (productRef, planRef, options) =>
      remove(planPath(productRef, planRef), options),
  }
}

import type { Activation, ActivationInput, Purchase } from '@solvapay/core'
import type { Idempotent, Requests } from './requests.js'
import { path } from './transport.js'

type PurchaseFilter = { customerRef?: string | undefined; productRef?: string | undefined }

export interface PurchasesApi {
  /** Starts a plan without checkout, in place of the current one. It never charges a card. */
  activatePlan(input: Idempotent<ActivationInput>): Promise<Activation>
  /** Stops the renewal. The purchase stays active, with `cancelledAt`, until its period ends. */
  cancelPurchase(
    input: Idempotent<{ purchaseRef: string; reason?: string | undefined }>,
  ): Promise<Purchase>
  /** Undoes a cancellation, while the period lasts. */
  reactivatePurchase(input: Idempotent<{ purchaseRef: string }>): Promise<Purchase>
  getPurchase(purchaseRef: string): Promise<Purchase>
  /** Those that have ended too. */
  listPurchases(filter?: PurchaseFilter): Promise<Purchase[]>
}

export function purchasesApi({ get, post, listAll }: Requests): PurchasesApi {
  const change = async (path: string, input: object) =>
    (await post<{ purchase: Purchase }>(path, input)).purchase

  return {
    activatePlan: (input) => post('/activate', input),
    cancelPurchase: async ({ purchaseRef, ...input }) =>
      change(path`/purchases/${purchaseRef}/cancel`, input),
    reactivatePurchase: async ({ purchaseRef, ...input }) =>
      change(path`/purchases/${purchaseRef}/reactivate`, input),
    getPurchase: async (purchaseRef) => get(path`/purchases/${purchaseRef}`),
    async listPurchases(filter = {}) {
      const { productRef } = filter
      const purchases = await listAll<Purchase>(listPath(filter), 'purchases')
      return purchases.filter((purchase) => !productRef || purchase.productRef === productRef)
    },
  }
}

/** The API filters by one thing at a time, and a customer has the fewer purchases. */
function listPath({ customerRef, productRef }: PurchaseFilter): string {
  if (customerRef !== undefined) return path`/purchases/customer/${customerRef}`
  return productRef === undefined ? '/purchases' : path`/purchases/product/${productRef}`
}

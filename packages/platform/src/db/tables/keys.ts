export interface KeyTables {
  customerKeys: CustomerKeyRow
}

/** A license key or a service key. */
export interface CustomerKeyRow {
  reference: string
  kind: 'license' | 'service'
  hash: string
  last4: string
  name: string | null
  customerRef: string
  productRef: string
  serviceId: string | null
  /** What the merchant was last told of a license, if that was `key.deactivated`. Access itself follows the purchase. */
  deactivatedFor: 'payment_failed' | 'plan_ended' | null
  createdAt: number
  revokedAt: number | null
}

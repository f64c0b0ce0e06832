/** JSON as text. */
type Json = string

/** A product that is sold by license key. */
export interface ProjectRow {
  productRef: string
  /** Public, since it ships inside the merchant's program. */
  projectKey: string
  command: string | null
  upstreamUrl: string | null
  upstreamHeaders: Json
  /** Ties the upstream's session ids to the license that opened them. */
  sessionSecret: string
}

export interface LicenseKeyRow {
  reference: string
  hash: string
  last4: string
  customerRef: string
  productRef: string
  /** What the merchant was last told, if that was `key.deactivated`. Access itself follows the purchase. */
  deactivatedFor: 'payment_failed' | 'plan_ended' | null
  createdAt: number
  revokedAt: number | null
}

/** One device's use of a key. */
export interface ActivationRow {
  id: string
  keyRef: string
  /** A hash of what tells this device from the others. */
  slot: string
  instanceName: string
  instanceId: string
  createdAt: number
  lastSeenAt: number
}

/** A key that a buyer's browser holds, and that opens nothing until their checkout completes. It goes when that ends. */
export interface PromisedKeyRow {
  checkoutSessionId: string
  key: string
}

export interface LicenseTables {
  projects: ProjectRow
  licenseKeys: LicenseKeyRow
  activations: ActivationRow
  promisedKeys: PromisedKeyRow
}

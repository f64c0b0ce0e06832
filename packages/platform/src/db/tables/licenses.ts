import type { Json } from './json.js'

export interface LicenseTables {
  projects: ProjectRow
  activations: ActivationRow
  promisedKeys: PromisedKeyRow
}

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

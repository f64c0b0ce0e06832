import * as z from 'zod'
import { freeForm, identifier, isoTime, pageFields, pageQuery, text, webUrl } from './fields.js'

// With the secret key.

/** Who a license key is for, and what it opens. */
export const licenseKeyInput = z.object({ customerRef: identifier, productRef: identifier })

/** The schema of `LicenseKey`. */
export const licenseKey = z.object({
  reference: z.string(),
  /** Only in the answer that makes it. */
  key: z.string().optional(),
  last4: z.string(),
  customerRef: z.string(),
  productRef: z.string(),
  createdAt: isoTime,
  revokedAt: isoTime.optional(),
})

/** Which license keys to list. */
export const licenseKeyQuery = pageQuery.extend({ customerRef: identifier.optional() })
/** A page of license keys. */
export const licenseKeyList = z.object({ licenseKeys: z.array(licenseKey), ...pageFields })

const headerName = z.string().regex(/^[\w-]{1,64}$/, 'Must be the name of a header')
const headerValue = z.string().regex(/^[ -~]{1,2048}$/, 'Must be printable ASCII')

/** How a licensed product's server is started or reached. */
export const licensingInput = z.strictObject({
  /** What starts the merchant's server on a customer's machine, for the configuration that they paste. */
  command: text(500).trim().min(1).optional(),
  /** The remote MCP server behind the proxy, and headers by which it knows the proxy. */
  upstream: z
    .strictObject({ url: webUrl, headers: z.record(headerName, headerValue).optional() })
    .optional(),
})

/** The schema of `Licensing`. */
export const licensing = z.object({
  projectKey: z.string(),
  pricingUrl: z.string(),
  command: z.string().optional(),
  proxyUrl: z.string().optional(),
  upstream: z.object({ url: z.string(), headerNames: z.array(z.string()) }).optional(),
})

// With a project key, in Vend's spelling.

/** Its form is checked apart, since a malformed one has an answer of its own. */
const pastedKey = z.string().optional()
const count = z.int().min(1).max(1_000_000).default(1)

/** The license key to validate. */
export const validationInput = z.object({ key: pastedKey })

/** With a `machine_id`, the slot is that machine's under this name, whatever `instance_id` is. */
export const activationRequest = z.object({
  key: pastedKey,
  instance_name: identifier,
  instance_id: identifier,
  machine_id: identifier.optional(),
})

/** The license slot to free. */
export const deactivationRequest = activationRequest
  .partial()
  .extend({ activation_id: identifier.optional() })
  .refine(
    (input) =>
      input.activation_id ?? input.instance_id ?? (input.machine_id && input.instance_name),
    'Give activation_id, instance_id, or machine_id with instance_name',
  )

/** Requests to count against a license key. */
export const licenseUsageInput = z.object({
  license_key: pastedKey,
  tool_name: identifier,
  count,
  metadata: freeForm.optional(),
  /** Makes a retry safe. */
  id: text(128).min(1).optional(),
})

const licenseHold = z.object({ license_key: pastedKey, id: text(128).min(1) })
const ttl = z.int().min(100).max(3_600_000).default(60_000)

/** A hold operation under a license key. */
export const licenseHoldInput = z.discriminatedUnion('op', [
  licenseHold.extend({ op: z.literal('hold'), tool_name: identifier, count, ttl_ms: ttl }),
  licenseHold.extend({ op: z.literal('extend'), ttl_ms: ttl }),
  licenseHold.extend({ op: z.enum(['capture', 'release']) }),
])

/** A customer's license key for a product. */
export type LicenseKey = z.infer<typeof licenseKey>
/** How a product is sold by license key. */
export type Licensing = z.infer<typeof licensing>

/** Why a key opens nothing. */
export type LicenseRefusal =
  | 'no_license_key'
  | 'invalid_key_format'
  | 'invalid_api_key'
  | 'key_not_found'
  | 'key_inactive'
  | 'key_expired'
  | 'key_revoked'

/** The platform's verdict on a license key. */
export type LicenseValidation =
  | {
      valid: true
      tier: string
      /** The plan's name. */
      tierName: string
      toolGates: Record<string, boolean>
      /** Each is null if there is no limit. */
      requestLimit: number | null
      requestsRemaining: number | null
      activationsRemaining: number | null
      pricingUrl: string
    }
  | { valid: false; reason: LicenseRefusal; tier?: string | undefined; pricingUrl?: string }

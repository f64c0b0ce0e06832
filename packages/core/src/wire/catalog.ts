import * as z from 'zod'
import { MAX_UNITS } from '../money/units.js'
import { canonicalUrl, isSecureUrl } from '../urls.js'
import {
  anyObject,
  currencyCode,
  freeForm,
  identifier,
  isoTime,
  minorUnits,
  pageFields,
  pageQuery,
  text,
  webUrl,
} from './fields.js'

/** The schema of `PlanType`. */
export const planType = z.enum(['recurring', 'usage-based', 'hybrid', 'one-time'])
/** The schema of `BillingCycle`. */
export const billingCycle = z.enum(['weekly', 'monthly', 'quarterly', 'yearly'])
/** When a plan's allowance is refilled. */
export const limitPeriod = z.enum(['cycle', 'day'])
/** Whether a plan can be bought. */
export const planStatus = z.enum(['active', 'inactive', 'archived'])
const productStatus = z.enum(['active', 'inactive'])

const wholeUnits = z.int().min(0).max(MAX_UNITS)

/** The schema of `PlanInput`. */
export const planInput = z.object({
  name: identifier,
  description: text(2000).optional(),
  type: planType.optional(),
  price: minorUnits.optional(),
  currency: currencyCode.optional(),
  billingCycle: billingCycle.optional(),
  creditsPerUnit: z.int().min(0).max(9_999_999_900).optional(),
  limit: wholeUnits.optional(),
  freeUnits: wholeUnits.optional(),
  trialDays: z.int().min(0).max(730).optional(),
  /** False ends a purchase after its first period. */
  autoRenew: z.boolean().optional(),
  tier: identifier.optional(),
  /** `day` refills the included units at midnight UTC, in place of each billing cycle. */
  limitPeriod: limitPeriod.optional(),
  /** These three apply to license keys. */
  toolGates: z
    .record(identifier, z.boolean())
    .refine((gates) => Object.keys(gates).length <= 500, 'At most 500 tools')
    .optional(),
  maxActivations: z.int().min(1).max(10_000).optional(),
  requestsPerMinute: z.int().min(1).max(1_000_000).optional(),
  features: freeForm.optional(),
  metadata: freeForm.optional(),
  status: planStatus.optional(),
  default: z.boolean().optional(),
  hidden: z.boolean().optional(),
})

export const planSummary = z.object({
  reference: z.string(),
  name: z.string().optional(),
  type: planType,
  price: z.number(),
  currency: z.string(),
  requiresPayment: z.boolean(),
  billingCycle: z.string().optional(),
  billingModel: z.string().optional(),
  creditsPerUnit: z.number().optional(),
  limit: z.number().optional(),
  freeUnits: z.number().optional(),
  trialDays: z.number().optional(),
  autoRenew: z.boolean().optional(),
  limitPeriod: limitPeriod.optional(),
})

/** The schema of `Plan`. */
export const plan = planSummary.extend({
  description: z.string().optional(),
  tier: z.string().optional(),
  toolGates: z.record(z.string(), z.boolean()).optional(),
  maxActivations: z.int().optional(),
  requestsPerMinute: z.int().optional(),
  features: anyObject.optional(),
  metadata: anyObject.optional(),
  default: z.boolean().optional(),
  /** The Python SDK's name for `billingCycle`. */
  interval: z.string().optional(),
  hidden: z.boolean(),
  status: planStatus,
  isActive: z.boolean(),
  createdAt: isoTime,
  updatedAt: isoTime,
})

/** A page of plans. */
export const planList = z.object({ plans: z.array(plan), ...pageFields })

/** Tokens travel to it, so it is https unless it never leaves the machine. */
const serverUrl = text(2048)
  .overwrite((typed) => canonicalUrl(typed) ?? typed)
  .refine(
    (url) => canonicalUrl(url) !== undefined && isSecureUrl(new URL(url)),
    "Must be a server's https URL with no query, such as https://tools.example.com/mcp",
  )

/** The schema of `ProductInput`. */
export const productInput = z.object({
  name: identifier,
  description: text(2000).optional(),
  imageUrl: webUrl.optional(),
  productType: identifier.optional(),
  /** The URLs of the product's MCP servers, for which people may sign in. */
  resources: z.array(serverUrl).max(100).optional(),
  config: freeForm.optional(),
  metadata: freeForm.optional(),
})

/** The schema of `Product`. */
export const product = z.object({
  reference: z.string(),
  name: z.string(),
  description: z.string().optional(),
  imageUrl: z.string().optional(),
  productType: z.string().optional(),
  resources: z.array(z.string()).optional(),
  /** The Python SDK's names. */
  type: z.string().optional(),
  defaultCurrency: z.string().optional(),
  config: anyObject.optional(),
  metadata: anyObject.optional(),
  status: productStatus,
  isMcpPay: z.boolean(),
  plans: z.array(plan).optional(),
  createdAt: isoTime,
  updatedAt: isoTime,
})

/** Which products to list. */
export const productQuery = pageQuery.extend({
  search: text(256).optional(),
  status: productStatus.optional(),
  isMcpPay: z.stringbool().optional(),
})

/** A page of products. */
export const productList = z.object({ products: z.array(product), ...pageFields })

/** The answer to a deletion. */
export const deletion = z.object({
  success: z.boolean(),
  action: z.enum(['deleted', 'soft_deleted', 'deactivated']).optional(),
})

/** The schema of `MerchantInput`. */
export const merchantInput = z.object({
  name: identifier,
  currency: currencyCode,
  legalName: identifier.optional(),
  supportEmail: z.email().optional(),
  supportUrl: webUrl.optional(),
  termsUrl: webUrl.optional(),
  privacyUrl: webUrl.optional(),
  /** Recorded with each approval of a quote. */
  termsVersion: identifier.optional(),
  privacyVersion: identifier.optional(),
})

/** The schema of `Merchant`. */
export const merchant = z.object({
  displayName: z.string(),
  legalName: z.string(),
  /** The Python SDK's names. */
  merchantRef: z.string().optional(),
  name: z.string().optional(),
  email: z.string().optional(),
  defaultCurrency: z.string().optional(),
  supportEmail: z.string().optional(),
  supportUrl: z.string().optional(),
  termsUrl: z.string().optional(),
  privacyUrl: z.string().optional(),
})

/** The schema of `PlatformConfig`. */
export const platformConfig = z.object({
  /** Present, and true, on a backend that serves holds. */
  holds: z.boolean().optional(),
  sandbox: z.boolean().optional(),
  stripePublishableKey: z.string().optional(),
})

/** How a plan is paid for. */
export type PlanType = z.infer<typeof planType>
/** How often a plan renews. */
export type BillingCycle = z.infer<typeof billingCycle>
/** A plan's terms, with its price in minor units. */
export type PlanInput = z.infer<typeof planInput>
/** What a plan costs and gives. */
export type PlanSummary = z.infer<typeof planSummary>
/** A way to pay for a product. */
export type Plan = z.infer<typeof plan>
/** A new product's details. */
export type ProductInput = z.infer<typeof productInput>
/** Something on sale, with its plans. */
export type Product = z.infer<typeof product>
/** The seller's details, as the catalog gives them. */
export type MerchantInput = z.infer<typeof merchantInput>
/** The seller, as customers see them. */
export type Merchant = z.infer<typeof merchant>
/** What a backend can do. */
export type PlatformConfig = z.infer<typeof platformConfig>

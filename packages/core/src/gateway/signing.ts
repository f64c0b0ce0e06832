import { hmac } from '@noble/hashes/hmac'
import { sha256 } from '@noble/hashes/sha2'
import { toBytes } from '@noble/hashes/utils'

/** The names of the headers on a signed message. */
export const AgentVendHeaders = {
  SIGNATURE: 'X-AgentVend-Signature',
  TIMESTAMP: 'X-AgentVend-Timestamp',
  SIGNING_VERSION: 'X-AgentVend-Signing-Version',
  USER_ID: 'X-AgentVend-User-ID',
  PLAN: 'X-AgentVend-Plan',
  ROLES: 'X-AgentVend-Roles',
  QUOTA_REMAINING: 'X-AgentVend-Quota-Remaining',
  SUBSCRIPTION_ACTIVE: 'X-AgentVend-Subscription-Active',
  BILLING_MODEL: 'X-AgentVend-Billing-Model',
  MEASUREMENT_TYPE: 'X-AgentVend-Measurement-Type',
  UNIT_LABEL: 'X-AgentVend-Unit-Label',
} as const

/** What the gateway says of a caller. A field that is absent adds nothing to the signature. */
export interface SignedUserContext {
  userId?: string | null | undefined
  plan?: string | null | undefined
  roles?: readonly string[] | undefined
  /** Only version 1 signs it. */
  quotaRemaining?: number | null | undefined
  subscriptionActive?: boolean | undefined
  billingModelType?: string | null | undefined
  measurementType?: string | null | undefined
  unitLabel?: string | null | undefined
}

/** What follows the body and the timestamp in a forwarded request's signature. */
export function signedContextOf(user: SignedUserContext, version: 1 | 2): string {
  return [
    version === 2 ? '2' : '',
    user.userId,
    user.plan,
    user.roles?.join(','),
    version === 1 ? user.quotaRemaining : '',
    user.subscriptionActive === true,
    user.billingModelType,
    user.measurementType,
    user.unitLabel,
  ].join('')
}

/** The Base64 HMAC-SHA256 of some parts, with nothing between them. */
export function gatewaySignature(secret: string, ...parts: (string | Uint8Array)[]): string {
  const mac = hmac.create(sha256, secret)
  for (const part of parts) mac.update(toBytes(part))
  return btoa(String.fromCharCode(...mac.digest()))
}

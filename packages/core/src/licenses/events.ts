import { hmac } from '@noble/hashes/hmac'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** What every event about a key says. The ids are the platform's references. */
interface KeyData {
  key_id: string
  project_id: string
  customer_id: string
  /** Null for a customer whose address is not known. */
  customer_email: string | null
  /** Both null for a customer who has no plan. */
  tier: string | null
  tier_id: string | null
}

interface QuotaData extends KeyData {
  limit: number
  used: number
  resets_at: string | null
}

interface ActivationData {
  activation_id: string
  instance_name: string
}

/** Each type of event in Vend's format, and the data that it carries. */
export interface VendEventData {
  'key.created': KeyData & { created_at: string }
  'key.activated': KeyData & ActivationData
  'key.deactivated': KeyData &
    Partial<ActivationData> & {
      reason: 'payment_failed' | 'plan_ended' | 'activation_removed' | 'revoked'
    }
  'key.reactivated': KeyData & { reason: 'payment_recovered' | 'plan_started' }
  'subscription.cancelled': Omit<KeyData, 'key_id'> & {
    key_id: string | null
    ends_at: string | null
  }
  'usage.limit_reached': QuotaData
  rate_limit_exceeded: KeyData & { limit: number }
  tool_not_allowed: KeyData & { tool: string }
  upstream_blocked: { project_id: string; host: string; reason: string }
  'proxy.quota_warning': QuotaData
  'proxy.quota_reached': QuotaData
  'webhook.secret_rotated': { endpoint_id: string }
}

/** The type of an event in Vend's format. */
export type VendEventType = keyof VendEventData

/** Every type of event in Vend's format. */
export const VEND_EVENT_TYPES = [
  'key.created',
  'key.activated',
  'key.deactivated',
  'key.reactivated',
  'subscription.cancelled',
  'usage.limit_reached',
  'rate_limit_exceeded',
  'tool_not_allowed',
  'upstream_blocked',
  'proxy.quota_warning',
  'proxy.quota_reached',
  'webhook.secret_rotated',
] as const satisfies VendEventType[]

/** A webhook in Vend's format. `event` repeats `type`, and either narrows `data`. */
export type VendEvent = {
  [Type in VendEventType]: {
    id: string
    type: Type
    event: Type
    data: VendEventData[Type]
    timestamp: string
  }
}[VendEventType]

/** The `x-vend-signature` of a body: its HMAC-SHA256, as hex. */
export function vendSignature(secret: string, body: string | Uint8Array): string {
  return bytesToHex(hmac(sha256, secret, body))
}

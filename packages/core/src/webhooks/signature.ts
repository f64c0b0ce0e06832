import { hmac } from '@noble/hashes/hmac'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex, toBytes } from '@noble/hashes/utils'

/**
 * The `v1` of an `SV-Signature` header: HMAC-SHA256 of `<timestamp>.<body>`, keyed with the whole
 * secret. While a secret is being rotated, the header has one `v1` for each.
 */
export function webhookSignature(
  secret: string,
  timestamp: number | string,
  body: string | Uint8Array,
): string {
  const mac = hmac.create(sha256, secret).update(toBytes(`${timestamp}.`))
  return bytesToHex(mac.update(toBytes(body)).digest())
}

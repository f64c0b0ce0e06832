import { invalidOption, type VendEvent, vendSignature } from '@solvapay/core'
import { isRecord, isSameDigest, parseJson } from '@solvapay/core/client'

/**
 * The event that a webhook carries, or undefined if it is not to be trusted. Only your own mistakes
 * throw. The signature has no time in it, so pass over an `id` that you have seen before.
 *
 * @param body Exactly as it arrived. JSON that was parsed and written again does not verify.
 * @param signature The `x-vend-signature` header.
 */
export function verifyVendWebhook(
  body: string | Uint8Array,
  signature: string | string[] | null | undefined,
  secret: string,
): VendEvent | undefined {
  if (typeof secret !== 'string' || secret === '') {
    throw invalidOption('There is no webhook secret.')
  }
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw invalidOption('A webhook is verified from its raw body, not from parsed JSON.')
  }
  if (typeof signature !== 'string') return undefined
  if (!isSameDigest(signature, vendSignature(secret, body))) return undefined

  const event = parseJson(typeof body === 'string' ? body : new TextDecoder().decode(body))
  if (!isRecord(event)) return undefined
  // Vend documents the name under `type` in one place and `event` in another.
  const type = event.type ?? event.event
  return typeof type === 'string' ? ({ ...event, type, event: type } as VendEvent) : undefined
}

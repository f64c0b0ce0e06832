import { invalidOption, SolvaPayError, type WebhookEvent, webhookSignature } from '@solvapay/core'
import { isRecord, isSameDigest } from '@solvapay/core/client'

const TOLERANCE_SECONDS = 300

/** A webhook request, and the secret to check it with. */
export interface VerifyWebhookInput {
  /** Exactly as it arrived. JSON that was parsed and written again does not verify. */
  body: string | Uint8Array
  /** The `sv-signature` header. */
  signature: string | null | undefined
  /** The endpoint's secret, with its `whsec_`. */
  secret: string
}

/** The event that a request carries. A forged, altered or stale one throws the code `invalid_signature`. */
export function verifyWebhook({ body, signature, secret }: VerifyWebhookInput): WebhookEvent {
  if (typeof secret !== 'string' || secret === '') {
    throw invalidOption('There is no webhook secret. Pass secret: SOLVAPAY_WEBHOOK_SECRET.')
  }
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw invalidOption('A webhook is verified from its raw body, not from parsed JSON.')
  }
  const { timestamp, candidates } = parseHeader(signature)
  const expected = webhookSignature(secret, timestamp, body)
  if (!candidates.some((candidate) => isSameDigest(candidate, expected))) {
    throw invalidSignature('does not match the body and the secret')
  }
  if (Math.abs(Math.floor(Date.now() / 1000) - Number(timestamp)) > TOLERANCE_SECONDS) {
    throw invalidSignature(`has a timestamp more than ${TOLERANCE_SECONDS} seconds from now`)
  }
  return parseEvent(typeof body === 'string' ? body : new TextDecoder().decode(body))
}

/** `t=<seconds>,v1=<hex>`, with a `v1` for each secret in use. Other schemes are passed over. */
function parseHeader(header: unknown): { timestamp: string; candidates: string[] } {
  if (typeof header !== 'string' || header === '') throw invalidSignature('is missing')
  const fields = header.split(',').map((field) => field.trim())
  const valuesOf = (prefix: string) =>
    fields.filter((field) => field.startsWith(prefix)).map((field) => field.slice(prefix.length))

  const [timestamp = '', ...otherTimestamps] = valuesOf('t=')
  const candidates = valuesOf('v1=')
  if (!/^\d{1,15}$/.test(timestamp) || otherTimestamps.length > 0 || candidates.length === 0) {
    throw invalidSignature('is malformed')
  }
  return { timestamp, candidates }
}

function parseEvent(text: string): WebhookEvent {
  let cause: unknown
  try {
    const event: unknown = JSON.parse(text)
    if (isRecord(event)) return event as WebhookEvent
  } catch (error) {
    cause = error
  }
  throw new SolvaPayError('The webhook body is not a JSON object.', { code: 'invalid_json', cause })
}

function invalidSignature(problem: string): SolvaPayError {
  return new SolvaPayError(`The webhook signature ${problem}.`, { code: 'invalid_signature' })
}

import { APIServerError, type LicenseRefusal } from '@solvapay/core'
import { apiError, exchange, isRecord, parseJson } from '@solvapay/core/client'
import type { Config } from './options.js'
import type { Refusal } from './results.js'

export type Answer = Record<string, unknown>

const KEY_REFUSALS = [
  'no_license_key',
  'invalid_key_format',
  'invalid_api_key',
  'key_not_found',
  'key_inactive',
  'key_expired',
  'key_revoked',
] as const satisfies LicenseRefusal[]

const CALL_REFUSALS = ['tool_not_allowed', 'insufficient_credits', 'spend_cap'] as const

/**
 * Sends one request, once. A refusal is an answer like any other. Whatever is no verdict throws:
 * an outage, a rate limit, or an error page.
 */
export async function post(config: Config, path: string, body: object): Promise<Answer> {
  const { response, text } = await exchange(config, `${config.apiUrl}/api/v1${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-vend-api-key': config.apiKey },
    body: JSON.stringify(body),
    // A redirect would carry the license key to a host that nobody chose.
    redirect: 'manual',
  })
  const { ok, status, headers } = response
  const answer = parseJson(text)
  if (!isRecord(answer)) throw ok ? invalidAnswer(path) : apiError(status, undefined, headers)
  if (ok || isVerdict(status, answer)) return answer
  if (status === 401) return { error: 'invalid_api_key' }
  throw apiError(status, { code: answer.error, message: answer.message }, headers)
}

/** The key routes give their refusal as `reason`, and the others as `error`. */
export function refusalIn(answer: Answer): Refusal | undefined {
  const word = answer.reason ?? answer.error
  if (word === 'request_limit_exceeded') return { reason: word, limit: numberOrNull(answer.limit) }
  const reason = [...KEY_REFUSALS, ...CALL_REFUSALS].find((known) => known === word)
  return reason && { reason }
}

export function isKeyRefusal(word: unknown): word is LicenseRefusal {
  return KEY_REFUSALS.some((known) => known === word)
}

export function numberOrNull(value: unknown): number | null {
  return typeof value === 'number' ? value : null
}

export function invalidAnswer(path: string): APIServerError {
  return new APIServerError(`The answer to ${path} is not this API's. Check VEND_API_URL.`, {
    code: 'invalid_response',
  })
}

function isVerdict(status: number, answer: Answer): boolean {
  if (status < 400 || status >= 500) return false
  if (status === 429) return answer.error === 'request_limit_exceeded'
  const saysNo = answer.valid === false || answer.activated === false
  return refusalIn(answer) !== undefined || (saysNo && status !== 401)
}

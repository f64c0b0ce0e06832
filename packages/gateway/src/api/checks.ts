// Questions about a key or a cost. They reserve nothing and charge nothing.
import { AgentVendHeaders, APIServerError } from '@solvapay/core'
import { checkedSecret } from '../settings.js'
import { validateHmacSignature } from '../signatures.js'
import type { ServiceKeyValidation, UsageEstimate } from './answers.js'
import {
  type Answer,
  bearer,
  faultOf,
  isToken,
  JSON_CONTENT,
  type Outgoing,
  type RequestOptions,
  send,
} from './request.js'
import { type CorePrefix, coreUrl } from './urls.js'

/** The options of a request about a key or a cost. */
export interface CoreOptions extends RequestOptions, CorePrefix {}

/** The options of `validateServiceKey` and `estimateUsage`. */
export interface KeyCheckOptions extends CoreOptions {
  /** Without it, the platform finds the service from the key. */
  serviceId?: string | undefined
}

/** Allowed, short of credits, and over a cap. */
const ESTIMATE_STATUSES = [200, 403, 429]

/** Whose a key is, or null if it is refused. An outage, or an answer that is not signed, throws. */
export async function validateServiceKey(
  baseUrl: string,
  serviceKey: string,
  serviceSecret: string,
  options: KeyCheckOptions = {},
): Promise<ServiceKeyValidation | null> {
  const check = { serviceKey, serviceId: options.serviceId, serviceSecret }
  const request = keyCheck(`${coreUrl(baseUrl, options)}/service-keys/validate`, check)
  if (!isToken(serviceKey)) return null

  return send(request, options, (answer) => {
    const { status, fields } = answer
    if (status === 401) return null
    if (status !== 200 || typeof fields.valid !== 'boolean') throw faultOf(answer)
    assertSigned(answer, serviceSecret)
    return fields.valid ? (fields as unknown as ServiceKeyValidation) : null
  })
}

/** Whether a key's owner could use some units, and their cost. Null if the key is refused. */
export async function estimateUsage(
  baseUrl: string,
  serviceKey: string,
  serviceSecret: string,
  estimatedUnits: number,
  options: KeyCheckOptions = {},
): Promise<UsageEstimate | null> {
  const check = { serviceKey, serviceId: options.serviceId, serviceSecret, estimatedUnits }
  const request = keyCheck(`${coreUrl(baseUrl, options)}/service-keys/estimate-usage`, check)
  if (!isToken(serviceKey)) return null

  return send(request, options, (answer) => {
    if (answer.status === 401) return null
    const estimate = estimateIn(answer)
    assertSigned(answer, serviceSecret)
    return estimate
  })
}

/** The same for a user who is signed in, and unsigned. Null if the token is bad, or another user's. */
export async function estimateUsageWithJwt(
  baseUrl: string,
  jwt: string,
  userId: string,
  serviceId: string,
  estimatedUnits: number,
  options: CoreOptions = {},
): Promise<UsageEstimate | null> {
  const url = `${coreUrl(baseUrl, options)}/billing/usage/estimate`
  if (!isToken(jwt)) return null
  const headers = { ...JSON_CONTENT, ...bearer(jwt) }
  const body = JSON.stringify({ userId, serviceId, estimatedUnits })

  return send({ url, method: 'POST', headers, body, credentials: [jwt] }, options, (answer) => {
    const isAnothers = answer.status === 403 && answer.text === ''
    return answer.status === 401 || isAnothers ? null : estimateIn(answer)
  })
}

function keyCheck(url: string, check: { serviceKey: string; serviceSecret: string }): Outgoing {
  const credentials = [check.serviceKey, checkedSecret(check.serviceSecret)]
  return { url, method: 'POST', headers: JSON_CONTENT, body: JSON.stringify(check), credentials }
}

function estimateIn(answer: Answer): UsageEstimate {
  const { status, fields } = answer
  const isEstimate = ESTIMATE_STATUSES.includes(status) && typeof fields.wouldAllow === 'boolean'
  if (!isEstimate) throw faultOf(answer)
  return { ...fields, httpStatus: status } as UsageEstimate
}

function assertSigned({ status, headers, text }: Answer, serviceSecret: string): void {
  const signature = headers.get(AgentVendHeaders.SIGNATURE) ?? ''
  const timestamp = headers.get(AgentVendHeaders.TIMESTAMP)
  if (timestamp && validateHmacSignature(signature, text + timestamp, serviceSecret)) return
  throw new APIServerError("The answer is not signed with this service's secret.", {
    code: 'invalid_signature',
    status,
  })
}

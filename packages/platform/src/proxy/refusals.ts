import type { LicenseRefusal } from '@solvapay/core'
import type { Environment } from '../environment.js'
import { RequestError } from '../errors.js'
import { pricingUrl } from '../licenses/projects.js'
import type { CallRefusal } from '../licenses/rules.js'
import { PORTAL_PATH } from '../portal/paths.js'
import type { Id } from './messages.js'

/** Why a key or a call was refused, and the link that mends it. */
function explain(environment: Environment, productRef: string, refusal: CallRefusal): string {
  const pricing = pricingUrl(environment, productRef)
  const portal = `${environment.url}${PORTAL_PATH}`
  switch (refusal.error) {
    case 'no_license_key':
      return `This server needs a license key, sent as "Authorization: Bearer VEND-…". Get one at ${pricing}`
    case 'invalid_api_key':
    case 'invalid_key_format':
    case 'key_not_found':
      return `That is not a license key of this server. Check it for a typing mistake, or get one at ${pricing}`
    case 'key_revoked':
      return `This license key has been revoked. Get a new one at ${portal}`
    case 'key_expired':
      return `The plan behind this license key has ended. Choose one at ${pricing}`
    case 'key_inactive':
      return `This license key has no paid-up plan behind it. Check the plan and the card at ${portal}`
    case 'tool_not_allowed':
      return `This plan does not include the tool ${JSON.stringify(refusal.tool)}. Upgrade at ${pricing}`
    case 'request_limit_exceeded':
      return `This plan's ${refusal.limit} calls are used up. Wait for its next period, or upgrade at ${pricing}`
    case 'insufficient_credits':
      return `The balance does not cover this call. Top up at ${portal}`
    case 'spend_cap':
      return `This call would pass the user's own spend cap. Only they can change it, at ${portal}`
  }
}

export function keyError(environment: Environment, productRef: string, error: LicenseRefusal) {
  const isLapsed = error === 'key_inactive' || error === 'key_expired'
  return new RequestError(isLapsed ? 403 : 401, error, explain(environment, productRef, { error }))
}

export function refusedCall(
  environment: Environment,
  productRef: string,
  id: Id,
  refusal: CallRefusal,
): string {
  return toolError(id, explain(environment, productRef, refusal), refusal)
}

/** A tool result, which a model reads. It is `isError` since the tool may have an output schema that we do not know. */
export function toolError(id: Id, reason: string, refusal: object): string {
  const result = {
    resultType: 'complete',
    isError: true,
    content: [{ type: 'text', text: `The tool did not run, and nothing was charged. ${reason}` }],
    _meta: { 'solvapay/refusal': refusal },
  }
  return JSON.stringify({ jsonrpc: '2.0', id, result })
}

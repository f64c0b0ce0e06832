import { APIError, SolvaPayError } from '@solvapay/core'
import { PaywallError, type PaywallGate } from '@solvapay/mcp-core'
import type { Logger } from '../config.js'
import { Refusal } from '../payable/refusal.js'

/** The body of a 402: the gate, with `success` and `error`. */
export type PaywallClientPayload = PaywallGate & { success: false; error: string }

interface Failure {
  status: number
  body: { success: false; error: string }
}

/** The faults that are the caller's. */
const STATUS_FOR_CODE = new Map([
  ['unauthenticated', 401],
  ['invalid_json', 400],
  ['invalid_units', 400],
])

/** The body of a 402. */
export function paywallErrorToClientPayload(error: PaywallError): PaywallClientPayload {
  const gate = error.structuredContent
  const label = gate.kind === 'activation_required' ? 'Activation required' : 'Payment required'
  const message = error instanceof Refusal ? error.messageWithoutTools : gate.message
  return { success: false, error: label, ...gate, message }
}

/** The answer to a paid request that was refused, or that failed. */
export function failureOf(error: unknown, logger: Logger, hangUp?: AbortSignal): Failure {
  if (error instanceof PaywallError) {
    return { status: 402, body: paywallErrorToClientPayload(error) }
  }
  // Whatever code the backend gives, it has refused the merchant's request and not the caller's.
  const isOurs = error instanceof SolvaPayError && !(error instanceof APIError)
  const status = (isOurs && STATUS_FOR_CODE.get(error.code ?? '')) || 500
  if (error instanceof APIError) {
    const facts = { status: error.status, code: error.code, requestId: error.requestId }
    logger.error('A paid request failed.', { error: String(error), ...facts })
  } else if (status === 500 && (isOurs || !hangUp?.aborted)) {
    logger.error('A paid request failed.', { error: String(error) })
  }
  return { status, body: { success: false, error: publicMessage(error) } }
}

export function failureResponse({ status, body }: Failure): Response {
  return Response.json(body, { status })
}

function publicMessage(error: unknown): string {
  // What the backend tells the merchant is not for the merchant's caller.
  if (error instanceof APIError) return 'The billing platform could not serve this request.'
  return error instanceof Error ? error.message : 'Internal server error'
}

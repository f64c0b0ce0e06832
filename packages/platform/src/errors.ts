import { SolvaPayError } from '@solvapay/core'

/** A request that cannot be honoured. Its message is written for the caller, and is sent to them. */
export class RequestError extends SolvaPayError {
  override name = 'RequestError'
  declare readonly status: number
  declare readonly code: string

  constructor(status: number, code: string, message: string) {
    super(message, { status, code })
  }
}

/** Nothing of the request was done, so it is safe to send again. */
export class BusyError extends RequestError {
  override readonly retryAfter = 1

  constructor() {
    super(
      503,
      'busy',
      'The platform has more work waiting than it can take. Try again in a moment.',
    )
  }
}

/** `notFound('Customer', ref)`. Other SDKs match on the words "Customer not found". */
export function notFound(what: string, reference: string): RequestError {
  const code = `${what.toLowerCase().replaceAll(' ', '_')}_not_found`
  return new RequestError(404, code, `${what} not found: ${reference}`)
}

/** The platform cannot start, or a command cannot run, until the operator changes something. */
export class SetupError extends SolvaPayError {
  override name = 'SetupError'

  constructor(code: string, message: string, cause?: unknown) {
    super(message, cause === undefined ? { code } : { code, cause })
  }
}

/** The facts that an error carries. */
export interface SolvaPayErrorOptions {
  /** A stable name for the fault. Branch on this, never on the message. */
  code?: string | undefined
  status?: number | undefined
  requestId?: string | undefined
  retryAfter?: number | undefined
  cause?: unknown
}

/** The base of every error that the SDK throws. */
export class SolvaPayError extends Error {
  override name = 'SolvaPayError'
  readonly code: string | undefined
  /** The HTTP status, when the backend answered. */
  readonly status: number | undefined
  /** The backend's `x-request-id`, which finds the request in its logs. */
  readonly requestId: string | undefined
  /** Seconds to wait before trying again, when the backend named them. */
  readonly retryAfter: number | undefined

  constructor(message: string, options: SolvaPayErrorOptions = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined)
    this.code = options.code
    this.status = options.status
    this.requestId = options.requestId
    this.retryAfter = options.retryAfter
  }

  /** Another name for `status`. */
  get statusCode(): number | undefined {
    return this.status
  }
}

/** The backend answered with an error. */
export class APIError extends SolvaPayError {
  override name = 'APIError'
}

/** 401: the secret key is missing, wrong or revoked. */
export class AuthenticationError extends APIError {
  override name = 'AuthenticationError'
}

/** 404: there is no such thing, or it is somebody else's. */
export class NotFoundError extends APIError {
  override name = 'NotFoundError'
}

/** 429: too many requests. See `retryAfter`. */
export class RateLimitError extends APIError {
  override name = 'RateLimitError'
}

/** A 4xx other than 401, 404 and 429. */
export class InvalidRequestError extends APIError {
  override name = 'InvalidRequestError'
}

/** 5xx, or an answer that is not the API's. */
export class APIServerError extends APIError {
  override name = 'APIServerError'
}

/** No answer came: the request may or may not have taken effect. */
export class APIConnectionError extends SolvaPayError {
  override name = 'APIConnectionError'
}

/** No answer came in time. */
export class APITimeoutError extends APIConnectionError {
  override name = 'APITimeoutError'
}

/** The error for an option or argument that cannot be used. */
export function invalidOption(message: string): SolvaPayError {
  return new SolvaPayError(message, { code: 'invalid_option' })
}

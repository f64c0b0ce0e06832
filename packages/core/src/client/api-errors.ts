import {
  APIConnectionError,
  APIError,
  APIServerError,
  AuthenticationError,
  InvalidRequestError,
  NotFoundError,
  RateLimitError,
} from '../errors.js'

const MAX_MESSAGE_LENGTH = 1000

/** How long a 404 is taken to mean that a backend serves no holds. It may be a proxy's, in an outage. */
export const NOT_FOUND_STANDS_MS = 60_000

/** The error for a backend's refusal. Only its message is passed on, never the body around it. */
export function apiError(status: number, body: unknown, headers?: Headers): APIError {
  const { code, message } = readErrorBody(body)
  const text =
    message?.slice(0, MAX_MESSAGE_LENGTH) ?? `The billing platform answered with HTTP ${status}.`
  return new (errorClass(status))(text, {
    status,
    code,
    requestId: headers?.get('x-request-id') ?? headers?.get('x-correlation-id') ?? undefined,
    retryAfter: parseRetryAfter(headers?.get('retry-after')),
  })
}

/** Whether the same request might succeed later. */
export function isTransient(error: unknown): boolean {
  return (
    error instanceof APIConnectionError ||
    error instanceof APIServerError ||
    error instanceof RateLimitError ||
    (error instanceof APIError && error.status === 408)
  )
}

function errorClass(status: number): typeof APIError {
  if (status === 401) return AuthenticationError
  if (status === 404) return NotFoundError
  if (status === 429) return RateLimitError
  return status >= 400 && status < 500 ? InvalidRequestError : APIServerError
}

/** The hosted service puts the code and message at the top, or inside `message` or `error`. */
function readErrorBody(body: unknown): { code: string | undefined; message: string | undefined } {
  const top = Object(body) as Record<string, unknown>
  const places = [top, Object(top.message), Object(top.error)] as Record<string, unknown>[]
  const first = (field: string) =>
    places.map((place) => place[field]).find((value): value is string => typeof value === 'string')
  return { code: first('code'), message: first('message') }
}

function parseRetryAfter(header: string | null | undefined): number | undefined {
  if (!header) return undefined
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds))
}

import { STATUS_CODES } from 'node:http'
import { type ErrorBody, SolvaPayError } from '@solvapay/core'
import type { Logger } from 'pino'
import { type Outage, outageOf } from '../db/outages.js'
import { RequestError } from '../errors.js'

const MAX_PROBLEMS_REPORTED = 20

const OUTAGE_MESSAGES: Record<Outage, string> = {
  storage_full:
    'The platform cannot write to its disk, which is full or failing. Try again once there is room.',
  database_unavailable: 'The platform cannot use its database just now. Try again in a moment.',
}

/** One mistake in some input, and the field that it is in. */
export interface Problem {
  code?: string
  path: PropertyKey[]
  message: string
}

export class ValidationError extends RequestError {
  readonly problems: Problem[]
  /** The problems alone, for a page. */
  readonly summary: string

  constructor(problems: readonly Problem[]) {
    const reported = problems.slice(0, MAX_PROBLEMS_REPORTED)
    const summary = reported.map(describe).join('; ')
    super(400, 'validation_failed', `Validation failed: ${summary}`)
    this.summary = summary
    this.problems = reported.map(({ code = 'custom', path, message }) => ({ code, path, message }))
  }
}

export function invalidField(field: string, message: string): ValidationError {
  return new ValidationError([{ path: [field], message }])
}

function describe({ path, message }: Problem): string {
  return path.length > 0 ? `${path.join('.')}: ${message}` : message
}

/** What the caller is told about an error. Anything unexpected is logged, and not revealed. */
export function errorBody(error: unknown, log: Logger): ErrorBody & { errors?: Problem[] } {
  if (error instanceof ValidationError) return { ...body(400, error), errors: error.problems }
  if (error instanceof RequestError) return body(error.status, error)
  if (error instanceof SolvaPayError && error.code === 'amount_too_large') return body(400, error)

  log.error({ err: error }, 'request failed')
  const outage = outageOf(error)
  if (outage) return body(503, { code: outage, message: OUTAGE_MESSAGES[outage] })
  return body(500, {
    code: 'internal_error',
    message: 'The platform could not complete the request. Its log has the cause.',
  })
}

function body(statusCode: number, error: { code: string | undefined; message: string }): ErrorBody {
  return { statusCode, error: STATUS_CODES[statusCode], code: error.code, message: error.message }
}
